// One motor class, one series and one ratio, worked through.

import { type Gearing, hasStages, type Reducer, type Series } from '../catalog/index.js';
import { type Build, resolveBuild } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { leastIndex, type Standing, standingOf } from '../selection/index.js';
import type { Demand } from './demand.js';
import { memoOfLatest } from './memo.js';
import { designFor } from './reducer-duty.js';
import { type Trial, tryUnit } from './trial.js';

/** A drive that works. */
export interface Workable extends Pick<Trial, 'layout' | 'request' | 'fittings'> {
  reducer: Reducer;
  unit: Standing;
  /** The least power that the reducer's method asks for on the reducer's own shaft. */
  motorPower: number;
  /** The next smaller size, if it carried the torque and not the pull of the parts. */
  outpulled?: Trial;
}

/** Factors change a little with size, so a size is passed over only when it is this many times too weak. */
const HOPELESS = 1.5;

function strengthOf({ ratings }: Gearing): number {
  let most = 0;
  for (const { torque } of ratings) most = Math.max(most, torque.low);
  return most;
}

const builds = memoOfLatest<Build | Notice>();

/** The sizes of a series at a nominal ratio, from the smallest up, as this drive would have them built. */
export function reducersOf(demand: Demand, series: Series, ratio: number): Reducer[] {
  const { gearmotor = false, stages } = demand.request.reducer ?? {};
  const build = builds(demand, series, () => resolveBuild(series, designFor(demand, series), gearmotor));
  if ('code' in build) return [];
  const reducers: Reducer[] = [];
  for (const size of series.sizes().slice(leastIndex(series, demand.request.reducer ?? {}))) {
    const gearing = size.gearings.get(ratio);
    if (gearing && hasStages(series, gearing, stages)) reducers.push({ series, size, gearing, design: build.design });
  }
  return reducers;
}

/** The smallest size of a series that works at a nominal ratio; or, if it passes and no motor will do, that fault. */
export function attempt(
  demand: Demand,
  synchronous: number,
  series: Series,
  ratio: number,
): Workable | Notice | undefined {
  let strength = 0;
  let outpulled: Trial | undefined;
  for (const reducer of reducersOf(demand, series, ratio)) {
    const own = strengthOf(reducer.gearing);
    if (HOPELESS * own < strength) continue;
    const trial = tryUnit(demand, synchronous, reducer);
    if (!trial) continue;
    const { layout, request, assessment, fittings, fault } = trial;
    const { checks, motorPower } = assessment.verdict;
    if (assessment.passes)
      return fault ?? { layout, request, fittings, reducer, unit: standingOf(assessment), motorPower, outpulled };
    outpulled = fittings.length > 0 ? trial : undefined;
    const { demand: torque = 0, limit = 1 } = checks.find(({ id }) => id === 'torque') ?? {};
    strength = (own * torque) / limit;
  }
  return undefined;
}
