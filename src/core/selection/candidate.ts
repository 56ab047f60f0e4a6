import { within } from '../basics/index.js';
import { type Reducer, rulesFor } from '../catalog/index.js';
import { type Build, formatDesignation, sizeName } from '../designation/index.js';
import { type Correction, type Notice, Trace } from '../explain/index.js';
import { assess, type Check, type FactorReader, type Load, ratioDeviation } from '../rating/index.js';
import type { Candidate, Rejection } from './types.js';

/** The catalogue advises against single worm stages above this ratio in continuous duty. */
const HIGH_WORM_RATIO = 50;
/** Hours; the worm books call a longer life uneconomical. */
const ECONOMICAL_LIFE = 20_000;

function advice({ duty, reducer, torque, serviceFactor }: Load, checks: Check[], trace: Trace): void {
  const { series, gearing } = reducer;
  if (checks.some(({ id, status }) => id === 'ratio' && status === 'warn')) {
    trace.note({
      code: 'ratio-off',
      speed: duty.inputSpeed / gearing.ratio,
      wanted: duty.outputSpeed,
    });
  }
  for (const { id, status, demand, limit = 0 } of checks) {
    if (status !== 'pass' || demand === undefined) continue;
    const real = id === 'power' ? demand / serviceFactor : torque;
    if ((id === 'torque' || id === 'power' || id === 'series-note') && !within(real, limit)) {
      trace.note({ code: 'over-rating', check: id, demand: real, limit });
      break;
    }
  }
  if (series.type === 'worm' && gearing.stages === 1 && gearing.ratio > HIGH_WORM_RATIO && duty.dutyCycle === 100) {
    trace.note({ code: 'high-worm-ratio', limit: HIGH_WORM_RATIO });
  }
  if (series.type === 'worm' && duty.life > ECONOMICAL_LIFE) trace.note({ code: 'long-life', limit: ECONOMICAL_LIFE });
  for (const { effect } of rulesFor(reducer, duty)) {
    if (effect === 'jet-lubrication' || effect === 'by-agreement') trace.note({ code: effect });
  }
}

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
