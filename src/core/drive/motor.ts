// The motor of a drive.

import { within } from '../basics/index.js';
import { motorClasses, smallestMotor } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Demand } from './demand.js';
import { totalEfficiency } from './kinematics.js';
import type { DriveMotor, Layout } from './types.js';

/** The course guide lets a motor be overloaded by this much. */
export const MOTOR_OVERLOAD = 1.05;

/** The user's motor, or the smallest АИР of the class; failing that its largest, marked as too weak. */
export function motorFor(
  { request }: Demand,
  synchronous: number,
  power: number,
): { motor: DriveMotor; enough: boolean } {
  const own = request.motor;
  if (own?.power) {
    return {
      motor: { ...own, power: own.power, speed: own.speed ?? synchronous },
      enough: within(power, own.power * MOTOR_OVERLOAD),
    };
  }
  const fitting = smallestMotor(synchronous, power);
  const motor = fitting ?? motorClasses().get(synchronous)?.at(-1) ?? { power: 0, speed: synchronous };
  return { motor: { ...motor }, enough: fitting !== undefined };
}

/** The speed of the motor that a class would most likely supply. */
export function likelyMotorSpeed(demand: Demand, synchronous: number): number {
  return motorFor(demand, synchronous, demand.power / totalEfficiency(demand, 0.9)).motor.speed;
}

export function motorFault({ request }: Demand, { motor, efficiency }: Layout, needed: number): Notice {
  const code = request.motor ? 'motor-too-weak' : 'no-motor';
  return { code, needed, power: motor.power, speed: motor.synchronous ?? motor.speed, efficiency };
}
