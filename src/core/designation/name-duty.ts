// The duty that a unit's name tells of.
import type { Decoded } from './decode.js';

export interface NameDuty {
  ratio?: number;
  inputSpeed?: number;
  outputSpeed?: number;
  inputPower?: number;
}

type Given = Partial<Record<keyof NameDuty | 'torque' | 'outputPower', unknown>>;

export const hasLoad = ({ torque, outputPower, inputPower }: Given): boolean =>
  (torque ?? outputPower ?? inputPower) !== undefined;

/** Only what `given` leaves open: anything said outright comes before the name. */
export function dutyOfName({ ratio, outputSpeed, motorPower }: Decoded, given: Given = {}): NameDuty {
  const duty: NameDuty = {};
  const isSlowKnown = given.ratio !== undefined || given.outputSpeed !== undefined;
  const isFastKnown = given.inputSpeed !== undefined || (given.ratio !== undefined && given.outputSpeed !== undefined);
  if (ratio && !isSlowKnown) duty.ratio = ratio;
  if (!ratio && outputSpeed && given.outputSpeed === undefined && !(isSlowKnown && isFastKnown))
    duty.outputSpeed = outputSpeed;
  // The name's output speed is rounded, and so the motor's is known only to tens.
  if (ratio && outputSpeed && !isFastKnown) duty.inputSpeed = 10 * Math.round((ratio * outputSpeed) / 10);
  if (motorPower && !hasLoad(given)) duty.inputPower = motorPower;
  return duty;
}

/** rpm: above this a motor has two poles, which the books' units do not take. */
const FASTEST_INPUT = 1800;

/** The same, for another unit in this one's place. A two-pole motor goes with the old unit, and leaves only its output speed. */
export function dutyToTakeOver(unit: Decoded, given: Given = {}): NameDuty {
  const isTooFast = (dutyOfName(unit, given).inputSpeed ?? 0) > FASTEST_INPUT;
  return dutyOfName(isTooFast ? { ...unit, ratio: undefined } : unit, given);
}
