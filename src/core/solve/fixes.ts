// Changes to a task that mend its refusal or a warning. Each is solved before it is offered.

import { findSeries } from '../catalog/index.js';
import type { NoticeCode } from '../explain/index.js';
import { type Task, type Value, withChanges } from '../request/index.js';
import { hasUncheckedLoad } from '../selection/index.js';
import { withOldSpeeds } from './old-speeds.js';
import { offersFor } from './proposers.js';
import { type Result, solveForCard } from './solve.js';
import { notesOf, reasonsOf, subjectOf } from './subject.js';

export interface Fix {
  /** The same for the same change in any release, so that a button can carry it. */
  id: string;
  /** The input that it changes and its new value; without one, the input is dropped. */
  key: string;
  value?: Value;
  result: Result;
}

const MOST_FIXES = 3;
/** A card that has an answer keeps its room for that. */
const MOST_FOR_ONE_WARNING = 2;
/** Buttons carry ASCII only. */
function idOf(key: string, value: Value | undefined): string {
  const named = key === 'series' && value !== undefined ? findSeries(`${value}`)?.order : value;
  return [key, `${named ?? 'none'}`.replace(/[^\w.]/g, '')].join('-').slice(-30);
}

/** A ratio takes the place of the output speed, and would leave a limit on that speed with nothing to hold. */
const isSpeedHeld = ({ values }: Task): boolean =>
  'outputSpeed' in values && ('speedBound' in values || 'speedTolerance' in values);

export function fixesOf(result: Result): Fix[] {
  const { task, answer } = result;
  const isRefusal = answer.status === 'none' || answer.status === 'fail';
  const notices = isRefusal ? reasonsOf(result) : subjectOf(result) ? notesOf(result) : [];
  const fixes: Fix[] = [];
  const mendedCodes: (NoticeCode | undefined)[] = [];
  for (const { proposal, code, barred } of offersFor(result, notices, isRefusal)) {
    const [key, value, others] = proposal;
    const id = idOf(key, value);
    if (fixes.length === MOST_FIXES) break;
    if (!isRefusal && mendedCodes.filter((one) => one === code).length === MOST_FOR_ONE_WARNING) continue;
    if (task.values[key] === value || fixes.some((fix) => fix.id === id)) continue;
    if (key === 'ratio' && value !== undefined && isSpeedHeld(task)) continue;
    const mended = solveForCard({
      kind: task.kind,
      values: withOldSpeeds(result, withChanges(task.values, { ...others, [key]: value })),
    });
    const unit = subjectOf(mended);
    if (!unit || mended.answer.status === 'fail') continue;
    // A unit with no printed limit is no remedy for a shaft load that is too great.
    if (hasUncheckedLoad(unit) && notices.some((notice) => notice.code === 'most-radial')) continue;
    // No remedy leads to a unit that fails to lock as asked.
    const isWorse = notesOf(mended).some(({ code }) => barred.includes(code) || code === 'not-self-locking');
    const isRepeat = fixes.some(
      (fix) => value === undefined && subjectOf(fix.result)?.designation === unit.designation,
    );
    if (isWorse || isRepeat) continue;
    fixes.push({ id, key, value, result: mended });
    mendedCodes.push(code);
  }
  const isIdle = (fix: Fix): number => Number(notesOf(fix.result).some(({ code }) => code === 'under-loaded'));
  return isRefusal ? fixes.sort((a, b) => isIdle(a) - isIdle(b)) : fixes;
}
