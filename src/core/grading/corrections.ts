// An answer that names several reducers: «Ч-80М-10 не проходит, принимаю Ч-100М-10».
import { findDesignation } from '../designation/index.js';
import { fold, patternOf } from './names.js';

const MOST_NAMED = 8;

export interface Named {
  name: string;
  start: number;
  end: number;
}

export function designationsIn(text: string): Named[] {
  const all: Named[] = [];
  for (let from = 0; all.length < MOST_NAMED; ) {
    const found = findDesignation(text.slice(from));
    if (!found) break;
    const [start, end] = [from + found.start, from + found.end];
    if (all.length === 0 || !found.isUnsure) all.push({ name: text.slice(start, end), start, end });
    from = end;
  }
  return all;
}

/** The last that the student does not reject, and the others. A size that is mentioned again is the same unit. */
export function finalChoice(text: string, all: Named[]): { chosen?: Named; discarded: string[] } {
  if (all.length < 2) return { chosen: all[0], discarded: [] };
  const before = new RegExp(`(?<!\\p{L})${patternOf('instead')} $`, 'u');
  const after = new RegExp(`^[ ,:(–—-]*${patternOf('rejected')}`, 'u');
  const isSizeOf = (one: Named, other: Named): boolean => fold(other.name).startsWith(`${fold(one.name)}-`);
  const full = all.filter((one) => !all.some((other) => isSizeOf(one, other)));
  const chosen =
    full.findLast(({ start, end }) => !before.test(fold(text.slice(0, start))) && !after.test(fold(text.slice(end)))) ??
    full.at(-1);
  const others = full.map(({ name }) => name).filter((name) => fold(name) !== fold(chosen?.name ?? ''));
  return { chosen, discarded: [...new Set(others)] };
}
