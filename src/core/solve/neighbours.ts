import { findSeries, findSize, type Series, type Size } from '../catalog/index.js';
import { decodeDesignation, sizeName } from '../designation/index.js';
import { METHODS } from '../methods/index.js';
import { assess, type Check, FactorReader, resolveDuty } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { type Candidate, ownGearing, requestOfCheck } from '../selection/index.js';
import type { Result } from './solve.js';

/** One size of a series under a result's duty. */
export interface Neighbour {
  size: string;
  checks: Check[];
  isSubject: boolean;
}

/** What a result's reducer was rated against. In a drive, that is the load on the reducer's own shafts. */
export function reducerRequestOf({ kind, answer }: Result): SelectRequest | undefined {
  if (answer.status === 'invalid') return undefined;
  if (kind === 'drive') return 'selection' in answer ? answer.selection?.request : undefined;
  return kind === 'check'
    ? requestOfCheck(answer.request, decodeDesignation(answer.request.designation ?? ''))
    : answer.request;
}

function rate(reader: FactorReader, series: Series, size: Size, { ratio, design }: Candidate): Neighbour[] {
  const gearing = series.isImported ? ownGearing(reader, { series, size, design }) : size.gearings.get(ratio);
  const outcome = gearing && assess(reader, { series, size, gearing, design });
  if (!outcome || 'code' in outcome) return [];
  return [{ size: sizeName(size, reader.duty.gearmotor), checks: outcome.verdict.checks, isSubject: false }];
}

/**
 * `subject` between the nearest smaller and larger sizes that are made with its ratio and build, from the smallest
 * up. After a check, the smallest passing size is there too, however far away it is.
 */
export function neighboursOf(result: Result, subject: Candidate): Neighbour[] {
  const own: Neighbour = { size: subject.size, checks: subject.checks, isSubject: true };
  const request = reducerRequestOf(result);
  const duty = request && resolveDuty(request);
  const series = findSeries(subject.series);
  const size = series && findSize(series, subject.size);
  if (!duty || 'status' in duty || !series || !size) return [own];

  const reader = new FactorReader(METHODS[subject.method], duty);
  const rated = series.sizes().flatMap((other) => (other === size ? [own] : rate(reader, series, other, subject)));
  const best = result.kind === 'check' && 'best' in result.answer ? result.answer.best : undefined;
  const at = rated.indexOf(own);
  return rated.filter((one, i) => Math.abs(i - at) <= 1 || (one.size === best?.size && best.ratio === subject.ratio));
}
