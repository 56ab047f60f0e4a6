import type { Design } from '../request/index.js';
import type { Rule, Series } from './series.js';
import type { Gearing, Size } from './sizes.js';

/** One size at one ratio, built one way. */
export interface Reducer {
  series: Series;
  size: Size;
  gearing: Gearing;
  design: Design;
}

export const isHollowEnd = (end: string | undefined): boolean => end?.startsWith('П') ?? false;

export function ruleHolds(rule: Rule, { size, gearing, design }: Reducer, duty: { gearmotor: boolean }): boolean {
  return (
    (!rule.gearmotor || duty.gearmotor) &&
    (rule.sizes?.includes(size.name) ?? true) &&
    (rule.ratios?.includes(gearing.ratio) ?? true) &&
    (rule.assemblies?.includes(design.assembly ?? 0) ?? true) &&
    (rule.outputEnds?.includes(design.outputEnd ?? '') ?? true)
  );
}

/** The series' rules that hold for this size, ratio and build. */
export function rulesFor(reducer: Reducer, duty: { gearmotor: boolean }): Rule[] {
  return reducer.series.rules.filter((rule) => ruleHolds(rule, reducer, duty));
}
