// A figure that is taken back: «не 400, а 600».

import { flatMap } from '../basics/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { Figure } from './figures.js';
import { sizeOf } from './pairs.js';
import { is, isJoined, placesFrom, type Word } from './words.js';

/** «не 8 часов, а всего 2»: only small words part a denied figure from the next. */
const isCorrected = (words: Word[], denied: Figure, next: Figure): boolean =>
  is(words[denied.first - 1], 'not') &&
  isJoined(words[denied.first]) &&
  (next.first <= denied.last + 2 ||
    (next.first <= denied.last + 4 &&
      words.slice(denied.last + 1, next.first).every((word) => is(word, 'filler', 'and'))));

/** Where no input holds the denied figure, as when it was only assumed, the bare one after it takes its unit. */
export const withUnitsLent = (words: Word[], figures: Figure[], known: Values = {}): Figure[] =>
  figures.map((figure, i) => {
    const denied = figures[i - 1];
    if (!denied?.dimension || figure.dimension || !isCorrected(words, denied, figure)) return figure;
    const { dimension, scale, side } = denied;
    return Object.values(known).includes(sizeOf(denied)) ? figure : { ...figure, dimension, scale, side };
  });

/** A denied figure is dropped. If it is what an input holds, the bare figure after it is that input's new value. */
function correction(words: Word[], denied: Figure, next: Figure | undefined, known: Values): Claim[] {
  if (!next || !isCorrected(words, denied, next)) return [];
  const isLink = (at: number): boolean =>
    next.dimension === denied.dimension && is(words[at], 'filler', 'and') && !is(words[at], 'side', 'noun', 'name');
  const from = placesFrom(denied.first - 1, next.first - 1).filter((at) => at <= denied.last || isLink(at));
  const [key, another] = Object.keys(known).filter((one) => known[one] === sizeOf(denied));
  if (next.dimension || (!denied.dimension && (!key || another))) return [{ from }];
  return key
    ? [{ key, value: sizeOf(next) * denied.scale, from: placesFrom(denied.first - 1, next.last) }]
    : [{ from }];
}

export const readCorrections = (words: Word[], figures: Figure[], known: Values = {}): Claim[] =>
  flatMap(figures, (figure, i) => correction(words, figure, figures[i + 1], known));
