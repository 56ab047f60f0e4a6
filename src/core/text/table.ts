// A row of headings over a row of figures, as a task's table is pasted: "F, кН  v, м/с  D, мм  1,9  1,45  225".
import { unitAt } from './units.js';
import { is, isJoined, senseOf, type Word } from './words.js';

const LONGEST_HEADER = 60;

/** The first run of two or more numerals with only spaces or bars between them, and no unit after. */
function findRow(words: Word[]): number[] {
  const row: number[] = [];
  for (const [at, word] of words.entries()) {
    if (word.numeral && (row.length === 0 || /^[ \t|;]+$/.test(word.gap))) row.push(at);
    else if (row.length > 1 && !(isJoined(word) && is(word, 'unit'))) return row;
    else row.splice(0, row.length, ...(word.numeral ? [at] : []));
  }
  return row.length > 1 ? row : [];
}

/** `row`, and the lines of as many numerals that follow it. */
function rowsFrom(words: Word[], row: number[]): number[][] {
  const rows = [row];
  for (
    let next = row.map((at) => at + row.length);
    words[next[0] ?? 0]?.gap.includes('\n') && next.every((at) => words[at]?.numeral);
    next = next.map((at) => at + row.length)
  )
    rows.push(next);
  return rows;
}

/** The headings before the word at `end`, each as the places of its first and last words. */
function headingsBefore(words: Word[], end: number): { first: number; last: number; hasUnit: boolean }[] {
  const from = Math.max(end - LONGEST_HEADER, words.slice(0, end).findLastIndex((word) => word.numeral) + 1);
  const headings: ReturnType<typeof headingsBefore> = [];
  for (let at = from; at < end; at++) {
    const [word, open] = [words[at], headings.at(-1)];
    const unit = open && /[,([]/.test(word?.gap ?? '') ? unitAt(words, at) : undefined;
    const isSecondSymbol = is(word, 'symbol', 'name') && is(words[at - 1], 'symbol', 'name', 'reference');
    if (open && unit) Object.assign(open, { last: unit.last, hasUnit: true });
    else if (!open || open.hasUnit || word?.pause === 'stop' || isSecondSymbol)
      headings.push({ first: at, last: at, hasUnit: false });
    else open.last = at;
    at = unit?.last ?? at;
  }
  return headings;
}

/** The text with each figure of such a table after its own heading; undefined if it has no table. */
export function unfoldTable(words: Word[], text: string): string | undefined {
  const row = findRow(words);
  const [first, last] = [words[row[0] ?? -1], words[row.at(-1) ?? -1]];
  const headings = first ? headingsBefore(words, row[0] ?? 0).slice(-row.length) : [];
  if (!first || !last || headings.filter(({ hasUnit }) => hasUnit).length < 2) return undefined;
  // With figures to spare, none of them can be trusted to the last heading.
  if (headings.length < row.length) return `${text.slice(0, first.start)}; ${text.slice(first.start)}`;
  const rows = rowsFrom(words, row);
  const variant = words.find(
    (word, at) => word.numeral && senseOf(words[at - 1], 'reference')?.arg === 'variant' && !rows.flat().includes(at),
  );
  const named = rows.filter(([number = 0]) => words[number]?.numeral?.value === variant?.numeral?.value);
  // Of several rows with none named, each column is left to be asked about.
  const meant = named.length > 0 && !headings[0]?.hasUnit ? named : rows;
  const cells = headings.flatMap((heading, i) =>
    rows.length > 1 && !heading.hasUnit && i === 0
      ? []
      : `${text.slice(words[heading.first]?.start, words[heading.last]?.end)}: ${meant.map((cells) => words[cells[i] ?? 0]?.text).join(' ')}`,
  );
  return `${text.slice(0, words[headings[0]?.first ?? 0]?.start)}${cells.join('; ')}; ${text.slice(words[rows.at(-1)?.at(-1) ?? 0]?.end)}`;
}
