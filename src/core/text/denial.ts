// Which word denies a condition: its own, or one that covers the whole list that it stands in.

import { hasEnding } from './spelling.js';
import { skeleton } from './tokens.js';
import { type Sense, sensesOf } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

/** «реверса не будет»: nothing but small words follows. */
const endsClause = (words: Word[], at: number): boolean =>
  !isJoined(words[at + 1 + reach(words, at, 1, isIdle).length]);

/** «реверс не нужен без толчков»: the denial is of the condition before it. */
const closesPhrase = (words: Word[], at: number): boolean =>
  isJoined(words[at]) && !words[at - 1]?.numeral && !is(words[at - 1], 'unit', 'and');

/** «нельзя без реверса», «без самоторможения нельзя»: a clause with two denials asks for the thing. */
const isUndone = (words: Word[], denial: number, index: number): boolean =>
  senseOf(words[denial], 'not')?.arg === 'genitive' &&
  ((is(words[denial - 1], 'absent') && isJoined(words[denial]) && !closesPhrase(words, denial - 1)) ||
    (is(words[index + 1], 'absent') && isJoined(words[index + 1]) && !isJoined(words[index + 2])));

/** The place of the word that denies the one at `index`: «без реверса», «реверсивное движение отсутствует», «реверс: нет». */
function ownDenial(words: Word[], index: number): number | undefined {
  const isPassed = (word: Word): boolean =>
    is(word, 'must', 'reducer') ||
    ['want', 'need'].includes(senseOf(word, 'side')?.arg ?? '') ||
    (is(word, 'filler') && !is(word, 'from', 'at'));
  const before = index - 1 - reach(words, index, -1, (word, at) => isPassed(word) && index - at <= 3).length;
  const isAnswer = is(words[before], 'absent') && /[:-]/.test(words[before]?.gap ?? '');
  if (is(words[before], 'not', 'absent') && !isAnswer && isJoined(words[before + 1]))
    return isUndone(words, before, index) ? undefined : before;
  // «реверс больше не нужен»: here the word compares nothing.
  const isBetween = (word: Word, at: number): boolean =>
    (isIdle(word) && !is(word, 'or')) ||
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

/** A phrase may hold its own denial, at either end: «без толчков», «ударов нет». */
function denialIn(word: Word | undefined, role: 'not' | 'absent'): Sense | undefined {
  // «не знаю» denies nothing.
  if (senseOf(word, 'intent')?.arg === 'unknown') return undefined;
  const edge = word?.text.split(' ').at(role === 'not' ? 0 : -1) ?? '';
  return senseOf(word, role) ?? sensesOf(skeleton(edge)).find((sense) => sense.role === role);
}

const isGenitive = (word: Word | undefined): boolean => hasEnding(word?.text.split(' ')[0] ?? '', 'genitive');
const isLink = (word: Word | undefined): boolean => is(word, 'or') || senseOf(word, 'and')?.arg === '';

/** What a word is a choice of. Two of one kind cannot both be wanted, so a denial of either is of both. */
function kindOf(word: Word | undefined): string | undefined {
  const key = is(word, 'shape') ? 'type' : senseOf(word, 'set')?.settings[0]?.[0];
  return key === 'series' ? 'type' : is(word, 'element') ? 'element' : key;
}
const areAkin = (a: Word | undefined, b: Word | undefined): boolean =>
  kindOf(a) !== undefined && kindOf(a) === kindOf(b);

const isOfItem = (word: Word): boolean =>
  (!word.numeral || word.numeral.isSpelt === true) &&
  !isLink(word) &&
  !is(word, 'not', 'absent', 'and', 'verb') &&
  (!is(word, 'unit') || is(word, 'set') || senseOf(word, 'unit')?.arg === 'stages');
const [LONGEST_ITEM, LONGEST_LIST] = [3, 5];

/** Whether a word has the form that the denial at the head of its list would give it. */
function agrees(words: Word[], index: number, denial: number): boolean {
  const [word, scope] = [words[index], denialIn(words[denial], 'not')?.arg];
  if (scope === 'all') return true;
  if (!is(words[denial], 'absent')) return scope === 'genitive' && isGenitive(word);
  // «не нужен реверс и самоторможение»
  const isFlag = senseOf(word, 'set')?.settings[0]?.[1] === true && !word?.text.includes(' ');
  return isGenitive(word) || (isFlag && !isJoined(words[index + 1]));
}

/** «без реверса и самоторможения», "no worm or bevel": the denial that opens the list. */
function openingDenial(words: Word[], index: number, depth = 0): number | undefined {
  const word = words[index];
  const isSlashed = word?.gap.includes('/') === true;
  const first = isSlashed ? index : index - reach(words, index, -1, (one) => isOfItem(one) && isGenitive(one)).length;
  const link = isLink(words[first - 1]) && isJoined(words[first]) ? words[first - 1] : undefined;
  const last = first - (link ? 2 : 1);
  const end = words[last];
  if ((!link && !isSlashed && words[first]?.pause !== 'comma') || depth > LONGEST_LIST) return undefined;
  if (!end || !isOfItem(end) || denialIn(word, 'not') || denialIn(word, 'absent')) return undefined;
  const item = [last, ...reach(words, last, -1, isOfItem)].slice(0, LONGEST_ITEM);
  const head = item.at(-1) ?? last;
  const own = ownDenial(words, head);
  const denial =
    item.find((at) => denialIn(words[at], 'not')) ??
    (own !== undefined && own < head ? own : openingDenial(words, last, depth + 1));
  if (denial === undefined) return undefined;
  const [isAkin, isAgreed] = [item.some((at) => areAkin(words[at], word)), agrees(words, index, denial)];
  if (link || isSlashed) return is(link, 'or') || isAgreed || isAkin ? denial : undefined;
  // A comma parts statements too, so more has to show that the list goes on.
  const goesOn = depth > 0 || isLink(words[index + 1]);
  const isListed = isAkin && (isAgreed || senseOf(words[denial], 'not')?.arg === 'list');
  return (isListed && (goesOn || isGenitive(word))) || (goesOn && isAgreed && isGenitive(word)) ? denial : undefined;
}

/** «реверс и самоторможение не нужны»: the denial that closes the list. */
function closingDenial(words: Word[], index: number, depth = 0): number | undefined {
  const word = words[index];
  const link = isLink(words[index + 1]) ? words[index + 1] : undefined;
  const next = index + (link ? 2 : 1);
  const other = words[next];
  if (!other || depth > LONGEST_LIST || !isOfItem(other) || other.pause !== (link ? 'none' : 'comma')) return undefined;
  const own = denialIn(other, 'absent') ? next : ownDenial(words, next);
  const isPlural = senseOf(words[own ?? -1], 'absent')?.arg === 'all';
  const denial = (link || isPlural ? own : undefined) ?? closingDenial(words, next, depth + 1);
  if (denial === undefined || denial < next) return undefined;
  const agrees = areAkin(word, other) || (isGenitive(word) && isGenitive(other));
  return agrees || (link && senseOf(words[denial], 'absent')?.arg === 'all') ? denial : undefined;
}

/** The place of a denial that the word at `index` shares with the rest of a list. */
export const sharedDenial = (words: Word[], index: number): number | undefined =>
  openingDenial(words, index) ?? closingDenial(words, index);

export const denialOf = (words: Word[], index: number): number | undefined =>
  ownDenial(words, index) ?? sharedDenial(words, index);
