import { scopeFault } from '../methods/index.js';
import { resolveDuty } from '../rating/index.js';
import { invalid, type SelectRequest } from '../request/index.js';
import { betterBuy } from './better-buy.js';
import { by, inTurn, ranked } from './criteria.js';
import { judgeUnits } from './rank.js';
import { selectionRemarks } from './remarks.js';
import { explainNone } from './remedies.js';
import type { Found, Pins } from './search.js';
import type { Standing } from './standing.js';
import { survey } from './survey.js';
import type { SelectAnswer } from './types.js';

/**
 * Explaining a unit costs more than finding it, so an answer may have only the candidates that will be printed.
 * `card`: the best, then without their steps the second and the best of each type. `brief`: the best, with no word of other types or sizes.
 */
export type Detail = 'full' | 'card' | 'brief';

function printed(order: Found[], detail: Detail, pins?: Pins): Found[] {
  if (detail === 'full') return order;
  // A drive's card names other splits, and no other units.
  if (detail === 'brief' || pins?.unit) return order.slice(0, 1);
  return order.filter((unit, i) => i < 2 || unit === order.find(({ type }) => type === unit.type));
}

/** Answers a request that has passed its schema. */
export function selectFor(request: SelectRequest, pins?: Pins, detail: Detail = 'full'): SelectAnswer {
  const fault = scopeFault(request);
  if (fault) return invalid(fault);
  const duty = resolveDuty(request);
  if ('status' in duty) return duty.status === 'invalid' ? duty : { ...duty, request };

  const { found, misses, methods } = survey(duty, pins, detail !== 'full');
  const judge = inTurn(
    pins?.unit !== undefined && by<Standing>('equal', ({ series }) => series !== pins.unit?.series),
    judgeUnits(found, duty),
  );
  const order = ranked<Found>(found, judge, ({ type }) => type);
  const candidates = printed(order, detail, pins).map((unit, i) => unit.explain(i === 0 || detail === 'full'));
  const excluded = misses.map((miss) => miss.reason);
  const [best, second] = [candidates[0], order[1]];
  if (best) {
    const assumed = second && !request.prefer ? [...best.assumed, 'prefer'] : best.assumed;
    const why = second && (judge(best, second)?.why ?? 'equal');
    const notes = selectionRemarks(duty, best, pins?.ratio !== undefined, detail === 'brief');
    if (duty.prefer === 'practical' && !pins && detail !== 'brief') notes.push(...betterBuy(duty, best, order));
    return { status: 'selected', request, assumed, best, candidates, why, notes, excluded };
  }
  const [first] = excluded;
  if (first && Array.isArray(first.fields) && excluded.every(({ code }) => code === 'needs-life-factor')) {
    return { status: 'incomplete', request, missing: first.fields.map(String), reasons: [first] };
  }
  const bearing = misses.some((miss) => miss.largest) ? methods.flatMap((method) => method.uses()) : [];
  const assumed = [...new Set(bearing)].filter((key) => request[key] === undefined);
  // With other types in play, one type's wish for a factor is not what stopped the selection.
  const relevant = misses.filter(({ reason }) => reason.code !== 'needs-life-factor');
  const reasons = explainNone(relevant, duty, pins);
  return { status: 'none', request, assumed, candidates: [], reasons, excluded };
}
