// Checks in words.

import { findSeries } from '../core/catalog/index.js';
import type { Check, CheckId, CheckStatus } from '../core/rating/index.js';
import type { Candidate } from '../core/selection/index.js';
import type { Words } from './words.js';

export const STATUS_MARKS: Record<CheckStatus, string> = {
  pass: '✅',
  warn: '⚠️',
  fail: '❌',
  skipped: '➖',
  'no-data': '❔',
};

const UNITS: Partial<Record<CheckId, string>> = {
  torque: 'N·m',
  'series-note': 'N·m',
  peak: 'N·m',
  power: 'kW',
  thermal: 'kW',
  'radial-input': 'N',
  'radial-output': 'N',
  ratio: '%',
};

/** The starting check compares torques in one method, and a bare overload in another. */
export const checkUnit = ({ id, symbols }: Pick<Check, 'id' | 'symbols'>): string =>
  UNITS[id] ?? (symbols?.[0] === 'Tstart' ? 'N·m' : '');

export const checkName = (w: Words, id: string): string => w.t(`check-${id}`);

/** "554 ≤ 800 Н·м", with as many digits as it takes for an excess to show. */
export function comparison(w: Words, check: Pick<Check, 'id' | 'symbols' | 'demand' | 'limit'>): string {
  const { demand = 0, limit = 0 } = check;
  const exceeds = demand > limit * (1 + 1e-9);
  let digits = 3;
  while (exceeds && digits < 9 && w.num(demand, digits) === w.num(limit, digits)) digits++;
  return w.withUnit(`${w.num(demand, digits)} ${exceeds ? '>' : '≤'} ${w.num(limit, digits)}`, checkUnit(check));
}

/** How much of the limit is used, per cent. A failed check never rounds down to 100. */
export function usePercent({ demand = 0, limit = 1, status }: Check): number {
  return Math.max(Math.round((100 * demand) / limit), status === 'pass' ? 0 : 101);
}

/** What a check found, without its name. */
export function checkOutcome(
  w: Words,
  check: Check,
  { series, ratio, actualRatio, ratioDeviation }: Candidate,
): string {
  if (check.why === 'not-printed' && findSeries(series)?.market) return w.t('why-not-in-table');
  if (check.why) return w.t(`why-${check.why}`, { limit: w.withUnit(w.num(check.limit ?? 0), checkUnit(check)) });
  const compared =
    check.id === 'start-overload' && !checkUnit(check)
      ? w.t('check-times-rated', { comparison: comparison(w, check) })
      : comparison(w, check);
  if (check.id !== 'ratio') return `${compared} (${usePercent(check)} %)`;
  const nominal =
    actualRatio === ratio
      ? w.exact(ratio)
      : w.t('check-ratio-actual', { actual: w.exact(actualRatio), nominal: w.exact(ratio) });
  if (Math.abs(ratioDeviation) < 0.05) return nominal;
  return w.t('check-ratio-differs', {
    nominal,
    wanted: w.num(actualRatio / (1 + ratioDeviation / 100)),
    deviation: (ratioDeviation > 0 ? '+' : '') + w.fixed(ratioDeviation, 1),
  });
}

export const firstFailure = (checks: Check[]): Check | undefined => checks.find(({ status }) => status === 'fail');

export const hasWarning = ({ checks }: Candidate): boolean => checks.some(({ status }) => status === 'warn');

/** A check's name over its two figures, which for the ratio are deviations. */
export const comparisonName = (w: Words, id: string): string =>
  id === 'ratio' ? w.t('picture-ratio-deviation') : checkName(w, id);

export const checkLine = (w: Words, check: Check, candidate: Candidate): string =>
  `${STATUS_MARKS[check.status]} ${checkName(w, check.id)}: ${checkOutcome(w, check, candidate)}`;
