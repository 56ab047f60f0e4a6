// The first sheet of a graded workbook: the class on one page.

import {
  errorsOf,
  type Grade,
  isOfFigure,
  OUTCOMES,
  type Outcome,
  REMARK_OUTCOMES,
  type Remark,
} from '../../core/grading/index.js';
import { remarkText, stepName, uncheckedText } from '../grades.js';
import { capitalize, type Words } from '../words.js';
import type { OutputCell, OutputSheet } from './workbook.js';

export interface Student {
  number?: string;
  who?: string;
  designation?: string | number;
  /** Absent if the variant itself is faulty. */
  grade?: Grade;
}

const [GREEN, YELLOW, RED, GREY] = ['#C6EFCE', '#FFEB9C', '#FFC7CE', '#E7E6E6'];
const FILLS: Record<Outcome, string> = {
  right: GREEN,
  slip: YELLOW,
  incomplete: YELLOW,
  oversized: YELLOW,
  'wrong-build': RED,
  'wrong-ratio': RED,
  'wrong-type': RED,
  fails: RED,
  unreadable: GREY,
  blank: GREY,
};
const COLUMNS = { number: 5, who: 19, grade: 15, step: 16, answer: 17, remarks: 48 };
/** A longer list is shrunk to fit the page, which then has room for wider columns and so for lower rows. */
const LONG_LIST = { from: 18, step: 22, remarks: 76 };
const MOST_COMMON = 5;
/** A larger class would be too small to read on one page. */
const MOST_ON_A_PAGE = 40;

/** No error was found, but some of the work could not be checked. */
const isPartial = (grade: Grade | undefined): boolean => grade?.outcome === 'right' && grade.unchecked.length > 0;

export const fillOf = (grade: Grade | undefined): string => (grade && !isPartial(grade) ? FILLS[grade.outcome] : GREY);
export const outcomeText = (w: Words, grade: Grade | undefined): string =>
  w.t(`outcome-${isPartial(grade) ? 'partial' : (grade?.outcome ?? 'none')}`);

/** «верно — 3», and so on. Every student is in one of them. */
export function tallyOf(w: Words, students: Student[]): string {
  return [...OUTCOMES, undefined]
    .map((outcome) => students.filter(({ grade }) => grade?.outcome === outcome))
    .flatMap((group) => [false, true].map((partly) => group.filter(({ grade }) => isPartial(grade) === partly)))
    .flatMap((group) => (group[0] ? [`${outcomeText(w, group[0].grade)} — ${group.length}`] : []))
    .join(', ');
}

/** Steps with a choice as well as figures: the name alone would not tell their errors apart. */
const OF_CHOICE = ['motor', 'split', 'reducer', 'parts'];

function errorName(w: Words, remark: Remark): string {
  const step = stepName(w, remark);
  return isOfFigure(remark.code) && !OF_CHOICE.includes(remark.step)
    ? step
    : `${step}: ${w.t(`outcome-${REMARK_OUTCOMES[remark.code]}`)}`;
}

/** Each kind of error with the number of students who made it, the most common first. */
export function commonErrors(w: Words, students: Student[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { grade } of students) {
    const errors = grade ? errorsOf(grade).filter(({ code }) => REMARK_OUTCOMES[code] !== 'unreadable') : [];
    for (const name of new Set(errors.map((remark) => errorName(w, remark))))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_COMMON);
}

function rowOf(w: Words, { number, who, designation, grade }: Student, index: number): OutputCell[] {
  const [first] = grade ? errorsOf(grade) : [];
  const remarks = grade
    ? [...grade.remarks.map((remark) => remarkText(w, remark)), uncheckedText(w, grade)]
    : [w.t('summary-bad-variant')];
  return [
    number ?? index + 1,
    who ?? null,
    { text: outcomeText(w, grade), fill: fillOf(grade) },
    first ? stepName(w, first) : null,
    designation === undefined ? null : `${designation}`.slice(0, 60),
    remarks.filter(Boolean).join('\n'),
  ];
}

export function summarySheet(w: Words, students: Student[], taken: string[]): OutputSheet {
  let name = w.t('summary-sheet');
  while (taken.some((other) => other.toLowerCase() === name.toLowerCase())) name += '+';
  const { from, ...wider } = LONG_LIST;
  const total = `${students.length}`;
  const common = commonErrors(w, students).map(([error, count]) =>
    w.t('summary-error', { error, count: `${count}`, total }),
  );
  return {
    name,
    above: [w.t('summary-title', { total }), `${capitalize(tallyOf(w, students))}.`],
    header: Object.keys(COLUMNS).map((id) => w.t(`summary-${id}`)),
    widths: Object.values(students.length < from ? COLUMNS : { ...COLUMNS, ...wider }),
    rows: students.map((student, i) => rowOf(w, student, i)),
    below: common.length > 0 ? [w.t('summary-common'), ...common] : [],
    nameColumns: 2,
    isOnePage: students.length <= MOST_ON_A_PAGE,
    orientation: 'portrait',
  };
}
