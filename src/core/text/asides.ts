// Stage 3, continued: words whose clause is about something other than the duty. They are quoted back, and set nothing.

import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, type Word } from './words.js';

const CONCERN = [toSense('concern')];
const MOST_EPITHETS = 2;

/** «возле печи», "next to a hot furnace", «дробилка рядом». */
function isLandmark(words: Word[], at: number): boolean {
  if (!is(words[at], 'machine')) return false;
  const isEpithet = (word: Word): boolean =>
    !is(word, 'near', 'verb') && (isUnknown(word) || isIdle(word) || is(word, 'other', 'concern'));
  const passed = reach(words, at, -1, isEpithet).length;
  const isAfter = passed <= MOST_EPITHETS && isJoined(words[at - passed]) && is(words[at - passed - 1], 'near');
  return isAfter || (isJoined(words[at + 1]) && is(words[at + 1], 'near') && !isJoined(words[at + 2]));
}

export function withAsides(words: Word[]): Word[] {
  if (!words.some((_, at) => isLandmark(words, at))) return words;
  return words.map((word, at) => (isLandmark(words, at) ? { ...word, senses: CONCERN } : word));
}
