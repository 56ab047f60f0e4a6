// Changes to a task that mend its refusal or a warning. Each is solved before it is offered.

import { significant } from '../basics/index.js';
import { findSeries, motorClassOf, smallestMotor } from '../catalog/index.js';
import { isOpenStage } from '../drive/index.js';
import type { Notice, NoticeCode, NoticeValue } from '../explain/index.js';
import { NMRV } from '../methods/index.js';
import { gearmotorSpeeds, marketSeriesOf, motorWithin } from '../rating/index.js';
import { schemeKinds, type Task, TYPES, type Value, type Values, withChanges } from '../request/index.js';
import { CONDITION_KEYS, hasUncheckedLoad } from '../selection/index.js';
import { allowsWorm, toNmrv } from './nmrv.js';
import { withOldSpeeds } from './old-speeds.js';
import { type Result, scopeOf, solveForCard } from './solve.js';
import { codeOf, factorPast, notesOf, reasonsOf, replacementOf, subjectOf } from './subject.js';

export interface Fix {
  /** The same for the same change in any release, so that a button can carry it. */
  id: string;
  /** The input that it changes and its new value; without one, the input is dropped. */
  key: string;
  value?: Value;
  result: Result;
}

/** The input that names the change, its value, and whatever changes with it. */
type Proposal = [key: string, value?: Value, others?: Partial<Values>];
type Proposer = (notice: Notice, result: Result) => Proposal[];

const MOST_FIXES = 3;
/** A card that has an answer keeps its room for that. */
const MOST_FOR_ONE_WARNING = 2;
const MOTOR_CLASSES = [1500, 1000, 750];

const listOf = (value: NoticeValue): readonly Value[] => (Array.isArray(value) ? value : []);
const drop = (...keys: string[]): Proposal[] => keys.map((key) => [key]);
const ofEachType = (types: readonly Value[]): Proposal[] => types.map((type) => ['type', type, { series: undefined }]);
const NO_MOTOR = { 'motor.power': undefined, 'motor.speed': undefined, 'motor.startRatio': undefined };
const dropMotor: Proposal = ['motor.power', undefined, NO_MOTOR];

const slowerMotor = ({ limit }: Notice, task: Task): Proposal => {
  const speed = motorWithin(Number(limit));
  return task.kind === 'drive' ? ['motorSpeed', speed, NO_MOTOR] : ['inputSpeed', speed, sameOutput(task)];
};

