import type { Rule } from '../catalog/series.js';
import type { Duty } from './duty.js';
import type { Load, Reducer } from './types.js';

/** The share that is left after `percent` is taken off. */
export const share = (percent = 0): number => (100 - percent) / 100;

function holds(rule: Rule, { size, gearing, design }: Reducer, duty: Pick<Duty, 'gearmotor'>): boolean {
  return (
    (!rule.gearmotor || duty.gearmotor) &&
    (rule.sizes?.includes(size.name) ?? true) &&
    (rule.ratios?.includes(gearing.ratio) ?? true) &&
    (rule.assemblies?.includes(design.assembly ?? 0) ?? true) &&
    (rule.outputEnds?.includes(design.outputEnd ?? '') ?? true)
  );
}

/** The series' rules that hold for this size, ratio and build. */
export function rulesFor(reducer: Reducer, duty: Pick<Duty, 'gearmotor'>): Rule[] {
  const { rules } = reducer.series;
  return rules.length === 0 ? rules : rules.filter((rule) => holds(rule, reducer, duty));
}

export function ruleDerating({ reducer, duty }: Load, effect: 'derate' | 'derate-light-duty'): number {
  let left = 1;
  for (const rule of reducer.series.rules)
    if (rule.effect === effect && holds(rule, reducer, duty)) left *= share(rule.percent);
  return left;
}

export function criticalDerating({ reducer, duty }: Load): number {
  return duty.critical ? share(reducer.series.notes?.critical) : 1;
}
