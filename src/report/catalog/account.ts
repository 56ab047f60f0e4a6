// What an import and the list of series say.

import type { Series } from '../../core/catalog/index.js';
import { type Finding, grouped, isGearmotor, type PrintedRow, type Tabulated } from '../../core/intake/index.js';
import { valueText } from '../inputs.js';
import type { Words } from '../words.js';
import type { RatingTable } from './table.js';

/** The rows first, so that the summary is what stays on the screen. */
export function importAccount(w: Words, table: RatingTable, made: Tabulated): string[] {
  const findings = findingsOf(table, made);
  const count = (outcome: Finding['outcome']): number => findings.filter((one) => one.outcome === outcome).length;
  const total = table.rows.length + table.findings.length;
  const merged = total - count('left-out') - made.ratings.length;
  const read = table.columns.flatMap(({ heading, role, scale }) =>
    role ? `${heading} → ${w.t(`catalog-column-${role}`)}${scale === 1 ? '' : ` ×${w.exact(scale)}`}` : [],
  );
  const unread = table.columns.flatMap(({ heading, role }) => (heading && !role ? heading : []));
  const hasRows = (test: (row: PrintedRow) => unknown): boolean => table.rows.some(test);
  return [
    ...findingLines(w, findings, total),
    w.t('catalog-columns', { columns: read.join('; ') }),
    unread.length > 0 && w.t('catalog-columns-unread', { columns: unread.join('; ') }),
    hasRows(({ serviceFactor }) => serviceFactor) && w.t('catalog-by-factor'),
    hasRows((row) => isGearmotor(row) && !row.serviceFactor) && w.t('catalog-without-factor'),
    hasRows(({ inputSpeed }) => !inputSpeed) && made.ratings.length > 0 && w.t('catalog-speed-worked-out'),
    table.carried > 0 && w.t('catalog-size-carried', { rows: `${table.carried}` }),
    made.rounded > 0 && w.t('catalog-ratios-rounded', { ratios: `${made.rounded}` }),
    ...made.estimated.map((what) => w.t(`catalog-estimated-${what}`)),
    w.t('catalog-rows', {
      total: `${total}`,
      kept: `${made.ratings.length}`,
      merged: `${merged}`,
      left: `${count('left-out')}`,
    }),
  ].filter((line) => line !== false);
}

/** In the order of the file. */
export function findingsOf(table: RatingTable, made: Tabulated): Finding[] {
  const all = [...table.findings, ...made.findings];
  return grouped(all, ({ sheet = '' }) => sheet).flatMap((ofSheet) => ofSheet.sort((a, b) => a.line - b.line));
}

function whyText(w: Words, { reason, facts }: Finding): string {
  const worded = Object.entries(facts).map(([name, value]) => {
    if (typeof value === 'string') return [name, name === 'column' ? w.t(`catalog-column-${value}`) : value];
    if (name === 'other') return [name, `${value}`];
    return [name, name === 'expected' || name === 'efficiency' ? w.num(value) : w.given(value)];
  });
  return w.t(`catalog-row-${reason}`, Object.fromEntries(worded));
}

/** A line each; or one for all, where a column is missing. */
function findingLines(w: Words, findings: Finding[], total: number): string[] {
  const whys = findings.map((one) => whyText(w, one));
  const [why = ''] = whys;
  if (total > 1 && whys.filter((one) => one === why).length === total) return [w.t('catalog-all-left-out', { why })];
  return findings.map(
    ({ sheet, outcome, line }, i) =>
      (sheet ? `${sheet}: ` : '') + w.t(`catalog-${outcome}`, { line: `${line}`, why: whys[i] ?? '' }),
  );
}

/** A series' name and kind, and what it covers. */
export function seriesLine(w: Words, series: Series): string {
  const sizes = series.sizes();
  const ratings = sizes.flatMap(({ gearings }) => [...gearings.values()].flatMap((gearing) => gearing.ratings));
  const span = (values: number[]): string =>
    [...new Set([Math.min(...values), Math.max(...values)])].map((value) => w.given(value)).join('–');
  return w.t('catalog-series', {
    name: series.id,
    kind: [valueText(w, 'type', series.type), ...(series.layout ? [valueText(w, 'layout', series.layout)] : [])].join(
      ', ',
    ),
    sizes: `${sizes.length}`,
    ratings: `${ratings.length}`,
    ratios: span(series.ratios()),
    torques: span(ratings.map(({ torque }) => torque.low)),
    speeds: span(ratings.map(({ speed }) => speed)),
  });
}
