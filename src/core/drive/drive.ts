import { scopeFault } from '../methods/index.js';
import { type DriveRequest, invalid } from '../request/index.js';
import { type Selected, selectFor } from '../selection/index.js';
import { alternativesOf } from './alternatives.js';
import type { Workable } from './attempt.js';
import { type Demand, resolveDemand } from './demand.js';
import { explainLayout } from './layout-steps.js';
import { equivalentPower } from './load-graph.js';
import { leastPower } from './motor.js';
import { reducerRequest } from './reducer-duty.js';
import { refuseDrive } from './refusal.js';
import { driveRemarks, smallerMotor } from './remarks.js';
import { findSplits, type Splits } from './splits.js';
import type { DriveAnswer, SolvedDrive } from './types.js';

function assumptions({ request, chain, reducerIndex, free }: Demand, selection: Selected): string[] {
  return [
    ...(request.motorSpeed || request.motor ? [] : ['motorSpeed']),
    ...(request.mass && !request.reeving ? ['reeving'] : []),
    ...(chain[reducerIndex]?.ratio || free.length === 0 ? [] : [`chain.${reducerIndex}.ratio`]),
    ...chain.flatMap(({ efficiency }, i) => (efficiency || i === reducerIndex ? [] : [`chain.${i}.efficiency`])),
    ...(request.bearings ? [] : ['bearings']),
    ...selection.assumed,
  ];
}

function solved(demand: Demand, chosen: Workable, found: Splits): SolvedDrive {
  const { layout, request, unit, motorPower } = chosen;
  const { motor, requiredPower } = layout;
  const selection = selectFor(request, { ratio: unit.ratio, unit });
  if (selection.status !== 'selected') throw new Error(`${unit.size} passed in a drive, and not by itself`);
  // The next motor of a series may exceed a worm's rated power through no choice of the user's.
  if (!demand.request.motor) selection.notes = selection.notes.filter(({ code }) => code !== 'motor-over-rated');
  const trace = explainLayout(demand, layout, unit.ratio, motorPower);
  reducerRequest(demand, layout, trace);
  const { loadGraph, overload } = demand.request;
  return {
    status: 'selected',
    request: demand.request,
    assumed: assumptions(demand, selection),
    ...layout,
    motor: { ...motor },
    leastMotorPower: leastPower(demand, motor, requiredPower, motorPower),
    ...((loadGraph || overload) && { loadShares: demand.shares }),
    equivalentPower: equivalentPower(demand.shares, requiredPower),
    steps: trace.steps,
    selection,
    smallerMotor: smallerMotor(demand, chosen),
    ...alternativesOf(demand, chosen, found),
    notes: [...driveRemarks(demand, chosen), ...trace.notices],
  };
}

/** Answers a drive request that has passed its schema. */
export function driveFor(request: DriveRequest): DriveAnswer {
  const fault = scopeFault(request.reducer ?? {});
  if (fault) return invalid(fault);
  if (request.reducer?.motor && !request.motor) {
    const { motor, ...reducer } = request.reducer;
    return driveFor({ ...request, motor, reducer });
  }
  const demand = resolveDemand(request);
  if ('status' in demand) return demand.status === 'invalid' ? demand : { ...demand, request };
  const found = findSplits(demand);
  const [best] = found.workable;
  return best ? solved(demand, best, found) : refuseDrive(demand, found.faults);
}
