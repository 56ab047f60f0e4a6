// The ways to share a drive's ratio between the motor, the reducer and the open stages.

import { flatMap, nearest } from '../basics/index.js';
import type { Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { seriesInScope } from '../methods/index.js';
import { isUsableRatio } from '../rating/index.js';
import { brokenCondition, firstRanked, type Judge, ranked } from '../selection/index.js';
import { attempt, type Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { isSound, judgeSplits } from './judge.js';
import { ratioToShare } from './kinematics.js';
import { likelyMotor } from './motor.js';
import { productOf } from './open-stages.js';

/** The most common class first, as it wins a tie. */
const CLASS_ORDER = [1500, 1000, 750, 3000];
/** Such a motor is loud and wears what it drives. */
const FASTEST_CLASS = 3000;
/** A motor's rated speed, and an actual ratio, may be this many times off the estimate that ratios are picked by. */
const SLACK = 1.1;

export function classesOf({ request }: Demand): number[] {
  const fixed = request.motor?.speed ?? request.motorSpeed;
  return fixed ? [fixed] : CLASS_ORDER;
}

export function seriesFor({ request: { reducer: conditions = {} } }: Demand): Series[] {
  return seriesInScope(conditions).filter((series) => !brokenCondition(series, conditions));
}

/** Those of `ratios` that the assignment allows the reducer. */
export function allowedRatios({ chain, reducerIndex }: Demand, ratios: number[]): number[] {
  const range = chain[reducerIndex]?.ratioRange;
  return range ? ratios.filter((ratio) => range[0] <= ratio && ratio <= range[1]) : ratios;
}

/** The nominal ratios of a series that could leave the free stages their usual ratios, or else any that they can take. */
export function ratiosToTry(demand: Demand, motorSpeed: number, series: Series, range: 'usual' | 'any'): number[] {
  const { chain, reducerIndex, free, request } = demand;
  const ratios = allowedRatios(demand, series.ratios());
  const given = chain[reducerIndex]?.ratio;
  const total = ratioToShare(demand, motorSpeed);
  // The nearest ratio of an imported series may belong to one size alone.
  if (series.isImported && (given || free.length === 0))
    return ratios.filter((one) => isUsableRatio(one, given ?? total));
  if (given) return [nearest(ratios, given)].filter((ratio) => isUsableRatio(ratio, given));
  if (free.length === 0) {
    const either = [ratios.findLast((ratio) => ratio <= total), ratios.find((ratio) => ratio > total)].filter(
      (ratio) => ratio !== undefined,
    );
    const isBound = request.reducer?.speedBound || request.reducer?.speedTolerance !== undefined;
    return isBound || either.length < 2 ? either : [nearest(either, total)];
  }
  const [low, high] =
    range === 'usual' ? [productOf(free, 'least'), productOf(free, 'most')] : [1, productOf(free, 'ceiling')];
  return ratios.filter((ratio) => total / ratio >= low / SLACK && total / ratio <= high * SLACK);
}

export interface Splits {
  /** Every drive that works, best first; or the best alone, if no more was asked for. */
  workable: Workable[];
  judge: Judge<Workable>;
  /** The motor classes that were worked through. */
  classes: number[];
  /** Of the splits that only the motor stopped. */
  faults: Notice[];
}

export function findSplits(demand: Demand, isBestEnough = false): Splits {
  const scope = seriesFor(demand);
  const attempts = (classes: number[], range: 'usual' | 'any'): (Workable | Notice)[] =>
    flatMap(classes, (synchronous) => {
      const { speed } = likelyMotor(demand, synchronous);
      return flatMap(scope, (series) =>
        flatMap(
          ratiosToTry(demand, speed, series, range),
          (ratio) => attempt(demand, synchronous, series, ratio) ?? [],
        ),
      );
    });
  const works = (one: Workable | Notice): one is Workable => !('code' in one);
  const all = classesOf(demand);
  const isChoosy = demand.request.reducer?.prefer === 'practical' && all.length > 1;
  let classes = isChoosy ? all.filter((speed) => speed < FASTEST_CLASS) : all;
  let tried = attempts(classes, 'usual');
  if (demand.free.length > 0 && !tried.some((one) => works(one) && isSound(demand, one)))
    tried = attempts(classes, 'any');
  if (isChoosy && !tried.some(works)) {
    classes = all;
    tried.push(...attempts([FASTEST_CLASS], 'any'));
  }
  const found = tried.filter(works);
  const judge = judgeSplits(demand, found);
  const typeOf = ({ unit }: Workable): string => unit.type;
  const workable = isBestEnough ? [firstRanked(found, judge, typeOf) ?? []].flat() : ranked(found, judge, typeOf);
  return { workable, judge, classes, faults: tried.filter((one) => 'code' in one) };
}
