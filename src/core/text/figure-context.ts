// Stage 4, continued: a figure whose dimension is said apart from it.

import type { Figure } from './figures.js';
import { DAY, YEAR } from './units.js';
import { is, isJoined, reach, senseOf, type Word } from './words.js';

export const isPeakWord = (word: Word | undefined): boolean =>
  word?.senses.some(({ role, arg, mark }) => (role === 'mark' ? arg : mark) === 'peak') ?? false;

const isOfTeeth = ({ senses }: Word): boolean => senses.some(({ arg }) => arg === 'teeth');

const RUNNING_TORQUE = /^[TТMМ]2?(н|ном|n|nom)?$/;
const TIMES_SIGN = /^ ?[·∙⋅*×]? ?$/;

export const namesPeak = (word: Word | undefined): boolean =>
  isPeakWord(word) ||
  (word?.senses.some(({ role, arg, mark }) => (role === 'mark' ? arg : mark) === 'max' || arg === 'overload') ?? false);

/** Where «пуск 1,6Т» or «Tmax = 2·Tном» ends, if the number at `at` is so many times the running torque. */
function endOfMultiple(words: Word[], at: number): number | undefined {
  const last = at + (/^[xх]$/.test(words[at + 1]?.text ?? '') ? 2 : 1);
  const letter = words[last];
  if (!letter || !RUNNING_TORQUE.test(letter.text) || !TIMES_SIGN.test(letter.gap)) return undefined;
  const namesNext = letter.gap === ' ' && isJoined(words[last + 1]) && words[last + 1]?.numeral !== undefined;
  const before = reach(words, at, -1, ({ numeral }) => !numeral);
  return !namesNext && before.some((one) => namesPeak(words[one])) ? last : undefined;
}

const GREATEST_MULTIPLE = 10;

/** «пик до 3 номиналов». So many times the rating of anything but a peak is no input. */
function ofRating(words: Word[], figure: Figure): Figure | undefined {
  const last = figure.last + (is(words[figure.last + 1], 'by') && is(words[figure.last + 2], 'rated') ? 2 : 1);
  const isSmall = figure.values.every((times) => times <= GREATEST_MULTIPLE);
  if (figure.dimension || !isSmall || !is(words[last], 'rated') || !isJoined(words[last])) return undefined;
  // «2 рабочих смены», «3 номинальная мощность 4 кВт»: the word is another's.
  const next = words[last + 1];
  if (
    isJoined(next) &&
    (next.numeral || is(next, 'unit', 'noun')) &&
    senseOf(next, 'noun')?.arg !== 'torque' &&
    !is(next, 'filler')
  )
    return undefined;
  const isPassed = (word: Word): boolean => !is(word, 'unit') || is(word, 'filler', 'mark');
  const around = [...reach(words, figure.first, -1, isPassed), ...reach(words, last, 1, (word) => !word.numeral)];
  return { ...figure, last, dimension: around.some((at) => namesPeak(words[at])) ? 'multiple' : 'other', scale: 1 };
}

/** mm: a smaller p beside a traction sprocket is a power. */
const LEAST_PITCH = 30;

const STARTS_IN: Record<string, string> = { shifts: 'shiftStarts', time: 'dailyStarts' };

/** «за смену 120 включений», «5 лет по 250 дней», «пуск 1,6Т». */
export function inContext(words: Word[], figure: Figure, earlier: Figure[]): Figure {
  const at = figure.last - Number(!words[figure.last]?.numeral);
  const before = words[at - 1];
  const last = figure.values.every((times) => times > 1 && times < 5) ? endOfMultiple(words, at) : undefined;
  if (last) return { ...figure, first: at, last, dimension: 'multiple', scale: 1 };
  const rated = ofRating(words, figure);
  if (rated) return rated;
  // «пик 3х», «пик х3».
  const by = [at + 1, at - 1].find((one) => is(words[one], 'by') && !words[2 * one - at]?.numeral);
  if (by && !figure.dimension && isJoined(words[Math.max(at, by)]) && namesPeak(words[Math.min(at, by) - 1]))
    return { ...figure, first: Math.min(at, by), last: Math.max(at, by), dimension: 'multiple' };
  // Beside a count of teeth, a small t or p is the pitch.
  const isLetter =
    before?.text === 't' || (/^[pр]$/.test(before?.text ?? '') && Number(figure.values[0]) >= LEAST_PITCH);
  const isPitch = !figure.dimension && isLetter && words.slice(Math.max(0, at - 6), at + 6).some(isOfTeeth);
  if (isPitch) return { ...figure, dimension: 'length' };
  // «зимой 6 часов, летом 12»: the second season's figure is in the unit of the first.
  const other = earlier.at(-1);
  const isSeasonal = is(before, 'season') && other?.dimension && is(words[other.first - 1], 'season');
  if (isSeasonal && !figure.dimension && at - other.last <= 3)
    return { ...figure, dimension: other.dimension, scale: other.scale };
  const isDays =
    figure.dimension === 'time' && figure.scale === DAY && figure.values.every((days) => days >= 100 && days <= 366);
  if (isDays && earlier.slice(-3).some(({ scale }) => scale === YEAR))
    return { ...figure, dimension: 'yearDays', scale: 1 };
  if (senseOf(words[figure.last], 'unit')?.arg !== 'starts') return figure;
  const shift = earlier.at(-1);
  if (shift?.dimension === 'shiftLength' && is(words[shift.first - 1], 'per') && isJoined(words[figure.first]))
    return { ...figure, dimension: 'shiftStarts' };
  const period = reach(words, figure.first, -1, () => true)
    .filter(
      (one) => is(words[one - 1], 'per') && !earlier.slice(-3).some(({ first, last }) => one >= first && one <= last),
    )
    .map((one) => senseOf(words[one], 'unit'))
    .find((unit) => unit?.arg === 'shifts' || (unit?.arg === 'time' && unit.scale === DAY));
  return period ? { ...figure, dimension: STARTS_IN[period.arg] } : figure;
}
