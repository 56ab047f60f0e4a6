import writeWorkbook from 'write-excel-file/node';
import { inputName, inputUnit, valueText } from '../inputs.js';
import type { Words } from '../words.js';
import type { CellValue } from './limits.js';

export interface OutputSheet {
  name: string;
  header: string[];
  widths: number[];
  rows: CellValue[][];
}

/** Excel's limit on the text of a cell. */
const LONGEST_CELL = 32_767;
/** XML cannot hold control characters. */
const clean = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, '').slice(0, LONGEST_CELL);

/** Strings are written as strings and never as formulas, so one that begins with = stays text. */
export function writeXlsx(sheets: OutputSheet[]): Promise<Buffer> {
  return writeWorkbook(
    sheets.map(({ name, header, widths, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      dateFormat: 'dd.mm.yyyy',
      columns: widths.map((width) => ({ width })),
      data: [
        header.map((value) => ({ value: clean(value), fontWeight: 'bold' as const, wrap: true })),
        ...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? clean(cell) || null : cell))),
      ],
    })),
  ).toBuffer();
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
