// Changes to a task that mend its refusal or a warning. Each is solved before it is offered.

import { findSeries } from '../catalog/index.js';
import type { Notice, NoticeCode } from '../explain/index.js';
import { type Value, withChanges } from '../request/index.js';
import { hasUncheckedLoad } from '../selection/index.js';
import { withOldSpeeds } from './old-speeds.js';
import { lastResorts, PROPOSERS } from './proposers.js';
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

/** Warnings that a fix of another warning must not bring in. */
const WORSE: readonly NoticeCode[] = ['ratio-off', 'under-loaded', 'open-ratio-unusual'];

export function fixesOf(result: Result): Fix[] {
  const { task, answer } = result;
  const isRefusal = answer.status === 'none' || answer.status === 'fail';
  const notices = isRefusal ? reasonsOf(result) : subjectOf(result) ? notesOf(result) : [];
  const had = notices.map(({ code }) => code);
  const isFirst = ({ code }: Notice): number => Number(code === 'nearer-ratio');
  const own = notices
    .toSorted((a, b) => isFirst(b) - isFirst(a))
    .flatMap((notice) =>
      (PROPOSERS[notice.code]?.(notice, result) ?? []).map((proposal) => ({ proposal, code: notice.code })),
    );
  const general = isRefusal ? lastResorts(result).map((proposal) => ({ proposal, code: undefined })) : [];
  // After a failed check, the size that passes is the first thing wanted.
  const proposals = result.kind === 'check' ? [...general, ...own] : [...own, ...general];
  const fixes: Fix[] = [];
  const mendedCodes: (NoticeCode | undefined)[] = [];
  for (const {
    proposal: [key, value, others],
    code,
  } of proposals) {
    const id = idOf(key, value);
    if (fixes.length === MOST_FIXES) break;
    if (!isRefusal && mendedCodes.filter((one) => one === code).length === MOST_FOR_ONE_WARNING) continue;
    if (task.values[key] === value || fixes.some((fix) => fix.id === id)) continue;
    const mended = solveForCard({
      kind: task.kind,
      values: withOldSpeeds(result, withChanges(task.values, { ...others, [key]: value })),
    });
    const unit = subjectOf(mended);
    if (!unit || mended.answer.status === 'fail') continue;
    // A unit with no printed limit is no remedy for a shaft load that is too great.
    if (had.includes('most-radial') && hasUncheckedLoad(unit)) continue;
    const left = isRefusal ? [] : notesOf(mended).map((notice) => notice.code);
    // A unit that a notice names is worth a look even with a warning of its own.
    const isWorse = left.some(
      (one) =>
        one === code ||
        (WORSE.includes(one) && !had.includes(one) && code !== 'much-lighter' && code !== 'better-next-size'),
    );
    const isRepeat = fixes.some(
      (fix) => value === undefined && subjectOf(fix.result)?.designation === unit.designation,
    );
    if (isWorse || isRepeat) continue;
    fixes.push({ id, key, value, result: mended });
    mendedCodes.push(code);
  }
  return fixes;
}
