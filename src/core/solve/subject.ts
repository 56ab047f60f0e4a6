// The parts of a result, whichever kind it is.

import { within } from '../basics/index.js';
import { withComma } from '../designation/index.js';
import type { SolvedDrive } from '../drive/index.js';
import type { Notice } from '../explain/index.js';
import type { Candidate } from '../selection/index.js';
import type { Result } from './solve.js';

/** The unit that a result is about: the one selected, or the one checked. */
export function subjectOf({ kind, answer }: Result): Candidate | undefined {
  if (kind === 'drive') return answer.status === 'selected' ? answer.selection.best : undefined;
  if (kind === 'check') return answer.status === 'pass' || answer.status === 'fail' ? answer.checked : undefined;
  return answer.status === 'selected' ? answer.best : undefined;
}

export const driveOf = ({ kind, answer }: Result): SolvedDrive | undefined =>
  kind === 'drive' && answer.status === 'selected' ? answer : undefined;

/** Per cent. */
const CLOSE_SPEED = 5;

/** A drive has chosen its motor, and it is the driven shaft's speed, with real teeth and pulleys, that was asked for. */
function withDriveSpeed(notes: Notice[], { actualSpeed, shafts, selection, request }: SolvedDrive): Notice[] {
  const wanted = (shafts.at(-1)?.speed ?? 0) * (1 + selection.best.ratioDeviation / 100);
  const isOff = !within(100 * Math.abs(actualSpeed / wanted - 1), request.reducer?.speedTolerance ?? CLOSE_SPEED);
  const kept = notes.filter(({ code }) => code !== 'try-speed' && code !== 'ratio-off');
  const isSaid = isOff || notes.some(({ code }) => code === 'ratio-off');
  return isSaid ? [{ code: 'ratio-off', speed: actualSpeed, wanted, by: 'none' }, ...kept] : kept;
}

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
  const notes = [...(subjectOf(result)?.notes ?? []), ...own, ...('notes' in answer ? answer.notes : [])];
  const drive = driveOf(result);
  return drive ? withDriveSpeed(notes, drive) : notes;
}

/** Why a result has no subject, or why a check failed outside its own tables. */
export function reasonsOf({ answer }: Result): Notice[] {
  if (answer.status === 'invalid') return answer.errors;
  return 'reasons' in answer ? (answer.reasons ?? []) : [];
}

/** What names a unit in any language: a bevel unit, which has no designation, goes by its size and ratio. */
export const codeOf = ({ designation, size, ratio }: Candidate): string => designation ?? `${size}-${withComma(ratio)}`;
