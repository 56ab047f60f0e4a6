// The ways to share a drive's ratio between the motor, the reducer and the open stage, and which of them is best.

import { nearest, within } from '../basics/index.js';
import { motorClasses, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { seriesInScope } from '../methods/index.js';
import { isUsableRatio } from '../rating/index.js';
import { DEFAULTS } from '../request/index.js';
import {
  brokenCondition,
  by,
  byOversize,
  byPreference,
  bySelfLocking,
  hasCloseRatio,
  inTurn,
  isWellLoaded,
  type Judge,
  type Reason,
  ranked,
  type Standing,
} from '../selection/index.js';
import { attempt, type Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { likelyMotorSpeed } from './motor.js';
import { limitsOf, openStagesOf, strainOf } from './open-stages.js';

/** The most common class first, as it wins a tie. */
const CLASS_ORDER = [1500, 1000, 750, 3000];
/** Such a motor is loud and wears what it drives. */
const FASTEST_CLASS = 3000;
/** An open ratio is as good as the one to aim for when it is within this many times of it. */
const NEAR_AIM = 1.3;
/** A motor's rated speed, and an actual ratio, may be this many times off the estimate that ratios are picked by. */
const SLACK = 1.1;

export function classesOf({ request }: Demand): number[] {
  const fixed = request.motor?.speed ?? request.motorSpeed;
  return fixed ? [fixed] : CLASS_ORDER.filter((speed) => motorClasses().has(speed));
}

/** The nominal ratios of a series that could leave the open stage a usual ratio, or else any that it can take. */
function ratiosToTry(demand: Demand, synchronous: number, series: Series, range: 'usual' | 'any'): number[] {
  const { chain, reducerIndex, openIndex, request } = demand;
  const given = chain[reducerIndex]?.ratio;
  if (given) return [nearest(series.ratios(), given)].filter((ratio) => isUsableRatio(ratio, given));
  const total = likelyMotorSpeed(demand, synchronous) / demand.speed;
  const open = chain[openIndex];
  if (!open) {
    const ratios = series.ratios();
    const either = [ratios.findLast((ratio) => ratio <= total), ratios.find((ratio) => ratio > total)];
    const isFree = !request.reducer?.speedBound && request.reducer?.speedTolerance === undefined;
    return isFree ? [nearest(ratios, total)] : either.filter((ratio) => ratio !== undefined);
  }
  const { least, most, ceiling } = limitsOf(open);
  const [low, high] = range === 'usual' ? [least, most] : [1, ceiling];
  return series.ratios().filter((ratio) => total / ratio >= low / SLACK && total / ratio <= high * SLACK);
}

const strain = ({ layout }: Workable): number => Math.max(1, ...openStagesOf(layout.stages).map(strainOf));

const offAim = ({ layout }: Workable): number =>
  Math.max(1, ...openStagesOf(layout.stages).map(({ ratio, aim }) => Math.max(ratio / aim, aim / ratio)));

/** Warnings on the reducer or the motor. The open stage's are weighed before these. */
const warningsOf = ({ unit, layout, motorPower }: Workable): number =>
  unit.checks.filter(({ status }) => status === 'warn').length +
  Number(!within(Math.max(motorPower, layout.requiredPower), layout.motor.power));

function judgeSplits({ request, chain, reducerIndex }: Demand, splits: Workable[]): Judge<Workable> {
  const { prefer, load, startsPerHour } = { ...DEFAULTS, ...request.reducer };
  const wishes = { prefer, load, startsPerHour, request: request.reducer ?? {} };
  const units = splits.map(({ unit }) => unit);
  const leastStrain = Math.min(...splits.map(strain));
  const ofUnits = (judge: Judge<Standing> | false): Judge<Workable> | false =>
    judge && ((a, b) => judge(a.unit, b.unit));
  const preferred = byPreference(units, wishes);
  const given = chain[reducerIndex]?.ratio;
  const byMotor = inTurn<Workable>(
    by('motor', ({ layout }) => layout.motor.power),
    by('motor', ({ layout }) => layout.motor.mass ?? 0),
  );
  return inTurn(
    by('open-ratio', (split) => strain(split) > 1),
    ofUnits(byOversize(splits.filter((split) => leastStrain > 1 || strain(split) === 1).map(({ unit }) => unit))),
    ofUnits(bySelfLocking(wishes)),
    given !== undefined && by('ratio', ({ unit }) => Math.abs(unit.ratio - given)),
    by('open-ratio', strain),
    by('ratio', ({ unit }) => (hasCloseRatio(unit) ? 0 : Math.round(Math.abs(unit.ratioDeviation)))),
    by('warnings', warningsOf),
    prefer === 'practical' && by('oversized', ({ unit }) => !isWellLoaded(unit)),
    prefer === 'practical' && byMotor,
    prefer === 'practical' && by('open-ratio', (split) => offAim(split) > NEAR_AIM),
    (a, b) => (a.unit.size === b.unit.size ? undefined : preferred(a.unit, b.unit)),
    byMotor,
    by('open-ratio', offAim),
  );
}

export interface Splits {
  /** The best for each motor class and reducer ratio, best first. */
  splits: Workable[];
  why?: Reason;
  /** Of the splits that only the motor stopped. */
  faults: Notice[];
}

export function findSplits(demand: Demand): Splits {
  const conditions = demand.request.reducer ?? {};
  const scope = seriesInScope(conditions).filter((series) => !brokenCondition(series, conditions));
  const attempts = (classes: number[], range: 'usual' | 'any'): (Workable | Notice)[] =>
    classes.flatMap((speed) =>
      scope.flatMap((series) =>
        ratiosToTry(demand, speed, series, range).flatMap((ratio) => attempt(demand, speed, series, ratio) ?? []),
      ),
    );
  const works = (one: Workable | Notice): one is Workable => !('code' in one);
  const classes = classesOf(demand);
  const slower = conditions.prefer === 'practical' ? classes.filter((speed) => speed < FASTEST_CLASS) : classes;
  let tried = attempts(slower, 'usual');
  if (!tried.some((one) => works(one) && strain(one) === 1)) tried = attempts(slower, 'any');
  if (!tried.some(works) && slower.length < classes.length) tried = attempts(classes, 'any');

  const workable = tried.filter(works);
  const judge = judgeSplits(demand, workable);
  const seen = new Set<string>();
  const splits = ranked(workable, judge, ({ unit }) => unit.type).filter(({ layout, unit }) => {
    const key = `${layout.motor.synchronous} ${unit.ratio}`;
    return !seen.has(key) && seen.add(key);
  });
  const [first, second] = splits;
  const why = first && second && (judge(first, second)?.why ?? 'equal');
  return { splits, why, faults: tried.filter((one) => 'code' in one) };
}
