// A file, or pasted text, as tables of variants. The stages are called here in order.
import { once } from '../../../core/basics/index.js';
import type { Words } from '../../words.js';
import { type CellValue, MOST_ROWS, SheetError, tooManyRows } from '../limits.js';
import { type Block, findBlocks } from './blocks.js';
import { Budget } from './budget.js';
import { Titles } from './conditions.js';
import { shareText } from './continued.js';
import { checkScopes, combineByDigits } from './digits.js';
import { takeFootnotes } from './footnotes.js';
import { readGrids } from './formats/index.js';
import type { Grid } from './grid.js';
import {
  type Column,
  checkColumns,
  Headings,
  isInput,
  settleGreatest,
  settleMass,
  settleNumbers,
  settleOverload,
  settlePeak,
  settleSpeed,
} from './header.js';
import { joinByVariant } from './joined.js';
import { withNotes, withSchemes } from './legends.js';
import { nameTables } from './names.js';
import { plainNumber } from './numbers.js';
import { settleOwners, settleRatio } from './owners.js';
import { partPairs } from './paired.js';
import { inferScales } from './scales.js';
import { withoutWholeScope } from './scopes.js';
import { checkShafts } from './shafts.js';
import { checkEven, tidy } from './tidy.js';
import { type Account, describe } from './understood.js';
import { unitsElsewhere, withUnits } from './units.js';
import { figuresInHeadings, inHeadings, inLegends, limitsIn } from './unused.js';
import { type Variant, VariantReader, variantsIn } from './variant.js';

export type { Column, Variant };

export interface Row {
  /** As written, one for each column. */
  cells: CellValue[];
  variant: Variant;
}

export interface Table {
  /** Unique in the file, and fit to name a worksheet. */
  name: string;
  /** The lines of text that stand around it. */
  title: string[];
  columns: Column[];
  rows: Row[];
}

/** What the tables of one file share. */
interface Readers {
  titles: Titles;
  headings: Headings;
  budget: Budget;
}

function readBlock(w: Words, grid: Grid, block: Block, name: string, { titles, headings, budget }: Readers): Account {
  checkEven(grid, block);
  const rectangle = partPairs(tidy(grid, block), headings);
  const { columns: headed, overlong } = rectangle;
  const footnoted = withSchemes(takeFootnotes(grid, block, rectangle), headed);
  const written = footnoted.rows;
  const numbers = settleNumbers(headed, written);
  const { columns, remarks: owners } = settleOwners(
    headed,
    written,
    once(() => titles.driveKeys(footnoted.titles)),
  );
  const variants = once(() => variantsIn(columns, written));
  const around = footnoted.titles.map((lines) => lines.map((line) => withoutWholeScope(line, variants)));
  const noted = withUnits(withNotes({ ...footnoted, titles: around }, columns), columns, headings);
  checkShafts([...noted.titles.flat(), ...noted.footnotes.map(({ text }) => text)], columns, headings);
  const title = titles.read(grid.name, noted.titles, columns, noted.footnotes);
  checkScopes(block, title);
  settleSpeed(columns, title.general.select.values);
  settleOverload(columns, title.general.select.values);
  settleMass(columns, title.general.drive.values);
  const greatest = settleGreatest(columns);
  settlePeak(columns);
  checkColumns(w, columns, title.general.isDrive);
  const scales = inferScales(columns, written);
  const reader = new VariantReader(columns, title, budget);
  const rows = written.map((row, at) => {
    const variant = reader.read(row, at + 1, noted.marks[at]);
    if (overlong.has(at)) variant.errors.unshift({ code: 'extra-cells' });
    const asWritten = rectangle.rows[at] ?? row;
    const cells = columns.map(
      (column, i) => (isInput(column) ? plainNumber(asWritten[i]) : undefined) ?? asWritten[i] ?? null,
    );
    return { cells, variant };
  });
  const stated = inHeadings(columns, rows, headings, reader.used);
  const remarks = [
    ...numbers,
    ...owners,
    ...settleRatio(columns, rows),
    ...greatest,
    ...scales,
    ...noted.remarks,
    ...inLegends(noted.titles.flat(), columns, headings),
    ...limitsIn(noted.titles.flat(), title, headings),
    ...stated,
    ...figuresInHeadings(columns, stated),
  ];
  return { grid, table: { name, title: block.titles.flat(), columns, rows }, block, title, used: reader.used, remarks };
}

/** `understood` says how they were read, a line for each point. Throws a `SheetError` if the whole will not do. */
export async function readTables(
  w: Words,
  source: Uint8Array | string,
): Promise<{ tables: Table[]; understood: string[] }> {
  const budget = new Budget();
  const headings = new Headings(budget, w.t('column-variant'));
  const grids = await readGrids(typeof source === 'string' ? Buffer.from(source) : source, budget);
  const sheets = grids.map((grid) => ({ grid, ...findBlocks(grid, headings, budget) }));
  const found = sheets.flatMap(({ grid, blocks }) => blocks.map((block) => ({ grid, block })));
  const filled = shareText(
    joinByVariant(
      combineByDigits(
        found.filter(({ block }) => block.rows.length > 0),
        headings,
      ),
    ),
  );
  const total = filled.reduce((sum, { block }) => sum + block.rows.length, 0);
  if (total === 0) throw new SheetError(found.length > 0 ? 'sheet-no-rows' : 'sheet-no-header');
  if (total > MOST_ROWS) throw tooManyRows();

  const names = nameTables(w, filled);
  const titles = new Titles(budget);
  const accounts = filled.map(({ grid, block }, i) =>
    readBlock(w, grid, block, names[i] ?? '', { titles, headings, budget }),
  );
  const noted = accounts.flatMap(({ table }) => table.columns.filter(({ notedUnit }) => notedUnit));
  for (const { table, remarks } of accounts) remarks.push(...unitsElsewhere(table.columns, noted));
  return { tables: accounts.map(({ table }) => table), understood: describe(w, accounts, sheets) };
}
