import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export type Row = (string | number | undefined)[];

/** Writes one catalogue table. `about` becomes its header comments and must name the book and the table. */
export function write(path: string, about: Record<string, string>, header: string[], rows: Row[]): void {
  const misfit = rows.find((row) => row.length !== header.length || row.includes(undefined));
  if (misfit) throw new Error(`${path}: row ${JSON.stringify(misfit)} does not fit ${header.join(' ')}`);
  const file = fileURLToPath(new URL(`../../catalog/${path}.tsv`, import.meta.url));
  const comments = Object.entries(about).map(([key, value]) => `# ${key}: ${value}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${[...comments, ...[header, ...rows].map((row) => row.join('\t'))].join('\n')}\n`);
}

/** A printed cell with a decimal point, a plain dash and plain thread marks. */
export function tidy(cell = ''): string {
  return cell
    .replace(/\*/g, '')
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/^[—–]$/, '-')
    .replace(/^[MМ](\d+)\s*[xх× ]\s*(\d)/, 'M$1×$2')
    .replace(/^М(\d+)$/, 'M$1')
    .replace(/^(\d+) ([km]6)$/, '$1$2')
    .replace(/^([\d.]+) ([\d.]+)$/, '$1/$2')
    .replace(/ x /g, '×');
}

/** A column heading without its typesetting: `$d_{\text{вх}}$` is `dвх`. */
export function symbol(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/\\varnothing/g, 'Ø')
    .replace(/\\times/g, '×')
    .replace(/\\text|[${}_^*\s]/g, '');
}

/** The numbers that stand alone in a line of text. */
export function numbers(line = ''): number[] {
  return line
    .split(/\s+/)
    .filter((word) => /^\d+([.,]\d+)?$/.test(word))
    .map((word) => Number(word.replace(',', '.')));
}

/** Merged cells: an empty one continues the value on its left. */
export function fillLeft(cells: string[]): string[] {
  let last = '';
  return cells.map((cell) => {
    last = cell || last;
    return tidy(last);
  });
}

/** Merged cells of a table with a row a size: an empty one continues the value above it. */
export function fillDown(rows: string[][]): string[][] {
  let above: string[] = [];
  return rows.map((row) => {
    above = row.map((cell, i) => cell || (above[i] ?? ''));
    return above.map(tidy);
  });
}

/**
 * Lost spans: fewer values than columns. Each column gets the range `low..high` of the values that an in-order
 * spread could give it.
 */
export function spread(values: number[], columns: number): string[] {
  const spare = columns - values.length;
  if (spare < 0 || values.length === 0) throw new Error(`Cannot spread ${values.join(' ')} over ${columns} columns`);
  return Array.from({ length: columns }, (_, i) => {
    const possible = values.slice(Math.max(0, i - spare), i + 1);
    const low = Math.min(...possible);
    const high = Math.max(...possible);
    return low === high ? `${low}` : `${low}..${high}`;
  });
}

/**
 * A space-separated row under `columns` headings. A short row has lost a span: only its first `certain` cells are
 * kept, and the rest are `?`.
 */
export function spacedRow(text: string, columns: number, certain = 0): string[] {
  const cells = text.trim().split(/\s+/).map(tidy);
  if (cells.length === columns) return cells;
  return Array.from({ length: columns }, (_, i) => (i < certain ? (cells[i] ?? '?') : '?'));
}

/** Tables with the same sizes in the same order, side by side. */
export function beside(first: string[][], ...others: string[][][]): string[][] {
  return first.map((row, i) => [...row, ...others.flatMap((rows) => rows[i] ?? [])]);
}

/**
 * Rows that have lost cells merged down a column. The text prints such a cell once, in the last row of its span;
 * `gaps` names, for each row, the columns that it shares with the row below.
 */
export function fillUp(rows: string[][], header: string[], gaps: string[]): string[][] {
  let below: string[] = [];
  return rows
    .map((cells, i) => ({ cells: [...cells], shared: gaps[i]?.split(' ') ?? [] }))
    .reverse()
    .map(({ cells, shared }) => {
      below = header.map((name, k) => (shared.includes(name) ? below[k] : cells.shift()) ?? '?');
      return below;
    })
    .reverse();
}
