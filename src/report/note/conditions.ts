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

/** One inequality, of a reducer or of a part, with its exact figures. */
export interface Condition {
  /** As it follows the word "condition". */
  name: string;
  status: string;
  unit: string;
  demand?: number;
  limit?: number;
  /** Null for a side that is a plain figure. */
  symbols: readonly [demand: string | null, limit?: string | null];
  /** The limit is written first, as "s ≥ [s]". */
  atLeast?: boolean;
}

/** "554,4 ≤ 800 Н·м". */
function compared(w: Words, { demand = 0, limit = 0, unit, atLeast }: Omit<Condition, 'name' | 'symbols'>): string {
  const [left, right, signs] = atLeast ? [limit, demand, '≥<'] : [demand, limit, '≤>'];
  const relation = signs[within(demand, limit) ? 0 : 1];
  return `${w.exact(left)}${unit === '°' ? unit : ''} ${relation} ${w.withUnit(w.exact(right), unit)}`;
}

const printedComparison = (w: Words, check: Check): string => compared(w, { ...check, unit: checkUnit(check) });

/** The inequality and how it comes out, with a `remark` in brackets. Returns a reference to it. */
export function writeInequality(derivation: Derivation, exact: Condition, remark = ''): string {
  const { out } = derivation;
  const { w } = out;
  const { name, status, unit, atLeast, symbols, demand = 0, limit = 0 } = exact;
  const sides = [demand, limit].map((value, i) => ({ value, symbol: symbols[i] }));
  const [left = [], right = []] = (atLeast ? sides.toReversed() : sides).map(({ symbol, value }) =>
    symbol ? variable(w, symbol) : upright(w.withUnit(derivation.figure('', value), unit)),
  );
  const legend = derivation.legendOf(
    Object.fromEntries(sides.flatMap(({ symbol, value }) => (symbol ? [[symbol, value]] : []))),
  );
  const formula = out.next('Equation');
  out.paragraph(w.t('note-condition', { name }), true);
  const outcome = compared(w, out.rounding.check(exact, derivation.steps)) + (remark && ` (${remark})`);
  const inequality = [...left, ...sign(atLeast ? '≥' : '≤'), ...right, ...upright(legend.length > 0 ? ',' : '.')];
  out.equation(inequality, legend, [], w.t(`note-condition.${status}`, { formula, outcome }));
  return formula;
}

export function writeCondition(derivation: Derivation, exact: Check): Written {
  const { out } = derivation;
  const { w } = out;
  const check = out.rounding.check(exact, derivation.steps);
  const { id, symbols, why } = check;
  const [name, unit] = [w.t(`note-check-${id}`), checkUnit(check)];
  if (why || !symbols) {
    out.paragraph(
      w.t(`note-why-${why ?? 'not-printed'}`, { name, limit: w.withUnit(w.exact(check.limit ?? 0), unit) }),
    );
    return { check };
  }
  const use = id === 'ratio' ? '' : w.t('note-condition.use', { percent: `${usePercent(check)}` });
  return { check, formula: writeInequality(derivation, { ...exact, name, unit, symbols }, use) };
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
  out.paragraph(w.t('note-summary.lead', { table: out.next('Table') }));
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
  const torqueOf = (checks: Check[]): number | undefined => checks.find(({ id }) => id === 'torque')?.demand;
  const own = torqueOf(subject.checks);
  const differs = subject.rejected.some(({ checks }) => (torqueOf(checks) ?? own) !== own);
  const lead = w.t('note-rejected.lead', { table: out.next('Table') });
  out.paragraph(differs ? `${lead} ${w.t('note-rejected.factors')}` : lead);
  out.table(
    w.t('note-rejected'),
    [
      { title: w.t('note-column-size'), share: 24 },
      { title: w.t('note-column-reason'), share: 76 },
    ],
    subject.rejected.map(({ size, checks, reason }) => [
      size,
      [
        capitalize(
          findings(
            w,
            checks.map((check) => out.rounding.rival(check, subject.steps)),
            'fail',
            comparison,
          ),
        ),
        reason && noticeText(w, reason),
      ]
        .filter(Boolean)
        .join('. '),
    ]),
  );
}
