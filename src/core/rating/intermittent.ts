// What a unit may carry in intermittent duty, between the duty cycles that its table prints.

import type { Bounds, IntermittentRating } from '../catalog/index.js';
import type { Cell, Correction } from '../explain/index.js';
import { ruleDerating } from './deratings.js';
import type { Load } from './types.js';

const LIGHT_DUTY = 15;
const CONTINUOUS_DUTY = 100;

type Column = 'torque' | 'input' | 'output';

export interface DutyRating {
  value: number;
  cell: Cell;
}

interface Point {
  at: number;
  value: number;
  corrections: Correction[];
}

const boundsText = ({ low, high }: Bounds): string => (low < high ? `${low}..${high}` : `${low}`);

/** One printed figure, derated, and raised to the continuous one if it falls below that. */
function toPoint(load: Load, row: IntermittentRating, column: Column, continuous: number): Point[] {
  const bounds = row[column];
  if (!bounds) return [];
  const at = row.dutyCycle;
  const value = bounds[load.reading] * (at === LIGHT_DUTY ? ruleDerating(load, 'derate-light-duty') : 1);
  const corrections = row.corrections.filter((correction) => correction.column === column);
  if (value >= continuous) return [{ at, value, corrections }];
  const printed = corrections[0]?.printed ?? boundsText(bounds);
  const raised: Correction = { ...row.source, column, printed, used: `${continuous}`, reason: 'below-continuous' };
  return [{ at, value: continuous, corrections: [raised] }];
}

/**
 * A figure at the duty's cycle, interpolated between the printed ones and the `continuous` one, and never below that.
 * Undefined where the book prints it for continuous duty alone.
 */
export function dutyRating(load: Load, column: Column, continuous: number): DutyRating | undefined {
  const { duty, reducer } = load;
  const rows = reducer.gearing.intermittent;
  const points = rows.flatMap((row) => toPoint(load, row, column, continuous)).sort((a, b) => a.at - b.at);
  if (!rows[0] || points.length === 0) return undefined;
  const last: Point = { at: CONTINUOUS_DUTY, value: continuous, corrections: [] };
  const upper = points.find(({ at }) => at >= duty.dutyCycle) ?? last;
  const lower = points.findLast(({ at }) => at <= duty.dutyCycle) ?? upper;
  const isPrinted = lower === upper;
  const part = isPrinted ? 0 : (duty.dutyCycle - lower.at) / (upper.at - lower.at);
  return {
    value: lower.value + part * (upper.value - lower.value),
    cell: {
      ...rows[0].source,
      row: { dutyCycle: isPrinted ? lower.at : `${lower.at}…${upper.at}` },
      column: { size: reducer.size.name },
      corrections: isPrinted ? lower.corrections : [...lower.corrections, ...upper.corrections],
      ...(!isPrinted && { interpolated: true }),
    },
  };
}

/** The rated torque in intermittent duty. Above the rated speed it falls as the continuous rating does. */
export function intermittentTorque(load: Load): DutyRating | undefined {
  const continuous = load.rating.torque[load.reading];
  const rating = dutyRating(load, 'torque', continuous);
  return rating && { ...rating, value: rating.value * (load.ratedTorque / continuous) };
}
