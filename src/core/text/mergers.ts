// Stage 3, continued: neighbours that are one word for the stages after.

import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, reach, senseOf, type Word } from './words.js';

interface Merger {
  /** How many words after the first it takes in. */
  more: number;
  senses: Word['senses'];
}

const MOST_SMALL_WORDS = 3;

/** «часа по 4 в день», «пусков будет штук 30 в час»: small words part a unit from the figure after it. */
function partedUnit(words: Word[], at: number): Merger | undefined {
  const word = words[at];
  if (!word || !/^(time|starts)$/.test(senseOf(word, 'unit')?.arg ?? '') || word.text.length < 4) return undefined;
  if (isJoined(word) && (words[at - 1]?.numeral || is(words[at - 1], 'per'))) return undefined;
  const isSmall = (one: Word): boolean => (isIdle(one) && !is(one, 'per')) || senseOf(one, 'unit')?.arg === 'other';
  const more = reach(words, at, 1, isSmall).length;
  const [figure, next] = [words[at + more + 1], words[at + more + 2]];
  const isRate = isJoined(figure) && figure.numeral && isJoined(next) && is(next, 'per');
  return isRate && more > 0 && more <= MOST_SMALL_WORDS ? { more, senses: word.senses } : undefined;
}

/** «2Ч или Ч»: in a text with small letters, a digit and a capital that name a series are no hours. */
function bareSeries(words: Word[], at: number, text: string): Merger | undefined {
  const [word, next, after] = [words[at], words[at + 1], words[at + 2]];
  const name = senseOf(next, 'numbered')?.arg;
  if (!word?.numeral || next?.gap !== '' || name !== word.text + next.text) return undefined;
  const isTime = (isJoined(after) && (is(after, 'per') || after.gap === '/')) || is(words[at - 1], 'noun', 'mark');
  return !isTime && /\p{Ll}/u.test(text) ? { more: 1, senses: [toSense(`set:series=${name}`)] } : undefined;
}

export function withMergers(words: Word[], text: string): Word[] {
  const merged: Word[] = [];
  for (let at = 0, word = words[0]; word; word = words[++at]) {
    const merger = partedUnit(words, at) ?? bareSeries(words, at, text);
    at += merger?.more ?? 0;
    const end = words[at]?.end ?? word.end;
    merged.push(
      merger
        ? {
            ...word,
            text: text.slice(word.start, end),
            end,
            senses: merger.senses,
            value: undefined,
            numeral: undefined,
          }
        : word,
    );
  }
  return merged;
}
