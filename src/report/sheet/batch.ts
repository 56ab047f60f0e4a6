import { type Grade, grade } from '../../core/grading/index.js';
import { invalid, type MethodId } from '../../core/request/index.js';
import { asTyped, type Result, solve, subjectOf } from '../../core/solve/index.js';
import type { Words } from '../words.js';
import { type Column, findHeader, isInput, isUnderstood, settleColumns } from './header.js';
import { GRADE_COLUMNS, gradeCells, KEY_COLUMNS, keyCells } from './key.js';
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
} from './limits.js';
import { inferScales } from './scales.js';
import { plainNumber, VariantReader } from './variant.js';
import { type OutputSheet, writeXlsx } from './workbook.js';

export interface BatchOptions {
  /** The method for rows that name none, where it covers their type. */
  method?: MethodId;
  onRow?: (result: Result, grade: Grade | undefined) => void;
  onProgress?: (done: number, total: number) => void;
}

export interface Batch {
  summary: string;
  /** The answer key, written when asked for. */
  workbook: () => Promise<Buffer>;
}

interface Table {
  name?: string;
  columns: Column[];
  rows: CellValue[][];
}

const PROGRESS_STEP = 250;
const MOST_NAMED = 10;

async function readGrids(bytes: Uint8Array): Promise<Grid[]> {
  if (bytes.length > MOST_BYTES) throw tooBig();
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === 'd0cf11e0') throw new SheetError('sheet-old-xls');
  if (signature.startsWith('504b03')) return (await import('./xlsx.js')).readXlsx(bytes);
  return [(await import('./csv.js')).readCsv(bytes)];
}

function toTable(w: Words, { name, rows: all }: Grid): Table | undefined {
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

/** Solves, and grades, every variant of a CSV or XLSX file. Throws a `SheetError` if the file as a whole will not do. */
export async function solveBatch(
  w: Words,
  bytes: Uint8Array,
  { method, onRow, onProgress }: BatchOptions = {},
): Promise<Batch> {
  const grids = await readGrids(bytes);
  const found = grids.map((grid) => toTable(w, grid));
  const tables = found.filter((table): table is Table => table !== undefined && table.rows.length > 0);
  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  if (total === 0) throw new SheetError(found.some(Boolean) ? 'sheet-no-rows' : 'sheet-no-header');
  if (total > MOST_ROWS) throw tooManyRows();

  const scaled = tables.flatMap(({ columns, rows }) => inferScales(columns, rows));
  const verdicts = new Map<string, number>();
  let [done, solved] = [0, 0];
  const sheets = tables.map(({ name, columns, rows }): OutputSheet => {
    const reader = new VariantReader(columns);
    const isGraded = columns.some(({ student }) => student);
    const added = Object.entries({ ...KEY_COLUMNS, ...(isGraded && GRADE_COLUMNS) });
    const width = rows.reduce(
      (most, row) => Math.max(most, row.findLastIndex((cell) => !isBlank(cell)) + 1),
      columns.length,
    );
    const originals = Array.from({ length: width }, (_, i) => columns[i]);
    const body = rows.map((row) => {
      const { task, student, errors, inferred } = reader.read(row);
      if (name === undefined && !row.slice(columns.length).every(isBlank)) errors.unshift({ code: 'extra-cells' });
      const result: Result =
        errors.length > 0 ? { kind: task.kind, task, answer: invalid(...errors) } : solve(asTyped(task, method));
      const subject = subjectOf(result);
      const mark = isGraded ? grade(result, subject, student) : undefined;
      if (subject) solved++;
      if (mark?.verdict) verdicts.set(mark.verdict, (verdicts.get(mark.verdict) ?? 0) + 1);
      onRow?.(result, mark);
      if (++done % PROGRESS_STEP === 0) onProgress?.(done, total);
      const cells = originals.map(
        (column, i) => (column && isInput(column) ? plainNumber(row[i]) : undefined) ?? row[i] ?? null,
      );
      return [...cells, ...keyCells(w, result, inferred), ...(isGraded ? gradeCells(w, mark) : [])];
    });
    return {
      name: name ?? w.t('batch-sheet'),
      header: [...originals.map((column) => column?.heading ?? ''), ...added.map(([id]) => w.t(`column-${id}`))],
      widths: [
        ...originals.map((column) => (column?.student === 'designation' ? 30 : 15)),
        ...added.map(([, size]) => size),
      ],
      rows: body,
    };
  });

  const listed = (id: string, names: string[]): string[] => {
    const quoted = [...new Set(names)].map((text) => w.t('card-quote', { text: text.slice(0, 40) }));
    return quoted.length > 0
      ? [w.t(id, { list: [...quoted.slice(0, MOST_NAMED), ...(quoted.length > MOST_NAMED ? ['…'] : [])].join(', ') })]
      : [];
  };
  const graded = [...verdicts].map(([verdict, count]) => `${w.t(`grade-${verdict}`)} — ${count}`).join(', ');
  const summary = [
    w.t('batch-summary', { total: `${total}`, solved: `${solved}`, failed: `${total - solved}` }),
    ...(graded ? [w.t('batch-graded', { list: graded })] : []),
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
  return { summary: summary.join('\n'), workbook: () => writeXlsx(sheets) };
}
