import type { Notice } from '../explain/index.js';
import type { Design } from '../request/index.js';
import type { Rule, Series } from './series.js';
import type { Gearing, Size } from './size.js';

/** One size at one ratio, built one way. */
export interface Reducer {
  series: Series;
  size: Size;
  gearing: Gearing;
  design: Design;
}

export const isHollowEnd = (end: string | undefined): boolean => end?.startsWith('П') ?? false;

/** A number of stages that is only estimated rules no unit out. */
export const hasStages = ({ estimated }: Series, gearing: Gearing, stages: number | undefined): boolean =>
  !stages || stages === gearing.stages || estimated.includes('stages');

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

/** For a market size: whose figures these are, and whether other makers' units of its name may carry less. */
export function originNotices({ id, market, rules }: Series, { name }: Size): Notice[] {
  if (!market) return [];
  const has = (wanted: Rule['effect']): boolean =>
    rules.some(({ effect, sizes }) => effect === wanted && (sizes?.includes(name) ?? true));
  const namesakes = has('weaker-namesakes') ? 'weaker' : has('namesakes') ? 'unknown' : 'none';
  return [{ code: 'maker-figures', series: id, size: name, namesakes }];
}
