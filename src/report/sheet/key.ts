// The columns that are added to a sheet.

import type { Notice } from '../../core/explain/index.js';
import type { Grade } from '../../core/grading/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, missingKeys, notesOf, type Result, reasonsOf, subjectOf } from '../../core/solve/index.js';
import { assumedOf } from '../assumptions.js';
import { checkName, checkOutcome } from '../checks.js';
import { echo, inputName, unitName } from '../inputs.js';
import { noticeText } from '../notices.js';
import { correctionText, symbolText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import type { CellValue } from './limits.js';

/** Each added column with its width. */
export const KEY_COLUMNS = { designation: 34, factor: 14, torque: 14, motor: 26, checks: 60, remarks: 60, assumed: 60 };
export const GRADE_COLUMNS = { grade: 36, departure: 36 };

const round = (value: number): number => Number(value.toPrecision(5));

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

export function gradeCells(w: Words, grade: Grade | undefined): CellValue[] {
  const { verdict, failed = [], reasons = [], size, ratio, departure } = grade ?? {};
  const details = [
    ...failed.map((id) => uncapitalize(checkName(w, id))),
    ...reasons.map((reason) => noticeText(w, reason)),
    ...(verdict === 'oversized' && size ? [w.t('grade-enough', { size })] : []),
    ...(verdict === 'wrong-ratio' && ratio ? [w.t('grade-needed-ratio', { ratio: w.exact(ratio) })] : []),
  ];
  const names: Record<string, string> = { serviceFactor: w.t('column-factor'), designTorque: w.t('column-torque') };
  return [
    verdict ? [w.t(`grade-${verdict}`), details.join(', ')].filter(Boolean).join(': ') : null,
    departure
      ? w.t('grade-departure', {
          symbol: names[departure.figure] ?? symbolText(w, departure.figure.replace('factors.', '')),
          given: typeof departure.given === 'number' ? w.exact(departure.given) : departure.given,
          expected: w.num(departure.expected, 4),
        })
      : null,
  ];
}
