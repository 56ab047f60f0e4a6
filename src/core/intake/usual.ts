// What stands in for the stages and the efficiency, where a table prints none.

import { nearest, powerOf, roundDown, significant } from '../basics/index.js';
import { findSeries, type Rating, type Series } from '../catalog/index.js';
import type { ReducerType } from '../request/index.js';
import { apart, type RatedRow } from './rows.js';

/** The greatest ratio of one stage. */
const STAGE_RATIO = { gears: 6.35, worm: 100 };
/** Of one gear stage with its bearings: 1ЦУ's. */
const STAGE_EFFICIENCY = 0.98;
/** An efficiency that a row's power implies is taken if it is at least this share of the usual one. */
const CREDIBLE = { gears: 0.9, worm: 0.7 };

const kindOf = (type: ReducerType): 'gears' | 'worm' => (type === 'worm' ? 'worm' : 'gears');

export function usualStages(type: ReducerType, ratio: number, layout?: Series['layout']): number {
  if (type === 'bevel') return 1;
  const least = type === 'bevel-helical' || layout === 'coaxial' ? 2 : 1;
  return Math.max(least, Math.ceil(Math.log(ratio) / Math.log(STAGE_RATIO[kindOf(type)])));
}

/** That of the books' worm unit that is most like the row's. */
function wormEfficiency({ ratio, inputSpeed, rating }: RatedRow, stages: number): number {
  const series = findSeries(stages > 1 ? 'Ч2' : 'Ч');
  const closest = nearest(series?.ratios() ?? [], ratio);
  const ratings = series?.sizes().flatMap(({ gearings }) => gearings.get(closest)?.ratings ?? []) ?? [];
  const distance = ({ speed, torque }: Rating): number => apart(speed, inputSpeed) + apart(torque.low, rating);
  return ratings.reduce((best, one) => (distance(one) < distance(best) ? one : best)).efficiency;
}

/** The printed efficiency; else the one that the row's power implies, if that is credible; else the usual one. */
export function efficiencyFor(row: RatedRow, type: ReducerType, stages: number): { value: number; isUsual: boolean } {
  if (row.efficiency) return { value: row.efficiency, isUsual: false };
  const usual = type === 'worm' ? wormEfficiency(row, stages) : STAGE_EFFICIENCY ** stages;
  const { torque, inputPower, inputSpeed, ratio, outputSpeed = inputSpeed / ratio } = row;
  const implied = inputPower ? powerOf(torque, Math.min(outputSpeed, inputSpeed / ratio)) / inputPower : 0;
  const isCredible = implied >= CREDIBLE[kindOf(type)] * usual && implied <= STAGE_EFFICIENCY;
  // Rounded up, it would let the row's own motor exceed the row's torque.
  return { value: isCredible ? roundDown(implied) : significant(usual, 2), isUsual: !isCredible };
}
