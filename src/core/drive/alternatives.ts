// What else a drive could have been, and why it is not.

import type { Notice } from '../explain/index.js';
import { hasCloseRatio, type Reason, weighsAtMost } from '../selection/index.js';
import type { Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { isSound, warningsOf } from './judge.js';
import { likelyMotor } from './motor.js';
import { ratioAt } from './open-stages.js';
import { classesOf, type Splits } from './splits.js';
import type { PassedOver, SolvedDrive, Split } from './types.js';

export function alternativesOf(
  demand: Demand,
  best: Workable,
  { workable, judge, classes }: Splits,
): Pick<SolvedDrive, 'splits' | 'runnerUp' | 'why' | 'passedOver'> {
  // Types compare by other rules than units of one type, so a split may have lost only to the leader of its own.
  function whyLost(split: Workable): Reason {
    const leader = workable.find(({ unit }) => unit.type === split.unit.type) ?? best;
    const ruling = judge(best, split);
    return (ruling && ruling.order > 0 ? judge(leader, split) : ruling)?.why ?? 'equal';
  }
  function toSplit(split: Workable): Split {
    const { unit, layout } = split;
    const openRatios = demand.open.map(({ index }) => ratioAt(layout, index));
    return {
      motor: { ...layout.motor },
      totalRatio: layout.totalRatio,
      reducerRatio: unit.ratio,
      openRatio: openRatios.length > 0 ? openRatios.reduce((a, b) => a * b) : undefined,
      openRatios,
      type: unit.type,
      series: unit.series,
      size: unit.size,
      efficiency: layout.efficiency,
      outputSpeed: layout.shafts.at(-1)?.speed ?? demand.speed,
      ...(split !== best && { lost: whyLost(split) }),
    };
  }
  const classOf = ({ layout: { motor } }: Workable): number => motor.synchronous ?? motor.speed;
  const seen = new Set<string>();
  const distinct = workable.filter((split) => {
    const key = `${classOf(split)} ${split.unit.ratio}`;
    return !seen.has(key) && seen.add(key);
  });
  const next = distinct[1] ?? workable[1];
  const runnerUp = next && toSplit(next);
  const passedOver = classesOf(demand)
    .filter((synchronous) => !workable.some((split) => classOf(split) === synchronous))
    .map((synchronous): PassedOver => {
      const motor = { ...likelyMotor(demand, synchronous, best.unit.efficiency) };
      return { motor, totalRatio: motor.speed / demand.speed, why: classes.includes(synchronous) ? 'no-unit' : 'fast' };
    });
  return { splits: distinct.map(toSplit), runnerUp, why: runnerUp?.lost, passedOver };
}

/** A reducer of this many kilograms is set beside any that would do at this share of its mass. */
const HEAVY = { mass: 200, share: 0.4 };

/** The rules put a nearer speed and a smaller motor before mass, and a buyer should know when that is dear. */
export function muchLighter(demand: Demand, best: Workable, { workable }: Splits): Notice[] {
  if (demand.request.reducer?.prefer !== 'practical' || (best.unit.mass ?? 0) < HEAVY.mass) return [];
  const light = workable.find(
    (split) =>
      weighsAtMost(split.unit, HEAVY.share, best.unit) &&
      isSound(demand, split) &&
      !split.fittings.some(({ refusal }) => refusal) &&
      // The offer names its speed, so that warning comes as no surprise.
      warningsOf(demand, split) - Number(!hasCloseRatio(split.unit)) <= warningsOf(demand, best),
  );
  if (!light) return [];
  const { unit, layout } = light;
  const { power, synchronous } = layout.motor;
  const speed = layout.shafts.at(-1)?.speed;
  return [
    {
      code: 'much-lighter',
      series: unit.series,
      size: unit.size,
      mass: unit.mass,
      ratio: unit.ratio,
      power,
      synchronous,
      speed,
    },
  ];
}
