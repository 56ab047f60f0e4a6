// What may mend each notice.
import type { Notice, NoticeCode } from '../explain/index.js';
import { NMRV } from '../methods/index.js';
import { CONDITION_KEYS } from '../selection/index.js';
import {
  drop,
  dropMotor,
  listOf,
  nextSize,
  ofEachType,
  otherMotors,
  otherSchemes,
  otherSplits,
  type Proposal,
  type Proposer,
  sameSplit,
  slowerMotor,
} from './changes.js';
import { allowsWorm, toNmrv } from './nmrv.js';
import type { Result } from './solve.js';
import { codeOf, reasonsOf, replacementOf, subjectOf } from './subject.js';

type Proposers = Partial<Record<NoticeCode, Proposer>>;

/** For notices that name another unit, or call for one. It is worth a look even with a warning of its own. */
const NAMED_UNITS: Proposers = {
  'better-next-size': ({ series, size, isNext, nominalRatio }) => [
    [
      'series',
      `${series}`,
      { ...(isNext && { leastSize: `${size}` }), ...(nominalRatio && { nominalRatio: Number(nominalRatio) }) },
    ],
  ],
  'stronger-motor-overloads': ({ power, startRatio }, result) => {
    const start = { 'motor.startRatio': Number(startRatio) };
    const larger = nextSize(result).map(
      ([key, value, others]): Proposal => ['motor.power', Number(power), { ...start, ...others, [key]: value }],
    );
    return [['motor.power', Number(power), start], ...larger];
  },
  'may-self-lock': () => ofEachType(['bevel-helical', 'helical']),
  'motor-apart': () => [['gearmotor', true]],
  'motor-slips': ({ inputSpeed }) => [['inputSpeed', Number(inputSpeed)]],
  'key-overloaded': ({ size }, result) => (size ? [['leastSize', `${size}`, sameSplit(result)]] : []),
  'much-lighter': ({ series, ratio, synchronous }) => [
    ['series', `${series}`, { ratio: Number(ratio), ...(synchronous && { motorSpeed: Number(synchronous) }) }],
  ],
};

/** The worm ratio after the last that does not lock. */
const NEXT_LOCKING_RATIO = 40;

const REMEDIES: Proposers = {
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
  'no-coaxial': () => [['layout', 'parallel']],
  'condition-unmet': ({ field }) => drop(`${field}`),
  'breaks-condition': ({ field }) => drop(`${field}`),
  'nearest-speed': ({ percent }, { task }) =>
    'speedTolerance' in task.values ? [['speedTolerance', Math.ceil(10 * Number(percent)) / 10]] : [],
  'no-ratio': (_, result) => otherMotors(result),
  'too-small': ({ ratio }, result) => (ratio && result.kind === 'select' ? otherMotors(result) : []),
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
      ? [...drop('openRatio', 'open2Ratio'), ...otherMotors(result), ...otherSchemes(result), ...drop('type')]
      : [
          // The user's own motor has the speed that it has.
          ...('motor.power' in result.task.values ? [] : otherMotors(result)),
          ...('outputSpeed' in result.task.values && by === 'belt'
            ? [['inputSpeed', Math.round(Number(inputSpeed))] satisfies Proposal]
            : []),
        ],
  'nearer-ratio': ({ ratio }, result) => [['nominalRatio', Number(ratio), { series: subjectOf(result)?.series }]],
  'under-loaded': ({ types }, result) => [
    ...drop('openRatio', 'open2Ratio'),
    ...ofEachType(listOf(types).slice(0, 1)),
    ...otherMotors(result),
    ...ofEachType(listOf(types).slice(1)),
    ...drop(...CONDITION_KEYS, 'peakTorque'),
  ],
  'not-self-locking': ({ ratio, limit }, result) => [
    ...(result.kind === 'select' && ratio === limit ? [['ratio', NEXT_LOCKING_RATIO] satisfies Proposal] : []),
    ...(result.kind === 'drive' ? [...drop('ratio', 'motorSpeed'), ...otherSchemes(result)] : otherMotors(result)),
    ...drop('series', 'selfLocking'),
  ],
  'part-off-range': () => drop('ratio', 'motorSpeed', 'openRatioRange', 'open2RatioRange'),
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
  'motor-by-maker': (_, result) => [['gearmotor', true, { series: subjectOf(result)?.series }]],
  'engine-uncounted': () => [
    ['method', 'gstu-general', { type: undefined, series: undefined }],
    ...ofEachType(['helical']),
  ],
  'worm-heat': () => [['method', 'gstu-worm']],
  'motor-short-by-loss': () => [dropMotor],
  'motor-start-weak': () => [dropMotor],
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
    ...drop('series', 'type', 'gearmotor', 'stages', 'leastSize', 'nominalRatio', 'minServiceFactor', 'peakTorque'),
    ...CONDITION_KEYS.filter((key) => key in task.values)
      .slice(0, 1)
      .map((key): Proposal => [key, undefined, conditions]),
  ];
}

/** Warnings that a remedy for another warning must not bring in. */
const WORSE: readonly NoticeCode[] = ['ratio-off', 'under-loaded', 'open-ratio-unusual', 'motor-slips'];

/** Notices that say the same thing of the answer that a remedy leads to. */
const SAME_FAULT: Partial<Record<NoticeCode, NoticeCode[]>> = { 'stronger-motor-overloads': ['start-over-double'] };

/** Per cent: a unit that is loaded less than this is worse than any of those. */
const IDLE = 10;

/** A proposal to try. */
export interface Offer {
  proposal: Proposal;
  /** The notice that it answers. */
  code?: NoticeCode;
  /** It has failed if its answer has one of these. */
  barred: NoticeCode[];
}

/** Everything that may mend a result's `notices`, in the order of trial. */
export function offersFor(result: Result, notices: Notice[], isRefusal: boolean): Offer[] {
  const worse = WORSE.filter((code) => !notices.some((notice) => notice.code === code));
  const isFirst = ({ code }: Notice): number =>
    Number(code === 'nearer-ratio' || code === 'nearest-speed' || code in NAMED_UNITS);
  const own = notices
    .toSorted((a, b) => isFirst(b) - isFirst(a))
    .flatMap((notice) => {
      const { code } = notice;
      const named = NAMED_UNITS[code];
      const proposals = (named ?? REMEDIES[code])?.(notice, result) ?? [];
      const isIdle = code === 'under-loaded' && Number(notice.percent) < IDLE;
      return proposals.map((proposal) => ({
        proposal,
        code,
        barred: isRefusal ? [] : [code, ...(named || isIdle ? (SAME_FAULT[code] ?? []) : worse)],
      }));
    });
  const general = isRefusal ? lastResorts(result).map((proposal) => ({ proposal, barred: [] })) : [];
  // After a failed check, the size that passes is the first thing wanted.
  return result.kind === 'check' ? [...general, ...own] : [...own, ...general];
}
