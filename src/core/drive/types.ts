import type { Motor } from '../catalog/index.js';
import type { Notice, Step } from '../explain/index.js';
import type { BeltPart, ChainPart, CouplingPart, KeyPart, ShaftEnd } from '../parts/index.js';
import type { DriveRequest, ElementKind, Incomplete, Invalid, ReducerType } from '../request/index.js';
import type { NoneSelected, Reason, Selected } from '../selection/index.js';

export interface Shaft {
  speed: number;
  /** rad/s. */
  angularSpeed: number;
  power: number;
  torque: number;
}

export type StagePart = ChainPart | BeltPart | CouplingPart;

/** An element of the chain with its figures settled. */
export interface Stage {
  kind: ElementKind;
  /** As the shaft table has it. A part's own `actualRatio` differs a little. */
  ratio: number;
  efficiency: number;
  /** What a chain or a belt was sized for, where `ratio` was moved to keep the user's range for it, or tolerance or bound on the speed. */
  sizedRatio?: number;
  /**
   * Of a chain, a V-belt or a coupling in a solved drive: sized for `shafts[i]`, the shaft before it. Its `shaftLoad` is
   * what the reducer was checked for, unless the user gave a force or a diameter.
   */
  part?: StagePart;
  /** In place of `part`: the limit that no standard part keeps, and what would help. It is among the drive's `notes` too. */
  refusal?: Notice;
}

/** A shaft of the reducer. */
export type Side = 'input' | 'output';

/** The key of one of the reducer's ends. The maker cuts it, so one that fails is a warning and changes no size. */
export interface EndKey {
  shaft: Side;
  /** N·m. */
  torque: number;
  /** A stated peak, as a multiple of `torque`. The key is checked at it. */
  peak?: number;
  /** `none`: the end has splines, a shrink disc or a gear coupling. `no-data`: the books do not dimension it. */
  status: 'pass' | 'fail' | 'none' | 'no-data';
  /** A conical end's key is checked at its mean diameter, `part.shaftDiameter`. */
  end?: ShaftEnd;
  /** With its steps and its check, whether it passes or fails. */
  part?: KeyPart;
  refusal?: Notice;
}

export type DriveMotor = Motor & { speed: number };

/** One drive that works: a motor speed and a ratio of the reducer, with the best unit for them. */
export interface Split {
  motor: DriveMotor;
  /** The motor's speed over the one asked for. */
  totalRatio: number;
  /** The nominal one. */
  reducerRatio: number;
  /** Of all the open stages together. */
  openRatio?: number;
  /** Of each open stage, from the motor on. */
  openRatios: number[];
  type: ReducerType;
  series: string;
  size: string;
  /** Of the whole drive. */
  efficiency: number;
  /** Of the driven shaft. */
  outputSpeed: number;
  /** What the split that was taken does better; `why-first-<reason>` words it. Absent on that split itself. */
  lost?: Reason;
}

/** A motor speed that gave no split. `passed-over-<why>` words it. */
export interface PassedOver {
  /** The motor that it would most likely have been. */
  motor: DriveMotor;
  totalRatio: number;
  /** `fast`: 3000 rpm is not tried while a slower motor will do. `no-unit`: no reducer passes at a fitting ratio. */
  why: 'fast' | 'no-unit';
}

/** Multiples of the nominal load, from `loadGraph` and `overload`. */
export interface LoadShares {
  /** The largest that lasts, and at least 1. The shaft table and everything sized from it are for this load. */
  sustained: number;
  /** A short peak above that, held against the reducer's overload, the motor's starting torque, couplings and keys. */
  peak?: number;
  /** The root mean square of a graph. */
  equivalent?: number;
}

export interface Kinematics {
  efficiency: number;
  /** On the motor's shaft: for the largest sustained load, at the speed that results if that is the faster. */
  requiredPower: number;
  motor: DriveMotor;
  totalRatio: number;
  stages: Stage[];
  /** The motor's first, then one after each element. */
  shafts: Shaft[];
  steps: Step[];
}

export type Layout = Omit<Kinematics, 'steps'>;

export interface SolvedDrive extends Kinematics {
  status: 'selected';
  request: DriveRequest;
  assumed: string[];
  /**
   * The one least power that the motor is chosen by: `requiredPower`, unless the reducer's method or starting asks for
   * more, and then the step `Pleast` shows it. Print this, not the reducer's own `motorPower`.
   */
  leastMotorPower: number;
  /** Of the driven shaft, with whole teeth and standard pulleys. The shaft table is left as it is. */
  actualSpeed: number;
  /** The input end's first. A gearmotor has only the output's. */
  keys: EndKey[];
  loadShares?: LoadShares;
  /** With a load graph: the root-mean-square power on the motor's shaft. */
  equivalentPower?: number;
  selection: Selected;
  /** The next smaller motor, if it would be overloaded by 5 % or less. */
  smallerMotor?: DriveMotor;
  /** Every workable split when the ratio or the motor speed was left open; the first is the one taken. */
  splits: Split[];
  /** The second split; or, if there is only one, the next best unit for it. */
  runnerUp?: Split;
  /** Why the split taken comes before the runner-up. */
  why?: Reason;
  /** The motor speeds that were left open and are not among `splits`. */
  passedOver: PassedOver[];
  notes: Notice[];
}

export interface UnsolvedDrive extends Partial<Kinematics> {
  status: 'none';
  request: DriveRequest;
  selection?: NoneSelected;
  reasons: Notice[];
}

export type IncompleteDrive = Incomplete & { request: DriveRequest; efficiency?: number; requiredPower?: number };
export type DriveAnswer = SolvedDrive | UnsolvedDrive | IncompleteDrive | Invalid;
