// The parts of a result, whichever kind it is.

import { withComma } from '../designation/index.js';
import type { SolvedDrive } from '../drive/index.js';
import type { Notice } from '../explain/index.js';
import type { Candidate } from '../selection/index.js';
import type { Capacity } from './capacity.js';
import type { Replacement } from './replacement.js';
import type { Result } from './solve.js';

/** The unit that a result is about: the one selected, or the one checked. */
export function subjectOf({ kind, answer }: Result): Candidate | undefined {
  if (kind === 'drive') return answer.status === 'selected' ? answer.selection.best : undefined;
  if (kind === 'check') return answer.status === 'pass' || answer.status === 'fail' ? answer.checked : undefined;
  return answer.status === 'selected' ? answer.best : undefined;
}

export const driveOf = ({ kind, answer }: Result): SolvedDrive | undefined =>
  kind === 'drive' && answer.status === 'selected' ? answer : undefined;

export const replacementOf = (result: Result): Replacement | undefined =>
  result.kind === 'drive' ? undefined : result.answer.replacement;

export const capacityOf = (result: Result): Capacity | undefined =>
  result.kind === 'check' ? result.answer.capacity : undefined;

/** Every remark on a result that has a subject. */
export function notesOf(result: Result): Notice[] {
  const { kind, answer } = result;
  const ofSelection = kind === 'drive' && answer.status === 'selected' ? answer.selection.notes : [];
  // A drive sets the elasticity of the reducer's shafts itself, whether or not the method asks.
  const own = ofSelection.flatMap((note) => {
    if (note.code !== 'unused-input' || !Array.isArray(note.fields)) return [note];
    const fields = note.fields.filter((field) => `${field}` in result.task.values);
    return fields.length > 0 ? [{ ...note, fields }] : [];
  });
  return [...(subjectOf(result)?.notes ?? []), ...own, ...('notes' in answer ? answer.notes : [])];
}

/** Why a result has no subject, or why a check failed outside its own tables. */
export function reasonsOf({ answer }: Result): Notice[] {
  if (answer.status === 'invalid') return answer.errors;
  return 'reasons' in answer ? (answer.reasons ?? []) : [];
}

/** What names a unit in any language: a bevel unit, which has no designation, goes by its size and ratio. */
export const codeOf = ({ designation, size, ratio }: Candidate): string => designation ?? `${size}-${withComma(ratio)}`;

/** The least service factor at which `torque` outgrows a unit that is rated for `rated`. */
export const factorPast = (rated: number, torque: number): number => Math.ceil((100.1 * rated) / torque) / 100;
