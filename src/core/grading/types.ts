import type { Cell, Notice } from '../explain/index.js';
import type { Check, CheckId } from '../rating/index.js';
import type { Value } from '../request/index.js';

/**
 * What a student wrote, by figure: `designation`, `motor`, `factors.K1`, `serviceFactor`, `designTorque`; and in a drive
 * `drivenPower`, `drivenSpeed`, `drivenAngular`, `drivenTorque`,
 * `efficiency`, `requiredPower`, the ratios, a shaft's `n_2`, `w_2`, `P_2` or `T_2`, and the parts. In N·m, kW and rpm.
 */
export type Work = Record<string, string | number>;

/** In the order of a calculation. */
export const GRADE_STEPS = [
  'load',
  'efficiency',
  'power',
  'motor',
  'split',
  'shafts',
  'factors',
  'service-factor',
  'design-torque',
  'reducer',
  'parts',
] as const;
export type GradeStep = (typeof GRADE_STEPS)[number];

/** From the best down, then those that say nothing of the work. */
export const OUTCOMES = [
  'right',
  'slip',
  'incomplete',
  'oversized',
  'wrong-build',
  'wrong-ratio',
  'wrong-type',
  'fails',
  'unreadable',
  'blank',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Each kind of remark, and the outcome that it leads to. */
export const REMARK_OUTCOMES = {
  departs: 'slip',
  thousandfold: 'slip',
  'no-unit': 'incomplete',
  'no-ratio': 'incomplete',
  'smaller-size': 'oversized',
  'too-strong': 'oversized',
  'other-build': 'wrong-build',
  'other-ratio': 'wrong-ratio',
  'other-type': 'wrong-type',
  fails: 'fails',
  unrated: 'fails',
  unreadable: 'unreadable',
  'motor-weak': 'fails',
  'motor-large': 'oversized',
  'motor-speed': 'slip',
  'motor-series': 'slip',
  'open-ratio': 'wrong-ratio',
  'part-unknown': 'unreadable',
  'part-weak': 'fails',
  'part-fast': 'fails',
  'part-unfit': 'fails',
  'part-large': 'oversized',
  'belts-few': 'fails',
  'belts-many': 'oversized',
  'belt-short': 'fails',
  'belt-long': 'slip',
  'key-section': 'fails',
  'key-long': 'fails',
} as const satisfies Record<string, Outcome>;

export interface Remark {
  step: GradeStep;
  code: keyof typeof REMARK_OUTCOMES;
  /** Its key in the work, and what stands there. */
  figure: string;
  given?: string | number;
  /** What the student's own earlier figures lead to; or what their choice had to bear. */
  expected?: number;
  /** What their choice has, against `expected`. */
  actual?: number;
  /** Where any value between two would do; or each value that would. */
  range?: [number, number];
  choices?: number[];
  /** A size, a motor or a part that would do. */
  better?: string;
  /** The student's sprocket or pulley, where `better` has another. */
  wheel?: { symbol: 'z1' | 'd1'; own: number; better: number };
  /** The ratio in the student's designation, where their working has another. */
  designated?: number;
  /** The work shows no figure before this one. */
  isFirst?: true;
  /** The figure's variable, where it depends on the method; and how it is found. */
  symbol?: string;
  formula?: string;
  source?: Cell;
  /** The variant's condition that is broken, and what the student has in its place. */
  condition?: { key: string; value: Value; own?: Value };
  /** Those that the unit fails. */
  checks?: Check[];
  reasons?: Notice[];
  /** The choice suits the student's own figures: it follows from an earlier slip, and is no new error. */
  follows?: true;
}

export interface Grade {
  /** Of the whole work. */
  outcome: Outcome;
  remarks: Remark[];
  /** The figures that could not be held against anything. */
  unchecked: string[];
  /** The belt is `unchecked` because its section's power table starts at a larger pulley, of `least` mm. */
  beltTable?: { section: string; least: number };
  /** Where the answer names several reducers: the one that was graded, and the others. */
  corrected?: { graded: string; discarded: string[] };
  /** The reducers, or motors, of an answer that does not say which is chosen. That figure is `unchecked`. */
  undecided?: string[];
  /** Of the reducer alone, and coarser. Absent when the student gave no designation. */
  verdict?: 'right' | 'oversized' | 'wrong-ratio' | 'fails' | 'unreadable';
  /** The checks that the student's unit fails. */
  failed?: CheckId[];
  /** The right size and ratio in the student's series. */
  size?: string;
  ratio?: number;
  reasons?: Notice[];
  /** The first of the student's figures that departs. */
  departure?: { figure: string; given: string | number; expected: number };
}

/** A figure that departs, as against a choice that will not do. */
export const isOfFigure = (code: Remark['code']): boolean => ['departs', 'thousandfold'].includes(code);
