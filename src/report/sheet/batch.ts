import { type Grade, grade } from '../../core/grading/index.js';
import { invalid, type MethodId } from '../../core/request/index.js';
import { asTyped, type Result, solve, subjectOf } from '../../core/solve/index.js';
import type { Words } from '../words.js';
import { GRADE_COLUMNS, gradeCells, KEY_COLUMNS, keyCells } from './key.js';
import { readTables } from './read/index.js';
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

const PROGRESS_STEP = 250;

/** Solves, and grades, every variant of a CSV or XLSX file. Throws a `SheetError` if the file as a whole will not do. */
export async function solveBatch(
  w: Words,
  bytes: Uint8Array,
  { method, onRow, onProgress }: BatchOptions = {},
): Promise<Batch> {
  const { tables, understood } = await readTables(w, bytes);
  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const verdicts = new Map<string, number>();
  let [done, solved] = [0, 0];
  const sheets = tables.map(({ name, columns, rows }): OutputSheet => {
    const isGraded = columns.some(({ student }) => student);
    const added = Object.entries({ ...KEY_COLUMNS, ...(isGraded && GRADE_COLUMNS) });
    const body = rows.map(({ cells, variant: { task, student, errors, inferred } }) => {
      const result: Result =
        errors.length > 0 ? { kind: task.kind, task, answer: invalid(...errors) } : solve(asTyped(task, method));
      const subject = subjectOf(result);
      const mark = isGraded ? grade(result, subject, student) : undefined;
      if (subject) solved++;
      if (mark?.verdict) verdicts.set(mark.verdict, (verdicts.get(mark.verdict) ?? 0) + 1);
      onRow?.(result, mark);
      if (++done % PROGRESS_STEP === 0) onProgress?.(done, total);
      return [...cells, ...keyCells(w, result, inferred), ...(isGraded ? gradeCells(w, mark) : [])];
    });
    return {
      name,
      header: [...columns.map(({ heading }) => heading), ...added.map(([id]) => w.t(`column-${id}`))],
      widths: [
        ...columns.map((column) => (column.student === 'designation' ? 30 : 15)),
        ...added.map(([, size]) => size),
      ],
      rows: body,
    };
  });

  const graded = [...verdicts].map(([verdict, count]) => `${w.t(`grade-${verdict}`)} — ${count}`).join(', ');
  const summary = [
    w.t('batch-summary', { total: `${total}`, solved: `${solved}`, failed: `${total - solved}` }),
    ...(graded ? [w.t('batch-graded', { list: graded })] : []),
    ...understood,
  ];
  return { summary: summary.join('\n'), workbook: () => writeXlsx(sheets) };
}
