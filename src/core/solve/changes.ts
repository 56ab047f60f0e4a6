// The changes to a task that remedies are made of.

import { significant } from '../basics/index.js';
import { findSeries, motorClassOf, smallestMotor } from '../catalog/index.js';
import { isOpenStage } from '../drive/index.js';
import type { Notice, NoticeValue } from '../explain/index.js';
import { gearmotorSpeeds, marketSeriesOf, motorWithin } from '../rating/index.js';
import { schemeKinds, type Task, TYPES, type Value, type Values } from '../request/index.js';
import { type Result, scopeOf } from './solve.js';
import { driveOf, subjectOf } from './subject.js';

/** The input that names the change, its value, and whatever changes with it. */
export type Proposal = [key: string, value?: Value, others?: Partial<Values>];
export type Proposer = (notice: Notice, result: Result) => Proposal[];

const MOTOR_CLASSES = [1500, 1000, 750];

export const listOf = (value: NoticeValue): readonly Value[] => (Array.isArray(value) ? value : []);
export const drop = (...keys: string[]): Proposal[] => keys.map((key) => [key]);
export const ofEachType = (types: readonly Value[]): Proposal[] =>
  types.map((type) => ['type', type, { series: undefined }]);
export const NO_MOTOR = { 'motor.power': undefined, 'motor.speed': undefined, 'motor.startRatio': undefined };
export const dropMotor: Proposal = ['motor.power', undefined, NO_MOTOR];

export const slowerMotor = ({ limit }: Notice, task: Task): Proposal => {
  const speed = motorWithin(Number(limit));
  return task.kind === 'drive' ? ['motorSpeed', speed, NO_MOTOR] : ['inputSpeed', speed, sameOutput(task)];
};

/** A motor of each class: at its synchronous speed if the task gave such a one, else at a real motor's rated speed. */
export function otherMotors(result: Result): Proposal[] {
  const { kind, values } = result.task;
  if (kind === 'drive') return MOTOR_CLASSES.map((speed) => ['motorSpeed', speed]);
  if (!('outputSpeed' in values)) return [];
  const scope = scopeOf(result.task);
  if (values.gearmotor && marketSeriesOf(scope).length > 0)
    return gearmotorSpeeds(scope).map((speed) => ['inputSpeed', speed, { 'motor.speed': undefined }]);
  const isSynchronous = Number(values.inputSpeed ?? 0) % 250 === 0;
  const own = motorClassOf(Number(values.inputSpeed));
  const power = subjectOf(result)?.motorPower ?? 1;
  return MOTOR_CLASSES.filter((speed) => speed !== own).map((speed) => [
    'inputSpeed',
    isSynchronous ? speed : (smallestMotor(speed, power)?.speed ?? speed),
    { 'motor.speed': undefined },
  ]);
}

export function otherSchemes({ task }: Result): Proposal[] {
  const kinds = schemeKinds(task.values.scheme);
  const scheme = kinds.some((kind) => isOpenStage({ kind }))
    ? kinds.map((kind) => (isOpenStage({ kind }) ? 'coupling' : kind))
    : [...kinds.slice(0, kinds.indexOf('reducer') + 1), 'chain'];
  return [['scheme', scheme.join(), { ratio: undefined }]];
}

export function nextSize(result: Result): Proposal[] {
  const unit = subjectOf(result);
  const next = unit && findSeries(unit.series)?.sizes()[unit.sizeIndex + 1];
  return next && result.kind !== 'check' ? [['leastSize', next.name, { series: unit.series }]] : [];
}

/** A replacement must turn its machine as fast as the old unit did, whatever its motor. */
const sameOutput = ({ kind, values: { replaces, inputSpeed, ratio } }: Task): Partial<Values> =>
  kind === 'select' && replaces && ratio ? { outputSpeed: significant(Number(inputSpeed) / Number(ratio), 3) } : {};

export const otherSplits: Proposer = (_, result) => [
  ...drop('openRatio', 'open2Ratio', 'ratio', 'ratioRange', 'motorSpeed'),
  ['ratio', undefined, { motorSpeed: undefined }],
  ...otherSchemes(result),
  ...ofEachType(TYPES),
];

/** The inputs that hold a drive to its series, its reducer's ratio and its motor's speed. */
export function sameSplit(result: Result): Values {
  const [unit, speed] = [subjectOf(result), driveOf(result)?.motor.synchronous];
  return { ...(unit && { series: unit.series, ratio: unit.ratio }), ...(speed && { motorSpeed: speed }) };
}
