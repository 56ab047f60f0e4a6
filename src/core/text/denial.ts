// Which word denies a condition.

import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

/** «реверса не будет»: nothing but small words follows. */
const endsClause = (words: Word[], at: number): boolean =>
  !isJoined(words[at + 1 + reach(words, at, 1, isIdle).length]);

/** The place of the word that denies the one at `index`: «без реверса», «реверсивное движение отсутствует», «реверс: нет». */
export function denialOf(words: Word[], index: number): number | undefined {
  const isPassed = (word: Word): boolean =>
    is(word, 'must', 'reducer') ||
    ['want', 'need'].includes(senseOf(word, 'side')?.arg ?? '') ||
    (is(word, 'filler') && !is(word, 'from', 'at'));
  const before = index - 1 - reach(words, index, -1, (word, at) => isPassed(word) && index - at <= 3).length;
  const isAnswer = is(words[before], 'absent') && /[:-]/.test(words[before]?.gap ?? '');
  if (is(words[before], 'not', 'absent') && !isAnswer && isJoined(words[before + 1])) return before;
  // «реверс больше не нужен»: here the word compares nothing.
  const isBetween = (word: Word, at: number): boolean =>
    isIdle(word) ||
    is(word, 'reducer') ||
    senseOf(word, 'unit')?.arg === 'starts' ||
    (is(words[at + 1], 'absent') && (is(word, 'bound') || (isUnknown(word) && at === index + 1)));
  const after = index + 1 + reach(words, index, 1, isBetween).length;
  // "Worm boxes let us down, so skip those."
  const those = reach(words, index, 1, (one) => !is(one, 'set')).find(
    (at) => senseOf(words[at], 'absent')?.arg === 'those',
  );
  if (those) return those;
  const word = words[after];
  const isDenied =
    is(word, 'absent') || (is(word, 'not') && (/[:=]/.test(word?.gap ?? '') || endsClause(words, after)));
  // «реверс не нужен червячный»: a denial that opens the next phrase is that phrase's.
  return isDenied && isJoined(word) && !(isJoined(words[after + 1]) && is(words[after + 1], 'set') && is(word, 'not'))
    ? after
    : undefined;
}
