import { within } from '../basics/index.js';
import { motorClasses } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { scopeFault } from '../methods/index.js';
import { type DriveRequest, invalid } from '../request/index.js';
import { type Candidate, type Selected, selectFor, torqueHeadroom } from '../selection/index.js';
import type { Workable } from './attempt.js';
import { type Demand, resolveDemand } from './demand.js';
import { explainLayout } from './kinematics.js';
import { MOTOR_OVERLOAD } from './motor.js';
import { openStagesOf, strainOf } from './open-stages.js';
import { reducerRequest } from './reducer-duty.js';
import { refuseDrive } from './refusal.js';
import { findSplits, type Splits } from './splits.js';
import type { DriveAnswer, DriveMotor, SolvedDrive } from './types.js';

/** The motor below the one taken, in its class. */
function motorBelow({ request }: Demand, { layout }: Workable): DriveMotor | undefined {
  const motors = request.motor ? [] : (motorClasses().get(layout.motor.synchronous ?? 0) ?? []);
  return motors.findLast(({ power }) => power < layout.motor.power);
}

function smallerMotor(demand: Demand, split: Workable): DriveMotor | undefined {
  const below = motorBelow(demand, split);
  const needed = Math.max(split.layout.requiredPower, split.motorPower);
  return below && within(needed, below.power * MOTOR_OVERLOAD) ? { ...below } : undefined;
}

function remarks(demand: Demand, split: Workable, best: Candidate): Notice[] {
  const { requiredPower, motor, stages } = split.layout;
  const notes: Notice[] = [];
  const given = demand.chain[demand.reducerIndex]?.ratio;
  if (given && given !== best.ratio) notes.push({ code: 'ratio-snapped', given, ratio: best.ratio });
  for (const { ratio: openRatio, least, most } of openStagesOf(stages).filter((stage) => strainOf(stage) > 1)) {
    const isFixed = given || demand.request.motorSpeed || demand.request.motor;
    const advice = isFixed ? 'split' : openRatio > most ? 'type' : 'scheme';
    notes.push({ code: 'open-ratio-unusual', openRatio, least, most, advice });
  }
  if (within(requiredPower, motorBelow(demand, split)?.power ?? 0))
    notes.push({ code: 'larger-motor', name: motor.name, power: motor.power, needed: best.motorPower });
  const smaller = smallerMotor(demand, split);
  if (smaller) {
    const percent = 100 * (Math.max(requiredPower, best.motorPower) / smaller.power - 1);
    notes.push({ code: 'smaller-motor-overloaded', name: smaller.name, power: smaller.power, percent });
  }
  if (!within(requiredPower, motor.power))
    notes.push({ code: 'motor-overloaded', percent: 100 * (requiredPower / motor.power - 1) });
  // A machine that is driven faster than asked may keep its torque, and take more power.
  const speedUp = best.outputSpeed / demand.speed;
  if (demand.openIndex < 0 && torqueHeadroom(best.checks, false) < speedUp) {
    notes.push({ code: 'faster-than-asked', torque: best.torque * speedUp });
  }
  return notes;
}

function assumptions({ request, chain, reducerIndex, openIndex }: Demand, selection: Selected): string[] {
  return [
    ...(request.motorSpeed || request.motor ? [] : ['motorSpeed']),
    ...(chain[reducerIndex]?.ratio || openIndex < 0 ? [] : [`chain.${reducerIndex}.ratio`]),
    ...chain.flatMap(({ efficiency }, i) => (efficiency || i === reducerIndex ? [] : [`chain.${i}.efficiency`])),
    ...(request.bearings ? [] : ['bearings']),
    ...selection.assumed,
  ];
}

function solved(demand: Demand, chosen: Workable, { splits, why }: Splits): SolvedDrive {
  const { layout, request, unit } = chosen;
  const selection = selectFor(request, { ratio: unit.ratio, unit });
  if (selection.status !== 'selected') throw new Error(`${unit.size} passed in a drive, and not by itself`);
  // The next motor of a series may exceed a worm's rated power through no choice of the user's.
  if (!demand.request.motor) selection.notes = selection.notes.filter(({ code }) => code !== 'motor-over-rated');
  const trace = explainLayout(demand, layout, unit.ratio);
  reducerRequest(demand, layout, trace);
  return {
    status: 'selected',
    request: demand.request,
    assumed: assumptions(demand, selection),
    ...layout,
    steps: trace.steps,
    selection,
    smallerMotor: smallerMotor(demand, chosen),
    splits: splits.map(({ unit: { series, size, ratio }, layout: { motor, efficiency, stages } }) => ({
      motor,
      reducerRatio: ratio,
      openRatio: stages[demand.openIndex]?.ratio,
      series,
      size,
      efficiency,
    })),
    why,
    notes: [...remarks(demand, chosen, selection.best), ...trace.notices],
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
  const [best] = found.splits;
  return best ? solved(demand, best, found) : refuseDrive(demand, found.faults);
}
