import { nearest, within } from '../basics/index.js';
import { type Bounds, type Gearing, hasStages, type Reducer, type Series, type Size } from '../catalog/index.js';
import { resolveBuild, sizeName } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import {
  type Assessment,
  assess,
  type Duty,
  type FactorReader,
  isIntermittent,
  isPermittedRatio,
  isUsableRatio,
} from '../rating/index.js';
import { toCandidate } from './candidate.js';
import { brokenCondition, leastIndex, locksAsMade } from './conditions.js';
import { ownGearing } from './own-ratio.js';
import { type Standing, standingOf } from './standing.js';
import type { Candidate, Rejection } from './types.js';

/** Narrows a search from outside a request. */
export interface Pins {
  /** Take the nominal ratio nearest to this one, not to n1/n2. */
  ratio?: number;
  /** The unit that a drive has settled on: it goes first, and no smaller size of its series is taken. */
  unit?: Pick<Standing, 'series' | 'sizeIndex'>;
}

/** A series' smallest passing size, not yet explained. */
export interface Found extends Standing {
  /** Without `hasSteps` it has no steps, and none of the notes and the motor that come with them. */
  explain: (hasSteps?: boolean) => Candidate;
}

/** A series without a candidate: why, and its largest size that could be assessed. */
export interface Miss {
  reason: Notice;
  largest?: Assessment;
}

/** Why no size of a series can take this duty, whatever the load. */
export function seriesFault(series: Series, duty: Duty): Notice | undefined {
  const broken = brokenCondition(series, duty.request);
  if (broken) return broken;
  // Only the books' maker is known to make other ratios self-locking by order.
  if (series.market && duty.request.selfLocking && !locksAsMade({ ...series, ratio: ratioFor(series, duty) }))
    return { code: 'breaks-condition', series: series.id, field: 'selfLocking', value: true };
  const limit = series.notes?.mostStarts;
  if (limit && duty.startsPerHour > limit && isIntermittent(duty))
    return { code: 'too-many-starts', series: series.id, limit };
  return undefined;
}

function hasLostSpan({ gearing }: Reducer): boolean {
  const { ratings, radial, intermittent } = gearing;
  const isLost = (bounds?: Bounds): boolean => bounds !== undefined && bounds.low < bounds.high;
  return (
    ratings.some(({ torque }) => isLost(torque)) ||
    intermittent.some(({ torque }) => isLost(torque)) ||
    isLost(radial?.input) ||
    isLost(radial?.output)
  );
}

/** A series' nominal ratio for a duty: the nearest, unless a bound or a tolerance rules that out. */
export function ratioFor(series: Series, duty: Duty, pinned?: number): number {
  const { speedBound, speedTolerance } = duty.request;
  if (pinned || (!speedBound && speedTolerance === undefined)) return nearest(series.ratios(), pinned ?? duty.ratio);
  const [smallest] = series.sizes();
  const permitted = series
    .ratios()
    .filter((ratio) => isPermittedRatio(duty, smallest?.gearings.get(ratio)?.actualRatio ?? ratio));
  return nearest(permitted.length > 0 ? permitted : series.ratios(), duty.ratio);
}

/** A size at that ratio. Actual ratios differ by size, so if its own is ruled out, a neighbour that is not is taken. */
export function gearingFor({ gearings }: Size, ratio: number, duty: Duty): Gearing | undefined {
  const gearing = gearings.get(ratio);
  const isPermitted = ({ actualRatio }: Gearing): boolean => isPermittedRatio(duty, actualRatio);
  if (!gearing || gearing.actualRatio === ratio || isPermitted(gearing)) return gearing;
  const others = [...gearings.values()].filter(isPermitted).map((other) => other.ratio);
  return gearings.get(nearest(others, duty.ratio));
}

/** Why a size has no ratio for a duty: it is not made, or its actual value gives a speed that is ruled out. */
const ratioFault = (size: string, gearing: Gearing | undefined, ratio: number, { inputSpeed }: Duty): Notice =>
  gearing
    ? { code: 'speed-ruled-out', size, ratio: gearing.ratio, speed: inputSpeed / gearing.actualRatio }
    : { code: 'lacks-ratio', size, ratio };

