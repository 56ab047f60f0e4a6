import { allSeries, findSeries, findSize, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type Method, marketSeriesOf } from '../rating/index.js';
import type { Conditions, MethodId, ReducerType } from '../request/index.js';
import { gstuBevel } from './gstu-bevel.js';
import { gstuBevelHelical } from './gstu-bevel-helical.js';
import { gstuGeneral } from './gstu-general.js';
import { gstuWorm } from './gstu-worm.js';
import { motovario } from './motovario.js';
import { ntc } from './ntc.js';

export const METHODS: Record<MethodId, Method> = {
  'gstu-worm': gstuWorm,
  ntc,
  'gstu-general': gstuGeneral,
  'gstu-bevel-helical': gstuBevelHelical,
  'gstu-bevel': gstuBevel,
  motovario,
};

const BY_TYPE: Record<ReducerType, Method> = {
  worm: gstuWorm,
  helical: gstuGeneral,
  'bevel-helical': gstuBevelHelical,
  bevel: gstuBevel,
};

/** The books' special methods rest on their own tables, so a market series takes its maker's or the general one. */
export function methodFor({ id, type, market }: Series, { method, gearmotor }: Conditions): Method {
  if (market) return Object.values(METHODS).find(({ series }) => series === id) ?? gstuGeneral;
  if (method) return METHODS[method];
  return gearmotor ? ntc : BY_TYPE[type];
}

/** The books' methods for a type. */
export function methodsOfType(type: ReducerType): MethodId[] {
  return Object.values(METHODS).flatMap((method) => (!method.series && method.types.includes(type) ? [method.id] : []));
}

/** The one type that the conditions name or imply, if any. */
export function typeOf(conditions: Conditions): ReducerType | undefined {
  const { type, series, gearmotor } = conditions;
  return type ?? findSeries(series)?.type ?? (gearmotor && !asksCoaxial(conditions) ? 'worm' : undefined);
}

/** The books have no coaxial unit, so to ask for one names the imported series that are. */
const asksCoaxial = (conditions: Conditions): boolean => !conditions.series && marketSeriesOf(conditions).length > 0;

/** Unnamed, a market series is searched if such series are asked for; or for coaxial shafts, which the books lack. */
const isInvited = ({ market, layout }: Series, conditions: Conditions): boolean =>
  !market || (conditions.market ?? (layout === 'coaxial' && conditions.layout === layout));

/** The series that the conditions leave open. A maker's method names its series. */
export function seriesInScope(conditions: Conditions): Series[] {
  const type = typeOf(conditions);
  const method = conditions.method && METHODS[conditions.method];
  const named = conditions.series ?? method?.series;
  return allSeries().filter(
    (series) =>
      (named === undefined ? isInvited(series, conditions) : named === series.id) &&
      (type ?? series.type) === series.type &&
      (series.market || (method?.types.includes(series.type) ?? true)),
  );
}

export function methodsInScope(conditions: Conditions): Method[] {
  return [...new Set(seriesInScope(conditions).map((series) => methodFor(series, conditions)))];
}

/** A type, series, method and factors that do not go together. */
export function scopeFault(conditions: Conditions): Notice | undefined {
  const { series, method, gearmotor, factors } = conditions;
  const type = typeOf(conditions);
  const maker = method && METHODS[method].series;
  if (maker && (series ?? maker) !== maker) return { code: 'method-for-series', method, series: maker };
  const { type: actual, market } = findSeries(series) ?? {};
  if (actual && actual !== type) return { code: 'series-not-of-type', series, type: actual };
  if (gearmotor && type !== 'worm' && !market && !asksCoaxial(conditions)) return { code: 'gearmotor-not-worm', type };
  if (type && method && !market && !METHODS[method].types.includes(type)) {
    return { code: 'method-not-for-type', method, type, methods: methodsOfType(type) };
  }
  const { leastSize } = conditions;
  if (leastSize && !seriesInScope(conditions).some((one) => findSize(one, leastSize)))
    return { code: 'size-out-of-scope', size: leastSize };
  const own = Object.keys(factors ?? {});
  if (own.length === 0) return undefined;
  // The same symbol means different things in different methods.
  const [only, another] = methodsInScope(conditions);
  if (!only || another) return { code: 'factors-need-method' };
  const keys: string[] = only.factors
    .filter((rule) => !rule.only || !type || rule.only === type)
    .map((rule) => rule.key);
  const key = own.find((name) => !keys.includes(name));
  return key ? { code: 'unknown-factor', key, method: only.id, keys } : undefined;
}

/** Every nominal ratio of the series in scope, rising. */
export function nominalRatios(scope: Conditions = {}): number[] {
  return [...new Set(seriesInScope(scope).flatMap((series) => series.ratios()))].sort((a, b) => a - b);
}
