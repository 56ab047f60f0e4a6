// Stage 3: a block as a plain rectangle, with ditto marks written out.
import { type CellValue, isBlank, SheetError } from '../limits.js';
import type { Block } from './blocks.js';
import type { Grid } from './grid.js';
import { type Column, toColumn } from './header.js';
import { isDitto, isFigure } from './phrases.js';

export interface Rectangle {
  columns: Column[];
  rows: CellValue[][];
  /** The rows of a text file that reach past its headings. */
  overlong: Set<number>;
}

/** Where only their order places the cells, one too many or too few would move the rest under other headings. */
export function checkEven({ parted }: Grid, { lines, columns, isAcross, isNumbered }: Block): void {
  const width = isAcross ? (lines[0]?.cells.length ?? 0) : columns.length;
  const uneven = lines.find(({ cells }) =>
    parted === 'spaces'
      ? cells.length !== width
      : parted && isAcross && isNumbered && cells.slice(width).some(isFigure),
  );
  if (uneven) throw new SheetError(`sheet-uneven-${parted}`, { line: `${uneven.at + 1}` });
}

export function withoutDitto(rows: CellValue[][]): CellValue[][] {
  const last: CellValue[] = [];
  return rows.map((row) =>
    row.map((cell, i) => {
      if (!isDitto(cell) || isBlank(last[i])) last[i] = cell;
      return last[i] ?? null;
    }),
  );
}

export function tidy({ parted }: Grid, { columns: headed, rows }: Block): Rectangle {
  const width = rows.reduce((most, row) => Math.max(most, row.length), headed.length);
  const blank = toColumn('');
  const all = Array.from({ length: width }, (_, i) => ({ ...(headed[i] ?? blank) }));
  const isEmpty = (i: number): boolean => rows.every((row) => isBlank(row[i]));
  // A cell merged across gives its column twice.
  const isCopy = (i: number): boolean =>
    all[i]?.heading === all[i - 1]?.heading && (isEmpty(i) || (!parted && rows.every((row) => row[i] === row[i - 1])));
  const kept = [...all.entries()].filter(([i, { heading }]) => (heading ? !isCopy(i) : !isEmpty(i)));
  return {
    columns: kept.map(([, column]) => column),
    rows: withoutDitto(rows.map((row) => kept.map(([i]) => row[i] ?? null))),
    overlong: new Set(parted ? rows.flatMap((row, i) => (row.slice(headed.length).every(isBlank) ? [] : i)) : []),
  };
}
