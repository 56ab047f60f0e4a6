import { tokenize } from './tokens.js';
import { isDigitWord, type Meaning, matchPhrase } from './vocabulary.js';

/** A phrase, an unknown word or a number. Each pass over a text marks what it has understood as `used`. */
export interface Item extends Meaning {
  text: string;
  value: number;
  start: number;
  end: number;
  gap: string;
  used: boolean;
}

/** What stands before an item: nothing much, a comma, or the end of a statement. */
export function breakBefore({ gap, text }: Item): 'none' | 'comma' | 'stop' {
  if (gap.length === 0 || gap === ' ') return 'none';
  if (/[;!?]/.test(gap) || (/\.\s/.test(gap) && /^\p{Lu}/u.test(text))) return 'stop';
  return gap.includes(',') ? 'comma' : 'none';
}

export const isJoined = (item: Item | undefined): item is Item => item !== undefined && breakBefore(item) === 'none';

/** Words that carry nothing by themselves, and may stand between a cue and its number. */
export const isIdle = ({ role }: Item): boolean =>
  ['filler', 'label', 'shaft', 'reducer', 'whatif', 'drive'].includes(role);

/** The numbers of a figure's legend: "1 – motor, 2 – coupling, 3 – …". */
function markLegend(items: Item[]): boolean {
  const marks: Item[] = [];
  items.forEach((item, i) => {
    const next = items[i + 1];
    if (
      item.role === 'digits' &&
      item.value === marks.length + 1 &&
      next &&
      next.role !== 'digits' &&
      /^ ?- ?\s*$/.test(next.gap)
    )
      marks.push(item);
  });
  if (marks.length < 3) return false;
  for (const mark of marks) Object.assign(mark, { role: 'filler', gap: ';' });
  return true;
}

export function toItems(text: string): { items: Item[]; hasLegend: boolean } {
  const tokens = tokenize(text, isDigitWord);
  const items: Item[] = [];
  for (let i = 0; i < tokens.length; ) {
    const first = tokens[i];
    const match = matchPhrase(tokens, i);
    i += match?.length ?? 1;
    const end = tokens[i - 1]?.end ?? 0;
    if (!first) break;
    const { role, arg, scale } = match?.meaning ?? {
      role: first.value === undefined ? 'unknown' : 'digits',
      arg: '',
      scale: 1,
    };
    const { start, gap } = first;
    items.push({
      role,
      arg,
      scale,
      text: text.slice(start, end),
      value: first.value ?? Number(arg),
      start,
      end,
      gap,
      used: false,
    });
  }
  const hasLegend = markLegend(items);
  items.forEach((item, i) => {
    const next = items[i + 1];
    const isMeasure = items[i + 2]?.role === 'unit' && items[i + 2]?.gap.trim() === '';
    // "Рис. 2" and "вариант 7" point at something; they measure nothing.
    if (item.role === 'reference' && next?.role === 'digits' && !isMeasure) next.role = 'filler';
    if (item.role === 'reference') item.role = 'filler';
    // A number in words counts only before a unit: "две смены", not "входной вал один".
    const counts =
      isJoined(next) && (next.role === 'digits' ? item.value > 1 : next.role === 'unit' && next.text.length > 1);
    if (item.role === 'number') item.role = counts ? 'digits' : item.value > 1 ? 'unknown' : 'filler';
    // English "in" is the input only after a figure or its unit, or right before one.
    const isPreposition =
      /^in$/i.test(item.text) &&
      ((!['unit', 'digits', 'kind'].includes(items[i - 1]?.role ?? '') && next?.role !== 'digits') ||
        (isJoined(next) &&
          (['unknown', 'weak', 'set', 'machine'].includes(next.role) ||
            next.arg === 'driven' ||
            /^(an?|the)$/i.test(next.text))));
    if (isPreposition) item.role = 'filler';
  });
  return { items, hasLegend };
}

/** The items from `index` on in one direction, up to a comma or a stop, for as long as `passes` lets them by. */
export function reach(items: Item[], index: number, step: 1 | -1, passes: (item: Item) => boolean): Item[] {
  const found: Item[] = [];
  // No phrase is longer, and the cap keeps a text of one repeated word linear.
  for (let i = index + step; found.length < 16; i += step) {
    const item = items[i];
    if (!item || !isJoined(step === 1 ? item : items[i + 1]) || !passes(item)) break;
    found.push(item);
  }
  return found;
}
