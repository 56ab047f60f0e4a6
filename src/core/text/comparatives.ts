// Commas that do not part a comparative from its figure: «медленнее, чем 45», «45 об/мин, можно медленнее».

import { unitAt } from './units.js';
import { toSense } from './vocabulary.js';
import { is, isJoined, senseOf, type Word } from './words.js';

/** The farthest that a speed's number stands before the word after its unit. */
const LONGEST_SPEED = 4;

function followsSpeed(words: Word[], at: number): boolean {
  for (let first = at - 1; first > 0 && first > at - LONGEST_SPEED; first--)
    if (words[first - 1]?.numeral) return unitAt(words, first)?.dimension === 'speed';
  return false;
}

function continues(words: Word[], at: number): boolean {
  if (is(words[at], 'than')) return is(words[at - 1], 'bound');
  return (
    is(words[at], 'may') &&
    senseOf(words[at + 1], 'bound')?.mark === 'speed' &&
    !isJoined(words[at + 2]) &&
    followsSpeed(words, at)
  );
}

/** «запас побольше, хотя бы 1,6»: the limit says how much more, and so takes the comparative's place. */
const isSpecified = (words: Word[], at: number): boolean =>
  senseOf(words[at], 'change')?.arg === 'more' &&
  senseOf(words[at + 1], 'bound')?.arg === 'least' &&
  words[at + 1]?.pause !== 'stop' &&
  words[at + 2]?.numeral !== undefined &&
  isJoined(words[at]) &&
  is(words[at - 1], 'name', 'noun');

const FILLER = [toSense('filler')];

export const withComparativesJoined = (words: Word[]): Word[] =>
  words.map((word, at) => {
    if (isSpecified(words, at)) return { ...word, senses: FILLER };
    return word.pause === 'comma' && (continues(words, at) || isSpecified(words, at - 1))
      ? { ...word, pause: 'none' }
      : word;
  });
