// What ranking needs to know of a unit that passes.

import { findSeries, outlineOf } from '../catalog/index.js';
import { sizeName } from '../designation/index.js';
import { type Assessment, type Check, type CheckId, ratioDeviation } from '../rating/index.js';
import type { ReducerType } from '../request/index.js';

export interface Standing {
  type: ReducerType;
  series: string;
  size: string;
  ratio: number;
  stages: number;
  /** Centre distance of the output stage, or a bevel unit's cone distance, mm; 0 if it is not known. */
  centre: number;
  /** The size's place in its series, from 0 for the smallest. */
  sizeIndex: number;
  mass?: number;
  efficiency: number;
  ratedTorque: number;
  /** (actual ratio − u) / u, per cent. */
  ratioDeviation: number;
  checks: Check[];
}

export function standingOf({ load, verdict }: Assessment): Standing {
  const { series, size, gearing } = load.reducer;
  return {
    type: series.type,
    series: series.id,
    size: sizeName(size, load.duty.gearmotor),
    ratio: gearing.ratio,
    stages: gearing.stages,
    centre: size.centre,
    sizeIndex: size.index,
    mass: size.mass,
    efficiency: load.rating.efficiency,
    ratedTorque: verdict.ratedTorque ?? load.ratedTorque,
    ratioDeviation: ratioDeviation(gearing.actualRatio, load.duty.ratio),
    checks: verdict.checks,
  };
}

const isLoading = (id: CheckId): boolean =>
  id === 'torque' || id === 'power' || id === 'thermal' || id === 'contact' || id === 'bending';
const WELL_LOADED = 0.25;

/** The greatest share of a limit that the duty takes. */
export function loadOf({ checks }: Pick<Standing, 'checks'>): number {
  let load = 0;
  for (const check of checks)
    if (isLoading(check.id) && check.demand && check.limit) load = Math.max(load, check.demand / check.limit);
  return load;
}

export const isWellLoaded = (unit: Standing): boolean => loadOf(unit) >= WELL_LOADED;

export const warnsOf = ({ checks }: Standing, id: CheckId): boolean =>
  checks.some((check) => check.id === id && check.status === 'warn');

/** Within 5 %, or the user's tolerance. */
export const hasCloseRatio = ({ checks }: Pick<Standing, 'checks'>): boolean =>
  checks.some(({ id, status }) => id === 'ratio' && status === 'pass');

/** Whether `other` is another size of the series, and smaller than `unit`. */
export const isSmaller = (other: Standing, unit: Standing): boolean => other.sizeIndex < unit.sizeIndex;

/** Whether both masses are known, and the unit's is at most this share of the other's. */
export const weighsAtMost = ({ mass = Infinity }: Standing, share: number, other: Standing): boolean =>
  mass <= share * (other.mass ?? 0);

function outline({ series: id, sizeIndex }: Standing): number | undefined {
  const series = findSeries(id);
  const size = series?.sizes()[sizeIndex];
  return series && size && outlineOf(series, size.name);
}

/** The unit's length times height over the other's, where all four are printed. */
export function outlineShare(unit: Standing, other: Standing): number | undefined {
  const own = outline(unit);
  const others = own && outline(other);
  return own && others ? own / others : undefined;
}

const WELL_LOADED_SHAFT = 0.5;

/** Whether its size is called for, by the duty or by a force on a shaft. */
export const isWellUsed = (unit: Standing): boolean =>
  isWellLoaded(unit) ||
  unit.checks.some(
    ({ id, demand, limit }) => id.startsWith('radial') && demand && limit && demand >= WELL_LOADED_SHAFT * limit,
  );

/** A load was given, and the books print no limit to check it against. */
export const hasUncheckedLoad = ({ checks }: Standing): boolean =>
  checks.some(({ id, status, demand }) => status === 'no-data' && id.startsWith('radial') && Boolean(demand));

/** A peak torque was given, and the books print no overload limit to check it against. */
export const hasUncheckedPeak = ({ checks }: Pick<Standing, 'checks'>): boolean =>
  checks.some(({ id, status }) => id === 'peak' && status === 'no-data');
