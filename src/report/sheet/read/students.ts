// Which headings are a student's own figures, and which are the variant's.
import {
  type FigureHeading,
  PARTS,
  REDUCER_FIGURES,
  readFigureHeading,
  saysOwn,
  UNKNOWN_FIGURE,
} from '../../../core/grading/index.js';
import { nominalRatios } from '../../../core/methods/index.js';
import { STUDENTS } from '../../../core/text/index.js';
import { type CellValue, cellText } from '../limits.js';
import { type Column, isInput, isUnderstood } from './header.js';
import { plainNumber } from './numbers.js';
import { isFigure, namesDeviation, namesMark } from './phrases.js';

const LOADS = ['power', 'torque', 'force', 'mass'];
const SPEEDS = ['speed', 'velocity'];
const NAMES = /фио|студент|фамили|имя|student|name/i;
const WORKED = /^(efficiency|requiredPower|totalRatio|T_\d)$/;

export const keyOf = (column: Column): string => column.select.keys[0] ?? '';

export const namesStudents = (column: Column): boolean => keyOf(column) === 'who' && NAMES.test(column.heading);

/** The student's figure that a column's heading may name, with its group or without. */
export function figureIn({ heading, ungrouped, isAnswer }: Column): FigureHeading | undefined {
  // «Марка» under «Выбор двигателя» is the motor's.
  const ofGroup = ungrouped && `${ungrouped} ${heading.split(',')[0]?.split(' ').at(-1)}`;
  const named = [heading, ofGroup, ungrouped].map((one) => (one ? readFigureHeading(one) : undefined)).find(Boolean);
  return named && isAnswer ? { ...named, isOwn: true } : named;
}

function assign(column: Column, figure: string, scale: number): void {
  const label = { keys: [figure], scale, hasUnit: true };
  Object.assign(column, { student: figure, select: label, drive: label, makesDrive: false });
}

/**
 * A heading such as «n2» or «Pтреб» may be the variant's. A load or a speed is the student's once the variant has given
 * its own; any other input, once the student's columns have begun.
 */
function isStudents(column: Column, figure: string, earlier: Column[], titled: string[]): boolean {
  const [key] = column.drive.keys;
  if (!key || STUDENTS.includes(key)) return true;
  // A belt's speed alone does not give the drum's.
  const hasDrum = [...earlier.map(({ drive }) => drive.keys[0] ?? ''), ...titled].some((one) =>
    /^speed|drum|sprocket/i.test(one),
  );
  if (['drivenSpeed', 'drivenAngular'].includes(figure) && !hasDrum) return false;
  const rivals = [LOADS, SPEEDS].find((group) => group.includes(key));
  // A column of the very input that the title gives overrides it.
  if (rivals?.some((rival) => rival !== key && titled.includes(rival))) return true;
  if (rivals) return earlier.some(({ student, drive }) => !student && rivals.includes(drive.keys[0] ?? ''));
  if (figure === 'motorPower' && earlier.some((one) => STUDENTS.includes(keyOf(one)))) return true;
  return earlier.some(({ student }) => student && !STUDENTS.includes(student));
}

function markNamed(columns: Column[], rows: CellValue[][], titled: () => string[]): void {
  const mayHaveAnswers = (column: Column): boolean =>
    STUDENTS.includes(keyOf(column)) || namesStudents(column) || column.isAnswer || saysOwn(column.heading);
  if (!columns.some(mayHaveAnswers)) return;
  const named = columns.map((column) => (column.isGiven ? undefined : figureIn(column)));
  const figures = named.map((one) => one?.figure ?? '');
  // A list of students with their variants may name a motor or a coupling too, so it takes worked figures to be graded.
  const hasWorks = columns.some(namesStudents) && figures.filter((figure) => WORKED.test(figure)).length > 1;
  if (!hasWorks && !named.some((one) => one?.isOwn) && !columns.some((column) => STUDENTS.includes(keyOf(column))))
    return;
  const hasDrives =
    titled().length > 0 ||
    figures.includes('totalRatio') ||
    columns.some(({ makesDrive }, i) => makesDrive && !figures[i]?.endsWith('Ratio'));
  columns.forEach((column, i) => {
    const { figure, scale = 1, isOwn } = named[i] ?? {};
    // A selection's parts are not graded, and each work that names one is told so.
    const namesPart = PARTS.includes(figure ?? '') && rows.some((row) => /\d/.test(cellText(row[i])));
    const isSecondRatio = figure === 'reducerRatio' && columns.slice(0, i).some((one) => keyOf(one) === 'ratio');
    const isOfSelection = isOwn || isSecondRatio || figure === 'motor' || figure === 'motorPower' || namesPart;
    if (!figure || !(hasDrives || isOfSelection || REDUCER_FIGURES.includes(figure))) return;
    // Beside the student's n2, their n1 is no speed of the variant's motor.
    const isInRun = figures.slice(i, i + 3).join() === 'n_1,n_2,n_3';
    if (
      isOwn ||
      isInRun ||
      isSecondRatio ||
      figure === 'serviceFactor' ||
      isStudents(column, figure, columns.slice(0, i), titled())
    )
      assign(column, figure, scale);
  });
}

