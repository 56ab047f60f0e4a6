// The motor of a drive.

import { within } from '../basics/index.js';
import { allMotors, type CatalogMotor, type Motor, motorClasses } from '../catalog/index.js';
import type { Notice, Trace } from '../explain/index.js';
import type { Demand } from './demand.js';
import { type ReducerFigures, requiredPower, totalEfficiency, usualEfficiency } from './kinematics.js';
import type { DriveMotor, Layout } from './types.js';

/** The course guide lets a motor be overloaded by this much. */
export const MOTOR_OVERLOAD = 1.05;

/** The motors of a class in the series asked for, from the weakest up. */
export const motorsOf = ({ request }: Demand, synchronous: number): CatalogMotor[] =>
  motorClasses(request.motorSeries).get(synchronous) ?? [];

/** The rated power at which a motor's starting torque just takes the load's peak. Without both, 0. */
export function startPower({ shares: { peak, sustained } }: Demand, { startRatio }: Motor, required: number): number {
  return peak && startRatio ? (required * peak) / sustained / startRatio : 0;
}

/** The efficiencies of the open stages between the motor and the reducer, by their symbols. */
function lossesBefore({ open, chain, reducerIndex }: Demand): [symbol: string, efficiency: number][] {
  return open
    .filter(({ index }) => index < reducerIndex)
    .map(({ index, kind }) => [`eta_${index + 1}`, chain[index]?.efficiency ?? usualEfficiency(kind)]);
}

/** A method's least power is that on the reducer's own shaft, and the motor must make up what an open stage loses of it. */
export const atMotor = (demand: Demand, Pmin: number): number =>
  lossesBefore(demand).reduce((power, [, efficiency]) => power / efficiency, Pmin);

/** The one figure that a motor is chosen by: the greatest of the power required, the method's least, and what starting takes. */
export function leastPower(demand: Demand, motor: Motor, Preq: number, Pmin: number, trace?: Trace): number {
  const Pstart = startPower(demand, motor, Preq);
  const ofMethod = Pmin && atMotor(demand, Pmin);
  const least = within(Math.max(ofMethod, Pstart), Preq) ? Preq : Math.max(ofMethod, Pstart);
  if (!trace) return least;
  const { peak: kP = 1, sustained: kS } = demand.shares;
  const inputs = { Preq, kP, lambda: motor.startRatio ?? 1, ...(kS > 1 && { kS }) };
  if (Pstart) trace.computed('Pstart', Pstart, `Preq * kP / ${kS > 1 ? '(kS * lambda)' : 'lambda'}`, inputs);
  const losses = Object.fromEntries(lossesBefore(demand));
  const [first, second] = Object.keys(losses);
  const byMethod = second ? `Pmin / (${first} * ${second})` : first ? `Pmin / ${first}` : 'Pmin';
  const isRival = !within(ofMethod, Preq);
  const rivals = ['Preq', ...(isRival ? [byMethod] : []), ...(Pstart > 0 ? ['Pstart'] : [])];
  const figures = { Preq, ...(isRival && { Pmin, ...losses }), ...(Pstart > 0 && { Pstart }) };
  if (least > Preq) trace.computed('Pleast', least, `max(${rivals.join(', ')})`, figures);
  return least;
}

export interface MotorChoice {
  motor: DriveMotor;
  needed: number;
  enough: boolean;
}

/** The user's motor, or the smallest of the class that will do; failing that its largest, marked as too weak. */
export function motorFor(demand: Demand, synchronous: number, reducer: ReducerFigures, methodPower = 0): MotorChoice {
  const own = demand.request.motor;
  if (own?.power) {
    // A motor that was given by its name has all three figures of its row. Two series may share them.
    const listed =
      own.startRatio &&
      [...motorClasses(demand.request.motorSeries).values(), allMotors()]
        .flat()
        .find(
          ({ power, speed, startRatio }) => power === own.power && speed === own.speed && startRatio === own.startRatio,
        );
    const motor = { ...(listed && { name: listed.name }), ...own, power: own.power, speed: own.speed ?? synchronous };
    const needed = requiredPower(demand, motor.speed, reducer);
    return { motor, needed, enough: within(needed, own.power * MOTOR_OVERLOAD) };
  }
  const motors = motorsOf(demand, synchronous);
  const floor = demand.power / totalEfficiency(demand, reducer.efficiency);
  const needs = (motor: DriveMotor): number =>
    leastPower(demand, motor, requiredPower(demand, motor.speed, reducer), methodPower);
  for (const motor of motors) {
    if (!within(floor, motor.power)) continue;
    const needed = needs(motor);
    if (within(needed, motor.power)) return { motor, needed, enough: true };
  }
  const motor = motors.at(-1) ?? { power: 0, speed: synchronous };
  return { motor, needed: needs(motor), enough: false };
}

/** The motor that a class would most likely supply, before the reducer is known. */
export const likelyMotor = (demand: Demand, synchronous: number, efficiency = 0.9): DriveMotor =>
  motorFor(demand, synchronous, { ratio: Number.POSITIVE_INFINITY, efficiency }).motor;

export function motorFault({ request }: Demand, { motor, efficiency }: Layout, needed: number): Notice {
  const figures = { needed, power: motor.power, speed: motor.synchronous ?? motor.speed, efficiency };
  return request.motor
    ? { code: 'motor-too-weak', ...figures }
    : { code: 'no-motor', ...figures, motors: request.motorSeries ?? 'АИР' };
}
