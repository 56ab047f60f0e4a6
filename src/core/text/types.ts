// A type of reducer that is named, but not demanded: the old unit's, one complained of, or one of a choice.

import { flatMap } from '../basics/index.js';
import { excludedTypes, TYPES, type Value } from '../request/index.js';
import type { Claim } from './claims.js';
import { denialOf } from './denial.js';
import { typeOf } from './referents.js';
import { is, isIdle, isJoined, placesFrom, reach, type Word } from './words.js';

const isSmall = (word: Word): boolean => isIdle(word) || is(word, 'reducer');

/** «раньше стоял червячный», «заменить червячный на …», «лучше …, чем червячный». «Замени на червячный» is a wish. */
function isFormer(words: Word[], at: number): boolean {
  const passed = reach(words, at, -1, (word) => isSmall(word) && !is(word, 'former', 'replace', 'onto'));
  const word = words[at - passed.length - 1];
  return isJoined(words[at - passed.length]) && is(word, 'former', 'replace');
}

/** The place of the word that ends a complaint: «червячный греется», «червяк не хочется», "worm, it overheats". */
function complaintOf(words: Word[], at: number): number | undefined {
  const passes = (word: Word | undefined, one: number): boolean =>
    word !== undefined &&
    word.pause !== 'stop' &&
    (isSmall(word) || is(word, 'verb', 'remark', 'former')) &&
    !is(word, 'fault') &&
    one - at < 6;
  let next = at + 1;
  while (passes(words[next], next)) next++;
  const [word, after] = [words[next], words[next + 1]];
  if (word?.pause === 'stop') return undefined;
  if (is(word, 'fault')) return next;
  const isRefusal = isJoined(word) && is(word, 'not') && isJoined(after) && is(after, 'verb') && !is(after, 'fault');
  return isRefusal ? next + 1 : undefined;
}

/** «червячный, конический не предлагать»: the comma may part two wishes, or two items of one list. */
function listedWith(words: Word[], at: number): number | undefined {
  const next = words[at + 1];
  const denial = typeOf(next) && next?.pause === 'comma' ? denialOf(words, at + 1) : undefined;
  return denial !== undefined && denial > at + 1 ? denial : undefined;
}

/** «цилиндрический или конический», «можно червячный, можно цилиндрический». */
function isChoice(words: Word[], places: number[]): boolean {
  const between = placesFrom(Math.min(...places), Math.max(...places)).filter((at) => !places.includes(at));
  return (
    between.some((at) => is(words[at], 'or', 'may')) &&
    flatMap(between, (at) => words[at] ?? []).every((word) => isSmall(word) || is(word, 'and'))
  );
}

/** Every type but these. A bevel-helical unit is left to one who takes both of its stages. */
function allBut(types: (Value | undefined)[]): string {
  const both = types.includes('helical') && types.includes('bevel') ? ['bevel-helical'] : [];
  return TYPES.filter((type) => ![...types, ...both].includes(type)).join();
}

/** `claims` with each type that is no plain wish dropped, asked about, or made a bar on the other types. */
export function withTypesWeighed(claims: Claim[], words: Word[], excluded: Value | undefined): Claim[] {
  const named = claims.filter(({ key }) => key === 'type');
  if (named.length === 0) return claims;
  const placeOf = ({ from: [at = 0] }: Claim): number => at;
  const endOf = (claim: Claim): number | undefined =>
    complaintOf(words, placeOf(claim)) ?? listedWith(words, placeOf(claim));
  const wished = named.filter((claim) => !isFormer(words, placeOf(claim)) && endOf(claim) === undefined);
  const types = wished.map(({ value }) => value);
  const barred = new Set(types).size > 1 && isChoice(words, wished.map(placeOf)) ? allBut(types) : undefined;
  return flatMap(claims, (claim): Claim[] => {
    const { key, value, from } = claim;
    if (key !== 'type' || value === undefined) return [claim];
    if (wished.includes(claim))
      return [barred === undefined ? claim : barred ? { key: 'exclude', value: barred, from } : { from }];
    const end = endOf(claim);
    if (end === undefined || wished.length > 0) return [];
    const listed = listedWith(words, placeOf(claim)) === undefined ? undefined : typeOf(words[placeOf(claim) + 1]);
    const options = [
      { key: 'exclude', value: excludedTypes([excluded, value, listed].join()).join() },
      { key, value },
    ];
    return [{ from: placesFrom(placeOf(claim), end), options }];
  });
}
