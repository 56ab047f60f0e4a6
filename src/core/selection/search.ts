import { nearest, within } from '../basics/index.js';
import type { Reducer, Series } from '../catalog/index.js';
import { resolveBuild, sizeName } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import {
  type Assessment,
  assess,
  type Duty,
  type FactorReader,
  isIntermittent,
  ratioDeviation,
  USABLE_RATIO,
} from '../rating/index.js';
import { toCandidate } from './candidate.js';
import type { Candidate, Rejection } from './types.js';

/** Narrows a search from outside a request. */
export interface Pins {
  /** Take the nominal ratio nearest to this one, not to n1/n2. */
  ratio?: number;
  /** Skip sizes below this centre distance. */
  centre?: number;
}

/** A series without a candidate: why, and its largest size that could be assessed. */
export interface Miss {
  reason: Notice;
  largest?: Assessment;
}

/** Why no size of a series can take this duty, whatever the load. */
export function seriesFault(series: Series, duty: Duty): Notice | undefined {
  const limit = series.notes?.mostStarts;
  if (limit && duty.startsPerHour > limit && isIntermittent(duty))
    return { code: 'too-many-starts', series: series.id, limit };
  return undefined;
}

function hasLostSpan({ gearing }: Reducer): boolean {
  const { ratings, radial, intermittent } = gearing;
  const bounds = [...ratings, ...intermittent]
    .map(({ torque }) => torque)
    .concat(radial ? [radial.input, radial.output] : []);
  return bounds.some(({ low, high }) => low < high);
}

/** The one selection loop: up the series to the first size with no failed check. */
export function searchSeries(series: Series, reader: FactorReader, pins: Pins = {}): Candidate | Miss {
  const { duty } = reader;
  const ratio = nearest(series.ratios(), pins.ratio ?? duty.ratio);
  const isUsable = (wanted = duty.ratio): boolean => within(Math.abs(ratioDeviation(ratio, wanted)), USABLE_RATIO);
  if (!isUsable() || !isUsable(pins.ratio)) {
    return {
      reason: {
        code: 'no-ratio',
        series: series.id,
        ratio: duty.ratio,
        nearest: ratio,
        speed: duty.inputSpeed / ratio,
      },
    };
  }
  const build = resolveBuild(series, duty.request.design, duty.gearmotor);
  if ('code' in build) return { reason: build };
  const fault = seriesFault(series, duty);
  if (fault) return { reason: fault };

  const { stages } = duty.request;
  const rejected: Rejection[] = [];
  let largest: Assessment | undefined;
  let reason: Notice | undefined;
  for (const size of series.sizes()) {
    if (size.centre < (pins.centre ?? 0)) continue;
    const name = sizeName(size, duty.gearmotor);
    const gearing = size.gearings.get(ratio);
    if (!gearing) {
      rejected.push({ size: name, checks: [], reason: { code: 'lacks-ratio', size: name, ratio } });
      continue;
    }
    if (stages && stages !== gearing.stages)
      return { reason: { code: 'no-stages', series: series.id, stages, actual: gearing.stages } };
    const reducer = { series, size, gearing, design: build.design };
    const outcome = assess(reader, reducer);
    if ('code' in outcome) {
      reason = outcome;
      rejected.push({ size: name, checks: [], reason });
    } else if (outcome.passes) {
      const candidate = toCandidate(reader, reducer, build, rejected);
      return 'code' in candidate ? { reason: candidate } : candidate;
    } else {
      largest = outcome;
      const rejection: Rejection = { size: name, checks: outcome.verdict.checks };
      const generous = series.type !== 'worm' && hasLostSpan(reducer) && assess(reader, reducer, undefined, 'high');
      if (generous && !('code' in generous) && generous.passes)
        rejection.reason = { code: 'smaller-may-pass', size: name };
      if (outcome.load.rating.corrections.length > 0) rejection.corrections = outcome.load.rating.corrections;
      rejected.push(rejection);
    }
  }
  const failed = largest?.verdict.checks.find((check) => check.status === 'fail');
  if (!largest || !failed) return { reason: reason ?? { code: 'not-made', series: series.id, size: series.id } };
  const size = sizeName(largest.load.reducer.size, duty.gearmotor);
  return {
    reason: {
      code: 'too-small',
      series: series.id,
      size,
      check: failed.id,
      demand: failed.demand,
      limit: failed.limit,
    },
    largest,
  };
}
