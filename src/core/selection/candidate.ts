import type { Reducer } from '../catalog/index.js';
import { type Build, formatDesignation, sizeName } from '../designation/index.js';
import { type Correction, type Notice, Trace } from '../explain/index.js';
import { assess, type FactorReader, ratioDeviation } from '../rating/index.js';
import { advice } from './advice.js';
import type { Candidate, Rejection } from './types.js';

function assumptions({ method, duty }: FactorReader, reducer: Reducer, build: Build): string[] {
  const { request, gearmotor } = duty;
  const assumed: string[] = [];
  if (gearmotor && !request.inputSpeed && !request.motor?.speed && !(request.outputSpeed && request.ratio))
    assumed.push('inputSpeed');
  for (const key of method.uses(reducer)) {
    const isSettled = (key === 'elasticInput' && gearmotor) || (key === 'reversePause' && request.reversing === false);
    if (request[key] === undefined && !isSettled) assumed.push(key);
  }
  return assumed.concat(build.assumed);
}

/** Assesses a reducer with every step written out, whether or not it passes. */
export function toCandidate(
  reader: FactorReader,
  reducer: Reducer,
  build: Build,
  rejected: Rejection[],
): Candidate | Notice {
  const trace = new Trace();
  const assessment = assess(reader, reducer, trace);
  if ('code' in assessment) return assessment;
  const { load, verdict } = assessment;
  const { duty, rating } = load;
  const { series, size, gearing, design } = reducer;
  advice(load, verdict.checks, trace);
  const corrections: Correction[] = rating.corrections.concat(size.corrections);
  for (const { source } of trace.steps) if (source?.corrections) corrections.push(...source.corrections);
  const outputSpeed = duty.inputSpeed / gearing.ratio;
  return {
    type: series.type,
    series: series.id,
    size: sizeName(size, duty.gearmotor),
    ratio: gearing.ratio,
    method: reader.method.id,
    designation: formatDesignation(reducer, duty.gearmotor ? outputSpeed : undefined),
    design,
    stages: gearing.stages,
    centre: size.centre,
    mass: size.mass,
    efficiency: rating.efficiency,
    inputSpeed: duty.inputSpeed,
    outputSpeed,
    ratioDeviation: ratioDeviation(gearing.ratio, duty.ratio),
    torque: load.torque,
    factors: load.factors,
    serviceFactor: load.serviceFactor,
    designTorque: load.designTorque,
    ratedTorque: verdict.ratedTorque ?? load.ratedTorque,
    motorPower: verdict.motorPower,
    motorPowerWithFactor: verdict.motorPowerWithFactor,
    motor: verdict.motor,
    cooling: verdict.cooling,
    checks: verdict.checks,
    steps: trace.steps,
    notes: trace.notices.concat(build.notes),
    corrections,
    assumed: assumptions(reader, reducer, build),
    rejected,
  };
}
