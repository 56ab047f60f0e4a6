import { findSeries } from '../catalog/index.js';
import { methodsOfType } from '../methods/index.js';
import type { MethodId, ReducerType, SelectRequest } from '../request/index.js';
import { selectFor } from './select.js';
import type { Candidate, SelectAnswer } from './types.js';

/**
 * The same duty and series under every method that applies to a candidate's type. The user's own factors stay with
 * the method that they were given for.
 */
export function compareMethods(
  request: SelectRequest,
  { type, series, method: own }: Candidate,
): { method: MethodId; answer: SelectAnswer }[] {
  return (findSeries(series)?.market ? [own] : methodsOfType(type)).map((method) => ({
    method,
    answer: selectFor({ ...request, series, method, factors: method === own ? request.factors : undefined }),
  }));
}

/** The best candidate of each type, best first. */
export function bestOfEachType(candidates: Candidate[]): Candidate[] {
  const seen = new Set<ReducerType>();
  return candidates.filter(({ type }) => !seen.has(type) && seen.add(type));
}
