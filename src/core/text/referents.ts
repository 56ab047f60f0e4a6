// Stage 3, continued: an epithet that stands for a part which the text has named in full, as in «u зубчатой 4».

import { flatMap } from '../basics/index.js';
import { schemeKinds, type Values } from '../request/index.js';
import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, senseOf, type Word } from './words.js';

export const namesStageFigure = (word: Word | undefined): boolean =>
  word?.senses.some(
    ({ role, arg }) => (role === 'noun' || role === 'symbol') && (arg === 'ratio' || arg === 'efficiency'),
  ) ?? false;

export const typeOf = (word: Word | undefined): string | undefined =>
  senseOf(word, 'shape')?.mark ??
  senseOf(word, 'set')
    ?.settings.find(([key]) => key === 'type')?.[1]
    .toString();

const kindsOf = (word: Word | undefined): string[] => senseOf(word, 'refers')?.arg.split(',') ?? [];

function isReferring(words: Word[], at: number): boolean {
  const [before, word, next] = [words[at - 1], words[at], words[at + 1]];
  if (!is(word, 'refers') || is(next, 'reducer') || (is(before, 'reducer') && isJoined(word))) return false;
  if (namesStageFigure(word)) return isOwnName(words, at);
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

/** Whether the word at `at` is a part with a figure and nothing more: «…, цепи 3». */
const isBareItem = (words: Word[], at: number): boolean =>
  is(words[at], 'element', 'reducer', 'refers') &&
  isJoined(words[at + 1]) &&
  words[at + 1]?.numeral !== undefined &&
  !isJoined(words[at + 2]);

/** «u ремня 2, цепи 3, редуктора 10»: each later item gets the first one's name, as a word of no length. */
export function withNamesCarried(words: Word[]): Word[] {
  if (!words.some((_, at) => namesStageFigure(words[at - 1]) && isBareItem(words, at))) return words;
  let last: { name: Word; figure: number } | undefined;
  const isShare = (at: number): boolean => Number(words[at]?.numeral?.value) < 1;
  return flatMap(words, (word, at) => {
    const before = words[at - 1];
    if (!isBareItem(words, at)) return [word];
    if (before && namesStageFigure(before) && isJoined(word)) last = { name: before, figure: at + 1 };
    if (!last || at !== last.figure + (is(before, 'and') ? 2 : 1) || isShare(at + 1) !== isShare(last.figure))
      return [word];
    last.figure = at + 1;
    const { start, gap, pause } = word;
    return [
      { ...last.name, text: '', start, end: start, gap, pause },
      { ...word, gap: ' ', pause: 'none' },
    ];
  });
}

/** No open gear has a greater ratio. */
export const GREATEST_OPEN_RATIO = 7.1;

/** "open gear, gear ratio 4": a name that holds its owner, in a clause of its own and away from the reducer. */
const isOwnName = (words: Word[], at: number): boolean =>
  namesStageFigure(words[at]) &&
  !isJoined(words[at]) &&
  !is(words[at - 1], 'reducer') &&
  Number(words[at + 1]?.numeral?.value) <= GREATEST_OPEN_RATIO;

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
    if (namesStageFigure(word))
      return named.length === 1 ? { ...word, senses: [...word.senses, toSense(`side:${named[0]}`)] } : word;
    // Gears that are no open stage are the reducer's.
    const isGears = !is(word, 'element') && !kindsOf(word).includes('chain');
    if (named.length === 0) return isGears ? { ...word, senses: [...word.senses, toSense('side:reducer')] } : word;
    const isShared = named.length > 1 || (type !== undefined && types.has(type));
    return { ...word, senses: isShared ? [] : [toSense(`side:${named[0]}`)] };
  });
}
