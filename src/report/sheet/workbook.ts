import writeWorkbook, { type Cell, type CellObject } from 'write-excel-file/node';
import { inputName, inputUnit, valueText } from '../inputs.js';
import type { Words } from '../words.js';
import type { CellValue } from './limits.js';
import { type BareCell, type LongRows, withLongRows } from './long-rows.js';
import { type Page, pageSetUp } from './page.js';
import { rowHeight } from './sizes.js';

export type OutputCell = CellValue | { text: string; fill: string };

export interface OutputSheet {
  name: string;
  header: string[];
  widths: number[];
  rows: OutputCell[][];
  /** Lines of text over and under the table. The first of each is its heading. */
  above?: string[];
  below?: string[];
  /** How many columns name a row. They stay in view, and are printed on every page. */
  nameColumns?: number;
  /** Landscape unless it says otherwise. */
  orientation?: Page['orientation'];
  isOnePage?: boolean;
}

/** Excel's limit on the text of a cell. */
const LONGEST_CELL = 32_767;
/** XML cannot hold control characters. */
const clean = (text: string): string => text.replace(/[^\t\n -~\u00a0-\ufffd]/g, '').slice(0, LONGEST_CELL);

/** The characters that a landscape page takes across and stays legible. */
const PAGE_WIDTH = 230;
/** A longer sheet is not for printing, and is written several times faster without borders and wrapping. */
const MOST_PRINTED = 1000;
const BOX = { borderStyle: 'thin', borderColor: '#A6A6A6', alignVertical: 'top', wrap: true } as const;

const sumOf = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);

function boxed(cell: OutputCell): CellObject {
  if (cell === null || cell === '') return { ...BOX };
  if (typeof cell === 'string') return { ...BOX, value: clean(cell) };
  if (typeof cell !== 'object' || cell instanceof Date) return { ...BOX, value: cell, align: 'left' };
  return { ...BOX, value: clean(cell.text), backgroundColor: cell.fill };
}

function plain(cell: OutputCell): Cell {
  if (typeof cell === 'string') return clean(cell) || null;
  return cell === null || typeof cell !== 'object' || cell instanceof Date
    ? cell
    : { value: clean(cell.text), backgroundColor: cell.fill };
}

function tableRow(row: OutputCell[], widths: number[], style?: CellObject): Cell[] {
  const cells = row.map(boxed);
  const height = rowHeight(
    cells.map(({ value }) => (typeof value === 'string' ? value : '')),
    widths,
  );
  return cells.map((cell) => Object.assign(cell, style, { height }));
}

/** Each across the first page. */
function textRows(sheet: OutputSheet, lines: string[] = []): Cell[][] {
  const { widths } = sheet;
  const columnSpan = Math.max(1, widths.filter((_, i) => sumOf(widths.slice(0, i + 1)) <= 0.7 * PAGE_WIDTH).length);
  const room = sumOf(widths.slice(0, columnSpan));
  return lines.map((line, i) => {
    const height = rowHeight([line], [room]);
    const cell: Cell = {
      value: clean(line),
      columnSpan,
      height,
      wrap: true,
      alignVertical: 'top',
      fontWeight: i === 0 ? 'bold' : undefined,
    };
    return [cell, ...Array.from({ length: columnSpan - 1 }, () => null)];
  });
}

function pageOf(sheet: OutputSheet): Page {
  const { name, above = [], nameColumns = 0, orientation = 'landscape', isOnePage } = sheet;
  const across = Math.ceil(sumOf(sheet.widths) / PAGE_WIDTH);
  return { name, orientation, across, down: isOnePage ? 1 : 0, headerRow: above.length + 1, nameColumns };
}

const isBare = (row: OutputCell[]): row is BareCell[] =>
  row.every((cell) => cell === null || typeof cell === 'string' || Number.isFinite(cell));

/** The rows of a sheet that is not for printing, if they end it and need no style. */
function longRowsOf(sheet: OutputSheet): LongRows | undefined {
  const { rows, below = [] } = sheet;
  if (rows.length <= MOST_PRINTED || below.length > 0 || !rows.every(isBare)) return undefined;
  return {
    from: pageOf(sheet).headerRow + 1,
    rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? clean(cell) || null : cell))),
  };
}

const bodyOf = ({ rows, widths }: OutputSheet): Cell[][] =>
  rows.map((row) => (rows.length > MOST_PRINTED ? row.map(plain) : tableRow(row, widths)));

/** Strings are written as strings and never as formulas, so one that begins with = stays text. */
export async function writeXlsx(sheets: OutputSheet[]): Promise<Buffer> {
  const long = sheets.map(longRowsOf);
  const workbook = await writeWorkbook(
    sheets.map((sheet, i) => ({
      sheet: sheet.name,
      stickyRowsCount: pageOf(sheet).headerRow,
      stickyColumnsCount: sheet.nameColumns,
      dateFormat: 'dd.mm.yyyy',
      columns: sheet.widths.map((width) => ({ width })),
      data: [
        ...textRows(sheet, sheet.above),
        tableRow(sheet.header, sheet.widths, { fontWeight: 'bold', backgroundColor: '#F2F2F2' }),
        ...(long[i] ? [] : bodyOf(sheet)),
        ...(sheet.below?.length ? [[], ...textRows(sheet, sheet.below)] : []),
      ],
    })),
    { fontFamily: 'Arial', fontSize: 10, features: [pageSetUp(sheets.map(pageOf))] },
  ).toBuffer();
  return withLongRows(workbook, long);
}

/** A workbook to fill in: a sheet of selections and a sheet of drives. */
export function template(w: Words): Promise<Buffer> {
  const sheet = (name: string, keys: string[], rows: (string | number)[][]): OutputSheet => ({
    name: w.t(name),
    header: [
      w.t('column-variant'),
      ...keys.map((key) => [inputName(w, key), w.unit(inputUnit(key))].filter(Boolean).join(', ')),
    ],
    widths: [10, ...keys.map((key) => (key === 'scheme' ? 40 : 22))],
    rows: rows.map((row, i) => [
      i + 1,
      ...row.map((value, k) => (typeof value === 'number' ? value : valueText(w, keys[k] ?? '', value))),
    ]),
  });
  const regime = ['hoursPerDay', 'startsPerHour', 'load'];
  return writeXlsx([
    sheet(
      'batch-sheet',
      ['type', 'torque', 'inputSpeed', 'outputSpeed', ...regime, 'designation'],
      [
        ['worm', 400, 1500, 47, 14, 12, 'uniform', 'Ч-125М-31,5'],
        ['helical', 4000, 1500, 93.75, 10, 30, 'moderate'],
      ],
    ),
    sheet(
      'batch-drives',
      ['scheme', 'type', 'power', 'speed', 'motorSpeed', ...regime],
      [
        ['v-belt,reducer,coupling', 'helical', 2.6, 91, 750, 17, 30, 'light'],
        ['coupling,reducer,chain', 'worm', 2.53, 25, 1500, 10, 18, 'light'],
      ],
    ),
  ]);
}
