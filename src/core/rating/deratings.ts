import { ruleHolds } from '../catalog/index.js';
import type { Load } from './types.js';

/** The share that is left after `percent` is taken off. */
export const share = (percent = 0): number => (100 - percent) / 100;

export function ruleDerating({ reducer, duty }: Load, effect: 'derate' | 'derate-light-duty'): number {
  let left = 1;
  for (const rule of reducer.series.rules)
    if (rule.effect === effect && ruleHolds(rule, reducer, duty)) left *= share(rule.percent);
  return left;
}

export function criticalDerating({ reducer, duty }: Load): number {
  return duty.critical ? share(reducer.series.notes?.critical) : 1;
}
