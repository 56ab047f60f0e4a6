// Which part a text is about, and the words that only such a text is read by.

import { PART_SCHEMAS, type PartKind } from '../parts/index.js';
import { normalize } from './normalize.js';
import { tagsIn } from './tags.js';
import { is, isIdle, isJoined, isUnknown, senseOf, toWords, type Word } from './words.js';

export const tagsOf: (word: Word | undefined) => string[] = tagsIn('part-words.tsv');

export const has = (word: Word | undefined, ...tags: string[]): boolean =>
  tagsOf(word).some((tag) => tags.includes(tag));

/** It names a kind of part that has no tables. Only elastic couplings have them. */
export const isForeign = (word: Word | undefined): boolean =>
  has(word, 'foreign') || (senseOf(word, 'element')?.arg === 'rigid' && has(word, 'coupling'));

export const takes = (kind: PartKind, key: string): boolean => key in PART_SCHEMAS[kind].shape;

const KINDS: Record<string, PartKind> = {
  chain: 'chain',
  'v-belt': 'v-belt',
  coupling: 'coupling',
  couplings: 'coupling',
};

/** Elements that have no tables, under the part that they are refused as. */
const FOREIGN_KINDS: Record<string, PartKind> = { 'flat-belt': 'v-belt', rigid: 'coupling' };

export function partKindOf(word: Word | undefined): PartKind | undefined {
  const element = senseOf(word, 'element')?.arg ?? '';
  return KINDS[element] ?? (has(word, 'key') ? 'key' : isForeign(word) ? FOREIGN_KINDS[element] : undefined);
}

/** The place of the part that a text opens with, or −1: «рассчитай цепную передачу…», but not «конвейер с цепью…». */
export function subjectAt(words: Word[]): number {
  const isOpening = (word: Word): boolean =>
    !is(word, 'drive', 'whatif', 'from', 'machine') &&
    (isIdle(word) ||
      isUnknown(word) ||
      is(word, 'and', 'intent') ||
      senseOf(word, 'side')?.arg === 'need' ||
      tagsOf(word).length > 0);
  const at = words.findIndex((word) => partKindOf(word) !== undefined || !isOpening(word));
  // «цепная таль» is a machine.
  const isEpithet = is(words[at + 1], 'machine') && isJoined(words[at + 1]) && !words[at]?.text.includes(' ');
  return partKindOf(words[at]) && !isEpithet ? at : -1;
}

const OPENING = 120;

/** A quick test, for before a text is read in full. */
export function opensWithPart(text: string): boolean {
  // A figure ends the opening, so the words from the second figure on need not be read.
  const [opening = ''] = /^\D*\d*\D*/.exec(text.slice(0, OPENING)) ?? [];
  return subjectAt(toWords(normalize(opening))) >= 0;
}

const GROUPED = /(\p{L}+) ?=? ?\d{1,3}(?= \d{3}(?!\d))/gu;

/** «вал 48 500 Нм» is a shaft and a torque, not 48 500 N·m. */
export const withShaftApart = (text: string): string =>
  text.replace(GROUPED, (whole, word: string) => (has(toWords(word)[0], 'bore') ? `${whole},` : whole));