/** The place of the last size that is too small whatever its factors; 0 if none is known to be. */
function lastHopeless(series: Series, reader: FactorReader, design: Reducer['design']): number {
  const sizes = series.sizes();
  const [size] = sizes;
  const [gearing] = size?.gearings.values() ?? [];
  const { torque } = reader.duty.request;
  if (!torque || !size || !gearing || !reader.method.isHeldToTorque) return 0;
  const least = torque * reader.least({ series, size, gearing, design });
  const hopeful = sizes.findIndex(({ topTorque }) => within(least, topTorque));
  return Math.max(0, (hopeful < 0 ? sizes.length : hopeful) - 1);
}

/**
 * The one selection loop: up the series to the first size with no failed check. `isQuick` finds the same unit, but of
 * the sizes that are plainly too small it rates and lists only the last.
 */
export function searchSeries(series: Series, reader: FactorReader, pins: Pins = {}, isQuick = false): Found | Miss {
  const { duty } = reader;
  const fault = seriesFault(series, duty);
  if (fault?.code === 'breaks-condition') return { reason: fault };
  const pinned = pins.ratio ?? duty.request.nominalRatio;
  const ratio = ratioFor(series, duty, pinned);
  const noRatio = (): Miss => ({
    reason: { code: 'no-ratio', series: series.id, ratio: duty.ratio, nearest: ratio, speed: duty.inputSpeed / ratio },
  });
  // A drive's unit has been judged by its actual ratio, which may be near enough when the nominal one is not.
  const isUsable = pins.unit?.series === series.id || isUsableRatio(ratio, duty.ratio) || isPermittedRatio(duty, ratio);
  if (!isUsable || !isUsableRatio(ratio, pinned ?? ratio)) return noRatio();
  const build = resolveBuild(series, duty.request.design, duty.gearmotor);
  if ('code' in build) return { reason: build };
  if (fault) return { reason: fault };

  const { stages } = duty.request;
  const rejected: Rejection[] = [];
  let largest: Assessment | undefined;
  let reason: Notice | undefined;
  const least = leastIndex(series, duty.request);
  const first = isQuick && least === 0 ? lastHopeless(series, reader, build.design) : 0;
  for (const size of series.sizes()) {
    if (size.index < first || size.index < least) continue;
    // The size begun with could not be rated, so one that was passed over may have to be named.
    if (first > 0 && size.index > first && !largest) return searchSeries(series, reader, pins);
    const name = sizeName(size, duty.gearmotor);
    const gearing = pinned
      ? size.gearings.get(ratio)
      : series.market
        ? ownGearing(reader, { series, size, design: build.design })
        : gearingFor(size, ratio, duty);
    if (!gearing || !isPermittedRatio(duty, gearing.actualRatio)) {
      // Most sizes of a seller's table are for quite other ratios.
      if (!series.isImported)
        rejected.push({
          size: name,
          checks: [],
          reason: ratioFault(name, gearing ?? size.gearings.get(ratio), ratio, duty),
        });
      continue;
    }
    if (!hasStages(series, gearing, stages)) {
      reason = { code: 'no-stages', series: series.id, stages, actual: gearing.stages };
      if (series.market) continue;
      return { reason };
    }
    const reducer = { series, size, gearing, design: build.design };
    const outcome = assess(reader, reducer);
    if ('code' in outcome) {
      reason = outcome;
      rejected.push({ size: name, checks: [], reason });
    } else if (outcome.passes) {
      if (series.id === pins.unit?.series && size.index < pins.unit.sizeIndex) continue;
      return Object.assign(standingOf(outcome), {
        explain: (hasSteps = true) => toCandidate(reader, reducer, build, rejected, hasSteps ? undefined : outcome),
      });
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
  if (first > 0 && !largest) return searchSeries(series, reader, pins);
  if (!largest || !failed) return reason ? { reason } : noRatio();
  const size = sizeName(largest.load.reducer.size, duty.gearmotor);
  return {
    reason: {
      code: 'too-small',
      series: series.id,
      size,
      check: failed.id,
      // Larger sizes may exist, and lack the ratio.
      ...(largest.load.reducer.size !== series.sizes().at(-1) && { ratio: largest.load.reducer.gearing.ratio }),
      demand: failed.demand,
      limit: failed.limit,
    },
    largest,
  };
}
