import type { Motor } from '../catalog/index.js';
import type { Notice, Step } from '../explain/index.js';
import type { DriveRequest, ElementKind, Incomplete, Invalid } from '../request/index.js';
import type { NoneSelected, Reason, Selected } from '../selection/index.js';

export interface Shaft {
  speed: number;
  /** rad/s. */
  angularSpeed: number;
  power: number;
  torque: number;
}

/** An element of the chain with its figures settled. */
export interface Stage {
  kind: ElementKind;
  ratio: number;
  efficiency: number;
}

export type DriveMotor = Motor & { speed: number };

/** One way to share the total ratio between the reducer and the open stage. */
export interface Split {
  motor: DriveMotor;
  reducerRatio: number;
  openRatio?: number;
  series: string;
  size: string;
  efficiency: number;
}

export interface Kinematics {
  efficiency: number;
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
  selection: Selected;
  /** The next smaller motor, if it would be overloaded by 5 % or less. */
  smallerMotor?: DriveMotor;
  /** Every workable split when the ratio or the motor speed was left open; the first is the one taken. */
  splits: Split[];
  /** Why the first split comes before the second, if there is one. */
  why?: Reason;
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
