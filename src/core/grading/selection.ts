// A selection: the ratio, the factors, the design torque, the unit and its motor.

import { findSeries, motorClassOf } from '../catalog/index.js';
import { decodeDesignation, withComma } from '../designation/index.js';
import type { SelectRequest } from '../request/index.js';
import { type Candidate, checkFor } from '../selection/index.js';
import { codeOf } from '../solve/index.js';
import { markFactors } from './factors.js';
import { Marker } from './marker.js';
import { markMotor, motorOf } from './motor.js';
import { markRatio } from './ratio.js';
import { type Figure, known, spanOf } from './spans.js';
import type { Work } from './types.js';
import { byOwnTorque, judgeUnit } from './unit.js';

export interface Marked {
  marker: Marker;
  best?: Candidate;
}

/** The motor's least power with the student's own factors, some of which a method may put into it. */
function motorPowerOf(marker: Marker, duty: SelectRequest, unit: Candidate): Figure {
  const sound = spanOf(unit.motorPower);
  const slips = marker.remarks.filter(
    ({ step, given }) => step === 'factors' && typeof given === 'number' && given > 0,
  );
  if (slips.length === 0) return { own: sound, sound };
  const factors = { ...duty.factors, ...Object.fromEntries(slips.map(({ symbol, given }) => [symbol, given])) };
  const answer = checkFor({ ...duty, factors, designation: codeOf(unit) });
  const own = 'checked' in answer ? answer.checked?.motorPower : undefined;
  return { own: spanOf(own ?? unit.motorPower), sound };
}

/** A size and a ratio that are written apart make one answer. A quotient of the speeds is not yet a choice. */
function withRatio(designation: string | undefined, ratio: Work[string] | undefined): string | undefined {
  if (designation === undefined || typeof ratio !== 'number') return designation;
  const unit = decodeDesignation(designation);
  const isMade = findSeries(unit.series)?.ratios().includes(ratio);
  return unit.size && !unit.ratio && isMade ? `${unit.size}-${withComma(ratio)}` : designation;
}

export function markSelection(duty: SelectRequest, key: Candidate | undefined, work: Work): Marked {
  const marker = new Marker(work);
  const designation = withRatio(marker.take('designation')?.toString(), work.reducerRatio);
  const unitCase = designation === undefined ? undefined : { variant: duty, duty, designation };
  const judged = unitCase ? judgeUnit(unitCase) : { remarks: [] };
  const unit = judged.own ?? key;
  if (unit) markRatio(marker, duty, unit, judged);
  const design = unit && markFactors(marker, unit, known(unit.torque), duty.minServiceFactor);
  marker.add(...(unitCase && design ? byOwnTorque(marker, unitCase, judged, design, false) : judged.remarks));
  if (unit && motorOf(work).power && !duty.motor?.power) {
    const power = motorPowerOf(marker, duty, unit);
    markMotor(marker, { power, most: unit.motorPowerWithFactor, synchronous: motorClassOf(unit.inputSpeed) });
  }
  return { marker, best: judged.best };
}
