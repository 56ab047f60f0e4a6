// Stage 4: numerals with their units.

import { namesPeak } from './figure-context.js';
import type { Numeral } from './numerals.js';
import { dimensionsOf, isAlike } from './slots.js';
import { ALONE, compounded, countedBy, type Unit, unitAt } from './units.js';
import { toSense } from './vocabulary.js';
import { is, isJoined, namesNext, reach, senseOf, type Word } from './words.js';

export interface Figure {
  /** The places of its first and last words. */
  first: number;
  last: number;
  /** As written; several for a range, or for a count of things that each have the figure. */
  values: number[];
  numeral: Numeral;
  /** Absent for a figure with no unit. */
  dimension?: string;
  /** From the unit as written to that of the dimension. */
  scale: number;
  /** Whose it is, by its unit or by the way that it is written. */
  side?: string;
  /** It is one of two speeds written together: "1500/47". */
  isPaired?: boolean;
  /** The two are joined by a word, as a motor's speed and what it is to become: «с 1450 до 70». */
  isStepDown?: boolean;
  /** It follows a ± sign. */
  isSpread?: boolean;
  isRange?: boolean;
  /** What it is taken to count, if its unit is a bare с⁻¹. */
  perSecond?: 'turns' | 'radians';
  /** The other end of a range of temperatures. */
  coldest?: number;
}

/** Units that may head a line of their own: "Часов в сутки: 16". */
const HEADINGS = ['daily', 'startRate', 'starts', 'time', 'teeth', 'shifts', 'turns', 'speed', 'yearDays'];

function isHeading(words: Word[], at: number, unit: Unit): boolean {
  const [word, figure] = [words[at], words[unit.last + 1]];
  if (figure?.gap.includes('=') && is(word, 'symbol', 'name')) return true;
  if (!figure?.numeral || !HEADINGS.includes(unit.dimension) || (word?.text.length ?? 0) < 4) return false;
  const own = unitAt(words, unit.last + 2);
  // «шаг 100 зубьев 9»: the figure before has a name of its own, and the one after has nothing else.
  const [name] = reach(words, at - 1, -1, (one) => !one.numeral).filter((one) => is(words[one], 'noun', 'name'));
  const named = words[name ?? -1]?.senses.flatMap(dimensionsOf);
  if (unit.dimension === 'teeth' && isJoined(figure) && !own && named && !named.includes('teeth')) return true;
  return /[:=]/.test(figure.gap) && (!own || /[:=]/.test(words[own.last + 1]?.gap ?? ''));
}

/** A word that is more than a unit is not one after a name that it does not fit: "n2=47 Ч", "T=400 n 1500". */
function isOtherWord(words: Word[], at: number, unit: Unit): boolean {
  const [word, figure, before] = [words[at], words[at - 1], words[at - 2]];
  if (unit.last > at || word?.senses.every(({ role }) => role === 'unit' || role === 'noun') || word?.gap === '')
    return false;
  // «n вх 1500 n вых 50»: a letter with an owner and a figure of its own opens the next phrase.
  const isIndexed = (place: number): boolean =>
    is(words[place], 'symbol') && is(words[place + 1], 'side') && words[place + 2]?.numeral !== undefined;
  if (isIndexed(at) && (isIndexed(at - 3) || word?.text === 'n')) return true;
  const isSecond = before?.numeral !== undefined && /[/→>]/.test(figure?.gap ?? '');
  if (isSecond) return unit.dimension !== 'electric' && unit.dimension !== 'turns' && unit.dimension !== 'speed';
  const named = namesNext(words, at - 2) && !is(before, 'rope') ? before?.senses.flatMap(dimensionsOf) : undefined;
  return named !== undefined && !named.some((dimension) => isAlike(ALONE[unit.dimension] ?? unit.dimension, dimension));
}

const NO_UNIT = toSense('unit');

