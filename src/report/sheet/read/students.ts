// Which headings are a student's own figures, and which are the variant's.
import { PARTS, REDUCER_FIGURES, readFigureHeading, saysOwn } from '../../../core/grading/index.js';
import { STUDENTS } from '../../../core/text/index.js';
import { type CellValue, cellText } from '../limits.js';
import type { Column } from './header.js';

const LOADS = ['power', 'torque', 'force', 'mass'];
const SPEEDS = ['speed', 'velocity'];
const NAMES = /фио|студент|фамили|имя|student|name/i;
const WORKED = /^(efficiency|requiredPower|totalRatio|T_\d)$/;

export const keyOf = (column: Column): string => column.select.keys[0] ?? '';

export const namesStudents = (column: Column): boolean => keyOf(column) === 'who' && NAMES.test(column.heading);

function assign(column: Column, figure: string, scale: number): void {
  const label = { keys: [figure], scale, hasUnit: true };
  Object.assign(column, { student: figure, select: label, drive: label, makesDrive: false });
}

/**
 * A heading such as «n2» or «Pтреб» may be the variant's. A load or a speed is the student's once the variant has given
 * its own; any other input, once the student's columns have begun.
 */
function isStudents(column: Column, figure: string, earlier: Column[]): boolean {
  const [key] = column.drive.keys;
  if (!key || STUDENTS.includes(key)) return true;
  // A belt's speed alone does not give the drum's.
  const hasDrum = earlier.some(({ drive }) => /^speed|drum|sprocket/i.test(drive.keys[0] ?? ''));
  if (['drivenSpeed', 'drivenAngular'].includes(figure) && !hasDrum) return false;
  const rivals = [LOADS, SPEEDS].find((group) => group.includes(key));
  if (rivals) return earlier.some(({ student, drive }) => !student && rivals.includes(drive.keys[0] ?? ''));
  return earlier.some(({ student }) => student && !STUDENTS.includes(student));
}

function markNamed(columns: Column[], rows: CellValue[][]): void {
  const mayHaveAnswers = (column: Column): boolean =>
    STUDENTS.includes(keyOf(column)) || namesStudents(column) || saysOwn(column.heading);
  if (!columns.some(mayHaveAnswers)) return;
  const named = columns.map(({ heading, isGiven }) => (isGiven ? undefined : readFigureHeading(heading)));
  const figures = named.map((one) => one?.figure ?? '');
  // A list of students with their variants may name a motor or a coupling too, so it takes worked figures to be graded.
  const hasWorks = columns.some(namesStudents) && figures.filter((figure) => WORKED.test(figure)).length > 1;
  if (!hasWorks && !named.some((one) => one?.isOwn) && !columns.some((column) => STUDENTS.includes(keyOf(column))))
    return;
  const hasDrives =
    figures.includes('totalRatio') || columns.some(({ makesDrive }, i) => makesDrive && !figures[i]?.endsWith('Ratio'));
  columns.forEach((column, i) => {
    const { figure, scale = 1, isOwn } = named[i] ?? {};
    // A selection's parts are not graded, and each work that names one is told so.
    const namesPart = PARTS.includes(figure ?? '') && rows.some((row) => /\d/.test(cellText(row[i])));
    const isOfSelection = figure === 'motor' || (isOwn && figure === 'reducerRatio') || namesPart;
    if (!figure || !(hasDrives || isOfSelection || REDUCER_FIGURES.includes(figure))) return;
    // Beside the student's n2, their n1 is no speed of the variant's motor.
    const isInRun = figures.slice(i, i + 3).join() === 'n_1,n_2,n_3';
    if (isOwn || isInRun || figure === 'serviceFactor' || isStudents(column, figure, columns.slice(0, i)))
      assign(column, figure, scale);
  });
}

/** Sets `student` on the columns whose headings may name a student's own figures. */
export function markStudents(columns: Column[], rows: CellValue[][]): void {
  markNamed(columns, rows);
  // Beside a plain torque, a "calculated" one is the student's design torque.
  const torques = columns.filter((column) => keyOf(column) === 'torque');
  const calculated = torques.length > 1 ? torques.findLast(({ heading }) => /расч|calc/i.test(heading)) : undefined;
  const hasFigures = columns.some((column) => STUDENTS.includes(keyOf(column)));
  for (const column of columns.filter(({ isGiven }) => !isGiven)) {
    const key = column === calculated ? 'designTorque' : keyOf(column);
    if (STUDENTS.includes(key) || (hasFigures && key.startsWith('factors.'))) column.student = key;
  }
}
