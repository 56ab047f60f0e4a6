import type { Motor } from '../catalog/motors.js';
import type { ReducerType, Series } from '../catalog/series.js';
import type { Gearing, Rating, Size } from '../catalog/sizes.js';
import type { Correction } from '../catalog/table.js';
import type { Notice } from '../explain/notices.js';
import type { Step, Trace, Variable } from '../explain/steps.js';
import type { Design, FactorKey, MethodId, SelectRequest } from '../request/schemas.js';
import type { Invalid } from '../request/validate.js';
import type { Duty } from './duty.js';

export const CHECK_IDS = [
  'torque',
  'power',
  'ratio',
  'radial-input',
  'radial-output',
  'thermal',
  'series-note',
  'start-overload',
  'contact',
  'bending',
] as const;
export type CheckId = (typeof CHECK_IDS)[number];

/** `skipped`: not given, or not limited. `no-data`: the books print no limit, which is not a pass. */
export type CheckStatus = 'pass' | 'warn' | 'fail' | 'skipped' | 'no-data';

export interface Check {
  id: CheckId;
  status: CheckStatus;
  /** For `ratio`, the deviation in per cent. */
  demand?: number;
  limit?: number;
  /** The variables of the two sides, as the steps name them. */
  symbols?: [demand: Variable, limit?: Variable];
  /** Why nothing was compared. */
  why?: 'not-given' | 'not-limited' | 'in-factor' | 'not-printed' | 'no-motor' | 'many-starts';
}

export type Factors = Partial<Record<FactorKey, number>>;
export type Cooling = 'none' | 'fan' | 'heat-exchanger';

/** A size that was tried and not taken: `checks` if it was assessed, else the `reason` that it could not be. */
export interface Rejection {
  size: string;
  checks: Check[];
  reason?: Notice;
  corrections?: Correction[];
}

export interface Candidate {
  type: ReducerType;
  series: string;
  size: string;
  ratio: number;
  method: MethodId;
  /** Null for bevel units, which have none. */
  designation: string | null;
  design: Design;
  stages: number;
  /** Centre distance of the output stage, or a bevel unit's cone distance, mm. */
  centre: number;
  mass?: number;
  efficiency: number;
  inputSpeed: number;
  /** At the nominal ratio. */
  outputSpeed: number;
  /** (uN − u) / u, per cent. */
  ratioDeviation: number;
  /** On the output shaft, before any factor. */
  torque: number;
  factors: Factors;
  serviceFactor: number;
  designTorque: number;
  ratedTorque: number;
  /** The least motor power. */
  motorPower: number;
  /** `gstu-general` only: the 2009 guide's figure, which includes the service factor. */
  motorPowerWithFactor?: number;
  motor?: Motor;
  /** `gstu-bevel-helical` only. */
  cooling?: Cooling;
  checks: Check[];
  steps: Step[];
  notes: Notice[];
  /** Corrected cells of the catalogue that took part. */
  corrections: Correction[];
  /** Defaults that bore on this candidate. */
  assumed: string[];
  /** The smaller sizes of the series, from the smallest up. */
  rejected: Rejection[];
}

export interface Incomplete {
  status: 'incomplete';
  missing: string[];
  reasons?: Notice[];
}

export interface Selected {
  status: 'selected';
  request: SelectRequest;
  assumed: string[];
  best: Candidate;
  candidates: Candidate[];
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

/** One size at one ratio, built one way. */
export interface Reducer {
  series: Series;
  size: Size;
  gearing: Gearing;
  design: Design;
}

/** A reducer under a duty: what a method's checks read. */
export interface Load {
  duty: Duty;
  reducer: Reducer;
  rating: Rating;
  /** The output torque, and the speed at which it is taken. */
  torque: number;
  speed: number;
  factors: Factors;
  serviceFactor: number;
  designTorque: number;
  /** The table's figures, brought to the input speed. */
  ratedTorque: number;
  ratedPower: number;
  /** Which reading of a lost span to take. Only `low` may select. */
  reading: 'low' | 'high';
  trace: Trace | undefined;
}

/** What a method concludes about a load. */
export interface Verdict {
  checks: Check[];
  motorPower: number;
  motorPowerWithFactor?: number;
  /** A method whose checks do not need it names it only under a trace. */
  motor?: Motor;
  cooling?: Cooling;
  /** When the method rates a unit by something other than the table's torque. */
  ratedTorque?: number;
}
