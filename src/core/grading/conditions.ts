// Whether a unit is of the kind and the build that the variant demands.

import { findSeries, findSize } from '../catalog/index.js';
import { type Decoded, decodeDesignation, resolveBuild } from '../designation/index.js';
import { METHODS } from '../methods/index.js';
import { type Conditions, flatten, type Value } from '../request/index.js';
import { brokenCondition, CONDITION_KEYS } from '../selection/index.js';
import type { Remark } from './types.js';

type Condition = NonNullable<Remark['condition']>;

/** A name that the tables lack may still be that of a listed unit's kin, and so show its type. */
function brokenType({ type }: Conditions, { notes }: Decoded): Condition | undefined {
  const kin = notes.find(({ code }) => code === 'not-as-named')?.nearest;
  const own = kin === undefined ? undefined : decodeDesignation(`${kin}`).type;
  return type && own && own !== type ? { key: 'type', value: type, own } : undefined;
}

/** The first condition on the kind of unit that this one breaks. */
export function brokenKind(variant: Conditions, unit: Decoded): Condition | undefined {
  const series = findSeries(unit.series);
  if (!series) return brokenType(variant, unit);
  const { method } = variant;
  const stages = findSize(series, unit.size)?.gearings.get(unit.ratio ?? 0)?.stages;
  const own = { type: series.type, series: series.id, gearmotor: unit.gearmotor ?? false, stages };
  for (const key of ['type', 'series', 'gearmotor', 'stages'] as const) {
    const value = variant[key];
    if (value !== undefined && value !== (own[key] ?? value)) return { key, value, own: own[key] };
  }
  if (method && !METHODS[method].types.includes(series.type)) return { key: 'method', value: method };
  const key = CONDITION_KEYS.find((one) => one === brokenCondition(series, variant)?.field);
  const value = key && variant[key];
  return key && value !== undefined ? { key, value } : undefined;
}

/** The codes of a designation that are not the variant's. A code that it leaves out contradicts nothing. */
export function brokenBuild({ design }: Conditions, unit: Decoded): Condition[] {
  const series = findSeries(unit.series);
  if (!series || !design) return [];
  const own = flatten(unit.design);
  // A variant may say «conical» where a designation has К1 or К2.
  const isSame = (code: Value, asked: Value): boolean =>
    code === asked || (typeof asked === 'string' && /^[КП]$/.test(asked) && `${code}`.startsWith(asked));
  const build = resolveBuild(series, design, unit.gearmotor ?? false);
  const settled = 'code' in build ? {} : flatten(build.design);
  return Object.entries(flatten(design)).flatMap(([field, value]) => {
    const code = own[field];
    return code === undefined || isSame(code, value) || code === settled[field]
      ? []
      : [{ key: `design.${field}`, value, own: code }];
  });
}
