// The defaults are the mildest duty. This finds the likely other values under which the unit would no longer do.

import { extended } from '../basics/index.js';
import { findSeries, findSize } from '../catalog/index.js';
import { METHODS } from '../methods/index.js';
import { assess, FactorReader, resolveDuty } from '../rating/index.js';
import { DEFAULTS, type SelectRequest, type Value } from '../request/index.js';
import { searchSeries } from '../selection/index.js';
import { sameSplit } from './changes.js';
import { reducerRequestOf } from './neighbours.js';
import { type Result, solveBriefly } from './solve.js';
import { capacityOf, subjectOf } from './subject.js';

export interface Margin {
  key: string;
  value: Value;
  /** The size of the same series that it would take; absent if none would do. */
  size?: string;
}

/** By the assumption that each departs from: the likeliest first, and each from the mildest value up. */
const LIKELY: [assumed: string, key: keyof SelectRequest, values: Value[]][] = [
  ['hoursPerDay', 'hoursPerDay', [16, 24]],
  ['load', 'load', ['moderate', 'heavy']],
  ['reversePause', 'reversing', [true]],
  ['startsPerHour', 'startsPerHour', [12, 60]],
  ['ambient', 'ambient', [30, 40]],
  ['elasticOutput', 'elasticOutput', [false]],
  ['lubricant', 'lubricant', ['mineral']],
];
const MOST_MARGINS = 3;

/** Whether a changed duty is answered from the same series and ratio. If not, a margin's size is one that would do, and may not win. */
export const keepsSeries = ({ kind, task: { values } }: Result): boolean =>
  kind === 'check' || (kind === 'select' && 'series' in values && !('replaces' in values));

export function marginsOf(result: Result): Margin[] {
  const [unit, request] = [subjectOf(result), reducerRequestOf(result)];
  const series = findSeries(unit?.series);
  const size = series && findSize(series, unit?.size);
  const gearing = size?.gearings.get(unit?.ratio ?? 0);
  if (!unit || !request || !series || !size || !gearing || result.answer.status === 'fail' || capacityOf(result))
    return [];

  const failing = (key: string, value: Value): Margin | undefined => {
    const duty = resolveDuty(extended(request, { [key]: value }));
    if ('status' in duty) return undefined;
    const reader = new FactorReader(METHODS[unit.method], duty);
    const own = assess(reader, { series, size, gearing, design: unit.design });
    if (!('code' in own) && own.passes) return undefined;
    // A drive's parts are sized anew, and their pull changes with them.
    if (result.kind === 'drive') {
      const values = { ...result.task.values, ...sameSplit(result), [key]: value };
      const size = subjectOf(solveBriefly({ kind: 'drive', values }))?.size;
      return size === unit.size ? undefined : { key, value, size };
    }
    // The larger sizes of an imported series have ratios of their own.
    const found = searchSeries(series, reader, { ratio: series.isImported ? undefined : unit.ratio, unit });
    return { key, value, size: 'reason' in found ? undefined : found.size };
  };
  // A frost that is given alone is seldom the whole year's weather.
  const inSummer = (request.ambient ?? DEFAULTS.ambient) < 0 ? failing('ambient', DEFAULTS.ambient) : undefined;
  const margins: Margin[] = inSummer ? [inSummer] : [];
  for (const [assumed, key, values] of LIKELY) {
    if (margins.length === MOST_MARGINS) break;
    if (!unit.assumed.includes(assumed) || request[key] !== undefined) continue;
    let margin: Margin | undefined;
    for (const value of values) margin ??= failing(key, value);
    if (margin) margins.push(margin);
  }
  return margins;
}
