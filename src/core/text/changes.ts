// Changes said against what is known: «на 20 % больше момент», «вдвое медленнее», «не 400, а 600».

import { flatMap } from '../basics/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { Figure } from './figures.js';
import { sizeOf } from './pairs.js';
import { is, isJoined, placesFrom, reach, type Word } from './words.js';

/** The inputs that a comparison may be about, by the dimension that it names. */
const TARGETS: Record<string, string[]> = {
  torque: ['torque', 'force', 'power', 'outputPower'],
  power: ['outputPower', 'inputPower', 'power'],
  force: ['force', 'mass', 'torque', 'outputPower', 'inputPower', 'power'],
  speed: ['outputSpeed', 'speed', 'velocity', 'ratio'],
};

function comparison(words: Word[], { first, last, dimension, values: [size = 0] }: Figure, known: Values): Claim[] {
  const clause = [
    ...reach(words, first, -1, (word) => !word.numeral),
    ...reach(words, last, 1, (word) => !word.numeral),
  ];
  const senses = clause.flatMap((at) => words[at]?.senses ?? []);
  const way = senses.find(({ role, arg }) => role === 'bound' && (arg === 'more' || arg === 'less'));
  if (!way || senses.some(({ role }) => role === 'name' || role === 'not')) return [];
  // With nothing named, «на 20 % больше» is about the load; «в 30 раз меньше» may be a ratio.
  const named =
    way.mark ?? senses.find(({ role }) => role === 'noun')?.dimensions[0] ?? (dimension === 'percent' ? 'force' : '');
  const key = TARGETS[named]?.find((one) => one in known);
  const isMore = way.arg === 'more';
  const times = dimension === 'percent' ? 1 + (isMore ? size : -size) / 100 : isMore ? size : 1 / size;
  if (!key) return [];
  const value = Number((Number(known[key]) * (key === 'ratio' ? 1 / times : times)).toPrecision(4));
  return [{ key, value, from: [...placesFrom(first, last), ...clause.filter((at) => is(words[at], 'bound', 'noun'))] }];
}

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

export const readChanges = (words: Word[], figures: Figure[], known: Values = {}): Claim[] =>
  flatMap(figures, (figure, i) => {
    const isShare = figure.dimension === 'percent' || figure.dimension === 'times';
    return isShare ? comparison(words, figure, known) : correction(words, figure, figures[i + 1], known);
  });
