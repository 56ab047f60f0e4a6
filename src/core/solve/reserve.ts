// Why a replacement's service factor is greater than its duty's.

import type { Notice, Step } from '../explain/index.js';
import type { SelectRequest } from '../request/index.js';
import type { Candidate, SelectAnswer } from '../selection/index.js';
import { isSound, type OldUnit } from './old-unit.js';

const reserveAim = (old: OldUnit, { trouble }: SelectRequest): Step['reserve'] =>
  old.load === undefined ? 'blind' : isSound(old, trouble) ? 'equal' : 'stronger';

export function reserveNotes(
  old: OldUnit,
  asked: SelectRequest,
  { minServiceFactor: factor }: SelectRequest,
  unit: Candidate,
): Notice[] {
  if (factor === asked.minServiceFactor || unit.serviceFactor !== factor) return [];
  const aim = reserveAim(old, asked);
  return [aim === 'blind' ? { code: 'reserve-blind', factor } : { code: 'reserve-added', factor, aim }];
}

/** A least service factor that the old unit's trouble called for is not the user's own: its step says why it was taken. */
export function withReserveExplained(answer: SelectAnswer, old: OldUnit, request: SelectRequest): SelectAnswer {
  if (answer.status !== 'selected' || answer.request.minServiceFactor === request.minServiceFactor) return answer;
  const reserve = reserveAim(old, request);
  const explained = (unit: Candidate): Candidate => ({
    ...unit,
    steps: unit.steps.map((step) =>
      step.symbol === 'Kmin' ? { symbol: step.symbol, value: step.value, unit: step.unit, reserve } : step,
    ),
  });
  const candidates = answer.candidates.map(explained);
  return { ...answer, best: candidates[0] ?? answer.best, candidates };
}
