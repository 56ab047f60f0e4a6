// Stage 3, continued: words whose clause is about something other than the duty. They are quoted back, and set nothing.

import { denialOf } from './denial.js';
import { hasEnding } from './spelling.js';
import { isTagged } from './tags.js';
import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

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

const ownerOf = (word: Word | undefined): string => senseOf(word, 'side')?.arg ?? '';
const keyOf = (word: Word | undefined): string =>
  is(word, 'shape') ? 'type' : is(word, 'mount') ? 'mounting' : (senseOf(word, 'set')?.settings[0]?.[0] ?? '');

/** «двигатель с вентилятором», «фланцевый мотор»: the motor's cooling and mounting are not the reducer's. */
function isOfMotor(words: Word[], at: number): boolean {
  const first = at - reach(words, at, -1, (word) => isIdle(word) && !ownerOf(word)).length;
  const isAfter = isJoined(words[first]) && ownerOf(words[first - 1]) === 'motor' && !is(words[first - 2], 'unit');
  const isEpithet = hasEnding(words[at]?.text ?? '', 'adjective') && !is(words[at - 1], 'reducer');
  return isAfter || (isEpithet && isJoined(words[at + 1]) && ownerOf(words[at + 1]) === 'motor');
}

/** «конические подшипники», «барабан цилиндрический»: the two words are a clause by themselves. */
function isOfPart(words: Word[], at: number): boolean {
  const isPart = (word: Word | undefined): boolean =>
    /^(drum|belt|bearings)$/.test(ownerOf(word)) || isTagged(word, 'thing');
  if (!isJoined(words[at + 1])) return isJoined(words[at]) && isPart(words[at - 1]) && !isJoined(words[at - 1]);
  return isPart(words[at + 1]) && !isJoined(words[at + 2]) && !is(words[at - 1], 'reducer');
}

/** «для червячного пресса», «привод конической дробилки». A terse «червячный конвейер» names a type and a machine. */
function isOfMachine(words: Word[], at: number): boolean {
  const next = words[at + 1];
  if (!isJoined(next) || !(is(next, 'machine') || ownerOf(next) === 'machine' || isTagged(next, 'thing'))) return false;
  const isGoverned = reach(words, at, -1, isIdle).some((one) => isTagged(words[one], 'for'));
  return isGoverned || hasEnding(words[at]?.text ?? '', 'genitive') || hasEnding(next.text, 'genitive');
}

/** «у соседа стоит червячный». */
const isAnothers = (words: Word[], at: number): boolean =>
  reach(words, at, -1, (word) => !word.numeral && !/^(need|want)$/.test(ownerOf(word))).some((one) =>
    isTagged(words[one], 'others'),
  );

/** «минеральные удобрения», «для минеральной ваты». */
function isOfMaterial(words: Word[], at: number): boolean {
  const [text, next] = [words[at]?.text ?? '', words[at + 1]];
  const isEpithet = hasEnding(text, 'adjective') || hasEnding(text, 'plural');
  return isEpithet && isJoined(next) && isUnknown(next) && !is(next, 'verb') && !is(words[at - 1], 'label');
}

/** «обдув сделать не получится», «равномерной нагрузку не назовёшь»: a denial too far off to be sure of. */
function isDoubted(words: Word[], at: number): boolean {
  const isPassed = (word: Word): boolean =>
    !is(word, 'not', 'absent') && (isUnknown(word) || isIdle(word) || is(word, 'noun', 'side'));
  const end = at + 1 + reach(words, at, 1, isPassed).length;
  const isDenial = is(words[end], 'absent') || (senseOf(words[end], 'not')?.arg === '' && isUnknown(words[end + 1]));
  return isDenial && isJoined(words[end]) && !isJoined(words[end + 2]) && denialOf(words, at) === undefined;
}

/** «самоторможение не важно», «соосный или нет всё равно». */
function isIndifferent(words: Word[], at: number): boolean {
  const isPassed = (word: Word): boolean => !is(word, 'whichever') && (isIdle(word) || is(word, 'not', 'absent'));
  const end = at + 1 + reach(words, at, 1, isPassed).length;
  return isJoined(words[end]) && is(words[end], 'whichever') && !isJoined(words[end + 1]);
}

/** «нужен ли обдув?», «если надо поставим вентилятор». */
const isOpenQuestion = (words: Word[], at: number): boolean =>
  reach(words, at, -1, isIdle).some((one) => is(words[one], 'whether'));

/** "not very smooth". */
const isHalfDenied = (words: Word[], at: number): boolean =>
  senseOf(words[at - 2], 'not')?.arg === '' &&
  isUnknown(words[at - 1]) &&
  isJoined(words[at - 1]) &&
  isJoined(words[at]);

const isUniform = (word: Word | undefined): boolean => senseOf(word, 'set')?.settings[0]?.[1] === 'uniform';

type Test = (words: Word[], at: number) => boolean;

/** For each input, what shows that its word is not said of the reducer. */
const TESTS: Record<string, Test[]> = {
  cooling: [isOfMotor, isDoubted, isOpenQuestion],
  mounting: [isOfMotor],
  type: [isOfPart, isOfMachine, isAnothers],
  lubricant: [isOfPart, isOfMaterial, isDoubted, isOpenQuestion],
  load: [(words, at) => isUniform(words[at]) && (isDoubted(words, at) || isHalfDenied(words, at))],
};

function isAside(words: Word[], at: number): boolean {
  const key = keyOf(words[at]);
  if (!key || is(words[at], 'unit', 'name')) return isLandmark(words, at);
  return isIndifferent(words, at) || (TESTS[key]?.some((test) => test(words, at)) ?? false);
}

export function withAsides(words: Word[]): Word[] {
  if (!words.some((_, at) => isAside(words, at))) return words;
  return words.map((word, at) => (isAside(words, at) ? { ...word, senses: CONCERN } : word));
}
