// Where a motor and a unit that passes do not suit each other.
import { powerOf, within } from '../basics/index.js';
import { motorClassOf, smallestMotor } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { STARTING_LIMIT } from '../methods/index.js';
import type { Duty } from '../rating/index.js';
import type { Candidate } from './types.js';

/** A motor that can overload its unit. The catalogue's examples hold a worm unit's motor to the unit's rated power. */
export function motorRemarks({ request }: Duty, unit: Candidate): Notice[] {
  const power = request.motor?.power ?? request.inputPower;
  const limit = unit.steps.find(({ symbol }) => symbol === 'Pn')?.value;
  if (unit.type === 'worm')
    return power && limit && !within(power, limit) ? [{ code: 'motor-over-rated', power, limit }] : [];
  // Its starting torque is not known, and is no less than its running one.
  const isUnknown = unit.checks.some(({ id, status }) => id === 'start-overload' && status === 'no-data');
  const { motorTorque: given = 0, ratedTorque } = unit;
  return isUnknown && !within(given, STARTING_LIMIT * ratedTorque)
    ? [{ code: 'motor-too-strong', gives: given, rated: ratedTorque }]
    : [];
}

/** The methods size the motor for the speed that was asked. A unit that turns faster takes more power for the same torque. */
export function motorAtOwnSpeed(
  { request, inputSpeed }: Duty,
  { torque, outputSpeed: speed, efficiency, motor, motorPower }: Candidate,
): Notice[] {
  const needed = powerOf(torque, speed) / efficiency;
  const isShort =
    motor && request.inputPower === undefined && within(motorPower, motor.power) && !within(needed, motor.power);
  if (!isShort) return [];
  const enough = smallestMotor(motorClassOf(inputSpeed) ?? 0, needed)?.power ?? Math.ceil(needed);
  return [{ code: 'motor-short-at-speed', speed, needed, power: motor.power, enough }];
}
