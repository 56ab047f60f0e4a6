import { findSeries, findSize, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { METHODS, methodFor, scopeFault, seriesInScope, typeOf } from '../methods/index.js';
import { type Duty, FactorReader, type Method, resolveDuty } from '../rating/index.js';
import { DEFAULTS, invalid, type SelectRequest } from '../request/index.js';
import { hasCloseRatio, rank } from './rank.js';
import { explainNone, gearmotorRemedies, radialRemedies } from './remedies.js';
import { type Miss, type Pins, searchSeries } from './search.js';
import type { Candidate, SelectAnswer } from './types.js';

/** No series of the books is rated above this input speed. */
const TOP_INPUT_SPEED = 1800;

const CONDITIONS = [...Object.keys(DEFAULTS).filter((key) => key !== 'prefer'), 'reversePause'];

/** Why a method cannot take a duty at all. */
export function refusal(method: Method, duty: Duty): Notice | undefined {
  if (duty.inputSpeed > TOP_INPUT_SPEED * (1 + 1e-9))
    return { code: 'too-fast', speed: duty.inputSpeed, limit: TOP_INPUT_SPEED };
  return method.refuses(duty);
}

/** What was given and had no bearing, so that nothing is dropped in silence. */
export function ignoredInputs(duty: Duty, candidate: Candidate): Notice[] {
  const { request, gearmotor } = duty;
  const series = findSeries(candidate.series);
  const size = series && findSize(series, candidate.size);
  const gearing = size?.gearings.get(candidate.ratio);
  const used: readonly string[] = METHODS[candidate.method].uses(
    series && size && gearing && { series, size, gearing, design: candidate.design },
  );
  const fields = Object.entries(request)
    .filter(([key, value]) => value !== undefined && value !== false && CONDITIONS.includes(key))
    .map(([key]) => key)
    .filter((key) => !used.includes(key === 'reversing' ? 'reversePause' : key));
  if (gearmotor && request.radialInput !== undefined) fields.push('radialInput');
  const notes: Notice[] = fields.length > 0 ? [{ code: 'unused-input', fields }] : [];
  if (gearmotor && request.elasticInput) notes.push({ code: 'rigid-input' });
  return notes;
}

function remarks(duty: Duty, best: Candidate): Notice[] {
  const notes = ignoredInputs(duty, best);
  const previous = best.rejected.findLast(({ checks }) => checks.length > 0);
  if (previous) notes.push(...radialRemedies(previous.size, previous.checks, duty.request));
  const doubtful = best.rejected.find(({ reason }) => reason?.code === 'smaller-may-pass')?.reason;
  if (doubtful) notes.push(doubtful);
  if (!hasCloseRatio(best)) notes.push(...gearmotorRemedies(duty));
  return notes;
}

/** Tries a duty on another series, without the choices that belong to the series asked for. */
function passesOn(series: Series, request: SelectRequest): boolean {
  const ofType = series.type !== typeOf(request) && { method: undefined, factors: undefined, design: undefined };
  const duty = resolveDuty({ ...request, ...ofType, type: series.type, series: series.id, stages: undefined });
  if ('status' in duty) return false;
  const method = methodFor(series.type, duty.request);
  return !refusal(method, duty) && !('reason' in searchSeries(series, new FactorReader(method, duty)));
}

/** Answers a request that has passed its schema. */
export function selectFor(request: SelectRequest, pins?: Pins): SelectAnswer {
  const fault = scopeFault(request);
  if (fault) return invalid(fault);
  const duty = resolveDuty(request);
  if ('status' in duty) return duty.status === 'invalid' ? duty : { ...duty, request };

  const readers = new Map<Method, FactorReader>();
  const found: Candidate[] = [];
  const misses: Miss[] = [];
  for (const series of seriesInScope(request)) {
    const method = methodFor(series.type, request);
    const reader = readers.get(method) ?? new FactorReader(method, duty);
    readers.set(method, reader);
    const reason = refusal(method, duty);
    const outcome = reason ? { reason: { ...reason, series: series.id } } : searchSeries(series, reader, pins);
    if ('reason' in outcome) misses.push(outcome);
    else found.push(outcome);
  }

  const candidates = rank(found, duty.prefer);
  const excluded = misses.map((miss) => miss.reason);
  const [best] = candidates;
  if (best) {
    const assumed = candidates.length > 1 && !request.prefer ? [...best.assumed, 'prefer'] : best.assumed;
    return { status: 'selected', request, assumed, best, candidates, notes: remarks(duty, best), excluded };
  }
  const [first] = excluded;
  if (first && Array.isArray(first.fields) && excluded.every(({ code }) => code === 'needs-life-factor')) {
    return { status: 'incomplete', request, missing: first.fields.map(String), reasons: [first] };
  }
  const bearing = misses.some((miss) => miss.largest) ? [...readers.keys()].flatMap((method) => method.uses()) : [];
  const assumed = [...new Set(bearing)].filter((key) => request[key] === undefined);
  // With other types in play, one type's wish for a factor is not what stopped the selection.
  const relevant = misses.filter(({ reason }) => reason.code !== 'needs-life-factor');
  const reasons = explainNone(relevant, duty, (series) => passesOn(series, request));
  return { status: 'none', request, assumed, candidates: [], reasons, excluded };
}
