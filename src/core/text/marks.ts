// Numerals that measure nothing: «рис. 2», and the numbers of a drawing's parts.

import { flatMap } from '../basics/index.js';
import { unitAt } from './units.js';
import { is, isJoined, namesNext, type Word } from './words.js';

const MOST_PARTS = 15;
const FEWEST_PARTS = 3;

/** «1 – двигатель, 2 – муфта» or «мотор 1, редуктор 2»: whole numbers with no unit that count from one without a gap. */
export function findLegend(words: Word[]): number[] {
  const places = new Map<number, number[]>();
  const dashed: number[] = [];
  words.forEach((word, at) => {
    const value = word.value ?? 0;
    if (!word.numeral || word.numeral.value !== value || !Number.isInteger(value) || value < 1 || value > MOST_PARTS)
      return;
    const [before, next] = [words[at - 1], words[at + 1]];
    const isDashed = next !== undefined && /-/.test(next.gap) && /\s/.test(next.gap);
    const isNamed =
      isJoined(word) &&
      (word.gap.includes('=') ||
        (!isDashed &&
          (is(before, 'reference') || namesNext(words, at - 1) || (is(before, 'unit') && !words[at - 2]?.numeral))));
    const hasUnit =
      isJoined(next) &&
      !isDashed &&
      ((next.numeral !== undefined && !next.numeral.isSpelt) ||
        (unitAt(words, at + 1, value) !== undefined && !is(next, 'filler')));
    if (isDashed && !isNamed && !next.numeral) dashed.push(at);
    if (!isNamed && !hasUnit) places.set(value, [...(places.get(value) ?? []), at]);
  });
  const legend: number[] = [];
  let count = 0;
  while (places.has(count + 1)) legend.push(...(places.get(++count) ?? []));
  // Numbers that each stand before a dash and a word are a legend even if one of them is missing.
  return count >= FEWEST_PARTS ? legend : dashed.length >= FEWEST_PARTS ? dashed : [];
}

export const findReferences = (words: Word[]): number[] =>
  flatMap(words, (word, at) => {
    if (!is(word, 'reference')) return [];
    const isMeasure =
      words[at + 2]?.gap.trim() === '' && is(words[at + 2], 'unit') && !is(words[at + 2], 'filler', 'symbol');
    return words[at + 1]?.numeral && !isMeasure ? [at, at + 1] : [at];
  });
