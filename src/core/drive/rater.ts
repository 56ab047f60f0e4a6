// Rates reducers for the many layouts of one drive.

import type { Reducer } from '../catalog/index.js';
import { methodFor } from '../methods/index.js';
import { type Assessment, assess, FactorReader, resolveDuty } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { refusal, seriesFault } from '../selection/index.js';
import type { Demand } from './demand.js';
import { memoOfLatest } from './memo.js';

const readers = memoOfLatest<FactorReader>();

/** Undefined where the method or the series cannot take the request at all. */
export function rate(demand: Demand, request: SelectRequest, reducer: Reducer): Assessment | undefined {
  const method = methodFor(reducer.series, request);
  const duty = resolveDuty(request);
  if ('status' in duty || refusal(reducer.series, method, duty) || seriesFault(reducer.series, duty)) return undefined;
  const first = readers(demand, method, () => new FactorReader(method, duty));
  const assessment = assess(new FactorReader(method, duty, first), reducer);
  return 'code' in assessment ? undefined : assessment;
}
