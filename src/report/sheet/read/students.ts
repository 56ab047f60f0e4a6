// Which headings are a student's own figures, and which are the variant's.
import { hasBothSpeeds, REDUCER_FIGURES, readFigureHeading } from '../../../core/grading/index.js';
import { STUDENTS } from '../../../core/text/index.js';
import { type CellValue, cellText, isBlank } from '../limits.js';
import { settleGiven } from './given.js';
import type { Column } from './header.js';
import type { Variant } from './variant.js';

const LOADS = ['power', 'torque', 'force', 'mass'];
const SPEEDS = ['speed', 'velocity'];
const NAMES = /фио|студент|фамили|имя|student|name/i;
const WORKED = /^(efficiency|requiredPower|totalRatio|T_\d)$/;

const NO_CONDITION = /^(|who|ratio|factors\..*)$/;

const keyOf = (column: Column): string => column.select.keys[0] ?? '';

/** «Tрасч» or «Двигатель», as against a symbol such as «n2» that a variant uses. */
const isWorkedOut = ({ heading }: Column): boolean => /^[^_]+$/.test(readFigureHeading(heading)?.figure ?? '');

function assign(column: Column, figure: string, scale: number): void {
  const label = { keys: [figure], scale, hasUnit: true };
  Object.assign(column, { student: figure, select: label, drive: label, makesDrive: false });
}

/**
 * A heading such as «n2» or «Pтреб» may be the variant's. A load or a speed is the student's once the variant has given
 * its own; any other input, once the student's columns have begun.
 */
function isStudents(column: Column, earlier: Column[]): boolean {
  const [key] = column.drive.keys;
  if (!key || STUDENTS.includes(key)) return true;
  const rivals = [LOADS, SPEEDS].find((group) => group.includes(key));
  if (rivals) return earlier.some(({ student, drive }) => !student && rivals.includes(drive.keys[0] ?? ''));
  return earlier.some(({ student }) => student && !STUDENTS.includes(student));
}

/** A service factor in words is the variant's only amid its other inputs, or where the student has a column of their own for it. */
function isStudentsFactor(columns: Column[], at: number): boolean {
  const keys = columns.map(keyOf);
  const next = keys.findIndex((key, i) => i > at && STUDENTS.includes(key));
  const between = columns.slice(at + 1, Math.max(next, 0));
  const isAmid = between.some((column) => !NO_CONDITION.test(keyOf(column)) && !isWorkedOut(column));
  return !isAmid && !keys.includes('serviceFactor');
}

function markNamed(columns: Column[]): void {
  const named = columns.map(({ heading }) => readFigureHeading(heading));
  const figures = named.map((one) => one?.figure ?? '');
  // A list of students with their variants may name a motor or a coupling too, so it takes worked figures to be graded.
  const hasWorks =
    columns.some((column) => keyOf(column) === 'who' && NAMES.test(column.heading)) &&
    figures.filter((figure) => WORKED.test(figure)).length > 1;
  if (!hasWorks && !named.some((one) => one?.isOwn) && !columns.some((column) => STUDENTS.includes(keyOf(column))))
    return;
  const hasDrives =
    figures.includes('totalRatio') || columns.some(({ makesDrive }, i) => makesDrive && !figures[i]?.endsWith('Ratio'));
  columns.forEach((column, i) => {
    const { figure, scale = 1, isOwn } = named[i] ?? {};
    if (
      !figure ||
      !(hasDrives || figure === 'motor' || (isOwn && figure === 'reducerRatio') || REDUCER_FIGURES.includes(figure))
    )
      return;
    // Beside the student's n2, their n1 is no speed of the variant's motor.
    const isInRun = figures.slice(i, i + 3).join() === 'n_1,n_2,n_3';
    const isFactor = figure === 'serviceFactor' && isStudentsFactor(columns, i);
    if (isOwn || isInRun || isFactor || isStudents(column, columns.slice(0, i))) assign(column, figure, scale);
  });
}

/** Sets `student` on the columns that hold a student's own figures. */
export function markStudents(columns: Column[]): void {
  const given = settleGiven(columns);
  markNamed(columns);
  // Beside a plain torque, a "calculated" one is the student's design torque.
  const torques = columns.filter((column) => keyOf(column) === 'torque');
  const calculated = torques.length > 1 ? torques.findLast(({ heading }) => /расч|calc/i.test(heading)) : undefined;
  const hasFigures = columns.some((column) => STUDENTS.includes(keyOf(column)));
  for (const column of columns.filter((one) => !given.includes(one))) {
    const key = column === calculated ? 'designTorque' : keyOf(column);
    if (STUDENTS.includes(key) || (hasFigures && key.startsWith('factors.'))) column.student = key;
  }
}

/** In a graded row that has both speeds, from its cells or from the title, the ratio's column is the student's. */
export function withOwnRatio(variant: Variant, columns: Column[], cells: CellValue[]): Variant {
  const { task, student, errors } = variant;
  const at = columns.findIndex((column) => keyOf(column) === 'ratio');
  const cell = cells[at] ?? null;
  if (task.kind !== 'select' || isBlank(cell) || !hasBothSpeeds(task.values)) return variant;
  const { ratio, ...values } = task.values;
  return {
    ...variant,
    task: { ...task, values },
    student: { reducerRatio: typeof ratio === 'number' ? ratio : cellText(cell), ...student },
    errors: errors.filter((error) => !('column' in error && error.column === columns[at]?.heading)),
  };
}
