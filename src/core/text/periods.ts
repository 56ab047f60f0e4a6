// Working time that is said as a product: "две смены по 12 часов", "3 раза в день по 2 ч", "5 лет, Кгод = 0,8".
import type { Values } from '../request/index.js';
import type { Findings } from './findings.js';
import { type Item, isIdle, reach } from './items.js';
import { figureOf, type Measure, take } from './measures.js';

const SHIFT_HOURS = 8;
const DAYS = 365;
const SHIFT = /смен|shift/i;

const isShiftUnit = ({ role, arg, scale }: Item): boolean =>
  role === 'unit' && arg === 'daily' && scale === SHIFT_HOURS;

/** Joins a count and the hours after it into one day's work. */
export function joinRuns(items: Item[], measures: Measure[]): Measure[] {
  return measures.filter((hours, k) => {
    const count = measures[k - 1];
    if (!count || hours.quantity !== 'hours' || hours.name || figureOf(hours) > 12 || count.values.length > 1)
      return true;
    const between = reach(items, count.last, 1, isIdle);
    if (hours.first !== count.last + 1 + between.length) return true;
    const after = items[hours.last + 1];
    const isEach = between.some(({ text }) => /^(по|of)$/i.test(text));
    const endsInShifts = !count.quantity && between.length === 0 && after !== undefined && isShiftUnit(after);
    if (count.quantity !== 'times' && !endsInShifts && !(isEach && count.items.some(isShiftUnit))) return true;
    Object.assign(count, {
      values: hours.values.map((length) => length * (count.values[0] ?? 0)),
      quantity: 'daily',
      scale: 1,
      last: hours.last,
      items: [...count.items, ...hours.items, ...(endsInShifts ? [after] : [])],
    });
    return false;
  });
}

export const lifeInHours = (years: number, days: number, hours: number): number => Math.round(years * days * hours);

/** Reads a shift's length, and a life in years. Runs once the hours of a day are known. */
export function readPeriods(items: Item[], measures: Measure[], findings: Findings, known: Values): void {
  const named = (name: string, most: number): Measure | undefined =>
    measures.find((measure) => measure.name === name && figureOf(measure) > 0 && figureOf(measure) <= most);
  const [shift, dayUse, yearUse] = [named('shiftHours', 12), named('dayUse', 1), named('yearUse', 1)];
  const { values } = findings;
  if (shift && items.some(({ used, text }) => used && SHIFT.test(text)) && typeof values.hoursPerDay === 'number') {
    const hours = (values.hoursPerDay / SHIFT_HOURS) * figureOf(shift);
    delete values.hoursPerDay;
    findings.set('hoursPerDay', hours);
    take(shift);
  }
  // Beside hours that were said outright, Ксут could be a share of the day or of a shift, and stays unread.
  if (dayUse && !('hoursPerDay' in values)) {
    findings.set('hoursPerDay', Number((24 * figureOf(dayUse)).toFixed(2)));
    take(dayUse);
  }

  const years = measures.find(({ quantity, name }) => quantity === 'years' && name === 'life');
  const hours = values.hoursPerDay ?? known.hoursPerDay;
  if (!years || years.values.length > 1 || typeof hours !== 'number' || 'life' in values) return;
  // With no share of the year given, every day counts, which is the safe side.
  const days = DAYS * (yearUse ? figureOf(yearUse) : 1);
  findings.set('life', lifeInHours(figureOf(years), days, hours));
  findings.notes.push({ code: 'life-from-years', years: figureOf(years), days, hours });
  for (const measure of yearUse ? [years, yearUse] : [years]) take(measure);
}
