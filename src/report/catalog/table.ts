// A file as the rows of a maker's table. Formats, encodings and the levels of a header are read as in a class's sheet.
import { type Finding, finding, type PrintedRow, type RowPlace } from '../../core/intake/index.js';
import { readText } from '../../core/text/index.js';
import { type CellValue, cellText, isBlank, SheetError } from '../sheet/limits.js';
import { Budget } from '../sheet/read/budget.js';
import { readGrids } from '../sheet/read/formats/index.js';
import type { Grid } from '../sheet/read/grid.js';
import { Headings } from '../sheet/read/header.js';
import { joinLevels, levelsAround } from '../sheet/read/levels.js';
import { plainNumber } from '../sheet/read/numbers.js';
import { isContinuation, isFootnote } from '../sheet/read/phrases.js';
import { firstCell, isNumbering, type Shape, shapeOf, textOf } from '../sheet/read/shape.js';
import { withoutDitto } from '../sheet/read/tidy.js';
import { type RatingColumn, type Role, settleColumns, toRatingColumn } from './columns.js';

export interface RatingTable {
  /** Of all its headers, each heading once. */
  columns: RatingColumn[];
  rows: PrintedRow[];
  /** The rows that could not be read. */
  findings: Finding[];
  /** Rows that name no size, and were given the one above them. */
  carried: number;
}

/** What holds for the rows below a line of text. */
interface Above {
  columns?: RatingColumn[];
  size?: string;
  inputSpeed?: number;
  /** The last row, for its ditto marks. */
  cells: CellValue[];
}

const LONGEST_NAME = 40;
/** Three decimals in these are decimals. In the others they may be thousands. */
const FRACTIONAL: Role[] = [
  'ratio',
  'actualRatio',
  'outputSpeed',
  'inputPower',
  'outputPower',
  'thermalPower',
  'serviceFactor',
];

/** On one line, and without the private characters that mark emphasis in messages. */
export const plainText = (cell: CellValue | undefined): string =>
  cellText(cell)
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();

function figureOf(cell: CellValue, { role, scale }: RatingColumn): number | undefined {
  const isShare = role === 'efficiency';
  const written = isShare && typeof cell === 'string' ? cell.replace('%', '') : cell;
  const value = plainNumber(written, scale >= 1000 || FRACTIONAL.some((one) => one === role));
  if (!value || !(value > 0 && value < 1e9)) return undefined;
  return Number((value * scale * (isShare && value > 2 ? 0.01 : 1)).toPrecision(10));
}

function readRow(place: RowPlace, cells: CellValue[], columns: RatingColumn[], above: Above): PrintedRow | Finding {
  const row: Partial<PrintedRow> = { inputSpeed: above.inputSpeed };
  let flaw: Finding | undefined;
  for (const [i, column] of columns.entries()) {
    const [{ role, heading }, cell = null] = [column, cells[i]];
    if (!role || isBlank(cell)) continue;
    const text = plainText(cell);
    if (role === 'size') above.size = text;
    else if (role === 'motor') row.motor = text;
    else row[role] = figureOf(cell, column);
    if (role === 'size' ? !text || text.length > LONGEST_NAME || cell instanceof Date : row[role] === undefined)
      flaw ??= finding(place, 'left-out', 'unreadable', { heading, text: text.slice(0, LONGEST_NAME) });
  }
  const [{ size }, { torque }] = [above, row];
  if (flaw) return flaw;
  if (size && size.length <= LONGEST_NAME && torque) return { ...row, ...place, size, torque };
  return finding(place, 'left-out', 'blank', { column: torque ? 'size' : 'torque' });
}

/** A title or a line between rows may give the input speed; or the size, if no column does. */
function readTitle(text: string, above: Above): void {
  const { inputSpeed } = readText(text.slice(0, 300)).values;
  const isSpeed = typeof inputSpeed === 'number' && /n\s?[1₁]|вход|input|двигат|motor/i.test(text);
  if (isSpeed) above.inputSpeed = inputSpeed;
  else if (above.columns && /\d/.test(text) && !isFootnote(text) && !isContinuation(text))
    above.size = above.columns.some(({ role }) => role === 'size') ? undefined : plainText(text);
}

