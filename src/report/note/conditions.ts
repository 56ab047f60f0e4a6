// The checks: each as an inequality, then all in a table, then against the other sizes.

import { within } from '../../core/basics/index.js';
import type { Check } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { checkUnit, comparison, comparisonName, usePercent } from '../checks.js';
import { noticeText } from '../notices.js';
import type { Raster } from '../picture/png.js';
import { capitalize, uncapitalize, type Words } from '../words.js';
import type { Derivation } from './derivation.js';
import { sign, upright, variable } from './word/math.js';
import type { Writer } from './writer.js';

/** A check with the figures that were printed for it, and a reference to its inequality. */
export interface Written {
  check: Check;
  formula?: string;
}

const limitOf = (w: Words, check: Check): string => w.withUnit(w.exact(check.limit ?? 0), checkUnit(check));

/** "554,4 ≤ 800 Н·м". */
const printedComparison = (w: Words, check: Check): string =>
  `${w.exact(check.demand ?? 0)} ${within(check.demand ?? 0, check.limit ?? 0) ? '≤' : '>'} ${limitOf(w, check)}`;

export function writeCondition(derivation: Derivation, exact: Check): Written {
  const { out } = derivation;
  const { w } = out;
  const check = out.rounding.check(exact, derivation.steps);
  const { id, status, symbols, why } = check;
  const name = w.t(`note-check-${id}`);
  if (why || !symbols) {
    out.paragraph(w.t(`note-why-${why ?? 'not-printed'}`, { name, limit: limitOf(w, check) }));
    return { check };
  }
  const [left, right] = symbols;
  const legend = derivation.legendOf({ [left]: exact.demand ?? 0, ...(right && { [right]: exact.limit ?? 0 }) });
  const bound = right ? variable(w, right) : upright(limitOf(w, check));
  const formula = out.next('Equation');
  out.paragraph(w.t('note-condition', { name }), true);
  out.equation(
    [...variable(w, left), ...sign('≤'), ...bound, ...upright(legend.length > 0 ? ',' : '.')],
    legend,
    [],
    true,
  );
  const use = id === 'ratio' ? '' : ` (${w.t('note-condition.use', { percent: `${usePercent(check)}` })})`;
  out.paragraph(w.t(`note-condition.${status}`, { formula, outcome: printedComparison(w, check) + use }));
  return { check, formula };
}

/** "момент 554 > 412 Н·м" for each check with this status. */
export const findings = (w: Words, checks: Check[], status: Check['status'], compare = printedComparison): string =>
  checks
    .filter((check) => check.status === status)
    .map((check) => `${uncapitalize(comparisonName(w, check.id))} ${compare(w, check)}`)
    .join('; ');

export function writeSummary(out: Writer, subject: Candidate, written: Written[], load: Raster): void {
  const { w } = out;
  out.heading('note-summary', 2);
  out.paragraph(w.t('note-summary.lead', { table: out.next('Table') }), true);
  out.table(
    w.t('note-summary.table', { size: subject.size }),
    [
      { title: w.t('note-column-check'), share: 29 },
      { title: w.t('note-column-condition'), share: 13, centred: true },
      { title: w.t('note-column-comparison'), share: 26, centred: true },
      { title: w.t('note-column-use'), share: 13, centred: true },
      { title: w.t('note-column-verdict'), share: 19, centred: true },
    ],
    written.map(({ check, formula }) => [
      comparisonName(w, check.id),
      formula ? `(${formula})` : '–',
      check.why ? '–' : printedComparison(w, check),
      check.why || check.id === 'ratio' ? '–' : w.num(usePercent(check)),
      w.t(`note-status-${check.status === 'skipped' && check.why !== 'not-given' ? 'needless' : check.status}`),
    ]),
  );
  if (subject.rejected.length > 0) writeRejected(out, subject);
  out.paragraph(w.t('note-load.lead', { figure: out.next('Figure') }));
  out.figure(w.t('note-load'), load);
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
      [capitalize(findings(w, checks, 'fail', comparison)), reason && noticeText(w, reason)].filter(Boolean).join('. '),
    ]),
  );
}
