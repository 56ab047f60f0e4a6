// Why each figure of a text went where it did.

import { analyse } from './analyse.js';
import type { Interpretation } from './readings.js';
import type { Context } from './scene.js';

export interface ExplainedReading {
  /** Absent for leaving the figure out. */
  slot?: string;
  value: number;
  score: number;
  /** `taken`; `close` to the one taken, and so asked about; `blocked` by an unknown word; or `lost`. */
  outcome: 'taken' | 'close' | 'blocked' | 'lost';
  evidence: { why: string; points: number; word?: string }[];
}

export function explainText(raw: string, context: Context = {}): { figure: string; readings: ExplainedReading[] }[] {
  const { text, words, resolutions } = analyse(raw, context);
  return resolutions.map(({ chosen, close, readings }) => {
    const isSame = (a: Interpretation, b: Interpretation): boolean => a.slot === b.slot && a.value === b.value;
    const ordered = [chosen, ...close, ...readings.toSorted((a, b) => b.score - a.score)];
    return {
      figure: text.slice(words[chosen.figure.first]?.start, words[chosen.figure.last]?.end),
      readings: ordered
        .filter((one, i) => ordered.findIndex((other) => isSame(one, other)) === i)
        .map((one) => ({
          slot: one.slot,
          value: one.value,
          score: one.score,
          outcome:
            one === chosen ? 'taken' : close.includes(one) ? 'close' : one.unknown === undefined ? 'lost' : 'blocked',
          evidence: [
            ...one.evidence,
            ...(one.unknown === undefined ? [] : [{ why: 'unknown-word', points: 0, at: one.unknown }]),
          ].map(({ why, points, at }) => ({ why, points, word: words[at ?? -1]?.text })),
        })),
    };
  });
}
