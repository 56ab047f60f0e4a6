// A student's own ratio in a selection.

import type { SelectRequest, Values } from '../request/index.js';
import { type Candidate, hasCloseRatio, selectFor } from '../selection/index.js';
import { isFair, type Marker } from './marker.js';
import { spanOf } from './spans.js';
import type { Remark } from './types.js';
import type { JudgedUnit } from './unit.js';

/** Such a variant needs no ratio, so one that stands beside it is the student's. */
export const hasBothSpeeds = (values: Values): boolean =>
  'outputSpeed' in values && ('inputSpeed' in values || 'motor.speed' in values);

/** The units whose ratio is right: those of the student's series; or, if they named none, of any that is allowed. */
function fittingUnits(duty: SelectRequest, { own, best, remarks }: JudgedUnit): Candidate[] {
  const isOwnRight = !remarks.some(({ code }) => code === 'other-ratio');
  const ofSeries = [best, isOwnRight ? own : undefined].filter((unit) => unit !== undefined);
  if (ofSeries.length > 0) return ofSeries;
  const answer = selectFor(duty);
  return answer.status === 'selected' ? answer.candidates.filter((unit, i) => i === 0 || hasCloseRatio(unit)) : [];
}

/** It may be the quotient of the speeds, or a fitting unit's nominal or actual ratio. */
export function markRatio(marker: Marker, duty: SelectRequest, unit: Candidate, judged: JudgedUnit): void {
  const figure = 'reducerRatio';
  const given = marker.takeNumber(figure, () => false);
  // The same wrong ratio in the designation is the same error.
  if (given === undefined || judged.remarks.some(({ code, actual }) => code === 'other-ratio' && actual === given))
    return;
  const required = duty.outputSpeed ? unit.inputSpeed / duty.outputSpeed : (duty.ratio ?? unit.ratio);
  const remark = { step: 'reducer', figure, given } satisfies Partial<Remark>;
  const units = fittingUnits(duty, judged);
  const right = [required, ...units.flatMap(({ ratio, actualRatio }) => [ratio, actualRatio])];
  if (!right.some((ratio) => isFair(given, spanOf(ratio), false)))
    marker.add({ ...remark, code: 'other-ratio', actual: given, choices: units[0] && [units[0].ratio] });
}