/** A drive's plain «u» is the whole drive's beside the reducer's own, or where most of its figures are no nominal ratios. */
function settlePlainRatio(columns: Column[], rows: CellValue[][]): void {
  const has = (figure: string): Column[] => columns.filter(({ student }) => student === figure);
  const plain = has('reducerRatio').find((column) => figureIn(column)?.isPlainRatio);
  if (!plain || has('totalRatio').length > 0 || !columns.some(({ makesDrive }) => makesDrive)) return;
  const [at, nominal] = [columns.indexOf(plain), nominalRatios({})];
  const figures = rows.flatMap((row) => plainNumber(row[at]) ?? []);
  const isOdd = 2 * figures.filter((one) => nominal.includes(one)).length < figures.length;
  if (isOdd || has('reducerRatio').length > 1) assign(plain, 'totalRatio', 1);
}

/** What a variant gives once: a second load is no input. */
const givenBy = (column: Column): string => keyOf(column).replace(/^(in|out)putPower$/, 'torque');

/**
 * An answer that no step grades is still the student's, and each work is told that it went unchecked: any other column of
 * their group, figures among their columns under an unknown heading or one that the variant has used, and a second
 * column for one figure.
 */
function markUnchecked(columns: Column[], rows: CellValue[][]): void {
  const first = columns.findIndex(({ student }) => student);
  columns.forEach((column, i) => {
    const { student, heading, ungrouped, isAnswer, isGiven } = column;
    if (isGiven || keyOf(column) === 'who' || namesMark(heading)) return;
    const isRepeat =
      isInput(column) && columns.slice(0, first).some((one) => givenBy(one) === givenBy(column) && givenBy(one));
    const isAmid =
      first >= 0 &&
      i > first &&
      (isRepeat || namesDeviation(heading) || !isUnderstood(column)) &&
      rows.some((row) => isFigure(row[i]));
    const isSecond = columns.slice(0, i).some((one) => one.student === student);
    if (student ? isSecond : isAnswer || isAmid)
      assign(column, `${UNKNOWN_FIGURE}${(ungrouped ?? heading).slice(0, 40)}`, 1);
  });
}

/** Sets `student` on the columns whose headings may name a student's own figures. `titled` is what a drive's title gives. */
export function markStudents(columns: Column[], rows: CellValue[][], titled: () => string[]): void {
  // A group that holds the only load is the variant's, whatever it is called.
  const loads = columns.filter(({ drive }) => LOADS.includes(drive.keys[0] ?? ''));
  if (loads.length > 0 && loads.every(({ isAnswer }) => isAnswer))
    for (const column of columns) column.isAnswer = false;
  markNamed(columns, rows, titled);
  // Beside a plain torque, a "calculated" one is the student's design torque.
  const torques = columns.filter((column) => keyOf(column) === 'torque');
  const calculated = torques.length > 1 ? torques.findLast(({ heading }) => /расч|calc/i.test(heading)) : undefined;
  const hasFigures = columns.some((column) => STUDENTS.includes(keyOf(column)));
  for (const column of columns.filter(({ isGiven }) => !isGiven)) {
    const key = column === calculated ? 'designTorque' : keyOf(column);
    if (STUDENTS.includes(key) || ((hasFigures || column.isAnswer) && key.startsWith('factors.'))) column.student = key;
  }
  settlePlainRatio(columns, rows);
  markUnchecked(columns, rows);
}
