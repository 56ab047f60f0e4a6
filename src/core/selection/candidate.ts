import { findSeries, type Reducer } from '../catalog/index.js';
import { type Build, formatDesignation, withComma } from '../designation/index.js';
import { type Correction, Trace } from '../explain/index.js';
import { type Assessment, assess, type FactorReader, motorTorque, powerAtSpeed } from '../rating/index.js';
import { advice } from './advice.js';
import { standingOf } from './standing.js';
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

/** A reducer that `assess` can rate, with every step written out, whether or not it passes. Given `rated`, with none. */
export function toCandidate(
  reader: FactorReader,
  reducer: Reducer,
  build: Build,
  rejected: Rejection[],
  rated?: Assessment,
): Candidate {
  const trace = new Trace();
  const assessment = rated ?? assess(reader, reducer, trace);
  if ('code' in assessment) throw new Error(`${reducer.size.name} cannot be rated: ${assessment.code}`);
  const { load, verdict } = assessment;
  const { duty, rating } = load;
  const { size, gearing, design } = reducer;
  if (!rated) advice(load, verdict.checks, trace);
  const corrections: Correction[] = rating.corrections.concat(size.corrections);
  for (const { source } of trace.steps) if (source?.corrections) corrections.push(...source.corrections);
  const standing = standingOf(assessment);
  // Node makes and reads an object this large much faster when one literal has all its keys.
  return {
    type: standing.type,
    series: standing.series,
    size: standing.size,
    ratio: standing.ratio,
    stages: standing.stages,
    centre: standing.centre,
    sizeIndex: standing.sizeIndex,
    mass: standing.mass,
    efficiency: standing.efficiency,
    ratedTorque: standing.ratedTorque,
    ratioDeviation: standing.ratioDeviation,
    checks: standing.checks,
    actualRatio: gearing.actualRatio,
    method: reader.method.id,
    designation: formatDesignation(
      reducer,
      duty.gearmotor ? duty.inputSpeed / gearing.ratio : undefined,
      verdict.motor?.power,
    ),
    design,
    inputSpeed: duty.inputSpeed,
    outputSpeed: duty.inputSpeed / gearing.actualRatio,
    torque: load.torque,
    factors: load.factors,
    serviceFactor: load.serviceFactor,
    designTorque: load.designTorque,
    motorPower: verdict.motorPower,
    motorPowerWithFactor: verdict.motorPowerWithFactor,
    motor: verdict.motor,
    motorTorque: motorTorque(load),
    powerAtSpeed: powerAtSpeed(load, verdict.motorPower),
    cooling: verdict.cooling,
    steps: trace.steps,
    notes: trace.notices.concat(build.notes),
    corrections,
    assumed: assumptions(reader, reducer, build),
    rejected,
  };
}

/** A gearmotor has an М before its size or, in a plain designation, its output speed after the ratio. */
export const isGearmotor = ({ series, size, ratio, designation }: Candidate): boolean =>
  findSeries(series)?.pattern === 'plain' ? designation !== `${size}-${withComma(ratio)}` : size.startsWith('М');
