// The user's conditions, which are never traded away.

import { allSeries, findSeries, findSize, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type Conditions, excludedTypes, type Value } from '../request/index.js';
import type { Standing } from './standing.js';

/** Those that can leave a duty without a unit. */
export const CONDITION_KEYS = ['selfLocking', 'layout', 'exclude', 'speedBound', 'speedTolerance'] as const;

/** The catalogue's section 5, item 8: above this ratio a single worm stage holds its load at rest. */
const SELF_LOCKING_RATIO = 31.5;

/** No other worm unit can be counted on to. */
export const locksAsMade = ({ type, stages, ratio }: Pick<Standing, 'type' | 'stages' | 'ratio'>): boolean =>
  type === 'worm' && stages === 1 && ratio > SELF_LOCKING_RATIO;

/** The condition that no size of a series can meet. */
export function brokenCondition(series: Series, { selfLocking, layout, exclude }: Conditions): Notice | undefined {
  const broken = (field: string, value: Value): Notice => ({
    code: 'breaks-condition',
    series: series.id,
    field,
    value,
  });
  if (excludedTypes(exclude).includes(series.type)) return broken('exclude', series.type);
  if (selfLocking && series.type !== 'worm') return broken('selfLocking', true);
  return layout && layout !== series.layout ? broken('layout', layout) : undefined;
}

/** The place in a series of the smallest size that may be taken. */
export const leastIndex = (series: Series, { leastSize }: Conditions): number =>
  (leastSize && findSize(series, leastSize)?.index) || 0;

/** How far a worm unit can be relied on to hold its load. */
export function lockingRemarks(unit: Pick<Standing, 'series' | 'type' | 'stages' | 'ratio'>): Notice[] {
  const { series, type, ratio } = unit;
  if (type !== 'worm') return [];
  if (locksAsMade(unit)) return [{ code: 'self-locking', made: findSeries(series)?.market ? 'market' : 'usual' }];
  const cause = ratio > SELF_LOCKING_RATIO ? 'stages' : 'ratio';
  return [{ code: 'not-self-locking', cause, ratio, limit: SELF_LOCKING_RATIO }];
}

/** For a user who does not want self-locking: a worm stage above that ratio may have it all the same. */
export const unwantedLocking = ({ type, ratio }: Pick<Standing, 'type' | 'ratio'>): Notice[] =>
  type === 'worm' && ratio > SELF_LOCKING_RATIO ? [{ code: 'may-self-lock', limit: SELF_LOCKING_RATIO }] : [];

/** Says so when coaxial shafts are asked for and no series, built in or imported, has them. */
export const unmadeLayout = ({ layout }: Conditions): Notice[] =>
  layout === 'coaxial' && allSeries().every((series) => series.layout !== layout) ? [{ code: 'no-coaxial' }] : [];
