// What every format becomes: the filled rows of a sheet, with merged cells spread over all that they cover.
import { type CellValue, isBlank, MOST_COLUMNS, tooWide } from '../limits.js';
import type { Budget } from './budget.js';

export interface Line {
  /** Its row in the file, from 0. */
  at: number;
  cells: CellValue[];
}

export interface Grid {
  name?: string;
  lines: Line[];
  /** How the cells of a text file are parted. Such cells can slip into the wrong column. */
  parted?: 'signs' | 'spaces';
  /** It has comments, or a document's footnotes, which are not read. */
  hasAsides?: boolean;
  /** What is filled, and yet not shown. */
  hidden?: { isSheet: boolean; rows: number[]; columns: number[] };
}

export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export class GridBuilder {
  private readonly rows = new Map<number, CellValue[]>();
  private readonly merges: Range[] = [];
  private readonly hiddenRows = new Set<number>();
  private readonly hiddenColumns = new Set<number>();
  private width = 0;
  hasAsides = false;

  constructor(private readonly budget: Budget) {}

  put(row: number, column: number, value: CellValue): void {
    if (isBlank(value) && !(this.rows.has(row) && value && column < MOST_COLUMNS)) return;
    if (!(column < MOST_COLUMNS)) throw tooWide();
    this.budget.spend('cells');
    if (typeof value === 'string') this.budget.spend('characters', value.length);
    const cells = this.rows.get(row) ?? [];
    if (cells.length === 0) this.budget.spend('lines');
    while (cells.length < column) cells.push(null);
    cells[column] = value;
    this.rows.set(row, cells);
    this.width = Math.max(this.width, column + 1);
  }

  merge(range: Range): void {
    if (this.rows.has(range.top)) this.merges.push(range);
  }

  hideRow(row: number): void {
    if (this.rows.has(row)) this.hiddenRows.add(row);
  }

  hideColumns(first: number, last: number): void {
    for (let column = Math.max(first, 0); column <= Math.min(last, MOST_COLUMNS); column++) {
      this.budget.spend('steps');
      this.hiddenColumns.add(column);
    }
  }

  private spread({ top, left, bottom, right }: Range): void {
    const value = this.rows.get(top)?.[left] ?? null;
    if (isBlank(value)) return;
    const last = Math.min(right, this.width - 1);
    for (let row = top; row <= bottom; row++) {
      this.budget.spend('steps');
      if (this.rows.has(row)) for (let column = left; column <= last; column++) this.put(row, column, value);
    }
  }

  finish(name?: string, isHidden = false): Grid {
    const lines = [...this.rows].map(([at, cells]) => ({ at, cells })).sort((a, b) => a.at - b.at);
    const lastRow = lines.at(-1)?.at ?? 0;
    for (const range of this.merges) this.spread({ ...range, bottom: Math.min(range.bottom, lastRow) });
    const columns = [...this.hiddenColumns].filter((column) => lines.some(({ cells }) => !isBlank(cells[column])));
    return {
      name,
      lines,
      hasAsides: this.hasAsides,
      hidden: { isSheet: isHidden, rows: [...this.hiddenRows], columns },
    };
  }
}
