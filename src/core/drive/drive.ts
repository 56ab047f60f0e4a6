import { extended } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import { scopeFault } from '../methods/index.js';
import { type DriveRequest, invalid } from '../request/index.js';
import { type Detail, type Selected, selectFor } from '../selection/index.js';
import { alternativesOf, muchLighter } from './alternatives.js';
import type { Workable } from './attempt.js';
import { type Demand, resolveDemand } from './demand.js';
import { actualSpeed, fittedStages } from './fittings.js';
import { checkKeys, keyRemarks } from './keys.js';
import { explainLayout } from './layout-steps.js';
import { equivalentPower } from './load-graph.js';
import { leastPower } from './motor.js';
import { partRemarks } from './part-remarks.js';
import { designFor, givenLoad, reducerRequest } from './reducer-duty.js';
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

/** The drive says these of its driven shaft, in place of the reducer's. */
const OF_SPEED: readonly Notice['code'][] = ['ratio-off', 'try-speed'];

/** The motor and the pulls are the drive's own doing unless the user gave them, and then advice to change them is idle. */
function isForUser(demand: Demand, { code, check }: Notice): boolean {
  if (OF_SPEED.includes(code)) return false;
  if (code === 'most-radial') return givenLoad(demand, check === 'radial-input' ? 'input' : 'output') !== undefined;
  return code !== 'motor-over-rated' || demand.request.motor !== undefined;
}

function solved(demand: Demand, chosen: Workable, found: Splits, detail: Detail): SolvedDrive {
  const { layout, reducer, fittings, unit, motorPower } = chosen;
  const design = designFor(demand, reducer.series);
  const request = design ? extended(chosen.request, { design }) : chosen.request;
  const { motor, requiredPower } = layout;
  const selection = selectFor(request, { ratio: unit.ratio, unit }, detail === 'full' ? 'full' : 'card');
  if (selection.status !== 'selected') throw new Error(`${unit.size} passed in a drive, and not by itself`);
  selection.notes = selection.notes.filter((note) => isForUser(demand, note));
  selection.best.notes = selection.best.notes.filter(({ code }) => !OF_SPEED.includes(code));
  if (design !== demand.request.reducer?.design) selection.assumed = [...selection.assumed, 'design.outputEnd'];
  const keys = checkKeys(demand, layout, reducer);
  const trace = explainLayout(demand, layout, unit.ratio, motorPower);
  reducerRequest(demand, layout, fittings, trace);
  const { loadGraph, overload } = demand.request;
  return {
    status: 'selected',
    request: demand.request,
    assumed: assumptions(demand, selection),
    ...layout,
    motor: { ...motor },
    stages: fittedStages(demand, layout, reducer, fittings),
    keys,
    actualSpeed: actualSpeed(layout, fittings),
    leastMotorPower: leastPower(demand, motor, requiredPower, motorPower),
    ...((loadGraph || overload) && { loadShares: demand.shares }),
    equivalentPower: equivalentPower(demand.shares, requiredPower),
    steps: trace.steps,
    selection,
    smallerMotor: smallerMotor(demand, chosen),
    ...(detail === 'brief' ? { splits: [], passedOver: [] } : alternativesOf(demand, chosen, found)),
    notes: [
      ...driveRemarks(demand, chosen),
      ...trace.notices,
      ...partRemarks(demand, chosen),
      ...keyRemarks(demand, chosen, keys),
      ...(detail === 'brief' ? [] : muchLighter(demand, chosen, found)),
    ],
  };
}

/** Answers a drive request that has passed its schema. A brief answer has no split but the one chosen. */
export function driveFor(request: DriveRequest, detail: Detail = 'full'): DriveAnswer {
  const fault = scopeFault(request.reducer ?? {});
  if (fault) return invalid(fault);
  if (request.reducer?.motor && !request.motor) {
    const { motor, ...reducer } = request.reducer;
    return driveFor({ ...request, motor, reducer }, detail);
  }
  const demand = resolveDemand(request);
  if ('status' in demand) return demand.status === 'invalid' ? demand : { ...demand, request };
  const found = findSplits(demand, detail === 'brief');
  const [best] = found.workable;
  return best ? solved(demand, best, found, detail) : refuseDrive(demand, found.faults);
}
