// One motor class, one series and one ratio, worked through.

import { within } from '../basics/index.js';
import type { Gearing, Reducer, Series } from '../catalog/index.js';
import { resolveBuild } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { methodFor } from '../methods/index.js';
import { type Assessment, assess, FactorReader, resolveDuty } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { refusal, type Standing, seriesFault, standingOf } from '../selection/index.js';
import type { Demand } from './demand.js';
import { layOut } from './kinematics.js';
import { motorFault, motorFor } from './motor.js';
import { openStageFault } from './open-stages.js';
import { reducerRequest } from './reducer-duty.js';
import type { Layout } from './types.js';

/** A drive that works. */
export interface Workable {
  layout: Layout;
  /** What the reducer was rated against. */
  request: SelectRequest;
  unit: Standing;
  /** The least power that the reducer's method asks of the motor. */
  motorPower: number;
}

/** Factors change a little with size, so a size is passed over only when it is this many times too weak. */
const HOPELESS = 1.5;

export type Trial = { layout: Layout; request: SelectRequest; assessment: Assessment; fault?: Notice };

/**
 * The unit's efficiency sets the motor, the motor sets the speeds, and the unit is rated at those. If its method then
 * asks for more than the motor has, it is rated again with the motor that has that.
 */
export function tryUnit(demand: Demand, synchronous: number, reducer: Reducer, least = 0): Trial | undefined {
  const { series, gearing } = reducer;
  const method = methodFor(series.type, demand.request.reducer ?? {});
  let efficiency = gearing.ratings.at(-1)?.efficiency ?? 1;
  // A slower row of the table has a lower efficiency, which is known once the speed is.
  for (let round = 0; round < gearing.ratings.length + 1; round++) {
    const figures = { ratio: gearing.actualRatio, efficiency };
    const { motor, needed, enough } = motorFor(demand, synchronous, figures, least);
    const layout = layOut(demand, motor, figures);
    const request = reducerRequest(demand, layout);
    const duty = resolveDuty(request);
    if (
      'status' in duty ||
      openStageFault(demand.open, layout, gearing.ratio) ||
      refusal(method, duty) ||
      seriesFault(series, duty)
    )
      return undefined;
    const assessment = assess(new FactorReader(method, duty), reducer);
    if ('code' in assessment) return undefined;
    const { load, verdict, passes } = assessment;
    if (load.rating.efficiency !== efficiency) {
      efficiency = load.rating.efficiency;
      continue;
    }
    if (passes && enough && !demand.request.motor && !within(verdict.motorPower, motor.power))
      return tryUnit(demand, synchronous, reducer, verdict.motorPower);
    return { layout, request, assessment, fault: enough ? undefined : motorFault(demand, layout, needed) };
  }
  return undefined;
}

const strengthOf = ({ ratings }: Gearing): number =>
  ratings.reduce((most, { torque }) => Math.max(most, torque.low), 0);

/** The smallest size of a series that works at a nominal ratio; or, if it passes and no motor will do, that fault. */
export function attempt(
  demand: Demand,
  synchronous: number,
  series: Series,
  ratio: number,
): Workable | Notice | undefined {
  const { design, gearmotor = false, stages } = demand.request.reducer ?? {};
  const build = resolveBuild(series, design, gearmotor);
  if ('code' in build) return undefined;
  let strength = 0;
  for (const size of series.sizes()) {
    const gearing = size.gearings.get(ratio);
    if (!gearing || (stages ?? gearing.stages) !== gearing.stages || HOPELESS * strengthOf(gearing) < strength)
      continue;
    const trial = tryUnit(demand, synchronous, { series, size, gearing, design: build.design });
    if (!trial) continue;
    const { layout, request, assessment, fault } = trial;
    const { checks, motorPower } = assessment.verdict;
    if (assessment.passes) return fault ?? { layout, request, unit: standingOf(assessment), motorPower };
    const { demand: torque = 0, limit = 1 } = checks.find(({ id }) => id === 'torque') ?? {};
    strength = (strengthOf(gearing) * torque) / limit;
  }
  return undefined;
}
