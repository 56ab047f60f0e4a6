// Units, simple and compound. The vocabulary names the simple ones, and their products and quotients follow.
import type { Sense } from './vocabulary.js';
import { is, isJoined, toWords, type Word } from './words.js';

export interface Unit {
  /** What it measures. Time is in hours, and the rest in the units of a request. */
  dimension: string;
  scale: number;
  /** The place of its last word. */
  last: number;
  /** The sense of its first word. */
  sense: Sense;
}

export const GRAVITY = 9.80665;
/** In hours. */
export const DAY = 24;
const WEEK = 168;
export const YEAR = 8760;

/** Newtons in one of a unit that a load may be given in. */
const newtonsIn = ({ dimension, scale }: Pick<Unit, 'dimension' | 'scale'>): number | undefined =>
  dimension === 'force' ? scale : dimension === 'mass' ? scale * GRAVITY : undefined;

type Measure = Pick<Unit, 'dimension' | 'scale'>;

function product(a: Measure, b: Measure): Measure | undefined {
  const [load, arm] = a.dimension === 'length' ? [b, a] : [a, b];
  const newtons = newtonsIn(load);
  if (newtons && arm.dimension === 'length') return { dimension: 'torque', scale: (newtons * arm.scale) / 1000 };
  // "7-hour shifts"
  return a.dimension === 'time' && b.dimension === 'shifts' ? { dimension: 'shiftLength', scale: a.scale } : undefined;
}

/** `top` in `hours`, which are so many of `period`, itself in hours. */
export function perTime({ dimension, scale }: Measure, hours: number, period = hours): Measure {
  const over = (name: string, base: number): Measure => ({ dimension: name, scale: (scale * base) / hours });
  if (dimension === 'turns') return over('speed', 1 / 60);
  if (dimension === 'length') return over('velocity', 1 / 3600 / 1000);
  if (dimension === 'shifts' && period === DAY) return over('shifts', DAY);
  if (dimension === 'starts' || dimension === 'times') {
    if (period < DAY) return over('startRate', 1);
    if (period === DAY) return over(dimension === 'starts' ? 'dailyStarts' : 'dailyRuns', DAY);
  }
  if (dimension === 'time' && scale === DAY && period >= WEEK)
    return over('yearDays', (period === WEEK ? 52 * WEEK : YEAR) / DAY);
  if (dimension === 'time' && scale < DAY) {
    if (period < DAY) return over('dutyShare', 100);
    return period === DAY ? over('daily', DAY) : over('yearly', period === WEEK ? 52 * WEEK : YEAR);
  }
  return { dimension: 'other', scale: 1 };
}

function quotient(top: Measure, bottom: Measure, count: number): Measure | undefined {
  if (bottom.dimension === 'time') return perTime(top, count * bottom.scale, bottom.scale);
  if (top.dimension === 'time' && bottom.dimension === 'turns')
    return { dimension: 'turnTime', scale: top.scale / bottom.scale };
  if (bottom.dimension === 'shifts') {
    if (top.dimension === 'time') return { dimension: 'shiftLength', scale: top.scale };
    return top.dimension === 'starts' || top.dimension === 'times'
      ? { dimension: 'shiftStarts', scale: top.scale }
      : undefined;
  }
  // "об/м" is short for minutes, and "Н/м" and «килограмм на метр» are how many write a torque.
  if (top.dimension === 'turns' && bottom.dimension === 'length' && bottom.scale === 1000) return perTime(top, 1 / 60);
  return product(top, bottom);
}

const measureOf = ({ arg, scale }: Sense): Measure => ({ dimension: arg, scale });
const unitSenses = (word: Word | undefined): Sense[] => word?.senses.filter(({ role }) => role === 'unit') ?? [];

/** Those whose period may follow with nothing between: "об мин", "starts hour". */
const COUNTED = ['turns', 'starts'];
/** Those that may be said of a count of periods: «1 оборот за 20 секунд». */
const RATED = ['turns', 'times', 'length', 'starts'];

/** A unit of time to the power of −1 at a word: its length in hours, and the place of its last word. */
function inverseTime(words: Word[], at: number): { hours: number; last: number } | undefined {
  const [word, power] = [words[at], words[at + 1]];
  // The vocabulary has с⁻¹ and мин⁻¹ whole, as speeds.
  const whole = /^(\p{L}+) ?- ?1$/u.exec(word?.text ?? '')?.[1];
  const isRaised = power?.gap === '-' && power.text === '1';
  const base = whole ? toWords(whole)[0] : isRaised ? word : undefined;
  const time = unitSenses(base).find(({ arg }) => arg === 'time');
  return time && { hours: time.scale, last: whole ? at : at + 1 };
}

