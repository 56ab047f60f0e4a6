import { STUDENTS } from '../../core/text/index.js';
import type { Column } from './read/header.js';

/** Sets `student` on the columns that hold a student's own figures. */
export function markStudents(columns: Column[]): void {
  const keyOf = (column: Column): string => column.select.keys[0] ?? '';
  // Beside a plain torque, a "calculated" one is the student's design torque.
  const torques = columns.filter((column) => keyOf(column) === 'torque');
  const isGraded = columns.some((column) => STUDENTS.includes(keyOf(column)));
  const calculated = torques.length > 1 ? torques.findLast(({ heading }) => /расч|calc/i.test(heading)) : undefined;
  for (const column of columns) {
    const key = column === calculated ? 'designTorque' : keyOf(column);
    if (STUDENTS.includes(key) || (isGraded && key.startsWith('factors.'))) column.student = key;
  }
}
