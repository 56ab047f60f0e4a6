// The checks: each as an inequality, then all in a table, then against the other sizes.

import type { Check } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { checkOutcome, checkUnit, comparison, comparisonName, usePercent } from '../checks.js';
import { noticeText } from '../notices.js';
import { capitalize, uncapitalize, type Words } from '../words.js';
import type { Derivation } from './derivation.js';
import { sign, upright, variable } from './word/math.js';
import type { Writer } from './writer.js';

const limitOf = (w: Words, check: Check): string => w.withUnit(w.num(check.limit ?? 0), checkUnit(check));

export function writeCondition(derivation: Derivation, check: Check, subject: Candidate): void {
  const { out } = derivation;
  const { w } = out;
  const { id, status, symbols, why, demand = 0, limit = 0 } = check;
  const name = w.t(`note-check-${id}`);
  if (why || !symbols) {
    out.paragraph(w.t(`note-why-${why ?? 'not-printed'}`, { name, limit: limitOf(w, check) }));
    return;
  }
  const [left, right] = symbols;
  const legend = derivation.legendOf({ [left]: demand, ...(right && { [right]: limit }) });
  const bound = right ? variable(w, right) : upright(limitOf(w, check));
  out.paragraph(w.t('note-condition', { name }), true);
  out.numberedFormula([...variable(w, left), ...sign('≤'), ...bound, ...upright(legend.length > 0 ? ',' : '.')], true);
  out.legend(legend);
  const outcome = id === 'ratio' ? comparison(w, check) : checkOutcome(w, check, subject);
  out.paragraph(w.t(`note-condition.${status}`, { outcome }));
}

/** "Момент: 554 > 412 Н·м" for each check with this status. */
export const findings = (w: Words, checks: Check[], status: Check['status']): string =>
  checks
    .filter((check) => check.status === status)
    .map((check) => `${uncapitalize(comparisonName(w, check.id))} ${comparison(w, check)}`)
    .join('; ');

export function writeSummary(out: Writer, subject: Candidate): void {
  const { w } = out;
  out.heading('note-summary', 2);
  out.paragraph(w.t('note-summary.lead', { table: out.next('Table') }));
  out.table(
    w.t('note-summary.table', { size: subject.size }),
    [
      { title: w.t('note-column-check'), share: 33 },
      { title: w.t('note-column-comparison'), share: 28, centred: true },
      { title: w.t('note-column-use'), share: 15, centred: true },
      { title: w.t('note-column-verdict'), share: 24, centred: true },
    ],
    subject.checks.map((check) => [
      comparisonName(w, check.id),
      check.why ? '–' : comparison(w, check),
      check.why || check.id === 'ratio' ? '–' : w.num(usePercent(check)),
      w.t(`note-status-${check.status === 'skipped' && check.why !== 'not-given' ? 'needless' : check.status}`),
    ]),
  );
  if (subject.rejected.length > 0) writeRejected(out, subject);
  out.paragraph(w.t('note-load.lead', { figure: out.next('Figure') }));
  out.figure(w.t('note-load'), 'load');
}

function writeRejected(out: Writer, subject: Candidate): void {
  const { w } = out;
  out.paragraph(w.t('note-rejected.lead', { table: out.next('Table') }));
  out.table(
    w.t('note-rejected'),
    [
      { title: w.t('note-column-size'), share: 24 },
      { title: w.t('note-column-reason'), share: 76 },
    ],
    subject.rejected.map(({ size, checks, reason }) => [
      size,
      [capitalize(findings(w, checks, 'fail')), reason && noticeText(w, reason)].filter(Boolean).join('. '),
    ]),
  );
}
