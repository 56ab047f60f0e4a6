// Lists in the reply, kept short.
import type { Words } from '../../words.js';

export const MOST_NAMED = 10;
export const few = (items: string[]): string =>
  [...items.slice(0, MOST_NAMED), ...(items.length > MOST_NAMED ? ['…'] : [])].join(', ');
export const short = (text: string): string => text.replace(/\s+/g, ' ').replace(/^(.{48}).{2,}/u, '$1…');
const quote = (w: Words, text: string): string => w.t('card-quote', { text: short(text) });
export const listed = (w: Words, id: string, texts: string[]): string[] =>
  texts.length > 0 ? [w.t(id, { list: few([...new Set(texts)].map((text) => quote(w, text))) })] : [];

/** Rows from 0, as a person counts them: "3–5, 9". */
export function spans(rows: number[]): string {
  const starts = rows.filter((row, i) => rows[i - 1] !== row - 1);
  const ends = rows.filter((row, i) => rows[i + 1] !== row + 1);
  return few(starts.map((start, i) => (start === ends[i] ? `${start + 1}` : `${start + 1}–${(ends[i] ?? start) + 1}`)));
}

export const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
