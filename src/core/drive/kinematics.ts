// The speed, power and torque of every shaft.
import * as z from 'zod';
import { once, torqueOf } from '../basics/index.js';
import { positiveCell, readTable } from '../catalog/index.js';
import type { Source } from '../explain/index.js';
import type { DriveElement } from '../request/index.js';
import type { Demand } from './demand.js';
import { productOf, shareRatio } from './open-stages.js';
import type { DriveMotor, Layout, Shaft, Stage } from './types.js';

const table = once(() =>
  readTable(
    'drive/efficiency',
    z.object({ kind: z.string(), efficiency: positiveCell.max(1), printed: z.enum(['yes', 'no']) }),
  ),
);
const byKind = once(() => new Map(table().rows.map(({ cells }) => [cells.kind, cells])));

export const usualEfficiency = (kind: string): number => byKind().get(kind)?.efficiency ?? 1;

/** Undefined for a common value that no book prints. */
export const usualSource = (kind: string): Source | undefined =>
  byKind().get(kind)?.printed === 'yes' ? table().source : undefined;

/** What the drive takes from the reducer that is finally selected. */
export interface ReducerFigures {
  /** The actual one. */
  ratio: number;
  efficiency: number;
}

const efficiencyOf = ({ kind, efficiency }: DriveElement, reducer: number): number =>
  efficiency ?? (kind === 'reducer' ? reducer : usualEfficiency(kind));

export const bearingsOf = ({ request }: Demand): number => request.bearings ?? usualEfficiency('bearings');

/** Over the chain, and one pair of bearings on the driven shaft. */
export function totalEfficiency(demand: Demand, reducer: number): number {
  let product = bearingsOf(demand);
  for (const element of demand.chain) product *= efficiencyOf(element, reducer);
  return product;
}

const shaft = (speed: number, power: number): Shaft => ({
  speed,
  angularSpeed: (Math.PI * speed) / 30,
  power,
  torque: torqueOf(power, speed),
});

/** What the reducer and the free stages must give between them. */
export const ratioToShare = (demand: Demand, motorSpeed: number): number =>
  motorSpeed / demand.speed / productOf(demand.open, 'given');

/** How many times faster than asked the driven shaft turns, if it does. A machine keeps its torque, and takes that much more power. */
export const speedUp = (demand: Demand, motorSpeed: number, reducerRatio: number): number =>
  demand.free.length > 0 ? 1 : Math.max(1, ratioToShare(demand, motorSpeed) / reducerRatio);

/** On the motor's shaft, for the largest sustained load at the speed that results. */
export const requiredPower = (demand: Demand, motorSpeed: number, { ratio, efficiency }: ReducerFigures): number =>
  (demand.power * demand.shares.sustained * speedUp(demand, motorSpeed, ratio)) / totalEfficiency(demand, efficiency);

/** Every shaft, from the required power of the motor. The free stages take the ratio that the others leave. */
export function layOut(demand: Demand, motor: DriveMotor, reducer: ReducerFigures): Layout {
  const shared = shareRatio(demand.free, ratioToShare(demand, motor.speed) / reducer.ratio);
  const stages = demand.chain.map((element): Stage => {
    const { kind, ratio } = element;
    return {
      kind,
      efficiency: efficiencyOf(element, reducer.efficiency),
      ratio: kind === 'reducer' ? reducer.ratio : kind === 'coupling' ? 1 : (ratio ?? shared.shift() ?? 1),
    };
  });
  const power = requiredPower(demand, motor.speed, reducer);
  let last = shaft(motor.speed, power);
  const shafts = [last];
  stages.forEach((stage, i) => {
    last = shaft(
      last.speed / stage.ratio,
      last.power * stage.efficiency * (i === stages.length - 1 ? bearingsOf(demand) : 1),
    );
    shafts.push(last);
  });
  const efficiency = totalEfficiency(demand, reducer.efficiency);
  return { efficiency, requiredPower: power, motor, totalRatio: motor.speed / demand.speed, stages, shafts };
}
