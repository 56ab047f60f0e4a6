// A size of a series, with its ratings and limits.

import type { Correction, Source } from '../explain/index.js';
import type { Bounds } from './table.js';

/** Figures with the table that they came from and the corrections made to them. */
export type Sourced<T> = T & { source: Source; corrections: Correction[] };

/** One speed of one size and ratio. Bevel units go by output speed, and print `contact` and `bending` as P/n. */
export type Rating = Sourced<{
  speed: number;
  torque: Bounds;
  power?: number;
  efficiency: number;
  /** The efficiency is not printed, and follows from the torque and the power. */
  isEfficiencyImplied?: true;
  contact?: number;
  bending?: number;
  /** Where radial limits are printed by speed. */
  radial?: RadialLimits;
}>;

export type RadialLimits = Sourced<{ input?: Bounds; output?: Bounds; coupling?: number }>;
export type ThermalPower = Sourced<{ place?: string; power: number; fan1500?: number; fan1000?: number }>;
/** The torque at one duty cycle, and the radial limits where the book prints them by duty too. */
export type IntermittentRating = Sourced<{ dutyCycle: number; torque: Bounds; input?: Bounds; output?: Bounds }>;

/** One size at one nominal ratio. */
export interface Gearing {
  ratio: number;
  /** The nominal one, where the book prints no other. */
  actualRatio: number;
  stages: number;
  /** From the slowest up. */
  ratings: Rating[];
  /** Of limits that are printed by speed, those at the fastest. */
  radial?: RadialLimits;
  thermal: ThermalPower[];
  intermittent: IntermittentRating[];
}

export interface Size {
  name: string;
  gearmotorName: string;
  /** Its place in the series, from 0 for the smallest. */
  index: number;
  /** Centre distance of the output stage, or a bevel unit's cone distance, mm; 0 where the table gives none. */
  centre: number;
  mass?: number;
  /** Where the size is also made with an aluminium housing; `mass` is then that in cast iron. */
  aluminiumMass?: number;
  corrections: Correction[];
  gearings: Map<number, Gearing>;
  /** Its greatest rating at any ratio and speed. */
  topTorque: number;
}
