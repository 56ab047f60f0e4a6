// The columns that are added to a sheet.

import { significant } from '../../core/basics/index.js';
import type { Notice } from '../../core/explain/index.js';
import { type Grade, isOfFigure } from '../../core/grading/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, missingKeys, notesOf, type Result, reasonsOf, subjectOf } from '../../core/solve/index.js';
import { assumedOf } from '../assumptions.js';
import { checkName, checkOutcome } from '../checks.js';
import { remarkText, uncheckedText } from '../grades.js';
import { echo, inputName, unitName } from '../inputs.js';
import { noticeText } from '../notices.js';
import { correctionText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import type { CellValue } from './limits.js';
import { fillOf, outcomeText } from './summary.js';
import type { OutputCell } from './workbook.js';

/** Each added column with its width. */
export const KEY_COLUMNS = { designation: 28, factor: 14, torque: 12, motor: 14, checks: 38, remarks: 28, assumed: 62 };
export const GRADE_COLUMNS = { grade: 34, departure: 26 };

const round = (value: number): number => significant(value, 5);

function motorText(w: Words, result: Result, subject: Candidate): string {
  const drive = driveOf(result);
  const motor = drive?.motor ?? subject.motor;
  const least = `≥ ${w.withUnit(w.num(drive?.requiredPower ?? subject.motorPower), 'kW')}`;
  return motor?.name ? `${motor.name} (${least})` : least;
}

export function keyCells(w: Words, result: Result, inferred: Notice[]): CellValue[] {
  const subject = subjectOf(result);
  if (!subject) {
    const missing = missingKeys(result).map((key) => uncapitalize(inputName(w, key)));
    const reasons = reasonsOf(result).map((reason) => noticeText(w, reason));
    return [
      null,
      null,
      null,
      null,
      null,
      [...reasons, ...(missing.length > 0 ? [w.t('card-missing', { fields: missing.join(', ') })] : [])].join(' '),
      null,
    ];
  }
  const checks = subject.checks.filter(({ status }) => status !== 'skipped');
  const remarks = [
    ...[...notesOf(result), ...inferred].map((note) => noticeText(w, note)),
    ...subject.corrections.map((one) => correctionText(w, one)),
  ];
  return [
    unitName(w, subject),
    round(subject.serviceFactor),
    round(subject.designTorque),
    motorText(w, result, subject),
    checks.map((check) => `${checkName(w, check.id)}: ${checkOutcome(w, check, subject)}`).join('; '),
    remarks.join(' ') || null,
    [...assumedOf(w, result), echo(w, 'method', subject.method)].join(', '),
  ];
}

/** The grade with what is wrong in the student's choices, and the first figure that departs. */
export function gradeCells(w: Words, grade: Grade | undefined): OutputCell[] {
  const remarks = grade?.remarks ?? [];
  const details = remarks.filter(({ code }) => !isOfFigure(code)).map((remark) => remarkText(w, remark));
  if (grade?.unchecked.length) details.push(uncheckedText(w, grade) ?? '');
  const departure = remarks.find(({ code }) => isOfFigure(code));
  return [
    { text: [outcomeText(w, grade), details.join(' ')].filter(Boolean).join(': '), fill: fillOf(grade) },
    departure ? remarkText(w, departure) : null,
  ];
}