/** A motor of each class: at its synchronous speed if the task gave such a one, else at a real motor's rated speed. */
function otherMotors(result: Result): Proposal[] {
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

function otherSchemes({ task }: Result): Proposal[] {
  const kinds = schemeKinds(task.values.scheme);
  const scheme = kinds.some((kind) => isOpenStage({ kind }))
    ? kinds.map((kind) => (isOpenStage({ kind }) ? 'coupling' : kind))
    : [...kinds.slice(0, kinds.indexOf('reducer') + 1), 'chain'];
  return [['scheme', scheme.join(), { ratio: undefined }]];
}

function nextSize(result: Result): Proposal[] {
  const unit = subjectOf(result);
  return unit && result.kind !== 'check' ? [['minServiceFactor', factorPast(unit.ratedTorque, unit.torque)]] : [];
}

/** A replacement must turn its machine as fast as the old unit did, whatever its motor. */
const sameOutput = ({ kind, values: { replaces, inputSpeed, ratio } }: Task): Partial<Values> =>
  kind === 'select' && replaces && ratio ? { outputSpeed: significant(Number(inputSpeed) / Number(ratio), 3) } : {};

const otherSplits: Proposer = (_, result) => [
  ...drop('openRatio', 'open2Ratio', 'ratio', 'motorSpeed'),
  ['ratio', undefined, { motorSpeed: undefined }],
  ...otherSchemes(result),
  ...ofEachType(TYPES),
];

const PROPOSERS: Partial<Record<NoticeCode, Proposer>> = {
  'too-fast': (notice, result) => {
    const { kind, task } = result;
    const nmrv: Proposal[] = kind !== 'check' && allowsWorm(task) ? [['series', NMRV, toNmrv(task)]] : [];
    // In place of a worm unit, another worm on the same motor is the nearer thing.
    return replacementOf(result)?.old.type === 'worm'
      ? [...nmrv, slowerMotor(notice, task)]
      : [slowerMotor(notice, task), ...nmrv];
  },
  'others-too-fast': (notice, { task }) => [slowerMotor(notice, task)],
  'speed-not-rated': (notice, { task }) => [slowerMotor(notice, task)],
  'too-hot': ({ limit }) => [['ambient', Number(limit)]],
  'too-long-life': ({ limit }) => [['life', Number(limit)]],
  'condition-unmet': ({ field }) => drop(`${field}`),
  'breaks-condition': ({ field }) => drop(`${field}`),
  'no-ratio': (_, result) => otherMotors(result),
  'no-stages': () => drop('stages'),
  'no-code': ({ field }) => drop(`${field}`),
  'not-made': () => drop('design.outputEnd', 'design.assembly'),
  'most-torque': ({ torque }, { kind }) => (kind === 'drive' ? [] : [['torque', Number(torque)]]),
  'most-peak': ({ torque }) => [['peakTorque', Number(torque)]],
  'less-heat': () => [['cooling', 'fan']],
  'smaller-motor': () => [dropMotor],
  'try-type': ({ types }) => ofEachType(listOf(types)),
  'try-series': ({ seriesList }) => listOf(seriesList).map((series) => ['series', series]),
  'try-speed': ({ speeds }) => listOf(speeds).map((speed) => ['inputSpeed', speed]),
  'try-ratio': ({ ratio }) => [['ratio', Number(ratio)]],
  'try-motor-speed': ({ speed, ratio }) => [['motorSpeed', Number(speed), { ratio: Number(ratio) }]],
  'try-open-stage': (_, result) => otherSchemes(result),
  'try-no-open-stage': (_, result) => otherSchemes(result),
  'motor-too-weak': () => [dropMotor],
  'ratio-off': ({ inputSpeed, by }, result) =>
    result.kind === 'drive'
      ? [...drop('openRatio', 'open2Ratio'), ...otherMotors(result), ...otherSchemes(result)]
      : [
          ...otherMotors(result),
          ...('outputSpeed' in result.task.values && by === 'belt'
            ? [['inputSpeed', Math.round(Number(inputSpeed))] satisfies Proposal]
            : []),
        ],
  'nearer-ratio': ({ ratio }, result) => [['ratio', Number(ratio), { series: subjectOf(result)?.series }]],
  'better-next-size': ({ series, outgrown }, result) => [
    [
      'series',
      `${series}`,
      outgrown ? { minServiceFactor: factorPast(Number(outgrown), subjectOf(result)?.torque ?? 1) } : {},
    ],
  ],
  'under-loaded': ({ types }, result) => [
    ...drop('openRatio', 'open2Ratio'),
    ...ofEachType(listOf(types)),
    ...otherMotors(result),
    ...drop(...CONDITION_KEYS, 'peakTorque'),
  ],
  'open-ratio-unusual': otherSplits,
  'high-worm-ratio': () => [
    ['series', 'ЦЧ'],
    ['series', 'ПЧ'],
  ],
  'outdoor-climate': () => [
    ['design.climate', 'У1'],
    ['design.climate', 'У2'],
  ],
  'chain-too-weak': () => [['chainLubrication', 'bath']],
  'long-life': ({ limit }) => [['life', Number(limit)]],
  'over-rating': () => [['minServiceFactor', 1]],
  'much-lighter': ({ series, ratio, synchronous }) => [
    ['series', `${series}`, { ratio: Number(ratio), ...(synchronous && { motorSpeed: Number(synchronous) }) }],
  ],
  'motor-by-maker': (_, result) => [['gearmotor', true, { series: subjectOf(result)?.series }]],
  'engine-uncounted': () => [
    ['method', 'gstu-general', { type: undefined, series: undefined }],
    ...ofEachType(['helical']),
  ],
  'worm-heat': () => [['method', 'gstu-worm']],
  'motor-weak': () => [dropMotor],
  'motor-overloaded': () => [dropMotor],
  'motor-too-strong': () => [dropMotor],
  'motor-over-rated': () => [dropMotor],
  'start-over-double': (_, result) => [dropMotor, ...nextSize(result)],
  'try-free-stage': () => drop('openRatio', 'open2Ratio', 'openRatioRange', 'open2RatioRange'),
  'hollow-assembly': () => [['design.outputEnd', 'П'], ['design.assembly']],
  'solid-assembly': () => drop('design.assembly'),
  'arm-needs-hollow': () => [['design.outputEnd', 'П', { 'design.assembly': undefined }]],
};

/** What may mend any refusal, once its own reasons have had their say. */
function lastResorts(result: Result): Proposal[] {
  const { kind, answer, task } = result;
  const conditions = Object.fromEntries(CONDITION_KEYS.map((key) => [key, undefined]));
  const radial = reasonsOf(result).filter(({ code }) => code === 'most-radial');
  const shaftOf = ({ check }: Notice): string => (check === 'radial-input' ? 'radialInput' : 'radialOutput');
  const lighter = Object.fromEntries(radial.map((notice) => [shaftOf(notice), Number(notice.force)]));
  if (kind === 'check') {
    const best = answer.status === 'fail' ? answer.best : undefined;
    const isMotorsFault = subjectOf(result)?.checks.some(
      ({ id, status }) => id === 'start-overload' && status === 'fail',
    );
    return [...(isMotorsFault ? [dropMotor] : []), ...(best ? [['designation', codeOf(best)] satisfies Proposal] : [])];
  }
  return [
    ...Object.entries(lighter)
      .slice(0, 1)
      .map(([key, force]): Proposal => [key, force, lighter]),
    // Another ratio gives up the speed that was asked for, so it comes after the other types.
    ...reasonsOf(result).flatMap(({ code, nearest }): Proposal[] =>
      code === 'no-ratio' ? [['ratio', Number(nearest)]] : [],
    ),
    ...(kind === 'drive' ? otherSplits({ code: 'no-split' }, result) : []),
    ...drop('series', 'type', 'gearmotor', 'stages', 'minServiceFactor', 'peakTorque'),
    ...CONDITION_KEYS.filter((key) => key in task.values)
      .slice(0, 1)
      .map((key): Proposal => [key, undefined, conditions]),
  ];
}

/** Buttons carry ASCII only. */
function idOf(key: string, value: Value | undefined): string {
  const named = key === 'series' && value !== undefined ? findSeries(`${value}`)?.order : value;
  return [key, `${named ?? 'none'}`.replace(/[^\w.]/g, '')].join('-').slice(-30);
}

/** Warnings that a fix of another warning must not bring in. */
const WORSE: readonly NoticeCode[] = ['ratio-off', 'under-loaded', 'open-ratio-unusual'];

export function fixesOf(result: Result): Fix[] {
  const { task, answer } = result;
  const isRefusal = answer.status === 'none' || answer.status === 'fail';
  const notices = isRefusal ? reasonsOf(result) : subjectOf(result) ? notesOf(result) : [];
  const had = notices.map(({ code }) => code);
  const isFirst = ({ code }: Notice): number => Number(code === 'nearer-ratio');
  const own = notices
    .toSorted((a, b) => isFirst(b) - isFirst(a))
    .flatMap((notice) =>
      (PROPOSERS[notice.code]?.(notice, result) ?? []).map((proposal) => ({ proposal, code: notice.code })),
    );
  const general = isRefusal ? lastResorts(result).map((proposal) => ({ proposal, code: undefined })) : [];
  // After a failed check, the size that passes is the first thing wanted.
  const proposals = result.kind === 'check' ? [...general, ...own] : [...own, ...general];
  const fixes: Fix[] = [];
  const mendedCodes: (NoticeCode | undefined)[] = [];
  for (const {
    proposal: [key, value, others],
    code,
  } of proposals) {
    const id = idOf(key, value);
    if (fixes.length === MOST_FIXES) break;
    if (!isRefusal && mendedCodes.filter((one) => one === code).length === MOST_FOR_ONE_WARNING) continue;
    if (task.values[key] === value || fixes.some((fix) => fix.id === id)) continue;
    const mended = solveForCard({
      kind: task.kind,
      values: withOldSpeeds(result, withChanges(task.values, { ...others, [key]: value })),
    });
    const unit = subjectOf(mended);
    if (!unit || mended.answer.status === 'fail') continue;
    // A unit with no printed limit is no remedy for a shaft load that is too great.
    if (had.includes('most-radial') && hasUncheckedLoad(unit)) continue;
    const left = isRefusal ? [] : notesOf(mended).map((notice) => notice.code);
    // A unit that a notice names is worth a look even with a warning of its own.
    const isWorse = left.some(
      (one) =>
        one === code ||
        (WORSE.includes(one) && !had.includes(one) && code !== 'much-lighter' && code !== 'better-next-size'),
    );
    const isRepeat = fixes.some(
      (fix) => value === undefined && subjectOf(fix.result)?.designation === unit.designation,
    );
    if (isWorse || isRepeat) continue;
    fixes.push({ id, key, value, result: mended });
    mendedCodes.push(code);
  }
  return fixes;
}
