import type { Rule } from '../catalog/series.js';
import type { Duty } from './duty.js';
import type { Load, Reducer } from './types.js';

/** The share that is left after `percent` is taken off. */
export const share = (percent = 0): number => (100 - percent) / 100;

/** The series' rules that hold for this size, ratio and build. */
export function rulesFor({ series, size, gearing, design }: Reducer, duty: Pick<Duty, 'gearmotor'>): Rule[] {
  if (series.rules.length === 0) return series.rules;
  return series.rules.filter(
    (rule) =>
      (rule.sizes?.includes(size.name) ?? true) &&
      (rule.ratios?.includes(gearing.ratio) ?? true) &&
      (rule.assemblies?.includes(design.assembly ?? 0) ?? true) &&
      (rule.outputEnds?.includes(design.outputEnd ?? '') ?? true) &&
      (!rule.gearmotor || duty.gearmotor),
  );
}

export function ruleDerating({ reducer, duty }: Load, effect: 'derate' | 'derate-light-duty'): number {
  let left = 1;
  for (const rule of rulesFor(reducer, duty)) if (rule.effect === effect) left *= share(rule.percent);
  return left;
}

export function criticalDerating({ reducer, duty }: Load): number {
  return duty.critical ? share(reducer.series.notes?.critical) : 1;
}
