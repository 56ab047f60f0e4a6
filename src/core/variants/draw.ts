// Draws variants at random, and keeps those that solve cleanly.

import type { Notice } from '../explain/index.js';
import type { MethodId, Value, Values } from '../request/index.js';
import type { Candidate } from '../selection/index.js';
import { asTyped, type Result, reasonsOf, solve, subjectOf } from '../solve/index.js';
import type { Brief } from './brief.js';
import { roundFigures } from './round.js';
import { isSameUnit, seat } from './seat.js';
import { usualRegime, usualSpreads } from './usual.js';

export interface Variant {
  result: Result;
  unit: Candidate;
}

export interface Drawing {
  count: number;
  seed: number;
  /** A class's usual method. */
  method?: MethodId;
  /** The class works with the market series too. */
  market?: boolean;
  /** What keeps a solved variant from being handed out. */
  warningsOf: (result: Result, unit: Candidate) => Notice[];
}

/** Why the ranges gave fewer variants than were asked for. */
export interface Shortfall {
  found: number;
  /** `figures`: too few round ones. `units`: nearly all lead to one unit. `faults`: too many do not solve cleanly. */
  why: 'figures' | 'units' | 'faults';
  /** The most common fault, on the first variant that had it. */
  example?: { result: Result; fault?: Notice };
}

/** The work that a pass may take. Counted and not timed, so that a seed gives one set on any machine. */
const EFFORT = { draws: 20_000, solves: 200, solvesPerFind: 30 };

/** Mulberry32. */
function picker(seed: number): <T>(choices: T[]) => T | undefined {
  let state = seed;
  return (choices) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return choices[Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * choices.length)];
  };
}

export function drawVariants(
  brief: Brief,
  { count, seed, method, market, warningsOf }: Drawing,
): Variant[] | Shortfall {
  const pick = picker(seed);
  const draw = (choices: [string, Value[]][]): Values =>
    Object.fromEntries(choices.map(([key, some]) => [key, pick(some) ?? 0]));
  const regime = usualRegime(brief);
  /** By their figures: two that differ only in the regime that was filled in are the same. */
  const kept = new Map<string, Variant>();
  const tried = new Set<string>();
  const faults = new Map<string, Shortfall['example'] & { times: number }>();
  let crowded = 0;

  function tryVariant(id: string, values: Values): void {
    const result = solve(asTyped({ kind: brief.kind, values }, method, market));
    const unit = subjectOf(result);
    const [fault] = unit ? warningsOf(result, unit) : reasonsOf(result);
    if (!unit || fault) {
      const known = faults.get(`${fault?.code}`) ?? { result, fault, times: 0 };
      faults.set(`${fault?.code}`, { ...known, times: known.times + 1 });
    } else if ([...kept.values()].filter((one) => isSameUnit(one.unit, unit)).length < count / 2)
      kept.set(id, { result, unit });
    else crowded++;
  }

  // The roundest figures first, then finer ones, then unusual ones for what the brief left open.
  for (const [isFine, isWide] of [
    [false, false],
    [true, false],
    [false, true],
  ] as const) {
    const spreads = [...brief.spreads, ...usualSpreads(brief, isWide)];
    const choices = spreads.map((spread): [string, Value[]] => [spread.key, roundFigures(spread, isFine)]);
    let allowed = tried.size + EFFORT.solves;
    for (let draws = 0; draws < EFFORT.draws && tried.size < allowed; draws++) {
      const figures = draw(choices);
      const values = { ...brief.values, ...draw(regime), ...figures };
      const [id, whole] = [JSON.stringify(figures), JSON.stringify(values)];
      if (kept.has(id) || tried.has(whole)) continue;
      tried.add(whole);
      tryVariant(id, values);
      if (kept.size === count) return seat([...kept.values()]);
      if (kept.has(id)) allowed += EFFORT.solvesPerFind;
    }
  }
  const [example] = [...faults.values()].sort((a, b) => b.times - a.times);
  const why = crowded > 0 ? 'units' : (example?.times ?? 0) > kept.size ? 'faults' : 'figures';
  return { found: kept.size, why, ...(why === 'faults' && { example }) };
}
