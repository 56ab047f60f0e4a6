// Which of the units that pass goes on top: the one that an engineer would order.

import { within } from '../basics/index.js';
import { findSeries, findSize } from '../catalog/index.js';
import type { Duty } from '../rating/index.js';
import { locksAsMade } from './conditions.js';
import { by, inTurn, type Judge } from './criteria.js';
import {
  hasCloseRatio,
  hasUncheckedLoad,
  hasUncheckedPeak,
  isWellLoaded,
  isWellUsed,
  loadOf,
  outlineShare,
  type Standing,
  warnsOf,
} from './standing.js';

export type Wishes = Pick<Duty, 'prefer' | 'load' | 'startsPerHour' | 'request'>;

/** The catalogue's section 5, item 3: above this ratio a gear stage before the worm saves wear and power. */
const PLAIN_WORM_RATIO = 40;
/** An hour. Item 4 gives no figure; this opens the last band of the catalogue's table of elastic elements. */
const FREQUENT_STARTS = 50;
const EFFICIENCY_LEAD = 0.1;
/** Per cent: of ratios that are not close, those past this come last. */
const FAR_RATIO = 10;

/** Loaded under a quarter, while another is well loaded and twice as much; or, with none well loaded, four times. */
export function byOversize(units: Standing[]): Judge<Standing> {
  const most = Math.max(...units.map(loadOf));
  const lead = units.some(isWellLoaded) ? 2 : 4;
  return by('oversized', (unit) => !isWellLoaded(unit) && lead * loadOf(unit) <= most);
}

export const bySelfLocking = ({ request }: Wishes): Judge<Standing> | false =>
  request.selfLocking === true && by('self-locking', (unit) => !locksAsMade(unit));

const hasTwoWorms = ({ series }: Standing): boolean => (findSeries(series)?.wormStages ?? 0) > 1;

/** The catalogue's advice on its own series. */
function byWormAdvice({ load, startsPerHour }: Wishes): Judge<Standing> {
  const isHarsh = load === 'heavy' || startsPerHour > FREQUENT_STARTS;
  const isPlain = ({ type, stages }: Standing): boolean => type === 'worm' && stages === 1;
  return inTurn(
    by('one-worm', hasTwoWorms),
    by('high-ratio', (unit) => isPlain(unit) && unit.ratio > PLAIN_WORM_RATIO),
    isHarsh ? by('harsh-duty', isPlain) : by('plain-worm', (unit) => !isPlain(unit)),
  );
}

function withinType(units: Standing[], wishes: Wishes): Judge<Standing> {
  const unweighed = units.filter(({ mass }) => mass === undefined);
  const [close, far] = [true, false].map(
    (isClose) => new Set(unweighed.filter((unit) => hasCloseRatio(unit) === isClose).map(({ type }) => type)),
  );
  const lacksMasses = (unit: Standing): boolean | undefined => (hasCloseRatio(unit) ? close : far)?.has(unit.type);
  const lacksCentres = new Set(units.filter(({ centre }) => centre === 0).map(({ type }) => type));
  const bulkOf = (unit: Standing): number => (lacksCentres.has(unit.type) ? frameOf(unit) : unit.centre);
  const isPractical = wishes.prefer === 'practical';
  return inTurn(
    isPractical && byWormAdvice(wishes),
    isPractical && byCooling,
    by('smaller', (unit) => (lacksMasses(unit) ? bulkOf(unit) : (unit.mass ?? 0))),
    by('simpler', ({ stages }) => stages),
    by('efficiency', ({ efficiency }) => -efficiency),
    by('reserve', ({ ratedTorque }) => -ratedTorque),
  );
}

/** The most that a unit's frame carries at any ratio. */
function frameOf({ series: id, size, ratedTorque }: Standing): number {
  const series = findSeries(id);
  return (series && findSize(series, size)?.topTorque) ?? ratedTorque;
}

/** Centre distance is not size across types. The worm catalogue prints no masses: the outline stands in, or else torque. */
const bySize: Judge<Standing> = (a, b) => {
  const share = a.mass && b.mass ? a.mass / b.mass : outlineShare(a, b);
  const order = (share ?? frameOf(a) / frameOf(b)) - 1;
  // A weaker frame is nearer to the load, and need not be smaller.
  return order === 0 ? undefined : { order, why: share ? 'smaller' : 'oversized' };
};
const lacksHeatData = ({ checks }: Standing): boolean =>
  checks.some(({ id, status }) => id === 'thermal' && status === 'no-data');
const byNeedOfCooling = by<Standing>('cooling', (unit) => warnsOf(unit, 'thermal'));
/** A unit whose heat is not known may need cooling too. */
const byCooling: Judge<Standing> = (a, b) => (lacksHeatData(a) || lacksHeatData(b) ? undefined : byNeedOfCooling(a, b));
const byStages = by<Standing>('simpler', ({ stages }) => stages);
const byEfficiency = by<Standing>('efficiency', ({ efficiency }) => -efficiency);

const byEfficiencyLead: Judge<Standing> = (a, b) =>
  within(EFFICIENCY_LEAD, Math.abs(a.efficiency - b.efficiency)) && isWellUsed(a.efficiency > b.efficiency ? a : b)
    ? byEfficiency(a, b)
    : undefined;

/** The simpler and smaller. When one is the simpler and the other the smaller, the more efficient of the two. */
const bySimplicity: Judge<Standing> = (a, b) => {
  const [simpler, smaller] = [byStages(a, b), bySize(a, b)];
  if (!simpler || !smaller || simpler.order * smaller.order > 0) return simpler ?? smaller;
  const efficient = byEfficiency(a, b);
  return efficient && efficient.order * simpler.order > 0 && isWellLoaded(simpler.order < 0 ? a : b)
    ? simpler
    : smaller;
};

const practicalAcrossTypes = inTurn<Standing>(
  by('oversized', (unit) => !isWellUsed(unit)),
  byEfficiencyLead,
  // A gear unit with a fan still loses less than a worm without one.
  (a, b) => (a.type === 'worm' || b.type === 'worm' ? undefined : byCooling(a, b)),
  // The bevel units have no designation to order them by.
  by('catalogued', ({ type }) => type === 'bevel'),
  bySimplicity,
);

/** Orders units by the user's preference alone. */
export function byPreference(units: Standing[], wishes: Wishes): Judge<Standing> {
  const { prefer } = wishes;
  const alike = withinType(units, wishes);
  const unlike = inTurn(prefer === 'practical' && practicalAcrossTypes, bySize, byStages, byEfficiency);
  return inTurn(
    prefer === 'efficiency' && byEfficiency,
    prefer === 'reserve' && by('reserve', ({ ratedTorque }) => -ratedTorque),
    (a, b) => (a.type === b.type ? alike : unlike)(a, b),
  );
}

/** The rules that hold for every preference, then the preference. */
export function judgeUnits(units: Standing[], wishes: Wishes): Judge<Standing> {
  return inTurn(
    by('peak', hasUncheckedPeak),
    byOversize(units.some((unit) => !hasUncheckedPeak(unit)) ? units.filter((unit) => !hasUncheckedPeak(unit)) : units),
    bySelfLocking(wishes),
    by('ratio', (unit) => !hasCloseRatio(unit)),
    by('start', (unit) => warnsOf(unit, 'start-overload')),
    wishes.prefer === 'practical' && by('unchecked', hasUncheckedLoad),
    wishes.prefer === 'practical' &&
      by('ratio', (unit) => !hasCloseRatio(unit) && !within(Math.abs(unit.ratioDeviation), FAR_RATIO)),
    byPreference(units, wishes),
  );
}
