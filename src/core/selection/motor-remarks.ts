// Where a motor and a unit that passes do not suit each other.
import { within } from '../basics/index.js';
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

/** The input speed may be a synchronous one. A real motor turns slower, which can break a least output speed. */
export function motorSlip(
  { request, inputSpeed, outputSpeed: wanted }: Duty,
  { motor, actualRatio }: Candidate,
): Notice[] {
  const speed = (motor?.speed ?? inputSpeed) / actualRatio;
  return request.speedBound === 'min' && !within(wanted, speed)
    ? [{ code: 'motor-slips', inputSpeed: motor?.speed, speed, wanted }]
    : [];
}

/** Whether the unit still passes, with no starting overload, when this motor drives it. */
function startsWith({ request }: Duty, unit: Candidate, { power, startRatio }: CatalogMotor): boolean {
  const { series, ratio, sizeIndex } = unit;
  const [same] = unitsWith(request, { series, motor: { power, startRatio } }, { ratio, unit: { series, sizeIndex } });
  return same?.sizeIndex === sizeIndex && !warnsOf(same, 'start-overload');
}

/** A motor that is enough at the speed asked for, and not at the one that results. */
export function motorAtOwnSpeed(duty: Duty, unit: Candidate): Notice[] {
  const { outputSpeed: speed, motor, motorPower, powerAtSpeed: needed } = unit;
  if (!motor || !needed || !within(motorPower, motor.power) || within(needed, motor.power)) return [];
  const stronger = smallestMotor(motorClassOf(duty.inputSpeed) ?? 0, needed);
  const enough = stronger?.power ?? Math.ceil(needed);
  const short: Notice = {
    code: 'motor-short-at-speed',
    speed,
    needed,
    power: motor.power,
    enough,
    name: stronger?.name,
  };
  return stronger && !startsWith(duty, unit, stronger)
    ? [short, { code: 'stronger-motor-overloads', power: enough, startRatio: stronger.startRatio }]
    : [short];
}
