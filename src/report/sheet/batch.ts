import { type Grade, grade, isNoAnswer } from '../../core/grading/index.js';
import { invalid, type MethodId } from '../../core/request/index.js';
import { asTyped, type Result, solve, solveBriefly, subjectOf } from '../../core/solve/index.js';
import { uncapitalize, type Words } from '../words.js';
import { GRADE_COLUMNS, gradeCells, KEY_COLUMNS, keyCells } from './key.js';
import { readTables } from './read/index.js';
import { fittedWidths } from './sizes.js';
import { commonErrors, type Student, summarySheet, tallyOf } from './summary.js';
import { type OutputSheet, writeXlsx } from './workbook.js';

export interface BatchOptions {
  /** The method for rows that name none, where it covers their type. */
  method?: MethodId;
  /** Rows that name no series take in the market series too. */
  market?: boolean;
  onRow?: (result: Result, grade: Grade | undefined) => void;
  onProgress?: (done: number, total: number) => void;
}

export interface Batch {
  summary: string;
  /** The answer key, written when asked for. */
  workbook: () => Promise<Buffer>;
}

const PROGRESS_STEP = 250;
const MOST_NAME_COLUMNS = 3;
/** Of an added column that has nothing to say: room for its heading. */
const EMPTY_WIDTH = 14;

/** Solves, and grades, every variant of a file. Throws a `SheetError` if the file as a whole will not do. */
export async function solveBatch(
  w: Words,
  bytes: Uint8Array,
  { method, market, onRow, onProgress }: BatchOptions = {},
): Promise<Batch> {
  const { tables, understood } = await readTables(w, bytes);
  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const students: Student[] = [];
  let [done, solved] = [0, 0];
  const sheets = tables.map(({ name, title, columns, rows }): OutputSheet => {
    // A sheet whose columns for answers are all still empty is only solved.
    const isGraded = rows.some(({ variant }) => Object.keys(variant.student).length > 0);
    const needsUnit = rows.some(({ variant }) => !isNoAnswer(variant.student.designation ?? ''));
    const solver = isGraded || onRow ? solve : solveBriefly;
    const added = Object.entries({ ...KEY_COLUMNS, ...(isGraded && GRADE_COLUMNS) });
    const body = rows.map(({ cells, variant }) => {
      const { task, student, errors, inferred, who, number } = variant;
      const result: Result =
        errors.length > 0
          ? { kind: task.kind, task, answer: invalid(...errors) }
          : solver(asTyped(task, method, market));
      const mark = isGraded ? grade(result, student, needsUnit) : undefined;
      if (subjectOf(result)) solved++;
      if (isGraded) students.push({ who, number, designation: student.designation, grade: mark });
      onRow?.(result, mark);
      if (++done % PROGRESS_STEP === 0) onProgress?.(done, total);
      return [...cells, ...keyCells(w, result, inferred), ...(isGraded ? gradeCells(w, mark) : [])];
    });
    const headings = columns.map(({ heading }) => heading);
    return {
      name,
      above: title,
      header: [...headings, ...added.map(([id]) => w.t(`column-${id}`))],
      widths: [
        ...fittedWidths(
          headings,
          rows.map(({ cells }) => cells),
        ),
        ...added.map(([, size], i) => (body.some((row) => row[columns.length + i]) ? size : EMPTY_WIDTH)),
      ],
      rows: body,
      nameColumns: columns.slice(0, MOST_NAME_COLUMNS).findLastIndex(({ select }) => select.keys[0] === 'who') + 1,
    };
  });

  const [common] = commonErrors(w, students).filter(([, count]) => count > 1);
  const summary = [
    ...understood,
    w.t('batch-summary', { total: `${total}`, solved: `${solved}`, failed: `${total - solved}` }),
    ...(students.length > 0 ? [w.t('grade-tally', { list: tallyOf(w, students) })] : []),
    ...(common ? [w.t('grade-common', { error: uncapitalize(common[0]), count: `${common[1]}` })] : []),
  ];
  const names = sheets.map(({ name }) => name);
  return {
    summary: summary.join('\n'),
    workbook: () => writeXlsx(students.length > 0 ? [summarySheet(w, students, names), ...sheets] : sheets),
  };
}
