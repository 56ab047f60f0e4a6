// Stage 3: digits and number words as numerals: "4 000", "полторы тысячи", "1-1/2", "30 to 1".

import { isMotorSpeed } from './pairs.js';
import { dimensionsOf } from './slots.js';
import { unitAt } from './units.js';
import type { Sense } from './vocabulary.js';
import { is, isIdle, isJoined, namesNext, reach, senseOf, type Word } from './words.js';

export interface Numeral {
  value: number;
  /** What it is if its comma or point marks thousands: "1,750". */
  grouped?: number;
  /** What it is if its last group of digits is a figure of its own. */
  lastGroup?: number;
  /** It is written as a ratio. */
  isRatio?: boolean;
  /** It is a time of day, in hours. */
  isClock?: boolean;
  /** It is written in words. */
  isSpelt?: boolean;
}

type Found = Numeral & { last: number };

const unitOf = (word: Word | undefined): Sense | undefined => (isJoined(word) ? senseOf(word, 'unit') : undefined);

/** "4 000" is one figure; "n2=47 400 Нм" is two. */
function continuesGroups(words: Word[], first: number, at: number): boolean {
  const [head, group, before] = [words[first], words[at], words[first - 1]];
  if (!head || group?.value === undefined || !/^[ ']$/.test(group.gap) || !/^\d{3}([.,]\d+)?$/.test(group.text))
    return false;
  if (!/^[1-9]\d{0,2}$/.test(head.text) || /[.,]/.test(words[at - 1]?.text ?? '')) return false;
  if (group.text.startsWith('0')) return true;
  // No figure has six digits that matter; and of three such groups, each is a figure of a table's row.
  const isRow =
    words[at + 1]?.gap === ' ' && /^[1-9]\d\d$/.test(words[at + 1]?.text ?? '') && !is(words[at + 2], 'unit');
  if (isRow || (head.text.length === 3 && !group.text.endsWith('00'))) return false;
  if (isJoined(head) && (before?.value !== undefined || is(before, 'designation', 'reference'))) return false;
  const isLong = head.text.length > 1;
  // "вход 1500 выход 47 400 Нм"
  if (isLong && is(before, 'side') && words[first - 2]?.value !== undefined) return false;
  const startsPair = words[at + 1]?.value !== undefined && /[/→>]/.test(words[at + 1]?.gap ?? '');
  const unit = startsPair ? 'speed' : unitAt(words, at + 1)?.dimension;
  const lead = reach(words, first, -1, (word, place) => isIdle(word) || is(word, 'side') || namesNext(words, place));
  const named = lead.map((place) => words[place]?.senses.flatMap(dimensionsOf) ?? []).find((some) => some.length > 0);
  // No speed or ratio is in the many thousands.
  const dimension = unit ?? named?.[0];
  if ((isLong || Number(head.text) > 3) && (dimension === 'speed' || dimension === 'ratio')) return false;
  return !named || !unit || named.includes(unit);
}

function digitsAt(words: Word[], first: number, { text, value = 0 }: Word): Found {
  let [last, digits] = [first, text];
  while (continuesGroups(words, first, last + 1)) digits += words[++last]?.text;
  // «выход 95 305 Нм» may be a speed and a torque; «на выходе 1 250 Нм» hardly.
  const isDoubtful = last === first + 1 && is(words[first - 1], 'side') && !/^[1-4]\d[05]0$|000$/.test(digits);
  if (last > first)
    return { last, value: Number(digits.replace(',', '.')), lastGroup: isDoubtful ? words[last]?.value : undefined };
  return { last, value, grouped: /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? Math.round(value * 1000) : undefined };
}

/** "двадцать пять", "two hundred fifty", "полторы тысячи", "20 тыс", "два с половиной". */
function withNumberWords(words: Word[], found: Found): Found {
  let { last, value: part } = found;
  let whole = 0;
  for (let word = words[last + 1]; isJoined(word); word = words[++last + 1]) {
    const [times, number] = [senseOf(word, 'multiple'), senseOf(word, 'number')];
    const step = Number(number?.arg);
    const isMultiple =
      times && (!times.exact || (word.gap === '' && words[last + 2]?.gap !== '')) && !is(words[last], 'multiple');
    if (isMultiple && times.scale < 1000) part = (part || 1) * times.scale;
    else if (isMultiple) [whole, part] = [whole + (part || 1) * times.scale, 0];
    else if (is(word, 'half')) part += 0.5;
    else if (
      found.isSpelt &&
      (part > 0 || whole > 0 || is(words[last], 'multiple')) &&
      number &&
      step >= 1 &&
      part % 10 ** `${step}`.length === 0
    )
      part += step;
    // "fourteen fifty"
    else if (found.isSpelt && step >= 20 && part > 10 && part < 20) part = 100 * part + step;
    else break;
  }
  return last === found.last ? found : { ...found, last, value: whole + part, grouped: undefined };
}

function plainAt(words: Word[], first: number): Found | undefined {
  const word = words[first];
  if (!word) return undefined;
  if (word.value !== undefined) return withNumberWords(words, digitsAt(words, first, word));
  const [number, times] = [senseOf(word, 'number'), senseOf(word, 'multiple')];
  if (number) return withNumberWords(words, { last: first, value: Number(number.arg), isSpelt: true });
  if (!times?.value) return undefined;
  // «тысяча четыреста» is one thousand and the rest.
  const rest = withNumberWords(words, { last: first, value: 0, isSpelt: true });
  return { last: rest.last, value: times.scale + rest.value, isSpelt: true };
}

const FINEST_FRACTION = 16;

/** "1/2 hp", and its whole part in "1 1/2 hp". With no unit, "1/30" is a ratio. */
function fractionAt(words: Word[], first: number): Found | undefined {
  const [top, bottom] = [words[first], words[first + 1]];
  const [over, under] = [top?.value ?? 0, bottom?.value ?? 0];
  const isProper =
    Number.isInteger(over) && Number.isInteger(under) && over > 0 && over < under && under <= FINEST_FRACTION;
  const isFraction = isProper && bottom?.gap === '/' && (unitOf(words[first + 2]) || is(words[first + 2], 'filler'));
  return isFraction ? { last: first + 1, value: over / under } : undefined;
}

/** "950/1" is two speeds if a unit of speed follows, or if it opens with a motor's speed and is not called a ratio. */
function isSpeedPair(words: Word[], left: Found, right: Found): boolean {
  if (right.value !== 1 || !words[left.last + 1]?.gap.includes('/')) return false;
  const isNamed = reach(words, left.last, -1, (word) => word.value === undefined).some(
    (at) => namesNext(words, at) && words[at]?.senses.flatMap(dimensionsOf).includes('ratio'),
  );
  const hasUnit = isJoined(words[right.last + 1]) && unitAt(words, right.last + 1, 1)?.dimension;
  return !isNamed && (hasUnit === 'speed' || hasUnit === 'turns' || isMotorSpeed(left.value));
}

/** "1:40", "30 to 1", "один к тридцати". */
function ratioAt(words: Word[], left: Found): Found | undefined {
  if (is(words[left.last - 1], 'reference')) return undefined;
  const link = words[left.last + 1];
  const isWorded = isJoined(link) && is(link, 'versus');
  const right =
    isWorded || /^ ?[:/] ?$/.test(link?.gap ?? '') ? plainAt(words, left.last + (isWorded ? 2 : 1)) : undefined;
  if (!right || (left.value !== 1 && right.value !== 1) || isSpeedPair(words, left, right)) return undefined;
  const unit = unitOf(words[right.last + 1]);
  if (unit && !unit.isShy && !link?.gap.includes(':') && words[right.last + 1]?.senses.length === 1) return undefined;
  return { last: right.last, value: left.value * right.value, isRatio: true };
}

/** "8:00", "17:30". One o'clock would be a ratio. */
function clockAt(words: Word[], first: number): Found | undefined {
  const [hours = 0, minutes] = [words[first]?.value, words[first + 1]];
  const isClock = hours > 1 && hours <= 24 && minutes?.gap === ':' && /^[0-5]\d$/.test(minutes.text);
  return isClock ? { last: first + 1, value: hours + Number(minutes.text) / 60, isClock } : undefined;
}

/** «ноль семьдесят пять», «две целых две десятых», "two point two". */
function decimalAt(words: Word[], first: number, whole: Found): Found | undefined {
  const isPointed = is(words[whole.last + 1], 'point');
  const part =
    whole.isSpelt && (isPointed || whole.value === 0) ? plainAt(words, whole.last + (isPointed ? 2 : 1)) : undefined;
  if (!part?.isSpelt || !isJoined(words[first + 1])) return undefined;
  const scale = senseOf(words[part.last + 1], 'decimals')?.scale;
  return {
    last: part.last + Number(scale !== undefined),
    value: whole.value + part.value * (scale ?? 10 ** -`${part.value}`.length),
    isSpelt: true,
  };
}

function numeralAt(words: Word[], first: number): Found | undefined {
  const plain = plainAt(words, first);
  if (!plain) return undefined;
  const decimal = decimalAt(words, first, plain);
  if (decimal) return decimal;
  const next = plain.last + 1;
  const part =
    Number.isInteger(plain.value) &&
    plain.value < 100 &&
    /^[ -]$/.test(words[next]?.gap ?? '') &&
    fractionAt(words, next);
  if (part) return { last: part.last, value: plain.value + part.value };
  const found = clockAt(words, first) ?? fractionAt(words, first) ?? ratioAt(words, plain) ?? plain;
  if (!found.isSpelt || found.value > 1 || found.isRatio) return found;
  // "One" and "half" count only before a unit: "одна смена", not "one of them".
  // «одно- или двухступенчатый» shares the unit of the next.
  const isShared = is(words[next], 'or') && is(words[next + 1], 'number') && unitOf(words[next + 2]);
  return unitOf(words[next]) || isShared ? found : undefined;
}

/** The same words, with those of each numeral made one. */
export function joinNumerals(words: Word[], text: string): Word[] {
  const joined: Word[] = [];
  for (let i = 0, word = words[0]; word; word = words[++i]) {
    const found = numeralAt(words, i);
    if (!found) {
      joined.push(word);
      continue;
    }
    i = found.last;
    const end = words[i]?.end ?? word.end;
    const { start, gap, pause, value, typo } = word;
    const { grouped, lastGroup, isRatio, isClock, isSpelt } = found;
    const numeral = { value: found.value, grouped, lastGroup, isRatio, isClock, isSpelt };
    joined.push({ text: text.slice(start, end), start, end, gap, pause, senses: [], value, numeral, typo });
  }
  return joined;
}
