// Stage 4, continued: numbers that count things, and loads that each of several things carries.

import type { Figure } from './figures.js';
import { hasEnding } from './spelling.js';
import { is, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

const GREATEST_COUNT = 12;
const THINGS = ['driven', 'drum', 'belt', 'motor', 'gearmotor', 'machine', 'bearings'];

const isThing = (word: Word | undefined): boolean =>
  is(word, 'element', 'reducer', 'machine') || THINGS.includes(senseOf(word, 'side')?.arg ?? '');

/** «две тяговые звёздочки», "2 drive motors": a small whole number with no name of its own, before a thing. */
export function isCount(words: Word[], { first, last, dimension, values, numeral }: Figure, counts = isThing): boolean {
  const [count = 0, another] = values;
  if (dimension || another !== undefined || !Number.isInteger(count) || count > GREATEST_COUNT) return false;
  if (is(words[first - 1], 'apiece') && isJoined(words[last + 1])) return true;
  const isEpithet = (word: Word): boolean =>
    !isThing(word) && !word.numeral && (is(word, 'drive') || hasEnding(word.text, 'plural'));
  const thing = words[last + 1 + reach(words, last, 1, isEpithet).length];
  if (!isJoined(thing) || !counts(thing) || /[=:]/.test(words[first]?.gap ?? '')) return false;
  const before = isJoined(words[first]) ? words[first - 1] : undefined;
  if (is(before, 'noun', 'symbol', 'name', 'designation')) return false;
  // «на выходе 5 барабан 300» has two figures, each after its owner.
  const isOwner = is(before, 'side', 'element', 'reducer') && !/^(need|want)$/.test(senseOf(before, 'side')?.arg ?? '');
  return numeral.isSpelt === true || !isOwner || thing !== words[last + 1];
}

export const ADDED_UP = ['force', 'torque', 'power', 'mass'];

const SHORTEST_STEM = 4;
const stemOf = (word: Word | undefined): string => word?.text.slice(0, SHORTEST_STEM).toLowerCase() ?? '';

/** «на каждой цепи», "3 kN each"; but not «каждый час», or a radial load on each shaft. */
function saysEach(words: Word[], at: number, { dimension }: Figure): boolean {
  const next = isJoined(words[at + 1]) ? words[at + 1] : undefined;
  return is(words[at], 'apiece') && !is(next, 'unit', 'mark') && !(dimension !== 'torque' && is(next, 'shaft'));
}

/** The load of one of several things, as the reducer may carry it: for all that are counted, or two, or for the one. */
function apiece(words: Word[], figure: Figure, all: Figure[], counts: Figure[]): Figure {
  const [value, another] = figure.values;
  if (value === undefined || another !== undefined || !ADDED_UP.includes(figure.dimension ?? '')) return figure;
  const floor = all.findLast((one) => one.last < figure.first && !counts.includes(one))?.last ?? -1;
  const phrase = [
    ...reach(words, figure.first, -1, (_, at) => at > floor),
    ...reach(words, figure.last, 1, (word) => !word.numeral && !is(word, 'noun', 'symbol', 'name')),
  ];
  const several = counts.filter(({ values }) => Number(values[0]) > 1);
  // «2 шнека, момент на шнеке 150 Нм» names the thing again.
  const again = several.find(({ last }) =>
    phrase.some((at) => at !== last + 1 && !words[at]?.numeral && stemOf(words[at]) === stemOf(words[last + 1])),
  );
  if (!again && !phrase.some((at) => saysEach(words, at, figure))) return figure;
  const count = (again ?? several.at(-1))?.values[0] ?? 2;
  return { ...figure, values: [count * value, value] };
}

export function withLoadsAddedUp(words: Word[], all: Figure[]): Figure[] {
  const mayBeThing = (word: Word | undefined): boolean => isThing(word) || isUnknown(word) || is(word, 'shaft');
  const counts = all.filter((one) => isCount(words, one, mayBeThing));
  if (counts.length === 0 && !words.some((word) => is(word, 'apiece'))) return all;
  return all.map((one) => apiece(words, one, all, counts));
}
