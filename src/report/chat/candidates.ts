import { findSeries } from '../../core/catalog/index.js';
import type { Notice } from '../../core/explain/index.js';
import {
  bestOfEachType,
  type Candidate,
  compareMethods,
  hasUncheckedLoad,
  hasUncheckedPeak,
  loadOf,
  locksAsMade,
  selectFor,
} from '../../core/selection/index.js';
import { driveOf, type Result, reducerRequestOf, subjectOf } from '../../core/solve/index.js';
import { checkName, STATUS_MARKS } from '../checks.js';
import { shortName, unitName, valueText } from '../inputs.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { noticeText } from '../notices.js';
import { symbolText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import { splitLines } from './drive-splits.js';

/** A candidate's figures for choosing between it and others. */
export function optionLine(w: Words, candidate: Candidate, { task }: Result): string {
  const { type, ratio, efficiency, mass, centre, checks } = candidate;
  const gauge = centre
    ? w.t(type === 'bevel' ? 'card-cone' : 'card-centre', { centre: `${centre}` })
    : w.t('card-no-mass');
  const warned = checks.filter(({ status }) => status === 'warn').map(({ id }) => uncapitalize(checkName(w, id)));
  if (task.values.selfLocking && !locksAsMade(candidate)) warned.push(w.t('card-option-unlocked'));
  if (hasUncheckedLoad(candidate)) warned.push(w.t('card-option-load'));
  if (hasUncheckedPeak(candidate)) warned.push(w.t('card-option-peak'));
  const line = w.t('card-option', {
    size: shortName(w, candidate),
    speed: w.num(candidate.outputSpeed),
    ratio: w.exact(ratio),
    efficiency: w.fixed(efficiency, 2),
    bulk: mass ? w.withUnit(w.exact(mass), 'kg') : gauge,
    load: w.num(100 * loadOf(candidate), 1),
  });
  return warned.length > 0 ? `${line}; ${STATUS_MARKS.warn} ${warned.join(', ')}` : line;
}

function excludedLines(w: Words, excluded: Notice[]): string[] {
  const byRatio = excluded
    .filter(({ code }) => code === 'no-ratio')
    .map(({ series }) => valueText(w, 'series', `${series}`));
  const others = new Set(
    excluded
      .filter(({ code }) => code !== 'no-ratio' && code !== 'breaks-condition')
      .map((reason) => noticeText(w, reason)),
  );
  const barred = excluded
    .filter(({ code }) => code === 'breaks-condition')
    .map(({ series }) => valueText(w, 'series', `${series}`));
  if (barred.length > 0) others.add(w.t('view-excluded-condition', { list: barred.join(', ') }));
  return [...others, ...(byRatio.length > 0 ? [w.t('view-excluded-ratio', { list: byRatio.join(', ') })] : [])].map(
    (line) => `• ${line}`,
  );
}

export function renderCandidates(w: Words, result: Result): string {
  const { kind } = result;
  const request = reducerRequestOf(result);
  const drive = driveOf(result);
  const selection =
    drive?.selection ??
    (request &&
      selectFor(kind === 'check' ? { ...request, series: undefined, type: subjectOf(result)?.type } : request));
  const found = selection?.status === 'selected' || selection?.status === 'none' ? selection : undefined;
  // A series that lacks this split's ratio may well have another split's.
  const excluded = excludedLines(
    w,
    (found?.excluded ?? []).filter(({ code }) => !drive || code !== 'no-ratio'),
  );
  return paragraphs(
    drive && splitLines(w, drive),
    bold(w.t('view-candidates')),
    ...(found?.candidates ?? []).map((candidate) => [mono(unitName(w, candidate)), optionLine(w, candidate, result)]),
    excluded.length > 0 && [bold(w.t('view-excluded')), ...excluded],
  );
}

export function renderMethods(w: Words, result: Result): string {
  const [request, subject] = [reducerRequestOf(result), subjectOf(result)];
  const { kind, answer: own } = result;
  const subjects = kind === 'select' && own.status === 'selected' ? bestOfEachType(own.candidates) : [subject];
  const rows = subjects.flatMap((one) => (request && one ? compareMethods(request, one) : []));
  return paragraphs(
    bold(w.t('view-methods')),
    ...rows.map(({ method, answer }) => {
      const title = bold(valueText(w, 'method', method));
      if (answer.status !== 'selected') {
        const [reason] = answer.status === 'invalid' ? answer.errors : (answer.reasons ?? []);
        return [title, reason && noticeText(w, reason)];
      }
      const { best } = answer;
      const factors = Object.entries(best.factors).map(([key, value]) => `${symbolText(w, key)} = ${w.exact(value)}`);
      const figures = w.t('view-method-row', {
        factor: w.num(best.serviceFactor, 4),
        torque: w.num(best.designTorque),
      });
      return [`${title}: ${mono(best.size)}`, figures, italic(factors.join('; '))];
    }),
    w.t(
      rows.length > 1
        ? 'view-methods-hint'
        : findSeries(subject?.series)?.market
          ? 'view-own-method'
          : 'view-one-method',
    ),
  );
}
