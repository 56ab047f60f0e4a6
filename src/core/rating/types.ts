import type { Motor, Rating, Reducer } from '../catalog/index.js';
import type { Trace, Variable } from '../explain/index.js';
import type { FactorKey } from '../request/index.js';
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
  'peak',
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
