// Which of two workable drives an engineer would order.

import { within } from '../basics/index.js';
import { DEFAULTS } from '../request/index.js';
import {
  by,
  byOversize,
  byPreference,
  bySelfLocking,
  hasCloseRatio,
  hasUncheckedLoad,
  hasUncheckedPeak,
  inTurn,
  isWellLoaded,
  type Judge,
  locksAsMade,
  type Standing,
} from '../selection/index.js';
import type { Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { type Fitting, LARGE_WHEEL, largestWheel } from './fittings.js';
import { strayRatio } from './held-ratios.js';
import { checkKeys } from './keys.js';
import { onceEach } from './memo.js';
import { atMotor } from './motor.js';
import { ratioAt, strainOf } from './open-stages.js';

/** Per cent: speeds that are off by amounts within one band are as good as each other. */
const SPEED_BAND = 5;

/** An open ratio is as good as the one to aim for when it is within this many times of it. */
const NEAR_AIM = 1.3;

/** How many times the worst of the free stages lies outside its range; 1 inside it. */
export const strainIn = ({ free }: Demand, { layout }: Workable): number =>
  free.reduce((worst, stage) => Math.max(worst, strainOf(stage, ratioAt(layout, stage.index))), 1);

function offAimIn({ free }: Demand, { layout }: Workable): number {
  return free.reduce(
    (worst, { aim, index }) => Math.max(worst, ratioAt(layout, index) / aim, aim / ratioAt(layout, index)),
    1,
  );
}

/** Warnings on the reducer, the motor or the wheels. The open stages' are weighed before these. */
export const warningsOf = (demand: Demand, { unit, layout, motorPower, fittings }: Workable): number =>
  Number(largestWheel(fittings) > LARGE_WHEEL) +
  demand.open.filter((stage) => strayRatio(stage, layout, fittings)).length +
  unit.checks.filter(({ status }) => status === 'warn').length +
  Number(!within(Math.max(atMotor(demand, motorPower), layout.requiredPower), layout.motor.power));

/** mm. A pulley above this dwarfs the reducer that it hangs on. */
const LARGE_PULLEY = 800;

const hasLargePulley = ({ part }: Fitting): boolean => part?.kind === 'v-belt' && part.diameters[1] > LARGE_PULLEY;

/** For what is too slight to choose the type of reducer by. */
const withinType =
  (judge: Judge<Workable>): Judge<Workable> =>
  (a, b) =>
    a.unit.type === b.unit.type ? judge(a, b) : undefined;

const massOf = ({ unit, layout }: Workable): number => (unit.mass ?? Number.NaN) + (layout.motor.mass ?? 0);

/** The reducer with its motor. The worm catalogue prints no masses. */
const byWholeMass: Judge<Workable> = (a, b) => {
  const order = massOf(a) - massOf(b);
  return order ? { order, why: 'lighter' } : undefined;
};

const overloadedKeys = (demand: Demand, split: Workable): number =>
  checkKeys(demand, split.layout, split.reducer, false).filter(({ status }) => status === 'fail').length;

/** How many times heavier than the lightest drive of its type one may be, and still win by its keys. */
const WORTH_A_KEY = 1.5;

/** Fewer overloaded keys, unless they cost too much mass: such a split counts as having those of the lightest. */
function byAffordableKeys(splits: Workable[], overloaded: (split: Workable) => number): Judge<Workable> {
  const lightestFirst = splits.filter(({ unit }) => unit.mass).sort((a, b) => massOf(a) - massOf(b));
  const counted = onceEach((split: Workable) => {
    const lightest = lightestFirst.find(({ unit }) => unit.type === split.unit.type);
    if (!lightest) return 0;
    const isAffordable = massOf(split) <= WORTH_A_KEY * massOf(lightest);
    return Math.max(overloaded(split), isAffordable ? 0 : overloaded(lightest));
  });
  return (a, b) => {
    const order = counted(a) - counted(b);
    return order ? { order, why: order * (overloaded(a) - overloaded(b)) > 0 ? 'keys' : 'lighter' } : undefined;
  };
}

/** A unit with u = 1 only turns the shaft, and the drive would do without it. */
const isIdle = ({ unit }: Workable): boolean => unit.ratio <= 1;

/** Whether a split leaves no reason to look among the unusual ratios. */
export const isSound = (demand: Demand, split: Workable): boolean =>
  strainIn(demand, split) === 1 && !isIdle(split) && (!demand.request.reducer?.selfLocking || locksAsMade(split.unit));

export function judgeSplits(demand: Demand, splits: Workable[]): Judge<Workable> {
  const { request, chain, reducerIndex } = demand;
  const { prefer, load, startsPerHour } = { ...DEFAULTS, ...request.reducer };
  const wishes = { prefer, load, startsPerHour, request: request.reducer ?? {} };
  const strain = onceEach((split: Workable) => strainIn(demand, split));
  const offAim = onceEach((split: Workable) => offAimIn(demand, split));
  const overloaded = onceEach((split: Workable) => overloadedKeys(demand, split));
  const usual = splits.filter((split) => strain(split) === 1);
  const ofUnits = (judge: Judge<Standing> | false): Judge<Workable> | false =>
    judge && ((a, b) => judge(a.unit, b.unit));
  const preferred = byPreference(
    splits.map(({ unit }) => unit),
    wishes,
  );
  const given = chain[reducerIndex]?.ratio;
  const byPower = by<Workable>('motor', ({ layout }) => layout.motor.power);
  // Of two motors of one power the faster is the lighter.
  const byMass = by<Workable>('lighter-motor', ({ layout }) => -(layout.motor.synchronous ?? 0));
  return inTurn(
    ofUnits(bySelfLocking(wishes)),
    by('peak', ({ unit }) => hasUncheckedPeak(unit)),
    by('reduces', isIdle),
    by('open-ratio', (split) => strain(split) > 1),
    by(
      'parts',
      onceEach(({ fittings }) => fittings.filter(({ refusal }) => refusal).length),
    ),
    ofUnits(byOversize((usual.length > 0 ? usual : splits).map(({ unit }) => unit))),
    given !== undefined && by('ratio', ({ unit }) => Math.abs(unit.ratio - given)),
    by('open-ratio', strain),
    by('ratio', ({ unit }) => (hasCloseRatio(unit) ? 0 : Math.ceil(Math.abs(unit.ratioDeviation) / SPEED_BAND))),
    by(
      'warnings',
      onceEach((split: Workable) => warningsOf(demand, split)),
    ),
    prefer === 'practical' &&
      inTurn(
        by('oversized', ({ unit }) => !isWellLoaded(unit)),
        byPower,
        demand.open.length > 0 && by('unchecked', ({ unit }) => hasUncheckedLoad(unit)),
        by('wheels', ({ fittings }) => fittings.some(hasLargePulley)),
        withinType(byAffordableKeys(usual, overloaded)),
        by('open-ratio', (split) => offAim(split) > NEAR_AIM),
        withinType(inTurn(byWholeMass, (a, b) => (a.unit.mass && b.unit.mass ? undefined : byMass(a, b)))),
      ),
    (a, b) => (a.unit.size === b.unit.size ? undefined : preferred(a.unit, b.unit)),
    byPower,
    prefer === 'practical' && by('keys', overloaded),
    byMass,
    by('open-ratio', offAim),
  );
}
