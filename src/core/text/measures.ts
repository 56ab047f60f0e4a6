// Finds each number's unit, name and shaft. Which input it is, `assign.ts` decides.
import { INPUTS } from '../request/index.js';
import { breakBefore, type Item, isIdle, isJoined, reach } from './items.js';

export interface Measure {
  /** In the quantity's base unit. Several, when the figure can be read more than one way. */
  values: number[];
  scale: number;
  /** From the unit, or else from the words before the figure. */
  quantity?: string;
  /** The input that a symbol or a phrase names outright. */
  name?: string;
  side?: string;
  radial?: boolean;
  bound?: 'less' | 'more';
  /** The kind of drive element that it is said of. */
  element?: string;
  /** The figure and its unit. */
  first: number;
  last: number;
  /** Every item that it rests on. */
  items: Item[];
}

/** Its first reading, in the base unit. */
export const figureOf = ({ values, scale }: Measure): number => (values[0] ?? 0) * scale;

/** Marks its words as understood. */
export function take(measure: Measure): void {
  for (const item of measure.items) item.used = true;
}

const FAMILY: Record<string, string> = {
  daily: 'hours',
  years: 'hours',
  radial: 'force',
  teeth: 'plain',
  'busy-minutes': 'percent',
};
const family = (quantity: string): string => FAMILY[quantity] ?? quantity;

/** Names that are no inputs themselves; `periods.ts` makes inputs of them. */
export const PERIODS: Record<string, string> = { shiftHours: 'hours', dayUse: 'plain', yearUse: 'plain' };

export function quantityOf(cue: Item): string {
  return cue.role === 'name' ? (INPUTS.get(cue.arg)?.quantity ?? PERIODS[cue.arg] ?? 'other') : cue.arg;
}

export function fits(cue: Item, unit: string | undefined): boolean {
  if (!unit || cue.arg === 'other') return true;
  const quantity = family(quantityOf(cue));
  if (cue.arg === 'reversePause' && unit === 'minutes') return true;
  if (cue.role === 'name' && /fficiency$|^bearings$/.test(cue.arg)) return unit === 'percent';
  // t is also time, temperature and a chain's pitch; p is pitch; N is power; a "speed" may be a belt's.
  const others: Record<string, string[]> = {
    torque: ['hours', 'temperature', 'length'],
    power: ['length'],
    speed: ['power'],
  };
  if (cue.role === 'symbol' && others[quantity]?.includes(family(unit))) return true;
  return quantity === family(unit) || (cue.role === 'kind' && quantity === 'speed' && unit === 'velocity');
}

export const isCue = ({ role }: Item): boolean => role === 'name' || role === 'kind' || role === 'symbol';

