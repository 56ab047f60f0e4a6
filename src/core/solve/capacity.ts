// A check of a unit with no load given: at the load that its name tells of, or at the most that it carries.

import { powerOf, roundDown } from '../basics/index.js';
import { decodeDesignation, hasLoad } from '../designation/index.js';
import type { CheckRequest } from '../request/index.js';
import { type CheckAnswer, checkFor } from '../selection/index.js';

export interface Capacity {
  /** By the table, at this ratio and input speed. */
  ratedTorque: number;
  /** With the duty's factors, and every other limit. The rest of the answer is the check at this torque. */
  torque: number;
  inputPower: number;
}

/** What an answer to a request with `capacity` also carries. */
export interface Rated {
  capacity?: Capacity;
}

/** N·m: any load shows how much more the unit would take. */
const TRIAL_TORQUE = 1;

export function checkOrRate(request: CheckRequest): CheckAnswer & Rated {
  if (hasLoad(request)) return checkFor(request);
  if (!request.capacity) {
    const inputPower = request.designation && decodeDesignation(request.designation).motorPower;
    return checkFor(inputPower ? { ...request, inputPower } : request);
  }
  const trial = checkFor({ ...request, torque: TRIAL_TORQUE });
  if (trial.status === 'invalid') return trial;
  if (trial.status === 'incomplete') return { ...trial, request };
  // The unit that would carry the trial's load is no answer to anything.
  if (!trial.maxTorque) return { ...trial, request, best: undefined };
  const torque = roundDown(trial.maxTorque);
  const answer = checkFor({ ...request, torque });
  if (answer.status !== 'pass' || !answer.checked) return answer;
  const { ratedTorque, outputSpeed, inputSpeed, ratio, efficiency } = answer.checked;
  // As a check turns a power into torque, so that this power passes when it is typed back.
  const inputPower = roundDown(powerOf(torque, Math.min(outputSpeed, inputSpeed / ratio)) / efficiency);
  return { ...answer, capacity: { ratedTorque, torque, inputPower } };
}
