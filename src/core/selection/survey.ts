// Every series that a request leaves open, through the selection loop.

import { extended, flatMap, within } from '../basics/index.js';
import { allSeries, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { methodFor, seriesInScope, typeOf } from '../methods/index.js';
import { type Duty, FactorReader, type Method, resolveDuty, sharingReader, topInputSpeed } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { type Found, type Miss, type Pins, searchSeries } from './search.js';

/** Why a series and its method cannot take a duty at all. */
export function refusal(series: Series, method: Method, duty: Duty): Notice | undefined {
  const limit = topInputSpeed(series);
  return within(duty.inputSpeed, limit) ? method.refuses(duty) : { code: 'too-fast', speed: duty.inputSpeed, limit };
}

export interface Survey {
  found: Found[];
  misses: Miss[];
  methods: Method[];
}

/** `isQuick` is for answers that are only printed: as in `searchSeries`, and their factors' steps may be shared. */
export function survey(duty: Duty, pins?: Pins, isQuick = false): Survey {
  const readers = new Map<Method, FactorReader>();
  const found: Found[] = [];
  const misses: Miss[] = [];
  for (const series of seriesInScope(duty.request)) {
    const method = methodFor(series, duty.request);
    const reader = readers.get(method) ?? (isQuick ? sharingReader(method, duty) : new FactorReader(method, duty));
    readers.set(method, reader);
    const reason = refusal(series, method, duty);
    const outcome = reason
      ? { reason: extended(reason, { series: series.id }) }
      : searchSeries(series, reader, pins, isQuick);
    if ('reason' in outcome) misses.push(outcome);
    else found.push(outcome);
  }
  return { found, misses, methods: [...readers.keys()] };
}

/** The units that pass once a request is changed. */
export function unitsWith(request: SelectRequest, changes: SelectRequest, pins?: Pins): Found[] {
  const duty = resolveDuty(extended(request, changes));
  return 'status' in duty ? [] : survey(duty, pins, true).found;
}

/** Those of the series that a request leaves out, each without the choices that belong to the type asked for. */
export function unitsOutOfScope({ request }: Duty): Found[] {
  const inScope = seriesInScope(request);
  const others = allSeries().filter((series) => !inScope.includes(series) && (request.market || !series.market));
  return flatMap(others, ({ id, type }) => {
    const ofType = type !== typeOf(request) && { method: undefined, factors: undefined, design: undefined };
    return unitsWith(request, Object.assign({ type, series: id, stages: undefined }, ofType));
  });
}
