// What a part's text says beyond the name that is graded.
import { chainTables } from '../parts/index.js';
import type { ElementKind } from '../request/index.js';
import { restOfBelt } from './belt.js';
import { firstNumber, PITCH_TOLERANCE } from './judge.js';
import { fold, patternOf } from './names.js';

/** The standard's editions differ by this share in a chain's breaking load. */
const BREAKING_TOLERANCE = 0.08;

/** A chain's name without its pitch, and without its breaking load if that is the table's, in kN or daN. */
function restOfChain(text: string): string {
  const [found = '', pitch = '', load] =
    /(?:\d ?(?=ПР))?\D*(\d+(?:[.,]\d+)?)(?:[ –—-]+(\d+(?:[.,]\d+)?)(?![\d.,]* ?зв))?/i.exec(text) ?? [];
  const isListed = chainTables().chains.some(
    (one) =>
      Math.abs(one.pitch - firstNumber(pitch)) < PITCH_TOLERANCE &&
      one.rows === Number(/(\d) ?ПР/i.exec(text)?.[1] ?? 1) &&
      [1, 100].some((scale) => Math.abs(firstNumber(load ?? '') / scale / one.breaking - 1) < BREAKING_TOLERANCE),
  );
  return text.slice(text.indexOf(found) + found.length - (load && !isListed ? load.length : 0));
}

const RESTS: Partial<Record<ElementKind, (text: string, isOwnRatio: boolean) => string>> = {
  chain: restOfChain,
  'v-belt': restOfBelt,
  coupling: (text) => text.replace(/^\D*\d+(?:[.,]\d+)?(?: ?[НN][ ·*]?[мm])?/, ''),
};
const STANDARD = /(?:ГОСТ|GOST|ISO|DIN|ТУ)[ РR]*[\d.]+(?:[-–—]\d+)?/giu;

/** The figures that a part's text states, and its judge does not read: a chain's links, a coupling's bores. */
export function unjudged(kind: ElementKind, text: string, isOwnRatio: boolean): string | undefined {
  const rest = RESTS[kind]?.(text.slice(0, 200).replace(STANDARD, ''), isOwnRatio) ?? '';
  return /\d/.test(rest) ? rest.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, '') : undefined;
}

/** It names a second part, or gives up the first: which is the answer is not plain. */
export const isTorn = (text: string, rest = ''): boolean =>
  new RegExp(`(?<!\\p{L})${patternOf('rejected', 'instead', 'either')}(?!\\p{L})|→|->`, 'u').test(fold(text)) ||
  new RegExp(`ПР[ -]?\\d|${patternOf('muvp', 'taken')}|(?<![\\p{L}\\d])[\\p{L})]-\\d{3}`, 'u').test(fold(rest));
