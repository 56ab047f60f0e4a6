import type { Notice } from './notices.js';
import { PART_SYMBOL_UNITS } from './part-symbols.js';
import type { Cell } from './sources.js';

/** The variables of the formulas, with their units. `locales/` has each one's printed symbol and name as `sym-<key>`. */
export const SYMBOL_UNITS = {
  n1: 'rpm',
  n2: 'rpm',
  n2N: 'rpm',
  n2A: 'rpm',
  nRow: 'rpm',
  u: '',
  uN: '',
  uA: '',
  du: '%',
  dn: '%',
  T2: 'N·m',
  P1: 'kW',
  P2: 'kW',
  eta: '',
  K: '',
  Ke: '',
  Kur: '',
  Kmin: '',
  T2e: 'N·m',
  T2c: 'N·m',
  P1e: 'kW',
  Trow: 'N·m',
  Prow: 'kW',
  Tn: 'N·m',
  Pn: 'kW',
  kd: '',
  Td: 'N·m',
  kn: '',
  Ti: 'N·m',
  Ki: '',
  Tnote: 'N·m',
  Tlim: 'N·m',
  F1: 'N',
  F2: 'N',
  F1c: 'N',
  F2c: 'N',
  F1row: 'N',
  F2row: 'N',
  F1n: 'N',
  F2n: 'N',
  Pheat: 'kW',
  Pterm: 'kW',
  Kt: '',
  Plim: 'kW',
  Pmin: 'kW',
  PminK: 'kW',
  Pm: 'kW',
  lambda: '',
  Tstart: 'N·m',
  Tpeak: 'N·m',
  T2max: 'N·m',
  kOver: '',
  Tover: 'N·m',
  fH: '',
  Kstart: '',
  Kp: '%',
  fA: '',
  fW: '',
  PG1: 'kW',
  PG2: 'kW',
  Pfan: 'kW',
  Rc: '',
  Rb: '',
  RcN: '',
  RbN: '',
  F: 'N',
  v: 'm/s',
  D: 'mm',
  z: '',
  p: 'mm',
  P: 'kW',
  n: 'rpm',
  T: 'N·m',
  etaB: '',
  etaT: '',
  Preq: 'kW',
  nm: 'rpm',
  uT: '',
  uO: '',
  nD: 'rpm',
  mL: 'kg',
  FL: 'N',
  vL: 'm/s',
  iR: '',
  kS: '',
  kE: '',
  kP: '',
  kV: '',
  Peq: 'kW',
  Pstart: 'kW',
  Pleast: 'kW',
  dW: 'mm',
  D0: 'mm',
  d: 'mm',
  // These take the number of a shaft or of an element: n_2.
  n_: 'rpm',
  w_: 'rad/s',
  P_: 'kW',
  T_: 'N·m',
  eta_: '',
  uO_: '',
  // And these, of a step of a load graph.
  kG_: '',
  tG_: '',
  ...PART_SYMBOL_UNITS,
} as const;

type Plain = keyof typeof SYMBOL_UNITS;
export type Unit = (typeof SYMBOL_UNITS)[Plain];
export type Variable = Plain | `${'n' | 'w' | 'P' | 'T' | 'eta' | 'uO' | 'kG' | 'tG'}_${number}`;

const units = new Map<string, Unit>(Object.entries(SYMBOL_UNITS));

/** The unit of a variable; a factor has none. */
export function unitOf(symbol: string): Unit {
  return units.get(symbol) ?? units.get(symbol.slice(0, symbol.indexOf('_') + 1)) ?? '';
}

/** One line of a calculation: a figure that was worked out, read from a table, or set by the user. */
export interface Step {
  symbol: string;
  value: number;
  unit: Unit;
  /** Over the keys of `inputs`, with + - * /, brackets, `abs`, `min`, `max`, `sqrt`, `pow(x, 2)`, `sin` of degrees and `pi`. */
  formula?: string;
  inputs?: Record<string, number>;
  source?: Cell;
  /** For a factor, what it accounts for: the same symbol means different things in different methods. */
  meaning?: string;
  /** The user's own value, in place of the table's. */
  own?: true;
  /** For a least service factor that a replacement set: how the new unit is to compare with the old, if that has tables. */
  reserve?: 'stronger' | 'equal' | 'blind';
}

/** Collects steps and remarks. Callers hold `Trace | undefined` and write `trace?.…`, so that a search builds none. */
export class Trace {
  readonly steps: Step[] = [];
  readonly notices: Notice[] = [];

  computed(symbol: Variable, value: number, formula: string, inputs: Record<string, number>): void {
    this.steps.push({ symbol, value, unit: unitOf(symbol), formula, inputs });
  }

  read(symbol: Variable, value: number, source: Cell): void {
    this.steps.push({ symbol, value, unit: unitOf(symbol), source });
  }

  note(notice: Notice): void {
    this.notices.push(notice);
  }
}
