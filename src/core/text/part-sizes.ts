// The sizes that a user may fix in a lone chain or belt.
import { beltTables, type PartKind } from '../parts/index.js';
import type { Figure } from './figures.js';
import type { PartClaim } from './part-figures.js';
import { has, partKindOf, takes } from './part-words.js';
import { isJoined, type Word } from './words.js';

const isTeeth = (word: Word | undefined): boolean => word?.senses.some(({ arg }) => arg === 'teeth') ?? false;

export const isDiameterWord = (word: Word | undefined): boolean =>
  word?.senses.some(({ mark }) => mark === 'diameter') ?? false;

/** «a=500»: the figure at `first` is equated to the symbol of a centre distance. */
export const isCentres = (words: Word[], first: number): boolean =>
  /^[aа]$/.test(words[first - 1]?.text ?? '') && words[first]?.gap.includes('=') === true;

/** The input of a figure that is a count of teeth, a centre distance or a pulley. `around` are the places of its words. */
export function sizeKeyOf(
  words: Word[],
  { first, dimension }: Figure,
  around: number[],
  kind: PartKind,
): string | undefined {
  const said = around.flatMap((at) => words[at] ?? []);
  const before = isJoined(words[first]) ? words[first - 1] : undefined;
  if (kind === 'chain' && (dimension === 'teeth' || (!dimension && said.some(isTeeth)))) return 'teeth';
  if (!takes(kind, 'centreDistance') || (dimension && dimension !== 'length')) return undefined;
  if (isCentres(words, first) || said.some((word) => has(word, 'centres'))) return 'centreDistance';
  // «шкив» names the part, so it is not among a figure's own words.
  const start = Math.min(first, ...around);
  const isOfPulley = isJoined(words[start]) && has(words[start - 1], 'pulley') && !has(words[start - 2], 'driven');
  const isPulley = /^d1$/i.test(before?.text ?? '') || (isOfPulley && said.every((word) => !has(word, 'length')));
  return kind === 'v-belt' && isPulley && !said.some((word) => has(word, 'shaft') && !isDiameterWord(word))
    ? 'pulley'
    : undefined;
}

/** A Latin letter is the section of today's standard, and a Cyrillic one the older name in brackets: В is C. */
function sectionOf(letter: string): string | undefined {
  const alike = letter.replace('А', 'A').replace('С', 'C');
  return beltTables().sections.find(({ section, name }) => section === alike || name.includes(`(${letter})`))?.section;
}

/** «сечение Б», «ремень типа А», «ремень Z». */
export function sectionClaims(words: Word[]): PartClaim[] {
  return words.flatMap(({ text }, at) => {
    const isNamed = has(words[at - 1], 'section') || (partKindOf(words[at - 1]) && text === text.toUpperCase());
    const isSymbol = words[at + 1]?.gap.includes('=');
    const value = text.length === 1 && isNamed && !isSymbol && isJoined(words[at]) && sectionOf(text.toUpperCase());
    return value ? [{ key: 'section', value, from: [at - 1, at] }] : [];
  });
}
