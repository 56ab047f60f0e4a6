// Stage 3, continued: an epithet that stands for a part which the text has named in full, as in «u зубчатой 4».

import { flatMap } from '../basics/index.js';
import { schemeKinds, type Values } from '../request/index.js';
import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, senseOf, type Word } from './words.js';

export const namesStageFigure = (word: Word | undefined): boolean =>
  word?.senses.some(
    ({ role, arg }) => (role === 'noun' || role === 'symbol') && (arg === 'ratio' || arg === 'efficiency'),
  ) ?? false;

const typeOf = (word: Word | undefined): string | undefined =>
  senseOf(word, 'shape')?.mark ??
  senseOf(word, 'set')
    ?.settings.find(([key]) => key === 'type')?.[1]
    .toString();

const kindsOf = (word: Word | undefined): string[] => senseOf(word, 'refers')?.arg.split(',') ?? [];

function isReferring(words: Word[], at: number): boolean {
  const [before, word, next] = [words[at - 1], words[at], words[at + 1]];
  if (!is(word, 'refers') || is(next, 'reducer') || (is(before, 'reducer') && isJoined(word))) return false;
  if (
    isJoined(word) &&
    namesStageFigure((isIdle(before) || isUnknown(before)) && isJoined(before) ? words[at - 2] : before)
  )
    return true;
  // «u ремня 2, конической 3», «у зубчатой u = 4».
  const opensFigure =
    isJoined(next) &&
    (namesStageFigure(next) || (next.numeral !== undefined && !(isJoined(words[at + 2]) && is(words[at + 2], 'unit'))));
  const isNamed = (other: Word): boolean => kindsOf(word).includes(senseOf(other, 'element')?.arg ?? '');
  return (
    opensFigure &&
    !is(word, 'element') &&
    (!isJoined(word) || isIdle(before)) &&
    words.slice(Math.max(0, at - 60), at).some(isNamed)
  );
}

/** The same words, each such epithet made the owner of its figure. One that fits two parts becomes an unknown word. */
export function withReferents(words: Word[], known: Values = {}): Word[] {
  if (!words.some((_, at) => isReferring(words, at))) return words;
  const others = words.filter((_, at) => !isReferring(words, at));
  const types = new Set(others.map(typeOf));
  const parts = new Set([
    ...schemeKinds(known.scheme),
    ...flatMap(others, (word) => senseOf(word, 'element')?.arg ?? []),
  ]);
  return words.map((word, at) => {
    if (!isReferring(words, at)) return word;
    const type = typeOf(word);
    const named = kindsOf(word).filter((kind) => parts.has(kind));
    // Gears that are no open stage are the reducer's.
    const isGears = !is(word, 'element') && !kindsOf(word).includes('chain');
    if (named.length === 0) return isGears ? { ...word, senses: [...word.senses, toSense('side:reducer')] } : word;
    const isShared = named.length > 1 || (type !== undefined && types.has(type));
    return { ...word, senses: isShared ? [] : [toSense(`side:${named[0]}`)] };
  });
}