function unitAfter(words: Word[], at: number, value: number): Unit | undefined {
  const word = words[at + 1];
  const isWrapped = word?.gap.includes('\n') && word.pause !== 'stop' && !is(word, 'symbol');
  if (!word || !/^[\s./(·*-]*$/.test(word.gap) || (word.pause !== 'none' && !isWrapped)) return undefined;
  // «12 в час»: a rate with nothing named is so many times.
  const rate = compounded(words, { dimension: 'times', scale: 1, last: at, sense: NO_UNIT });
  const isRate = rate.dimension === 'startRate' && rate.last <= at + 2;
  // A nameplate's "1440/min" is a speed.
  if (isRate && rate.scale > 1 && word.gap === '/') return { ...rate, dimension: 'speed', scale: rate.scale / 60 };
  const unit = isRate ? rate : unitAt(words, at + 1, value);
  if (!unit || isHeading(words, at + 1, unit) || isOtherWord(words, at + 1, unit)) return undefined;
  // «пуск каждые 2 минуты» counts itself, whatever figure stands before it.
  if (unit.sense.value && value !== 1 && words[unit.last - 1]?.numeral && unit.last > at + 1) return undefined;
  return isWrapped && words[unit.last + 1]?.numeral && isJoined(words[unit.last + 1]) ? undefined : unit;
}

const LONGEST_UNIT = 4;
const HOTTEST_SIGNED = 70;

/** "Момент, кН·м: 0,4", «минут 20 в день». */
function unitBefore(words: Word[], at: number, floor: number): (Unit & { first: number }) | undefined {
  const figure = words[at];
  if (
    figure?.pause === 'stop' ||
    figure?.gap.includes(',') ||
    (figure?.gap.includes('=') && words[at - 1]?.text.length === 1)
  )
    return undefined;
  for (let first = Math.max(floor + 1, at - LONGEST_UNIT); first < at; first++) {
    const [word, unit] = [words[first], unitAt(words, first)];
    if (!word || unit?.last !== at - 1) continue;
    // A word that is more than a unit needs the comma or the bracket of a heading.
    const isPlain = unit.last > first || word.senses.every(({ role }) => role === 'unit' || role === 'noun');
    const isHeaded =
      /[,([]/.test(word.gap) &&
      first - 1 > floor &&
      !unit.sense.exact &&
      !(is(word, 'set') && /^\p{Lu}/u.test(word.text)) &&
      !figure?.gap.includes('=');
    if (
      !isPlain &&
      !(isHeaded && is(words[first - 1], 'symbol', 'name', 'noun', 'other', 'side', 'shaft', 'mark', 'filler'))
    )
      return undefined;
    const times = first - 1 > floor ? senseOf(words[first - 1], 'multiple') : undefined;
    const whole = compounded(words, { ...unit, last: at });
    return { ...whole, scale: whole.scale * (times?.scale ?? 1), first: times ? first - 1 : first };
  }
  return undefined;
}

/** A dash is a minus after a sign or at the start; before a temperature, also after a space. */
function isNegative(words: Word[], at: number, dimension: string | undefined): boolean {
  const { gap = '', start = 0 } = words[at] ?? {};
  if (/= ?-$/.test(gap) || (gap === '-' && start === 1)) return true;
  return dimension !== undefined && ['temperature', 'degrees', 'fahrenheit'].includes(dimension) && hasMinus(words[at]);
}

export const hasMinus = (word: Word | undefined): boolean => /[\s=:(,;.~]-$/.test(word?.gap ?? '');

/** Units that are no multiple of their dimension's own. */
const CONVERSIONS: Record<string, (value: number, scale: number) => { dimension: string; value: number }> = {
  fahrenheit: (value) => ({ dimension: 'temperature', value: (value - 32) / 1.8 }),
  turnTime: (value, scale) => ({ dimension: 'speed', value: 1 / (60 * value * scale) }),
};

/** Whether a unit stands before the next figure, which has none of its own: "HP 5 RPM 1750". */
function opensNext(words: Word[], unit: Unit, depth = 0): boolean {
  const next = words[unit.last + 1];
  if (!next?.numeral || !isJoined(next)) return false;
  const own = unitAt(words, unit.last + 2);
  return !own || !isJoined(words[unit.last + 2]) || depth > 2 || opensNext(words, own, depth + 1);
}

/** `isUnitFirst`: the figures before it had their units in front of them. */
function figureAt(words: Word[], at: number, floor: number, isUnitFirst: boolean): Figure | undefined {
  const word = words[at];
  // «киловаттник», «оборот за 20 секунд»: a unit that is its own figure.
  const alone = word?.numeral ? undefined : unitAt(words, at);
  const standing = alone?.sense.value;
  const isCounted =
    alone &&
    (alone.dimension === alone.sense.arg
      ? !['turns', 'starts', 'times', 'time'].includes(alone.dimension)
      : !(isJoined(words[alone.last + 1]) && words[alone.last + 1]?.numeral));
  // «пик вдвое больше»
  const isOfPeak =
    alone?.dimension === 'times' &&
    Number(standing) > 1 &&
    reach(words, at, -1, (one) => !one.numeral).some((one) => namesPeak(words[one]));
  const numeral = word?.numeral ?? (standing && (isCounted || isOfPeak) ? { value: standing } : undefined);
  if (!word || !numeral) return undefined;
  const following = alone ?? (numeral.isRatio ? undefined : unitAfter(words, at, numeral.value));
  // Letters that may be a series, as in "HR 330 Нм", head no figure that has a torque's unit.
  const isSeries =
    following?.dimension === 'torque' &&
    ['time', 'length'].includes(senseOf(words[at - 1], 'unit')?.arg ?? '') &&
    /^[A-Z]{2,3}$/.test(words[at - 1]?.text ?? '');
  const before = alone || numeral.isRatio || isSeries ? undefined : unitBefore(words, at, floor);
  const after =
    following && !alone && (before || isUnitFirst) && words[at + 1]?.gap && opensNext(words, following)
      ? undefined
      : following;
  // Of two units, the one before is the figure's if the one after can be the next figure's: "F, кН 4 v, м/с 0,8".
  const isHeaded =
    before &&
    (!after ||
      (after.dimension === 'startRate' && before.last === after.last) ||
      (/[,([]/.test(words[before.first]?.gap ?? '') && words[at + 1]?.senses.length !== 1));
  const unit = isHeaded ? before : after;
  // Only a temperature is written with a plus, or as «до -20».
  const signed =
    (/(^|\s)\+$/.test(word.gap) || (word.gap === ' -' && is(words[at - 1], 'to'))) && numeral.value <= HOTTEST_SIGNED
      ? 'degrees'
      : undefined;
  const dimension = numeral.isRatio ? 'ratio' : unit ? (ALONE[unit.dimension] ?? unit.dimension) : signed;
  const first = isHeaded ? before.first : at;
  const isWorded = first - 1 > floor && is(words[first - 1], 'minus') && isJoined(words[first]);
  const value = isWorded || isNegative(words, at, dimension) ? -numeral.value : numeral.value;
  const perSecond = unit?.sense.mark === 'perSecond' ? countedBy(words, first, floor) : undefined;
  const scale = perSecond === 'turns' ? 60 : (unit?.scale ?? 1);
  const converted = CONVERSIONS[dimension ?? '']?.(value, scale);
  return {
    first: isWorded ? first - 1 : first,
    last: unit?.last ?? at,
    values: [converted?.value ?? value],
    numeral,
    dimension: converted?.dimension ?? dimension,
    scale: converted ? 1 : scale,
    side: unit?.sense.side,
    isPaired: false,
    isStepDown: false,
    isRange: false,
    perSecond,
    coldest: undefined,
    isSpread: /±|\+\/?-/.test(word.gap) || is(words[at - 1], 'spread'),
  };
}

/** Every figure among the words that are not `taken`. */
export function findFigures(words: Word[], taken: ReadonlySet<number>): Figure[] {
  const figures: Figure[] = [];
  let isUnitFirst = false;
  for (let at = 0; at < words.length; at++) {
    const figure: Figure | undefined = taken.has(at)
      ? undefined
      : figureAt(words, at, figures.at(-1)?.last ?? -1, isUnitFirst);
    if (words[at]?.pause !== 'none') isUnitFirst = false;
    if (figure?.dimension) isUnitFirst = figure.first < at && figure.last === at && isJoined(words[figure.first]);
    if (figure) figures.push(figure);
    // The hour of «пусков в час» is no figure of its own.
    const unit = figure ? undefined : unitAt(words, at);
    at = figure?.last ?? (unit && !words.slice(at, unit.last).some(({ numeral }) => numeral) ? unit.last : at);
  }
  return figures;
}

/** A figure with every key, in one order. A spread's object has a shape of its own, which slows all that reads it. */
export const inShape = (figure: Figure): Figure => ({
  first: figure.first,
  last: figure.last,
  values: figure.values,
  numeral: figure.numeral,
  dimension: figure.dimension,
  scale: figure.scale,
  side: figure.side,
  isPaired: figure.isPaired,
  isStepDown: figure.isStepDown,
  isRange: figure.isRange,
  perSecond: figure.perSecond,
  coldest: figure.coldest,
  isSpread: figure.isSpread,
});
