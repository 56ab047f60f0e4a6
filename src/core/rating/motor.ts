import { extended, powerOf, torqueOf, within } from '../basics/index.js';
import { type Motor, motorClassOf, motorSource, smallestMotor } from '../catalog/index.js';
import type { FactorKey } from '../request/index.js';
import type { Load } from './types.js';

/** Formula (6) of both worm methods: the rated power, in proportion to the torque with two of the factors. */
export function wormMotorPower(load: Load, lubricant: FactorKey, runIn: FactorKey): number {
  // The torque came from the power that the user has, so that power is enough for it.
  if (load.duty.request.inputPower !== undefined) return inputPower(load);
  const { torque: T2, ratedTorque: Tn, ratedPower: Pn, factors } = load;
  const forOil = factors[lubricant] ?? 1;
  const forRunIn = factors[runIn] ?? 1;
  const power = (T2 * forOil * forRunIn * Pn) / Tn;
  load.trace?.computed('Pmin', power, `T2 * ${lubricant} * ${runIn} * Pn / Tn`, {
    T2,
    [lubricant]: forOil,
    [runIn]: forRunIn,
    Pn,
    Tn,
  });
  return power;
}

/** The power on the input shaft, without any factor. */
export function inputPower({ duty, torque: T2, speed: n2, rating, trace }: Load): number {
  const P1 = duty.request.inputPower;
  if (P1 !== undefined) {
    trace?.computed('Pmin', P1, 'P1', { P1 });
    return P1;
  }
  const power = powerOf(T2, n2) / rating.efficiency;
  trace?.computed('Pmin', power, 'T2 * n2 / (9550 * eta)', { T2, n2, eta: rating.efficiency });
  return power;
}

/** The output torque that the user's own motor or input power gives, at the speed that the unit really turns. */
export function motorTorque({ duty, reducer, rating }: Load): number | undefined {
  const power = duty.request.motor?.power ?? duty.request.inputPower;
  return power && torqueOf(power * rating.efficiency, duty.inputSpeed / reducer.gearing.actualRatio);
}

/** The methods size the motor for the speed that was asked. A unit that turns faster takes more power for the same torque. */
export function powerAtSpeed({ duty, reducer, rating, torque }: Load, least: number): number | undefined {
  const power = powerOf(torque, duty.inputSpeed / reducer.gearing.actualRatio) / rating.efficiency;
  return duty.request.inputPower === undefined && !within(power, least) ? power : undefined;
}

/** The user's own motor; otherwise the smallest АИР that gives `power`, if the input speed is one of its classes. */
export function chooseMotor({ duty, trace }: Load, power: number): Motor | undefined {
  const own = duty.request.motor;
  if (own?.power !== undefined) {
    if (!within(power, own.power)) trace?.note({ code: 'motor-weak', power: own.power, needed: power });
    return extended(own, { power: own.power });
  }
  const synchronous = motorClassOf(duty.inputSpeed);
  if (!synchronous) return undefined;
  const motor = smallestMotor(synchronous, power);
  if (motor) trace?.read('Pm', motor.power, motorSource(motor.name));
  else trace?.note({ code: 'motor-over-table', speed: synchronous });
  return motor && trace ? { ...motor } : motor;
}
