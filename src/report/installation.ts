// What is installed with a result's unit, and under which conditions.
import { type MotorSheet, motorSheet } from '../core/catalog/index.js';
import type { SelectRequest } from '../core/request/index.js';
import type { Candidate, Tip } from '../core/selection/index.js';
import { driveOf, type Result } from '../core/solve/index.js';
import type { Words } from './words.js';

/** The conditions that the reducer itself works under. */
export function conditionsOf(result: Result): SelectRequest {
  if (result.kind === 'drive') return driveOf(result)?.selection.request ?? {};
  return 'request' in result.answer ? result.answer.request : {};
}

/** The method's choice of cooling where it makes one, and else the user's. */
export const hasFan = (result: Result, subject: Candidate): boolean =>
  (subject.cooling ?? conditionsOf(result).cooling) === 'fan';

export const motorSheetOf = (result: Result, subject: Candidate): MotorSheet | undefined =>
  motorSheet((driveOf(result)?.motor ?? subject.motor)?.name);

export function mountingsText(w: Words, { mountings }: MotorSheet): string {
  const list = mountings.map(({ code, kind }) => w.t(`motor-mountings.${kind}`, { code })).join('; ');
  return w.t('motor-mountings', { list });
}

export function tipText(w: Words, { code, figures = {} }: Tip): string {
  return w.t(
    `advice-${code}`,
    Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, w.num(value)])),
  );
}
