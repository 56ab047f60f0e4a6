import type { Notice, Step, Unit, Variable } from '../explain/index.js';
import type { Conditions } from '../request/index.js';

export type LoadKind = NonNullable<Conditions['load']>;

/** How a part is worked. What is left out is assumed, and listed in the part's `assumed`. */
export interface Service {
  /** Uniform if left out. */
  load?: LoadKind;
  /** Up to 8 is one shift, the default; up to 16, two; more, three. */
  hoursPerDay?: number;
}

/** What a chain and a belt are both sized for. */
export interface TransmissionDuty extends Service {
  /** N·m on the driving shaft, which carries the small sprocket or pulley. */
  torque: number;
  /** rpm of the driving shaft. */
  speed: number;
  /** 1 or more. */
  ratio: number;
  /**
   * N. If the usual part pulls harder, the small sprocket or pulley grows, by two thirds at most, until the pull is
   * within this, and the part gets the note `part-enlarged`. If that is not enough, the refusal is `part-load-limit`,
   * whose `least` is the least pull that can be had: passed back as `maxShaftLoad`, it gives that part.
   */
  maxShaftLoad?: number;
  /** mm, to aim for: whole links or a standard length move it a little. */
  centreDistance?: number;
}

export type PartCheckId =
  | 'ratio'
  | 'chain-speed'
  | 'pressure'
  | 'safety'
  | 'belt-speed'
  | 'wrap'
  | 'belts'
  | 'torque'
  | 'bore'
  | 'speed'
  | 'crushing'
  | 'shaft-load';

/** It passes when `demand` ≤ `limit`. Its name is the message `part-check-<id>`. */
export interface PartCheck {
  id: PartCheckId;
  /** `skipped`: the demand was not given. */
  status: 'pass' | 'fail' | 'skipped';
  demand?: number;
  limit: number;
  unit: Unit;
  /** The variables of the two sides, as the steps name them; null for a side that is a plain figure. */
  symbols: [demand: Variable | null, limit: Variable | null];
  /** The part's own figure is `limit`, and must reach `demand`: written "s ≥ [s]". */
  atLeast?: true;
}

interface PartBase {
  /** As it is ordered, in Russian. */
  designation: string;
  checks: PartCheck[];
  /** Empty unless the part was sized with `explain`. */
  steps: Step[];
  /** What was taken without being given. Each key has the message `part-assumed-<key>`. */
  assumed: Record<string, string | number>;
  notes: Notice[];
}

interface Transmission extends PartBase {
  /** N, the same on both shafts. */
  shaftLoad: number;
  /** Pitch diameters, mm: the driving wheel's, then the driven one's. */
  diameters: [number, number];
  centreDistance: number;
  /** What whole teeth or standard pulleys give, and the driven shaft's rpm with it. */
  actualRatio: number;
  outputSpeed: number;
  /** m/s. */
  velocity: number;
}

export interface ChainPart extends Transmission {
  kind: 'chain';
  pitch: number;
  rows: number;
  teeth: [number, number];
  links: number;
  /** In the hinges, MPa. */
  pressure: number;
  safetyFactor: number;
}

export const BELT_SECTIONS = ['Z', 'A', 'B', 'C', 'D'] as const;

export interface BeltPart extends Transmission {
  kind: 'v-belt';
  section: (typeof BELT_SECTIONS)[number];
  length: number;
  count: number;
  /** On the small pulley, degrees. */
  wrapAngle: number;
  /** N in a strand of one belt. */
  pretension: number;
}

export const COUPLING_STYLES = ['muvp', 'star'] as const;
export type CouplingStyle = (typeof COUPLING_STYLES)[number];

export interface CouplingPart extends PartBase {
  kind: 'coupling';
  style: CouplingStyle;
  /** N, on each of its shafts. */
  shaftLoad: number;
  ratedTorque: number;
  /** N·m, if a peak was given. */
  peakTorque?: number;
  /** mm, in the order of the shafts given. */
  bores: [number, number];
  /** Outer, mm. */
  diameter: number;
}

/** Millimetres. */
export interface KeyPart extends PartBase {
  kind: 'key';
  /** A key does not load its shaft. */
  shaftLoad: 0;
  shaftDiameter: number;
  width: number;
  height: number;
  length: number;
  /** Of the keyways in the shaft and in the hub. */
  depths: [number, number];
  /** Crushing, MPa. */
  stress: number;
}

export type Part = ChainPart | BeltPart | CouplingPart | KeyPart;

/** A part that passes all its checks, or a notice of the limit that stopped it and of what would help. */
export type Sized<P extends Part> = { part: P; refusal?: undefined } | { part?: undefined; refusal: Notice };