/** The columns of a header that has this line among its levels, and its last line. */
function headerAt(lines: Shape[], at: number, headings: Headings): [RatingColumn[], last: number] | undefined {
  const line = lines[at];
  if (!line || line.isSole || line.figures > 0) return undefined;
  const [first, last] = levelsAround(lines, at, headings);
  // A title that the delimiter has cut in two looks like an upper level.
  const [whole = [], lower = []] = [first, at].map((from) =>
    joinLevels(lines.slice(from, last + 1), headings).map(({ heading }) => toRatingColumn(plainText(heading))),
  );
  const rolesOf = (columns: RatingColumn[]): Role[] => columns.flatMap(({ role }) => role ?? []);
  const columns = rolesOf(lower).length > rolesOf(whole).length ? lower : whole;
  return rolesOf(columns).length > 1 && rolesOf(columns).includes('torque')
    ? [settleColumns(columns), last]
    : undefined;
}

function readGrid(grid: Grid, sheet: string | undefined, headings: Headings, table: RatingTable): void {
  const lines = grid.lines.map(shapeOf).filter((line) => !cellText(firstCell(line)).startsWith('# '));
  const above: Above = { cells: [] };
  if (grid.name) readTitle(grid.name, above);
  let resume = 0;
  for (const [at, line] of lines.entries()) {
    if (at < resume) continue;
    const header = headerAt(lines, at, headings);
    const { columns } = above;
    if (header) {
      [above.columns, above.size, resume] = [header[0], undefined, header[1] + 1];
      table.columns.push(...header[0].filter(({ heading }) => table.columns.every((one) => one.heading !== heading)));
    } else if (!columns || line.isSole) readTitle(textOf(line), above);
    else if (!isNumbering(line, columns.length)) {
      const place = { line: line.at + 1, sheet };
      above.cells = withoutDitto([above.cells, line.cells])[1] ?? [];
      // Where only their order places the cells, one too many or too few moves the rest under other headings.
      const isUneven =
        grid.parted === 'spaces'
          ? line.cells.length !== columns.length
          : grid.parted && (line.filled.at(-1) ?? 0) >= columns.length;
      const row = isUneven ? finding(place, 'left-out', 'extra-cells') : readRow(place, above.cells, columns, above);
      if ('reason' in row) table.findings.push(row);
      else table.rows.push(row);
      const sizeAt = columns.findIndex(({ role }) => role === 'size');
      if (!('reason' in row) && sizeAt >= 0 && isBlank(line.cells[sizeAt])) table.carried++;
    }
  }
}

/** Among rows with a service factor, one without may have lost a factor below 1. */
function withoutLostFactors(table: RatingTable): RatingTable {
  const lacking = table.rows.filter(({ serviceFactor }) => serviceFactor === undefined);
  if (2 * lacking.length > table.rows.length) return table;
  return {
    ...table,
    rows: table.rows.filter(({ serviceFactor }) => serviceFactor !== undefined),
    findings: [
      ...table.findings,
      ...lacking.map((row) => finding(row, 'left-out', 'blank', { column: 'serviceFactor' })),
    ],
  };
}

/** Throws a `SheetError` if the file holds no such table. */
export async function readRatingTable(bytes: Uint8Array): Promise<RatingTable> {
  const budget = new Budget();
  const headings = new Headings(budget);
  const grids = await readGrids(bytes, budget).catch((error: unknown) => {
    throw error instanceof SheetError && error.id === 'sheet-no-header' ? new SheetError('catalog-no-header') : error;
  });
  const table: RatingTable = { columns: [], rows: [], findings: [], carried: 0 };
  for (const grid of grids) readGrid(grid, grids.length > 1 ? grid.name : undefined, headings, table);
  if (table.columns.length === 0) throw new SheetError('catalog-no-header');
  return withoutLostFactors(table);
}
