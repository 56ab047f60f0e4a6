// The figures that have been placed, as what they say.

import { flatMap, tidy } from '../basics/index.js';
import type { TaskKind, Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { Scene } from './slots.js';

export interface Fact {
  slot: string;
  /** In the unit of the slot's dimension. */
  value: number;
  /** The input that it was typed as the answer for. */
  key?: string;
  side?: string;
  bound?: string;
  /** The ends of a range that is kept whole. */
  range?: number[];
  /** Of the unit that it was written in. */
  scale: number;
  hasUnit: boolean;
  /** The places of its words. */
  from: number[];
}

export interface Facts {
  kind: TaskKind;
  /** What the text says in words, and what earlier messages gave. */
  stated: Values;
  known: Values;
  isReversing: boolean;
  all: (slot: string) => Fact[];
  one: (slot: string) => Fact | undefined;
}

export function factsOf(
  facts: Fact[],
  { kind, known, asking }: Pick<Scene, 'kind' | 'known' | 'asking'>,
  stated: Values,
): Facts {
  const bySlot = new Map<string, Fact[]>();
  for (const fact of facts) if (!fact.key) bySlot.set(fact.slot, [...(bySlot.get(fact.slot) ?? []), fact]);
  return {
    kind,
    stated,
    known,
    isReversing: (stated.reversing ?? known.reversing) === true || 'reversePause' in known || asking === 'reversePause',
    all: (slot) => bySlot.get(slot) ?? [],
    one: (slot) => bySlot.get(slot)?.[0],
  };
}

/** An input worked out from some facts. With no key, the facts are only borne out by others. */
export const claim = (key: string | undefined, value: number, ...facts: (Fact | undefined)[]): Claim => ({
  key,
  value: tidy(value),
  from: flatMap(facts, (fact) => fact?.from ?? []),
});