/** `unit` with the unit that follows it, if the two make one. */
export function compounded(words: Word[], unit: Unit): Unit {
  const next = words[unit.last + 1];
  if (!isJoined(next)) return unit;
  const isProduct = /^ ?[.·*×∙⋅•] ?$/.test(next.gap) || (next.gap === ' ' && RATED.includes(unit.dimension));
  // A bare count before it is a speed: «700 мин⁻¹».
  const inverse = isProduct && unit.dimension !== 'times' && inverseTime(words, unit.last + 1);
  if (inverse) return { ...perTime(unit, inverse.hours), last: inverse.last, sense: unit.sense };
  // English "in" is a preposition before a time, and else the inch.
  const isWorded = is(next, 'per') && (!is(next, 'unit') || (unit.dimension !== 'force' && unit.dimension !== 'mass'));
  const isSlashed = next.gap.includes('/');
  const count = isWorded && RATED.includes(unit.dimension) ? words[unit.last + 2]?.numeral?.value : undefined;
  const last = unit.last + 1 + Number(isWorded) + Number(count !== undefined);
  // A letter with its own figure is the next symbol: "500 кг, M = 40".
  if (words[last + 1]?.gap.includes('=') || (last > unit.last + 1 && !isJoined(words[last]))) return unit;
  for (const sense of unitSenses(words[last])) {
    const isOver = isWorded || isSlashed || (COUNTED.includes(unit.dimension) && !sense.isShy);
    const isTimes = !isOver && /^[ .·*×∙⋅•-]*$/.test(next.gap);
    const measure = isOver ? quotient(unit, measureOf(sense), count ?? 1) : isTimes && product(unit, measureOf(sense));
    // «2 смены в 8 часов» and "10 m in 5 days" are two figures.
    if (
      measure &&
      (measure.dimension !== 'other' ||
        !isWorded ||
        (count === undefined && unit.dimension !== 'torque' && unit.dimension !== 'power'))
    )
      return { dimension: measure.dimension, scale: measure.scale, last, sense: unit.sense };
  }
  // "Нм/рад", "т/ч": a rate of something else.
  const isRate =
    next.gap === '/' && !next.numeral && next.value === undefined && !is(next, 'side', 'symbol', 'noun', 'name', 'set');
  return isRate ? { ...unit, dimension: 'other', scale: 1, last: unit.last + 1 } : unit;
}

/** Whether a sense that holds only in some places holds at this one. */
export function holdsAt(words: Word[], at: number, { isShy, exact }: Sense): boolean {
  const [word, next] = [words[at], words[at + 1]];
  if (word?.gap === '' && at > 0) return true;
  const isLast = !isJoined(next) || next.numeral !== undefined || next.value !== undefined;
  return (!exact || word?.text === exact) && (!isShy || isLast);
}

/** The unit that starts at a word. Of a word's senses, the one that makes the longest unit wins, then the first. */
export function unitAt(words: Word[], at: number, figure = 0): Unit | undefined {
  let best: Unit | undefined;
  for (const sense of words[at]?.senses ?? []) {
    if (sense.role !== 'unit') continue;
    const unit = compounded(words, { dimension: sense.arg, scale: sense.scale, last: at, sense });
    const holds =
      unit.last > at
        ? !sense.exact || unit.dimension !== 'other'
        : holdsAt(words, at, sense) && figure <= (sense.max ?? figure);
    const isLonger = !best || unit.last > best.last || (best.dimension === 'other' && unit.last === best.last);
    if (holds && isLonger) best = unit;
  }
  return best;
}

/** What a count means with no period after it: «50 оборотов», «12 пусков»; and «на минуту», which is no period. */
export const ALONE: Record<string, string> = { turns: 'speed', starts: 'startRate', run: 'time' };

/** What с⁻¹ counts, by the names between `floor` and the figure: turns for n and «частота», and else radians, as for ω. */
export function countedBy(words: Word[], first: number, floor: number): 'turns' | 'radians' {
  const opening = words.findLastIndex(({ pause }, at) => at <= first && pause === 'stop');
  const names = words
    .slice(Math.max(floor + 1, opening), first)
    .flatMap(({ senses }) => senses.filter(({ dimensions }) => dimensions.join() === 'speed'));
  return names.length > 0 && names.every(({ scale, mark }) => scale === 1 && mark !== 'angular') ? 'turns' : 'radians';
}
