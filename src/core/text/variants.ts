// A table of variants pasted whole, with the one that is meant: «Вариант 1 2 3 … у меня второй».

import type { Figure } from './figures.js';
import { is, reach, senseOf, type Word } from './words.js';

/** The numbers that head the columns: two or more that count up, after «Вариант». */
function headerOf(words: Word[]): number[] {
  for (const [at, word] of words.entries()) {
    const first = senseOf(word, 'reference')?.arg === 'variant' ? words[at + 1]?.numeral?.value : undefined;
    const places =
      first === undefined ? [] : reach(words, at, 1, (one, place) => one.numeral?.value === first + place - at - 1);
    if (places.length > 1) return places;
  }
  return [];
}

/** The words that name the variant, and its column. Without them each row is asked about. */
export function findVariant(words: Word[]): { from: number[]; column?: number; columns: number } {
  const header = headerOf(words);
  const numberAt = (word: Word, at: number): number | undefined =>
    is(word, 'ordinal')
      ? Number(senseOf(word, 'ordinal')?.arg)
      : !header.includes(at) && senseOf(words[at - 1], 'reference')?.arg === 'variant'
        ? word.numeral?.value
        : undefined;
  const columnOf = (word: Word, at: number): number =>
    header.findIndex((place) => words[place]?.numeral?.value === numberAt(word, at));
  const named =
    header.length > 0
      ? words.flatMap((word, at) => (columnOf(word, at) < 0 ? [] : [{ at, column: columnOf(word, at) }]))
      : [];
  const [only, another] = named;
  return only && !another
    ? { from: [...header, only.at], column: only.column, columns: header.length }
    : { from: header, columns: header.length };
}

export const inColumn = (figure: Figure, { column, columns }: ReturnType<typeof findVariant>): Figure =>
  column !== undefined && figure.values.length === columns && !figure.isRange
    ? { ...figure, values: figure.values.slice(column, column + 1) }
    : figure;
