// Where a motor and a unit that passes do not suit each other.
import { powerOf, within } from '../basics/index.js';
import { type CatalogMotor, motorClassOf, smallestMotor } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Duty } from '../rating/index.js';
import { warnsOf } from './standing.js';
import { unitsWith } from './survey.js';
import type { Candidate } from './types.js';

/** A motor that can overload its unit. The catalogue's examples hold a worm unit's motor to the unit's rated power. */
export function motorRemarks({ request }: Duty, unit: Candidate): Notice[] {
  const power = request.motor?.power ?? request.inputPower;
  const limit = unit.steps.find(({ symbol }) => symbol === 'Pn')?.value;
  if (unit.type === 'worm')
    return power && limit && !within(power, limit) ? [{ code: 'motor-over-rated', power, limit }] : [];
  // Its starting torque is not known. It is usually twice the running one, and twice the rating is the limit.
  const isUnknown = unit.checks.some(({ id, status }) => id === 'start-overload' && status === 'no-data');
  const { motorTorque: given = 0, ratedTorque } = unit;
  return isUnknown && !within(given, ratedTorque)
    ? [{ code: 'motor-too-strong', gives: given, rated: ratedTorque }]
    : [];
}

/** Whether the unit still passes, with no starting overload, when this motor drives it. */
function startsWith({ request }: Duty, unit: Candidate, { power, startRatio }: CatalogMotor): boolean {
  const { series, ratio, sizeIndex } = unit;
  const [same] = unitsWith(request, { series, motor: { power, startRatio } }, { ratio, unit: { series, sizeIndex } });
  return same?.sizeIndex === sizeIndex && !warnsOf(same, 'start-overload');
}

/** The methods size the motor for the speed that was asked. A unit that turns faster takes more power for the same torque. */
export function motorAtOwnSpeed(duty: Duty, unit: Candidate): Notice[] {
  const { torque, outputSpeed: speed, efficiency, motor, motorPower } = unit;
  const needed = powerOf(torque, speed) / efficiency;
  const isShort =
    motor && duty.request.inputPower === undefined && within(motorPower, motor.power) && !within(needed, motor.power);
  if (!isShort) return [];
  const stronger = smallestMotor(motorClassOf(duty.inputSpeed) ?? 0, needed);
  const enough = stronger?.power ?? Math.ceil(needed);
  const short: Notice = { code: 'motor-short-at-speed', speed, needed, power: motor.power, enough };
  return stronger && !startsWith(duty, unit, stronger)
    ? [short, { code: 'stronger-motor-overloads', power: enough, startRatio: stronger.startRatio }]
    : [short];
}