/** M and N are units after a figure, and symbols before one. */
function resolveLetters(items: Item[]): void {
  items.forEach((item, i) => {
    if (item.text.length > 1) return;
    const [before, next] = [items[i - 1], items[i + 1]];
    const isEquated = next?.role === 'digits' && next.gap.includes('=');
    const isAfterFigure = before?.role === 'digits' && isJoined(item) && !isEquated;
    // As in the heading "Pull, N".
    const isAfterName =
      before !== undefined && !['digits', 'unit', 'set'].includes(before.role) && /[,([]/.test(item.gap) && !isEquated;
    const isUnit = isAfterFigure || isAfterName;
    if (/[mм]/i.test(item.text) && !isUnit) Object.assign(item, { role: 'symbol', arg: 'torque', scale: 1 });
    const isNewton = item.text === 'N' ? isUnit : item.text === 'n' && isAfterFigure && next?.role !== 'digits';
    if (isNewton) Object.assign(item, { role: 'unit', arg: 'force' });
    // Degrees Fahrenheit.
    if (item.text === 'F' && isAfterFigure && (!next || breakBefore(next) !== 'none'))
      Object.assign(item, { role: 'unit', arg: 'other' });
    // "2х8 ч"
    if (/[xх]/.test(item.text) && isAfterFigure && next?.role === 'digits')
      Object.assign(item, { role: 'unit', arg: 'times' });
    // "P3 = 4,5": the digit numbers a shaft. On a name, as in z1 or u2, it means some other part of the drive.
    const isIndex = next?.role === 'digits' && next.gap === '' && next.text.length === 1;
    if (isIndex && isCue(item) && items[i + 2]?.gap.includes('=')) {
      next.role = 'filler';
      if (item.role === 'name') item.arg = 'other';
    }
  });
}

/** "4 000" is one figure; "n2=47 400 Нм" is two. */
function continuesFigure(items: Item[], first: number, at: number): boolean {
  const [head, group] = [items[first], items[at]];
  if (!head || group?.role !== 'digits' || !/^[ '’]$/.test(group.gap) || !/^\d{3}([.,]\d+)?$/.test(group.text))
    return false;
  if (!/^[1-9]\d{0,2}$/.test(head.text) || /[.,]/.test(items[at - 1]?.text ?? '')) return false;
  if (group.text.startsWith('0')) return true;
  const unit = items[at + 1]?.role === 'unit' ? items[at + 1]?.arg : undefined;
  const before = items[first - 1];
  const startsPair = items[at + 1]?.role === 'digits' && /[/→>]/.test(items[at + 1]?.gap ?? '');
  if (before?.role === 'digits' && isJoined(head)) return false;
  // "вход 1500 выход 50 400 Нм"
  if (before?.role === 'side' && items[first - 2]?.role === 'digits' && head.text.length > 1) return false;
  const cue = reach(items, first, -1, (item) => isIdle(item) || isCue(item) || item.role === 'side').find(isCue);
  // No rated speed or ratio has two thousands groups' worth of digits.
  const isSlow = unit === 'speed' || startsPair || (cue !== undefined && ['speed', 'plain'].includes(quantityOf(cue)));
  if (isSlow && head.text.length > (cue?.arg === 'ratio' ? 2 : 1)) return false;
  return !cue || fits(cue, startsPair ? 'speed' : unit);
}

/** A unit that opens the next figure's line, or stands before its sign: "Часов в сутки: 16". */
function isHeading(items: Item[], at: number): boolean {
  const [unit, figure, after] = [items[at], items[at + 1], items[at + 2]];
  if (!unit || figure?.role !== 'digits' || !['daily', 'starts', 'hours', 'teeth'].includes(unit.arg)) return false;
  if (after?.role === 'unit' && !after.gap.includes('\n') && !/[:=]/.test(items[at + 3]?.gap ?? '')) return false;
  return /[:=]/.test(figure.gap) || (unit.gap.includes('\n') && !figure.gap.includes('\n'));
}

function readFigure(items: Item[], first: number): Measure {
  let last = first;
  let digits = items[first]?.text ?? '';
  while (continuesFigure(items, first, last + 1)) digits += items[++last]?.text;
  const values = [last > first ? Number(digits.replace(',', '.')) : (items[first]?.value ?? 0)];
  // "10–12 ч": a range, whose either end may be meant.
  const upper = items[last + 1];
  if (upper?.role === 'digits' && /^(-|\.{2,3})$/.test(upper.gap) && upper.value > (values[0] ?? 0)) {
    values.push(upper.value);
    last++;
  }
  let scale = 1;
  if (items[last + 1]?.role === 'thousand') {
    scale = 1000;
    last++;
  }
  const unit = items[last + 1];
  const hasUnit = unit?.role === 'unit' && /^[\s./(-]*$/.test(unit.gap) && !isHeading(items, last + 1);
  if (hasUnit) last++;
  // "2000 ч/год" is not 2000 hours, and "±5 %" measures nothing.
  const per = items[last + 1];
  const isRate = hasUnit && per?.gap === '/' && ['unit', 'unknown', 'filler'].includes(per.role);
  if (isRate) last++;
  const isOther = isRate || /±|\+\/?-/.test(items[first]?.gap ?? '');
  return {
    values,
    scale: scale * (hasUnit ? unit.scale : 1),
    quantity: isOther ? 'other' : hasUnit ? unit.arg : undefined,
    first,
    last,
    items: items.slice(first, last + 1),
  };
}

/** The items before a figure, nearest first, back to the last figure or the start of the statement. */
function leadOf(items: Item[], measure: Measure, floor: number): { item: Item; direct: boolean }[] {
  const lead: { item: Item; direct: boolean }[] = [];
  let direct = true;
  for (let i = measure.first - 1; i > floor; i--) {
    const [item, after] = [items[i], items[i + 1]];
    if (!item || !after || breakBefore(after) === 'stop') break;
    // "Момент, Н·м: 400" has its unit between the name and the figure.
    if (breakBefore(after) === 'comma' && after.role !== 'unit' && after.role !== 'thousand') direct = false;
    lead.push({ item, direct });
    const isTransparent =
      isIdle(item) ||
      isCue(item) ||
      ['side', 'unit', 'thousand', 'less', 'more', 'not', 'minus'].includes(item.role) ||
      (item.role === 'machine' && isCue(items[i - 1] ?? item));
    if (!isTransparent && !(item.role === 'element' && !item.used)) direct = false;
  }
  return lead;
}

function dropUnit(measure: Measure): void {
  measure.items.pop();
  measure.last--;
  measure.quantity = undefined;
  measure.scale = 1;
}

function readCues(items: Item[], measure: Measure, floor: number): void {
  const lead = leadOf(items, measure, floor).filter(({ item }) => !item.used);
  const near = lead.filter(({ direct }) => direct).map(({ item }) => item);
  const adjacent = near.find((item) => !isIdle(item) && !['unit', 'less', 'more', 'not', 'minus'].includes(item.role));
  const isNamed = adjacent?.role === 'name' || adjacent?.role === 'symbol';
  const afterSlash = /[/→>]/.test(items[measure.first]?.gap ?? '') && floor === measure.first - 1;
  // "n2=47 Ч" ends in a series, and "u=20 с реверсом" in a preposition.
  const isLetter = /^[чсc]$/i.test(items[measure.last]?.text ?? '');
  if (isLetter && adjacent?.arg === 'ambient') measure.quantity = 'temperature';
  // In "n2=50,16ч" the comma may part two figures, so the letter stays, and spoils the name.
  const isRunOn = items[measure.last]?.gap === '' && items[measure.first]?.text.includes(',');
  if (isLetter && !isRunOn && (afterSlash || (isNamed && !fits(adjacent, measure.quantity)))) dropUnit(measure);
  if (items[measure.last]?.text === 'H' && !adjacent && (measure.values[0] ?? 0) <= 24) measure.quantity = 'hours';

  const nearCues = near.filter(isCue);
  const unit = near.find(
    (item) => item.role === 'unit' && (item.text.length > 1 || nearCues.some((cue) => fits(cue, item.arg))),
  );
  if (unit && !measure.quantity) {
    const thousand = near.filter(({ role }) => role === 'thousand');
    measure.quantity = unit.arg;
    measure.scale *= unit.scale * (thousand.length > 0 ? 1000 : 1);
    measure.items.push(unit, ...thousand);
  }
  const { quantity } = measure;
  if (isNamed && !fits(adjacent, quantity)) {
    // "n1 = 400 Нм" cannot be trusted either way; without the sign the name belongs to something else.
    if (/[=:]/.test(items[measure.first]?.gap ?? '')) {
      measure.name = 'other';
      return;
    }
  }

  // A unit makes it safe to look past commas and other words for the name.
  const cues = lead
    .filter(
      ({ item, direct }) =>
        isCue(item) && fits(item, quantity) && (direct || (quantity && item.role !== 'symbol' && item.arg !== 'other')),
    )
    .map(({ item }) => item);
  const main = cues.find(({ role }) => role === 'name') ?? cues.find(({ arg }) => arg !== 'hours') ?? cues[0];
  if (main?.role === 'name') measure.name = main.arg;
  if (main && !quantity) {
    measure.quantity = quantityOf(main);
    measure.scale *= main.scale;
  }
  if (main?.role === 'symbol' && measure.quantity === 'length' && main.arg !== 'length') measure.name = 'pitch';
  measure.radial = cues.some(({ arg }) => arg === 'radial');
  measure.items.push(...cues);

  // The shaft is named between the noun and the figure, or just before the noun, or just before the figure.
  const noun = lead.findLastIndex(({ item }) => cues.includes(item) && item.role === 'kind');
  const span = lead.filter(
    ({ item, direct }, i) =>
      direct || i <= noun || (i === noun + 1 && noun >= 0 && isJoined(lead[noun]?.item) && item.role === 'side'),
  );
  const sides = span.map(({ item }) => item).filter(({ role, arg }) => role === 'side' && arg !== 'machine');
  measure.side = sides[0]?.arg;
  measure.items.push(...sides.filter(({ arg }) => arg === measure.side));
  const element = span.find(({ item }) => item.role === 'element')?.item;
  if (element && ['force', 'radial', 'length'].includes(measure.quantity ?? '') && !measure.name) {
    measure.element = element.arg;
    measure.items.push(element);
  }
  readSign(items, measure, near);
}

function readSign(items: Item[], measure: Measure, near: Item[]): void {
  const { gap = '', start = 0 } = items[measure.first] ?? {};
  const words = near.filter(({ role }) => ['minus', 'less', 'more', 'not'].includes(role));
  const has = (role: string): boolean => words.some((word) => word.role === role);
  const hasMinus =
    measure.quantity === 'temperature'
      ? /(^|[\s=:(,;])-$/.test(gap) && (gap !== '-' || start === 1)
      : /= ?-$/.test(gap) || (gap === '-' && start === 1);
  if (hasMinus || has('minus')) measure.values[0] = -(measure.values[0] ?? 0);
  // "не более 10" is 10 itself.
  if (!has('not'))
    measure.bound =
      has('less') || /< ?$/.test(gap) ? 'less' : has('more') || /(?<!-)> ?$/.test(gap) ? 'more' : undefined;
  measure.items.push(...words);
}

export function findMeasures(items: Item[]): Measure[] {
  resolveLetters(items);
  const measures: Measure[] = [];
  for (let i = 0; i < items.length; i++) {
    if (items[i]?.role !== 'digits' || items[i]?.used) continue;
    const measure = readFigure(items, i);
    readCues(items, measure, measures.at(-1)?.last ?? -1);
    measures.push(measure);
    i = measure.last;
  }
  return measures;
}
