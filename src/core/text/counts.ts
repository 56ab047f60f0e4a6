// Stage 4, continued: numbers that count things, and loads that each of several things carries.

import type { Figure } from './figures.js';
import { hasEnding } from './spelling.js';
import { is, isIdle, isJoined, reach, senseOf, type Word } from './words.js';

const GREATEST_COUNT = 12;
const THINGS = ['driven', 'drum', 'belt', 'motor', 'gearmotor', 'machine', 'bearings'];

const isThing = (word: Word | undefined): boolean =>
  is(word, 'element', 'reducer', 'machine') || THINGS.includes(senseOf(word, 'side')?.arg ?? '');

/** «две тяговые звёздочки», "2 drive motors": a small whole number with no name of its own, before a thing. */
export function isCount(words: Word[], { first, last, dimension, values, numeral }: Figure): boolean {
  const [count = 0, another] = values;
  if (dimension || another !== undefined || !Number.isInteger(count) || count > GREATEST_COUNT) return false;
  if (is(words[first - 1], 'apiece') && isJoined(words[last + 1])) return true;
  const isEpithet = (word: Word): boolean =>
    !isThing(word) && !word.numeral && (is(word, 'drive') || hasEnding(word.text, 'plural'));
  const thing = words[last + 1 + reach(words, last, 1, isEpithet).length];
  if (!isJoined(thing) || !isThing(thing) || /[=:]/.test(words[first]?.gap ?? '')) return false;
  const before = isJoined(words[first]) ? words[first - 1] : undefined;
  if (is(before, 'noun', 'symbol', 'name', 'designation')) return false;
  // «на выходе 5 барабан 300» has two figures, each after its owner.
  return numeral.isSpelt === true || !is(before, 'side', 'element', 'reducer') || thing !== words[last + 1];
}

export const ADDED_UP = ['force', 'torque', 'power', 'mass'];

/** «усилие на каждой цепи 2,5 кН»: the reducer may carry one such load, or as many as the text counts, or two. */
export function apiece(words: Word[], figure: Figure, all: Figure[]): Figure {
  const [value, another] = figure.values;
  if (value === undefined || another !== undefined || !ADDED_UP.includes(figure.dimension ?? '')) return figure;
  const floor = all.findLast((one) => one.last < figure.first && !isCount(words, one))?.last ?? -1;
  const before = reach(words, figure.first, -1, (_, at) => at > floor);
  const after = reach(words, figure.last, 1, (word) => isIdle(word) || is(word, 'apiece'));
  const isOfThing = (at: number): boolean =>
    is(words[at], 'apiece') && senseOf(words[at + 1], 'unit')?.arg !== 'time' && !is(words[at + 1], 'mark', 'shaft');
  if (![...before, ...after].some(isOfThing)) return figure;
  const count = all.findLast((one) => isCount(words, one) && Number(one.values[0]) > 1)?.values[0] ?? 2;
  return { ...figure, values: [count * value, value] };
}
