import { nearest } from '../basics/index.js';
import { findSeries, findSize, motorClasses, type Reducer } from '../catalog/index.js';
import { type Decoded, decodeDesignation, resolveBuild } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { methodFor, scopeFault } from '../methods/index.js';
import { assess, type Duty, FactorReader, gearmotorSpeeds, missingInputs, resolveDuty } from '../rating/index.js';
import { type CheckRequest, type Incomplete, type Invalid, invalid, type SelectRequest } from '../request/index.js';
import { toCandidate } from './candidate.js';
import { motorAtOwnSpeed } from './motor-remarks.js';
import { inputSpeedOfName } from './named-row.js';
import { unitRemarks } from './remarks.js';
import { radialRemedies, torqueHeadroom } from './remedies.js';
import { seriesFault } from './search.js';
import { selectFor } from './select.js';
import { refusal } from './survey.js';
import type { Candidate } from './types.js';

export interface Checked {
  status: 'pass' | 'fail';
  request: CheckRequest;
  assumed: string[];
  /** Absent when the tables cannot rate the unit under this duty; `reasons` then says why. */
  checked?: Candidate;
  /** The smallest passing size of the same series, at the ratio that the duty needs. */
  best?: Candidate;
  /** The largest output torque that the unit carries under this duty. Radial loads and ratio are checked apart. */
  maxTorque?: number;
  notes: Notice[];
  reasons: Notice[];
}

export type CheckAnswer = Checked | (Incomplete & { request: CheckRequest }) | Invalid;

const DISQUALIFYING: readonly Notice['code'][] = [
  'no-such-ratio',
  'no-such-code',
  'not-rated',
  'not-the-same',
  'same-gears',
  'es-not-rated',
  'special-unit',
  'screw-unit',
];

/** An output speed is printed to three digits, and so is out by less than this share. */
const ROUNDING = 0.006;

/** The motor's speed that a gearmotor's name implies. The books name synchronous speeds, and makers the real ones. */
function motorSpeedOf(series: string | undefined, implied: number): number {
  const speeds = gearmotorSpeeds({ series }).toReversed();
  if (!findSeries(series)?.market) return nearest(speeds, implied);
  const usual = nearest([...speeds, ...motorClasses().keys()], implied);
  return Math.abs(implied / usual - 1) < ROUNDING ? usual : Math.round(implied);
}

/** The selection request that a check stands for: the duty, with what the designation supplies. */
export function requestOfCheck(
  { designation: _, capacity: __, ...request }: CheckRequest,
  unit: Decoded,
): SelectRequest {
  const { series, ratio, gearmotor, outputSpeed } = unit;
  const merged: SelectRequest = { ...request, series, design: { ...request.design, ...unit.design } };
  if (gearmotor) merged.gearmotor = true;
  if (request.outputSpeed === undefined && request.ratio === undefined)
    Object.assign(merged, outputSpeed && !ratio ? { outputSpeed } : { ratio });
  if (ratio && outputSpeed) merged.inputSpeed ??= motorSpeedOf(series, ratio * outputSpeed);
  const named = (merged.inputSpeed ?? merged.motor?.speed ?? merged.ratio) ? undefined : inputSpeedOfName(unit);
  if (named) merged.inputSpeed = named;
  if (unit.motorPower) merged.motor = { power: unit.motorPower, ...request.motor };
  return merged;
}

function largestTorque({ method, duty }: FactorReader, reducer: Reducer, checked: Candidate): number {
  const heatRejects =
    method.id === 'gstu-worm' || (method.id === 'gstu-general' && reducer.series.heat !== 'rated-power');
  const bound = checked.torque * torqueHeadroom(checked.checks, heatRejects);
  if (duty.request.motor || method.id !== 'gstu-bevel-helical') return bound;
  // More torque takes a stronger motor, whose starting overload may set the limit sooner.
  const starts = (torque: number): boolean => {
    const loaded: Duty = {
      ...duty,
      request: { ...duty.request, torque, inputPower: undefined, outputPower: undefined },
    };
    const outcome = assess(new FactorReader(method, loaded), reducer);
    return (
      !('code' in outcome) &&
      outcome.verdict.checks.every(({ id, status }) => id !== 'start-overload' || status !== 'fail')
    );
  };
  let [low, high] = [0, bound];
  if (starts(high)) return high;
  for (let i = 0; i < 40; i++) {
    if (starts((low + high) / 2)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return low;
}

function designationFault(request: CheckRequest, unit: Decoded): Notice[] {
  const notes = unit.notes.filter(({ code }) => unit.status === 'unknown' || DISQUALIFYING.includes(code));
  if (notes.length > 0) return notes;
  // A plain name is that of the gearmotor too.
  const isPlain = findSeries(unit.series)?.pattern === 'plain' && !unit.gearmotor;
  const clash = (['type', 'series', ...(isPlain ? [] : (['gearmotor'] as const))] as const).find(
    (key) => (request[key] ?? unit[key] ?? false) !== (unit[key] ?? false),
  );
  return clash ? [{ code: 'designation-conflict', field: clash, size: unit.size }] : [];
}

/** Answers a check request that has passed its schema. */
export function checkFor(request: CheckRequest): CheckAnswer {
  if (request.designation === undefined) {
    const missing = missingInputs(request).filter((key) => key !== 'outputSpeed');
    return { status: 'incomplete', request, missing: ['designation', ...missing] };
  }
  const unit = decodeDesignation(request.designation);
  const faults = designationFault(request, unit);
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  if (faults.length > 0 || !series || !size) return invalid(...faults);

  const selection = requestOfCheck(request, unit);
  const fault = scopeFault(selection);
  if (fault) return invalid(fault);
  const duty = resolveDuty(selection);
  if ('status' in duty) return duty.status === 'invalid' ? duty : { ...duty, request };
  const build = resolveBuild(series, selection.design, duty.gearmotor);
  if ('code' in build) return invalid(build);
  const answer = selectFor(selection);
  if (answer.status === 'invalid') return answer;
  if (answer.status === 'incomplete') return { ...answer, request };

  const best = answer.status === 'selected' ? answer.best : undefined;
  const gearing = size.gearings.get(unit.ratio ?? nearest([...size.gearings.keys()], duty.ratio));
  // With no speed asked for, the unit's actual ratio is the one wanted.
  const isAsked = selection.outputSpeed !== undefined || request.ratio !== undefined;
  const own = isAsked || !gearing ? duty : resolveDuty({ ...selection, ratio: gearing.actualRatio });
  const reader = new FactorReader(methodFor(series, selection), 'status' in own ? duty : own);
  const reducer = gearing && { series, size, gearing, design: build.design };
  const rated =
    refusal(series, reader.method, duty) ?? seriesFault(series, duty) ?? (reducer && assess(reader, reducer));
  const notes = [...unit.notes];
  if (!reducer || !rated || 'code' in rated) {
    return {
      status: 'fail',
      request,
      assumed: [],
      best,
      notes,
      reasons: rated && 'code' in rated ? [rated] : [],
    };
  }
  const checked = toCandidate(reader, reducer, build, []);
  notes.push(
    ...unitRemarks(duty, checked),
    ...motorAtOwnSpeed(reader.duty, checked),
    ...radialRemedies(checked.size, checked.checks, selection),
  );
  return {
    status: checked.checks.some(({ status }) => status === 'fail') ? 'fail' : 'pass',
    request,
    assumed: checked.assumed,
    checked,
    best,
    maxTorque: largestTorque(reader, reducer, checked),
    notes,
    reasons: answer.status === 'none' ? answer.reasons : [],
  };
}
