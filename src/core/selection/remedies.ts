// What would help when a unit fails.

import { nearest, roundDown, within } from '../basics/index.js';
import { allSeries, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { seriesInScope, typeOf } from '../methods/index.js';
import { type Check, type CheckId, CLOSE_RATIO, type Duty, ratioDeviation } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import type { Miss } from './search.js';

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

const isClose = (ratios: number[], wanted: number): boolean =>
  within(Math.abs(ratioDeviation(nearest(ratios, wanted), wanted)), CLOSE_RATIO);

/** A gearmotor can be had with a slower motor. */
export function gearmotorRemedies(duty: Duty): Notice[] {
  if (!duty.gearmotor || duty.request.outputSpeed === undefined) return [];
  const speeds = [1500, 1000, 750].filter(
    (speed) =>
      speed !== duty.inputSpeed &&
      seriesInScope(duty.request).some((series) => isClose(series.ratios(), speed / duty.outputSpeed)),
  );
  return speeds.length > 0 ? [{ code: 'try-speed', speeds }] : [];
}

/** Whether a series outside the request's scope has a size for its duty. */
type Passes = (series: Series) => boolean;

function otherTypes(duty: Duty, passes: Passes): Notice[] {
  if (duty.gearmotor) return [];
  const inScope = seriesInScope(duty.request);
  const others = allSeries().filter(
    (series) => !inScope.includes(series) && isClose(series.ratios(), duty.ratio) && passes(series),
  );
  const own = typeOf(duty.request);
  const seriesList = others.filter((series) => series.type === own).map((series) => series.id);
  const types = [...new Set(others.map((series) => series.type))].filter((type) => type !== own);
  if (seriesList.length > 0) return [{ code: 'try-series', seriesList }];
  return types.length > 0 ? [{ code: 'try-type', types }] : [];
}

/** The miss that came nearest to a selection, and what would mend it. */
export function explainNone(misses: Miss[], duty: Duty, passes: Passes): Notice[] {
  const headroom = ({ largest }: Miss): number =>
    Math.min(
      ...(largest?.verdict.checks ?? [])
        .filter((check) => check.status === 'fail')
        .map(({ demand = 1, limit = 0 }) => limit / demand),
    );
  const [closest] = misses.filter((miss) => miss.largest).sort((a, b) => headroom(b) - headroom(a));
  if (closest?.largest) {
    const { load, verdict } = closest.largest;
    const { size } = closest.reason;
    const failed = verdict.checks.filter((check) => check.status === 'fail');
    const reasons = [closest.reason, ...radialRemedies(`${size}`, verdict.checks, duty.request)];
    const room = torqueHeadroom(failed, true);
    if (room < 1) reasons.push({ code: 'most-torque', size, torque: roundDown(load.torque * room) });
    if (failed.some(({ id }) => id === 'thermal')) reasons.push({ code: 'less-heat' });
    if (failed.some(({ id }) => id === 'start-overload')) reasons.push({ code: 'smaller-motor' });
    return [...reasons, ...otherTypes(duty, passes)];
  }
  const others = misses.filter(({ reason }) => reason.code !== 'no-ratio').map((miss) => miss.reason);
  if (others.length > 0)
    return others.filter((reason, i) => others.findIndex(({ code }) => code === reason.code) === i);
  const gap = ({ reason }: Miss): number => Math.abs(Math.log(Number(reason.nearest) / duty.ratio));
  const byRatio = misses.toSorted((a, b) => gap(a) - gap(b)).slice(0, 1);
  return [...byRatio.map((miss) => miss.reason), ...gearmotorRemedies(duty), ...otherTypes(duty, passes)];
}
