// A student's reducer under a duty.

import { decodeDesignation } from '../designation/index.js';
import type { Conditions, SelectRequest } from '../request/index.js';
import {
  type Candidate,
  type CheckAnswer,
  type Checked,
  checkFor,
  hasCloseRatio,
  isSmaller,
  isWellLoaded,
  selectFor,
} from '../selection/index.js';
import { brokenBuild, brokenKind } from './conditions.js';
import type { Marker } from './marker.js';
import type { Figure } from './spans.js';
import { REMARK_OUTCOMES, type Remark } from './types.js';

/** An underloaded unit is too strong if one of its type is this many times weaker and will do; or, of any type, this many. */
const TOO_STRONG = { ownType: 2, anyType: 10 };

export interface UnitCase {
  /** What the variant demands of the reducer, and the load on it. */
  variant: Conditions;
  duty: SelectRequest;
  designation: string;
  /** The smallest size passes only with an enlarged sprocket or pulley, so the next one is a fair choice too. */
  isTight?: boolean;
  /** The smallest that passes in a drive, where each size has its own couplings and so its own loads. */
  smallest?: Candidate;
}

export interface JudgedUnit {
  /** The gravest first. */
  remarks: Remark[];
  own?: Candidate;
  /** The smallest of its series that passes. */
  best?: Candidate;
}

type Fault = Omit<Remark, 'step' | 'figure' | 'given'>;

function weakerUnit({ variant, duty }: UnitCase, own: Candidate): Candidate | undefined {
  const answer = selectFor({ ...duty, series: variant.series, design: variant.design });
  return (answer.status === 'selected' ? answer.candidates : []).find(
    (other) =>
      hasCloseRatio(other) &&
      own.ratedTorque > other.ratedTorque * (other.type === own.type ? TOO_STRONG.ownType : TOO_STRONG.anyType),
  );
}

function oversize(unitCase: UnitCase, own: Candidate, best: Candidate | undefined): Fault | undefined {
  const weaker = isWellLoaded(own) ? undefined : weakerUnit(unitCase, own);
  const load = { expected: own.designTorque, actual: own.ratedTorque };
  if (best && isSmaller(best, own)) {
    const between = own.sizeIndex - best.sizeIndex > 1;
    if (between || !unitCase.isTight) return { code: 'smaller-size', better: best.size, ...load };
  }
  return weaker && { code: 'too-strong', better: weaker.size, ...load };
}

function ratingFault(unitCase: UnitCase, { checked: own, best, reasons }: Checked): Fault | undefined {
  if (!own) return { code: 'unrated', reasons, better: best?.size };
  const checks = own.checks.filter(({ status }) => status === 'fail');
  if (checks.some(({ id }) => id === 'ratio') || (best && best.ratio !== own.ratio && !hasCloseRatio(own)))
    return { code: 'other-ratio', actual: own.ratio, choices: best && [best.ratio] };
  return checks.length > 0 ? { code: 'fails', checks, better: best?.size } : oversize(unitCase, own, best);
}

const isRated = (answer: CheckAnswer): answer is Checked => answer.status === 'pass' || answer.status === 'fail';

export function judgeUnit(unitCase: UnitCase): JudgedUnit {
  const { variant, duty, designation } = unitCase;
  const unit = decodeDesignation(designation);
  const remarksOf = (...faults: (Fault | false | undefined)[]): Remark[] =>
    faults.flatMap((fault) =>
      fault ? [{ step: 'reducer', figure: 'designation', given: designation, ...fault }] : [],
    );
  const condition = brokenKind(variant, unit);
  if (condition) return { remarks: remarksOf({ code: 'other-type', condition }) };

  const answer = checkFor({ ...duty, designation });
  if (!isRated(answer)) {
    const reasons = answer.status === 'invalid' ? answer.errors : [];
    if (!reasons.some(({ code }) => code === 'no-such-ratio'))
      return { remarks: remarksOf({ code: 'unreadable', reasons }) };
    // The size is still the student's, and their factors were read for it.
    const sized = checkFor({ ...duty, designation: unit.size });
    const { checked: own, best } = isRated(sized) ? sized : {};
    return {
      remarks: remarksOf({ code: 'other-ratio', actual: unit.ratio, reasons, choices: best && [best.ratio] }),
      own,
      best,
    };
  }
  const { smallest } = unitCase;
  const isSameRow = smallest?.series === answer.best?.series && smallest?.ratio === answer.best?.ratio;
  const [own, best] = [answer.checked, isSameRow ? smallest : answer.best];
  const fault = ratingFault(unitCase, { ...answer, best });
  const builds = brokenBuild(variant, unit).map((condition): Fault => ({ code: 'other-build', condition }));
  const isSlight = fault && REMARK_OUTCOMES[fault.code] === 'oversized';
  const noRatio: Fault | false = unit.ratio === undefined && { code: 'no-ratio', choices: best && [best.ratio] };
  return { remarks: remarksOf(...(isSlight ? [...builds, fault] : [fault, ...builds]), noRatio), own, best };
}

/**
 * The remarks on a unit, given the design torque that the student chose it by. A size that suits that torque follows
 * from their slip; if they made none, and `isFree` says that the torque was theirs to choose, it is right.
 */
export function byOwnTorque(
  marker: Marker,
  unitCase: UnitCase,
  { remarks, own }: JudgedUnit,
  design: Figure,
  isFree: boolean,
): Remark[] {
  const isOfSize = ({ code }: Remark): boolean => code === 'fails' || REMARK_OUTCOMES[code] === 'oversized';
  const scale = own ? design.own.value / own.designTorque : 1;
  if (!own || !remarks.some(isOfSize) || Math.abs(scale - 1) < 1e-6) return remarks;
  const duty = { ...unitCase.duty, torque: own.torque * scale, inputPower: undefined, outputPower: undefined };
  if (judgeUnit({ ...unitCase, duty, smallest: undefined }).remarks.some(isOfSize)) return remarks;
  const hasSlipped = marker.remarks.some(({ code }) => code === 'departs');
  return remarks.flatMap((remark): Remark[] => {
    if (!isOfSize(remark)) return [remark];
    if (hasSlipped) return [{ ...remark, follows: true }];
    return isFree || remark.code !== 'fails' ? [] : [remark];
  });
}
