// What would help when a unit fails.

import { nearest, roundDown } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import { typeOf } from '../methods/index.js';
import { type Check, type CheckId, type Duty, gearmotorSpeeds } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { CONDITION_KEYS, locksAsMade, unmadeLayout } from './conditions.js';
import type { Miss, Pins } from './search.js';
import { hasCloseRatio, hasUncheckedLoad } from './standing.js';
import { unitsOutOfScope, unitsWith } from './survey.js';

/** Checks whose demand is in proportion to the output torque. */
const TORQUE_BOUND: readonly CheckId[] = ['torque', 'power', 'series-note', 'thermal', 'contact', 'bending'];

/** How many times the torque may grow before one of `checks` fails. A check that only warns sets no bound. */
export function torqueHeadroom(checks: Check[], heatRejects: boolean): number {
  const bounding = checks.filter(
    ({ id, demand }) => demand && TORQUE_BOUND.includes(id) && (heatRejects || id !== 'thermal'),
  );
  return Math.min(...bounding.map(({ demand = 1, limit = Number.POSITIVE_INFINITY }) => limit / demand));
}

/** The largest radial loads that would pass, when radial loads are all that fails. */
export function radialRemedies(size: string, checks: Check[], request: SelectRequest): Notice[] {
  const failed = checks.filter((check) => check.status === 'fail');
  if (failed.some(({ id }) => !id.startsWith('radial'))) return [];
  return failed.map(({ id, demand = 1, limit = 0 }) => {
    const given = (id === 'radial-input' ? request.radialInput : request.radialOutput) ?? 0;
    return { code: 'most-radial', size, check: id, force: roundDown((given * limit) / demand) };
  });
}

/** A gearmotor can be had with a slower motor. */
export function gearmotorRemedies(duty: Duty): Notice[] {
  if (!duty.gearmotor || duty.request.outputSpeed === undefined) return [];
  const speeds = gearmotorSpeeds(duty.request).filter(
    (speed) =>
      speed !== duty.inputSpeed && unitsWith(duty.request, { inputSpeed: speed, ratio: undefined }).some(hasCloseRatio),
  );
  return speeds.length > 0 ? [{ code: 'try-speed', speeds }] : [];
}

function otherTypes(duty: Duty): Notice[] {
  if (duty.gearmotor) return [];
  const passing = unitsOutOfScope(duty).filter(
    (unit) => !hasUncheckedLoad(unit) && (!duty.request.selfLocking || locksAsMade(unit)),
  );
  const others = passing.some(hasCloseRatio) ? passing.filter(hasCloseRatio) : passing;
  const own = typeOf(duty.request);
  const seriesList = others.filter(({ type }) => type === own).map(({ series }) => series);
  const types = [...new Set(others.map(({ type }) => type))].filter((type) => type !== own);
  if (seriesList.length > 0) return [{ code: 'try-series', seriesList }];
  return types.length > 0 ? [{ code: 'try-type', types }] : [];
}

/** The conditions without which a unit would be found: any one of them, or else all together. */
function unmetConditions({ request }: Duty, pins?: Pins): Notice[] {
  const given = CONDITION_KEYS.filter((key) => request[key] !== undefined && request[key] !== false);
  const helps = (keys: string[]): boolean =>
    keys.length > 0 && unitsWith(request, Object.fromEntries(keys.map((key) => [key, undefined])), pins).length > 0;
  const single = given.filter((key) => helps([key]));
  const keys = single.length > 0 ? single : helps(given) ? given : [];
  const unmet = keys.map((field): Notice => ({ code: 'condition-unmet', field, value: request[field] }));
  return [...unmadeLayout(request), ...unmet];
}

/** Per cent. */
const TOLERANCE_STEP = 0.01;

