import type { Coefficients, Reducer } from '../catalog/index.js';
import type { Keys, Notice, Source } from '../explain/index.js';
import type { FactorKey, MethodId, ReducerType, SelectRequest } from '../request/index.js';
import type { Duty, Regime } from './duty.js';
import type { Factors, Load, Verdict } from './types.js';

export interface FactorRule {
  key: FactorKey;
  /** What it accounts for; `locales/` names it as `factor-<meaning>`. */
  meaning: string;
  table: Coefficients;
  /** The cell to read, given the factors before it. Undefined: the factor is 1, as nothing calls for it. */
  at: (duty: Regime, reducer: Reducer, earlier: Factors) => Keys | undefined;
  /** It depends on the size or the build, so it is read anew for each. */
  byReducer?: true;
  /** The one type that has it. */
  only?: ReducerType;
  /** It is used apart, and is no part of the service factor. */
  apart?: true;
}

/** One book's way to choose a size. The selection loop does everything that the books share. */
export interface Method {
  id: MethodId;
  source: Source;
  types: readonly ReducerType[];
  /** Of a maker's own method: the one series that it rates, and that takes no other. */
  series?: string;
  factors: readonly FactorRule[];
  cap?: number;
  symbols: { factor: 'Ke' | 'Kur' | 'K'; torque: 'T2e' | 'T2c' };
  /** The conditions that the dialogue asks about, and whose defaults count as assumed. */
  uses: (reducer?: Reducer) => readonly (keyof SelectRequest)[];
  /** A duty past the harsh end of its tables. */
  refuses: (duty: Duty) => Notice | undefined;
  /** Its ratings go by the output speed, not the input speed. */
  byOutputSpeed?: true;
  /** It passes no unit whose design torque exceeds the torque in its table. */
  isHeldToTorque?: true;
  /** How many times its rated torque a unit may carry for a short while. Absent where no book says. */
  overload?: (load: Load) => { value: number; source: Source } | undefined;
  verdict: (load: Load) => Verdict;
}
