// A figure that is taken back: «не 400, а 600».

import { flatMap } from '../basics/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { Figure } from './figures.js';
import { sizeOf } from './pairs.js';
import { is, isJoined, placesFrom, type Word } from './words.js';

/** A denied figure is dropped. If it is what an input holds, the bare figure after it is that input's new value. */
function correction(words: Word[], denied: Figure, next: Figure | undefined, known: Values): Claim[] {
  if (!is(words[denied.first - 1], 'not') || !isJoined(words[denied.first]) || !next || next.first > denied.last + 2)
    return [];
  const from = placesFrom(denied.first - 1, denied.last);
  const [key, another] = Object.keys(known).filter((one) => known[one] === sizeOf(denied));
  if (next.dimension || (!denied.dimension && (!key || another))) return [{ from }];
  return key
    ? [{ key, value: sizeOf(next) * denied.scale, from: placesFrom(denied.first - 1, next.last) }]
    : [{ from }];
}

export const readCorrections = (words: Word[], figures: Figure[], known: Values = {}): Claim[] =>
  flatMap(figures, (figure, i) => correction(words, figure, figures[i + 1], known));
