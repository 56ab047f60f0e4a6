// Stage 5: what one choice of the words around a figure says that it is.

import { flatMap } from '../basics/index.js';
import type { Cue } from './cues.js';
import type { Figure } from './figures.js';
import { dimensionsOf, isAlike } from './slots.js';
import type { Sense } from './vocabulary.js';
import type { Word } from './words.js';

export type Said = Pick<Sense, 'role' | 'arg' | 'scale' | 'side' | 'mark' | 'dimensions'> & Omit<Cue, 'senses'>;

// Here and in `readings.ts`, objects are spelt out in full: a spread that adds keys takes longer than the rest of a reading.
export const toSaid = ({ role, arg, scale, side, mark, dimensions }: Sense, { at, weight, isNear }: Cue): Said => ({
  role,
  arg,
  scale,
  side,
  mark,
  dimensions,
  at,
  weight,
  isNear,
});

/** What one choice of cues says. */
export interface Account {
  /** Those that the figure may be in. */
  dimensions: readonly string[];
  /** The cue that says what it is, and every cue that fits. */
  head?: Said;
  said: Said[];
  /** "n1 = 400 Нм" cannot be trusted either way. */
  isMisnamed: boolean;
}

export function accountOf({ dimension, first }: Figure, cues: Cue[], words: Word[]): Account {
  const said: Said[] = [];
  let isMisnamed = false;
  for (const cue of cues) {
    const fitting = cue.senses.filter((sense) => {
      const named = dimensionsOf(sense);
      if (named.length === 0) return true;
      return dimension
        ? named.some((one) => isAlike(dimension, one)) && (cue.isNear || sense.role !== 'other')
        : cue.weight >= 0.4;
    });
    if (fitting.length === 0 && cue.at === first - 1 && words[first]?.gap.includes('=')) isMisnamed = true;
    const isNamed = (sense: Sense): boolean => dimensionsOf(sense).length > 0;
    const main = fitting.find(isNamed);
    for (const sense of fitting) if (sense === main || !isNamed(sense)) said.push(toSaid(sense, cue));
  }
  // «n1=1455 нагрузка …»: a figure that is equated to a name takes no other from the words after it.
  const isEquated = words[first]?.gap.includes('=') && said.some(({ at }) => at === first - 1);
  const naming = said.filter((sense) => dimensionsOf(sense).length > 0 && !(isEquated && sense.at > first));
  const [nearest] = naming;
  const isAkin = (sense: Said): boolean =>
    sense.isNear &&
    (dimension !== undefined ||
      nearest?.role !== 'symbol' ||
      cues.some(
        ({ at, senses }) =>
          at === nearest.at && flatMap(senses, dimensionsOf).some((one) => dimensionsOf(sense).includes(one)),
      ));
  // A name says more than a noun, and a noun more than a letter.
  const head =
    naming.find((sense) => (sense.role === 'name' || sense.role === 'other') && isAkin(sense)) ??
    naming.find((sense) => sense.role === 'noun' && isAkin(sense)) ??
    nearest;
  const named = head ? dimensionsOf(head) : [];
  const dimensions = dimension
    ? [named.includes('efficiency') ? 'efficiency' : dimension]
    : head?.role === 'noun'
      ? named
      : named.slice(0, 1);
  const isOfHead = (sense: Said): boolean =>
    dimension !== undefined ||
    dimensionsOf(sense).length === 0 ||
    dimensionsOf(sense).some((one) => named.includes(one));
  return { dimensions, head, said: said.filter(isOfHead), isMisnamed };
}
