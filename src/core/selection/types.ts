import type { Motor } from '../catalog/index.js';
import type { Correction, Notice, Step } from '../explain/index.js';
import type { Check, Cooling, Factors } from '../rating/index.js';
import type { Design, Incomplete, Invalid, MethodId, SelectRequest } from '../request/index.js';
import type { Reason } from './criteria.js';
import type { Standing } from './standing.js';

/** A size that was tried and not taken: `checks` if it was assessed, else the `reason` that it could not be. */
export interface Rejection {
  size: string;
  checks: Check[];
  reason?: Notice;
  corrections?: Correction[];
}

export interface Candidate extends Standing {
  /** Equal to `ratio`, the nominal one, where the book prints no other. */
  actualRatio: number;
  method: MethodId;
  /** Null for bevel units, which have none. */
  designation: string | null;
  design: Design;
  inputSpeed: number;
  /** At the actual ratio. */
  outputSpeed: number;
  /** On the output shaft, before any factor. */
  torque: number;
  factors: Factors;
  serviceFactor: number;
  designTorque: number;
  /** The least motor power. */
  motorPower: number;
  /** `gstu-general` only: the 2009 guide's figure, which includes the service factor. */
  motorPowerWithFactor?: number;
  motor?: Motor;
  /** The output torque that the user's own motor, or input power, gives. */
  motorTorque?: number;
  /** kW: what the torque takes at the speed that results, if that is more than `motorPower`. */
  powerAtSpeed?: number;
  /** `gstu-bevel-helical` only. */
  cooling?: Cooling;
  steps: Step[];
  notes: Notice[];
  /** Corrected cells of the catalogue that took part. */
  corrections: Correction[];
  /** Defaults that bore on this candidate. */
  assumed: string[];
  /** The smaller sizes of the series, from the smallest up. */
  rejected: Rejection[];
}

export interface Selected {
  status: 'selected';
  request: SelectRequest;
  assumed: string[];
  best: Candidate;
  candidates: Candidate[];
  /** Why the best comes before the second candidate, if there is one. */
  why?: Reason;
  notes: Notice[];
  /** Why each other series has no candidate. */
  excluded: Notice[];
}

export interface NoneSelected {
  status: 'none';
  request: SelectRequest;
  assumed: string[];
  candidates: [];
  /** What stopped the selection, then what would help. */
  reasons: Notice[];
  excluded: Notice[];
}

export type SelectAnswer = Selected | NoneSelected | (Incomplete & { request: SelectRequest }) | Invalid;
