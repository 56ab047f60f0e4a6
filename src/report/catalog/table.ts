// A file as the rows of a maker's table. Formats, encodings and the levels of a header are read as in a class's sheet.
import { type Finding, finding, type PrintedRow, type RowPlace } from '../../core/intake/index.js';
import { type CellValue, cellText, isBlank, SheetError } from '../sheet/limits.js';
import { Budget } from '../sheet/read/budget.js';
import { readGrids } from '../sheet/read/formats/index.js';
import type { Grid } from '../sheet/read/grid.js';
import { Headings } from '../sheet/read/header.js';
import { joinLevels, levelsAround } from '../sheet/read/levels.js';
import { isContinuation, isFootnote } from '../sheet/read/phrases.js';
import { firstCell, isNumbering, type Shape, shapeOf, textOf } from '../sheet/read/shape.js';
import { withoutDitto } from '../sheet/read/tidy.js';
import { type RatingColumn, type Role, settleColumns, toRatingColumn, withTypeAsSize } from './columns.js';
import { type Defaults, plainText, readLine } from './row.js';
import { partSpeed } from './speeds.js';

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
interface Above extends Defaults {
  columns?: RatingColumn[];
  /** The last row, for its ditto marks. */
  cells: CellValue[];
}

const sizeColumnOf = ({ columns }: Above): number => columns?.findIndex(({ role }) => role === 'size') ?? -1;

/** A line of text may give the input speed, and the size. Whatever else it says, the earlier size ends there. */
function readTitle(line: Shape, above: Above): void {
  const { inputSpeed = above.inputSpeed, rest } = partSpeed(plainText(textOf(line)));
  above.inputSpeed = inputSpeed;
  if (!rest || isFootnote(rest) || isContinuation(rest)) return;
  const isUnderSizes = sizeColumnOf(above) < 0 || line.filled.includes(sizeColumnOf(above));
  above.size = isUnderSizes && /\d/.test(rest) ? rest : undefined;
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
    ? [settleColumns(withTypeAsSize(columns, lines[last + 1]?.cells.map(plainText) ?? [])), last]
    : undefined;
}

function readBody(line: Shape, place: RowPlace, { parted }: Grid, above: Above, table: RatingTable): void {
  const { columns = [] } = above;
  above.cells = withoutDitto([above.cells, line.cells])[1] ?? [];
  const size = above.cells[sizeColumnOf(above)];
  if (!isBlank(size)) above.size = plainText(size);
  else if (above.size && sizeColumnOf(above) >= 0) table.carried++;
  // Where only their order places the cells, one too many or too few moves the rest under other headings.
  const isUneven =
    parted === 'spaces' ? line.cells.length !== columns.length : parted && (line.filled.at(-1) ?? 0) >= columns.length;
  for (const row of isUneven
    ? [finding(place, 'left-out', 'extra-cells')]
    : readLine(place, above.cells, columns, above)) {
    if ('reason' in row) table.findings.push(row);
    else table.rows.push(row);
  }
}

function readGrid(grid: Grid, sheet: string | undefined, headings: Headings, table: RatingTable): void {
  const lines = grid.lines.map(shapeOf).filter((line) => !cellText(firstCell(line)).startsWith('# '));
  const above: Above = { cells: [], inputSpeed: partSpeed(grid.name ?? '').inputSpeed };
  let resume = 0;
  for (const [at, line] of lines.entries()) {
    if (at < resume) continue;
    const header = headerAt(lines, at, headings);
    if (header) {
      [above.columns, resume] = [header[0], header[1] + 1];
      if (sizeColumnOf(above) >= 0) above.size = undefined;
      table.columns.push(...header[0].filter(({ heading }) => table.columns.every((one) => one.heading !== heading)));
    } else if (!above.columns || line.isSole || line.filled.length === 1) readTitle(line, above);
    else if (!isNumbering(line, above.columns.length)) readBody(line, { line: line.at + 1, sheet }, grid, above, table);
  }
}

/** How well a text file is parted: the most different headings that one line has beyond the first. */
const countHeadings = ({ lines }: Grid): number =>
  Math.max(
    0,
    ...lines
      .map(shapeOf)
      .filter(({ figures }) => figures === 0)
      .map(({ cells }) => new Set(cells.flatMap((cell) => toRatingColumn(plainText(cell)).role ?? [])).size - 1),
  );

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
  const grids = await readGrids(bytes, budget, countHeadings).catch((error: unknown) => {
    throw error instanceof SheetError && error.id === 'sheet-no-header' ? new SheetError('catalog-no-header') : error;
  });
  const table: RatingTable = { columns: [], rows: [], findings: [], carried: 0 };
  for (const grid of grids) readGrid(grid, grids.length > 1 ? grid.name : undefined, headings, table);
  if (table.columns.length === 0) throw new SheetError('catalog-no-header');
  return withoutLostFactors(table);
}
