// A file, or pasted text, as tables of variants.
import type { Words } from '../../words.js';
import {
  type CellValue,
  cellText,
  type Grid,
  isBlank,
  MOST_BYTES,
  MOST_COLUMNS,
  MOST_ROWS,
  SheetError,
  tooBig,
  tooManyRows,
  tooWide,
} from '../limits.js';
import { type Column, findHeader, isInput, isUnderstood, settleColumns, toColumn } from './header.js';
import { inferScales } from './scales.js';
import { plainNumber, type Variant, VariantReader } from './variant.js';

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

interface Found {
  name?: string;
  columns: Column[];
  rows: CellValue[][];
}

const MOST_NAMED = 10;

async function readGrids(bytes: Uint8Array): Promise<Grid[]> {
  if (bytes.length > MOST_BYTES) throw tooBig();
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === 'd0cf11e0') throw new SheetError('sheet-old-xls');
  if (signature.startsWith('504b03')) return (await import('./xlsx.js')).readXlsx(bytes);
  return [(await import('./csv.js')).readCsv(bytes)];
}

function toTable(w: Words, { name, rows: all }: Grid): Found | undefined {
  const filled = all.filter((row) => !row.every(isBlank));
  const header = findHeader(filled);
  if (!header) return undefined;
  const { columns, body } = header;
  if (filled.some((row) => row.findLastIndex((cell) => !isBlank(cell)) >= MOST_COLUMNS)) throw tooWide();
  settleColumns(w, columns);
  // Headings that a long table repeats on each page are not variants.
  const isRepeat = (row: CellValue[]): boolean => columns.every(({ heading }, i) => cellText(row[i]) === heading);
  return { name, columns, rows: filled.slice(body).filter((row) => !isRepeat(row)) };
}

function withVariants(w: Words, { name, columns, rows }: Found): Table {
  const reader = new VariantReader(columns);
  const width = rows.reduce(
    (most, row) => Math.max(most, row.findLastIndex((cell) => !isBlank(cell)) + 1),
    columns.length,
  );
  const all = Array.from({ length: width }, (_, i) => columns[i] ?? toColumn(''));
  return {
    name: name ?? w.t('batch-sheet'),
    title: [],
    columns: all,
    rows: rows.map((row) => {
      const variant = reader.read(row);
      if (name === undefined && !row.slice(columns.length).every(isBlank))
        variant.errors.unshift({ code: 'extra-cells' });
      return {
        cells: all.map((column, i) => (isInput(column) ? plainNumber(row[i]) : undefined) ?? row[i] ?? null),
        variant,
      };
    }),
  };
}

/** `understood` says how they were read, a line for each point. Throws a `SheetError` if the whole will not do. */
export async function readTables(
  w: Words,
  source: Uint8Array | string,
): Promise<{ tables: Table[]; understood: string[] }> {
  const grids = await readGrids(typeof source === 'string' ? Buffer.from(source) : source);
  const found = grids.map((grid) => toTable(w, grid));
  const tables = found.filter((table): table is Found => table !== undefined && table.rows.length > 0);
  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  if (total === 0) throw new SheetError(found.some(Boolean) ? 'sheet-no-rows' : 'sheet-no-header');
  if (total > MOST_ROWS) throw tooManyRows();
  const scaled = tables.flatMap(({ columns, rows }) => inferScales(columns, rows));
  const listed = (id: string, names: string[]): string[] => {
    const quoted = [...new Set(names)].map((text) => w.t('card-quote', { text: text.slice(0, 40) }));
    return quoted.length > 0
      ? [w.t(id, { list: [...quoted.slice(0, MOST_NAMED), ...(quoted.length > MOST_NAMED ? ['…'] : [])].join(', ') })]
      : [];
  };
  const understood = [
    ...listed(
      'batch-unknown',
      tables.flatMap(({ columns }) =>
        columns.filter((column) => column.heading && !isUnderstood(column)).map(({ heading }) => heading),
      ),
    ),
    ...listed(
      'batch-skipped',
      grids.filter(({ rows }, i) => rows.length > 0 && !found[i]?.rows.length).map(({ name = '' }) => name),
    ),
    ...[...new Set(scaled.map(({ id, column }) => w.t(id, { column })))].slice(0, MOST_NAMED),
  ];
  return { tables: tables.map((table) => withVariants(w, table)), understood };
}
