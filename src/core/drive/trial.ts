// One reducer in one drive: its motor, its parts and its checks.

import { extended, within } from '../basics/index.js';
import type { Reducer } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Assessment } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import type { Demand } from './demand.js';
import { type Fitting, fitElement, sizeTransmission } from './fittings.js';
import { holdRatios } from './held-ratios.js';
import { layOut } from './kinematics.js';
import { atMotor, motorFault, motorFor } from './motor.js';
import { openStageFault } from './open-stages.js';
import { rate } from './rater.js';
import { givenLoad, neighbourOf, reducerRequest } from './reducer-duty.js';
import type { Layout } from './types.js';

export interface Trial {
  layout: Layout;
  /** What the reducer was rated against. */
  request: SelectRequest;
  assessment: Assessment;
  /** By element. Empty if the reducer failed before any part was sized. */
  fittings: Fitting[];
  /** No motor will do. */
  fault?: Notice;
  /** Why a chain or a belt could not be made to spare the reducer's shaft. */
  pullFault?: Notice;
}

/**
 * The unit's efficiency sets the motor, the motor sets the speeds, and the unit is rated at those. If its method then
 * asks for more than the motor has, it is rated again with the motor that has that.
 */
function tryBare(demand: Demand, synchronous: number, reducer: Reducer, least = 0): Trial | undefined {
  const { gearing } = reducer;
  let efficiency = gearing.ratings.at(-1)?.efficiency ?? 1;
  // A slower row of the table has a lower efficiency, which is known once the speed is.
  for (let round = 0; round < gearing.ratings.length + 1; round++) {
    const figures = { ratio: gearing.actualRatio, efficiency };
    const { motor, needed, enough } = motorFor(demand, synchronous, figures, least);
    const layout = layOut(demand, motor, figures);
    if (openStageFault(demand.open, layout, gearing.ratio)) return undefined;
    const request = reducerRequest(demand, layout);
    const assessment = rate(demand, request, reducer);
    if (!assessment) return undefined;
    const { load, verdict, passes } = assessment;
    if (load.rating.efficiency !== efficiency) {
      efficiency = load.rating.efficiency;
      continue;
    }
    if (passes && enough && !demand.request.motor && !within(atMotor(demand, verdict.motorPower), motor.power))
      return tryBare(demand, synchronous, reducer, verdict.motorPower);
    return {
      layout,
      request,
      assessment,
      fittings: [],
      fault: enough ? undefined : motorFault(demand, layout, needed),
    };
  }
  return undefined;
}

/** The reducer rated again, under the pull of these parts. */
function withParts(demand: Demand, bare: Trial, sized: Fitting[]): Trial | undefined {
  const fittings = holdRatios(demand, bare.layout, sized);
  const request = fittings && reducerRequest(demand, bare.layout, fittings);
  const assessment = request && rate(demand, request, bare.assessment.load.reducer);
  return assessment && { layout: bare.layout, request, assessment, fittings, fault: bare.fault };
}

/** Larger sprockets or pulleys on each shaft that is overloaded, if every such load is a sized part's. */
function spareShafts(demand: Demand, trial: Trial): Trial {
  const fittings = [...trial.fittings];
  for (const { id, status, demand: asked = 1, limit = 0 } of trial.assessment.verdict.checks) {
    if (status !== 'fail') continue;
    const shaft = id === 'radial-input' ? 'input' : 'output';
    const index = neighbourOf(demand, shaft);
    const { part, duty } = fittings[index] ?? {};
    if (!part || !duty || givenLoad(demand, shaft) !== undefined || demand.chain[index]?.diameter) return trial;
    const larger = sizeTransmission(part.kind, { maxShaftLoad: (part.shaftLoad * limit) / asked, ...duty });
    if (!larger.part) return extended(trial, { pullFault: larger.refusal });
    fittings[index] = larger;
  }
  return withParts(demand, trial, fittings) ?? trial;
}

/** Parts are sized only for a unit that carries the torque. */
export function tryUnit(demand: Demand, synchronous: number, reducer: Reducer): Trial | undefined {
  const bare = tryBare(demand, synchronous, reducer);
  if (!bare?.assessment.passes) return bare;
  const sized = demand.chain.map((_, i) => fitElement(demand, bare.layout, reducer, i));
  const trial = withParts(demand, bare, sized);
  return trial && !trial.assessment.passes ? spareShafts(demand, trial) : trial;
}
