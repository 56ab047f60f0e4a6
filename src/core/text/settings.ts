// Conditions said in words: a type, a load, a lubricant, a driven machine.
import type { Value } from '../request/index.js';
import type { Findings } from './findings.js';
import { type Item, isIdle, isJoined, reach } from './items.js';

function settingsOf({ arg }: Item): [string, Value][] {
  return arg.split(',').map((pair) => {
    const [key = '', text = ''] = pair.split('=');
    return [key, text === 'true' ? true : text === 'false' ? false : /^\d+$/.test(text) ? Number(text) : text];
  });
}

/** "без реверса", "реверсивное движение отсутствует", "реверс: нет". */
export function negationOf(items: Item[], index: number): Item | undefined {
  const before = items[index - 1];
  if (before?.role === 'not' && !before.used && isJoined(items[index])) return before;
  if (before?.role === 'absent' && !before.used && isJoined(items[index]) && !/[:-]/.test(before.gap)) return before;
  const skipped = reach(items, index, 1, (item) => isIdle(item) || item.arg === 'starts').length;
  const after = items[index + skipped + 1];
  const isAnswer = after?.role === 'absent' || (after?.role === 'not' && /[:=]/.test(after.gap));
  return isAnswer && isJoined(after) ? after : undefined;
}

const SEVERITY = ['uniform', 'light', 'moderate', 'heavy'];

export function readSettings(items: Item[], findings: Findings): void {
  const domestic = items.filter(({ role }) => role === 'domestic');
  const refused: { key: string; value: Value; words: Item[] }[] = [];
  items.forEach((item, index) => {
    if (item.role !== 'set' || item.used) return;
    const negation = negationOf(items, index);
    for (const [key, value] of settingsOf(item)) {
      // "не червячный" says what is not wanted, which no input can hold: it stays unread.
      if (negation && typeof value !== 'boolean' && key !== 'runIn') {
        item.role = 'unknown';
        refused.push({ key, value, words: [item, negation] });
        return;
      }
      const isDomestic = key === 'lubricant' && value !== 'semi-fluid' && domestic.length > 0;
      if (key === 'lubricant') for (const word of domestic) word.used = true;
      const opposite = key === 'runIn' ? 'full-load' : !value;
      findings.set(key, negation ? opposite : isDomestic ? `${value}-domestic` : value);
    }
    item.used = true;
    if (negation) negation.used = true;
    if (items[index + 1]?.role === 'yes') Object.assign(items[index + 1] ?? {}, { used: true });
  });
  // "не червячный, а цилиндрический": another value has met the refusal.
  for (const { key, value, words } of refused) {
    const chosen = findings.values[key];
    if (chosen !== undefined && chosen !== value) for (const word of words) word.used = true;
  }
}

/** What holds only when nothing was said outright. Runs last. */
export function readHints(items: Item[], findings: Findings): void {
  const machines = items.filter(({ role }) => role === 'machine');
  // "неравномерно загружаемый конвейер" names two classes, and means the harsher.
  const [machine] = machines.toSorted((a, b) => SEVERITY.indexOf(b.arg) - SEVERITY.indexOf(a.arg));
  if (machine && !('load' in findings.values)) {
    findings.set('load', machine.arg);
    findings.notes.push({ code: 'load-from-machine', text: machine.text, load: machine.arg });
  }
  for (const item of machines) item.used = true;
  for (const item of items.filter(({ role }) => role === 'weak')) {
    for (const [key, value] of settingsOf(item)) findings.suggest(key, value);
    item.used = true;
  }
  if (findings.values.reversing === true && 'reversePause' in findings.values) delete findings.values.reversing;
}
