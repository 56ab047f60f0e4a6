import { within } from '../basics/index.js';
import { motorClasses, smallestMotor } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { scopeFault } from '../methods/index.js';
import { type DriveRequest, invalid } from '../request/index.js';
import { torqueHeadroom } from '../selection/index.js';
import { type Attempt, MOTOR_OVERLOAD } from './attempt.js';
import { type Demand, resolveDemand } from './demand.js';
import { explainLayout } from './kinematics.js';
import { reducerRequest } from './reducer-duty.js';
import {
  attemptAll,
  isMotorShort,
  isUsualOpenRatio,
  OPEN_RATIO,
  openRatioOf,
  rankSplits,
  splitRemedies,
  type Workable,
} from './splits.js';
import type { DriveAnswer, DriveMotor, SolvedDrive } from './types.js';

function smallerMotor({ request }: Demand, { layout }: Workable): DriveMotor | undefined {
  const motors = request.motor ? [] : (motorClasses().get(layout.motor.synchronous ?? 0) ?? []);
  const smaller = motors.findLast(({ power }) => power < layout.motor.power);
  return smaller && within(layout.requiredPower, smaller.power * MOTOR_OVERLOAD) ? { ...smaller } : undefined;
}

function remarks(demand: Demand, split: Workable, smaller: DriveMotor | undefined): Notice[] {
  const { requiredPower, motor } = split.layout;
  const { best } = split.selection;
  const notes: Notice[] = [];
  const overload = (power: number): number => 100 * (requiredPower / power - 1);
  const given = demand.chain[demand.reducerIndex]?.ratio;
  const openRatio = openRatioOf(demand, split);
  if (given && given !== best.ratio) notes.push({ code: 'ratio-snapped', given, ratio: best.ratio });
  if (openRatio && !isUsualOpenRatio(openRatio)) {
    const { least, most } = OPEN_RATIO;
    const isFixed = given || demand.request.motorSpeed || demand.request.motor;
    const advice = isFixed ? 'split' : openRatio > most ? 'type' : 'scheme';
    notes.push({ code: 'open-ratio-unusual', openRatio, least, most, advice });
  }
  const larger = !demand.request.motor && isMotorShort(split) && smallestMotor(motor.synchronous ?? 0, best.motorPower);
  if (larger) notes.push({ code: 'larger-motor', name: larger.name, power: larger.power });
  if (smaller && !isMotorShort(split))
    notes.push({
      code: 'smaller-motor-overloaded',
      name: smaller.name,
      power: smaller.power,
      percent: overload(smaller.power),
    });
  if (!within(requiredPower, motor.power)) notes.push({ code: 'motor-overloaded', percent: overload(motor.power) });
  // A machine that is driven faster than asked may keep its torque, and take more power.
  const speedUp = best.outputSpeed / demand.speed;
  if (openRatio === undefined && torqueHeadroom(best.checks, false) < speedUp) {
    notes.push({ code: 'faster-than-asked', torque: best.torque * speedUp });
  }
  return notes;
}

function assumptions({ request, chain, reducerIndex, openIndex }: Demand, { selection }: Workable): string[] {
  return [
    ...(request.motorSpeed || request.motor ? [] : ['motorSpeed']),
    ...(chain[reducerIndex]?.ratio || openIndex < 0 ? [] : [`chain.${reducerIndex}.ratio`]),
    ...chain.flatMap(({ efficiency }, i) => (efficiency || i === reducerIndex ? [] : [`chain.${i}.efficiency`])),
    ...(request.bearings ? [] : ['bearings']),
    ...selection.assumed,
  ];
}

function solved(demand: Demand, chosen: Workable, all: Workable[]): SolvedDrive {
  const trace = explainLayout(demand, chosen.layout);
  reducerRequest(demand, chosen.layout, trace);
  const smaller = smallerMotor(demand, chosen);
  return {
    status: 'selected',
    request: demand.request,
    assumed: assumptions(demand, chosen),
    ...chosen.layout,
    steps: trace.steps,
    selection: chosen.selection,
    smallerMotor: smaller,
    splits: all.map((split) => {
      const { series, size, ratio } = split.selection.best;
      const { motor, efficiency } = split.layout;
      return { motor, reducerRatio: ratio, openRatio: openRatioOf(demand, split), series, size, efficiency };
    }),
    notes: [...remarks(demand, chosen, smaller), ...trace.notices],
  };
}

function unsolved(demand: Demand, attempts: Attempt[]): DriveAnswer {
  const { request } = demand;
  for (const { selection } of attempts) {
    if (selection?.status === 'invalid') return selection;
    if (selection?.status === 'incomplete')
      return { ...selection, request, missing: selection.missing.map((key) => `reducer.${key}`) };
  }
  const noMotor = attempts.find(({ fault }) => fault?.code === 'no-motor')?.fault;
  if (noMotor) {
    const reasons = [noMotor, ...splitRemedies(demand).filter(({ code }) => code === 'try-motor-speed')];
    return {
      status: 'incomplete',
      request,
      missing: ['motor'],
      requiredPower: Number(noMotor.needed),
      efficiency: Number(noMotor.efficiency),
      reasons,
    };
  }
  // A size that was assessed and failed tells more than a ratio that no series has.
  const nearestMiss = attempts.find(
    ({ selection }) => selection?.status === 'none' && selection.reasons[0]?.code === 'too-small',
  );
  const { layout, selection, fault } = nearestMiss ?? attempts[0] ?? {};
  const remedies = fault?.code === 'motor-too-weak' ? [] : splitRemedies(demand);
  if (!layout || selection?.status !== 'none')
    return { status: 'none', request, reasons: [fault ?? { code: 'no-split', total: 0 }, ...remedies] };
  const given = demand.chain[demand.reducerIndex]?.ratio;
  const mismatch = given && demand.openIndex < 0 && selection.reasons[0]?.code === 'no-ratio';
  const reasons: Notice[] = mismatch
    ? [{ code: 'split-mismatch', total: layout.totalRatio, ratio: given }]
    : selection.reasons;
  return {
    status: 'none',
    request,
    ...layout,
    steps: explainLayout(demand, layout).steps,
    selection,
    reasons: [...reasons, ...remedies],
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
  const attempts = attemptAll(demand);
  const splits = rankSplits(demand, attempts);
  return splits[0] ? solved(demand, splits[0], splits) : unsolved(demand, attempts);
}