/** When a condition on the speed is what stops a selection: the nearest speed that there is. */
function nearestSpeed(duty: Duty, unmet: Notice[], pins?: Pins): Notice[] {
  if (!unmet.some(({ field }) => field === 'speedTolerance' || field === 'speedBound')) return [];
  const percentOff = (speed: number): number => 100 * Math.abs(speed / duty.outputSpeed - 1);
  // Other sizes and ratios come in as the tolerance narrows.
  const nearestWithin = (speedTolerance?: number): number | undefined => {
    const units = unitsWith(duty.request, { speedTolerance, speedBound: undefined }, pins);
    if (units.length === 0) return undefined;
    const speed = nearest(
      units.map(({ ratioDeviation }) => duty.outputSpeed / (1 + ratioDeviation / 100)),
      duty.outputSpeed,
    );
    const narrower = percentOff(speed) - TOLERANCE_STEP;
    return (narrower > 0 && nearestWithin(narrower)) || speed;
  };
  const speed = nearestWithin();
  return speed ? [{ code: 'nearest-speed', speed, percent: percentOff(speed) }] : [];
}

/** What stopped a selection, then what would help. */
export function explainNone(misses: Miss[], duty: Duty, pins?: Pins): Notice[] {
  const unmet = unmetConditions(duty, pins);
  const allowed = misses.filter(({ reason }) => reason.code !== 'breaks-condition');
  if (unmet.length === 0) return nearestMiss(allowed.length > 0 ? allowed : misses, duty);
  // Where the condition rules out whole series: what stops the rest.
  const cause = allowed.length > 0 && allowed.length < misses.length ? nearestMiss(allowed, duty).slice(0, 1) : [];
  return [...unmet, ...cause, ...nearestSpeed(duty, unmet, pins), ...gearmotorRemedies(duty), ...otherTypes(duty)];
}

/** The miss that came nearest to a selection, and what would mend it. */
function nearestMiss(misses: Miss[], duty: Duty): Notice[] {
  const headroom = ({ largest }: Miss): number =>
    Math.min(
      ...(largest?.verdict.checks ?? [])
        .filter((check) => check.status === 'fail')
        .map(({ demand = 1, limit = 0 }) => limit / demand),
    );
  // A unit that carries the torque and fails only by a shaft's load shows the real cause, however far it misses.
  const carriesTorque = ({ largest }: Miss): number =>
    Number(largest?.verdict.checks.every(({ id, status }) => status !== 'fail' || id.startsWith('radial')));
  const [closest] = misses
    .filter((miss) => miss.largest)
    .sort((a, b) => carriesTorque(b) - carriesTorque(a) || headroom(b) - headroom(a));
  // Series differ in their top speeds, and the highest is the one to quote.
  const [tooFast] = misses
    .flatMap(({ reason }) => (reason.code === 'too-fast' ? [reason] : []))
    .sort((a, b) => Number(b.limit) - Number(a.limit));
  if (closest?.largest) {
    const { load, verdict } = closest.largest;
    const { size } = closest.reason;
    const failed = verdict.checks.filter((check) => check.status === 'fail');
    // A series that lacks the ratio may have larger sizes.
    const atRatio = misses.some(({ reason }) => reason.code === 'no-ratio') && { ratio: load.reducer.gearing.ratio };
    const reasons = [{ ...closest.reason, ...atRatio }, ...radialRemedies(`${size}`, verdict.checks, duty.request)];
    const room = torqueHeadroom(failed, true);
    if (room < 1) reasons.push({ code: 'most-torque', size, torque: roundDown(load.torque * room) });
    const peak = failed.find(({ id }) => id === 'peak')?.limit;
    if (peak) reasons.push({ code: 'most-peak', size, torque: roundDown(peak) });
    if (failed.every(({ id }) => id === 'thermal')) reasons.push({ code: 'less-heat' });
    // No motor helps a unit that fails by the torque itself.
    if (room >= 1 && failed.some(({ id }) => id === 'start-overload')) reasons.push({ code: 'smaller-motor' });
    if (tooFast) reasons.push({ code: 'others-too-fast', limit: tooFast.limit });
    return [...reasons, ...otherTypes(duty)];
  }
  const others = misses
    .filter(({ reason }) => reason.code !== 'no-ratio')
    .map(({ reason }) => (reason.code === 'too-fast' && tooFast) || reason);
  if (others.length > 0)
    return others.filter((reason, i) => others.findIndex(({ code }) => code === reason.code) === i);
  const gap = ({ reason }: Miss): number => Math.abs(Math.log(Number(reason.nearest) / duty.ratio));
  const byRatio = misses.toSorted((a, b) => gap(a) - gap(b)).slice(0, 1);
  return [...byRatio.map((miss) => miss.reason), ...gearmotorRemedies(duty), ...otherTypes(duty)];
}
