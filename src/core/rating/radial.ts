// The checks of radial loads on the shaft ends.

import { within } from '../basics/index.js';
import type { RadialLimits } from '../catalog/index.js';
import { compare, type FactorSymbol, ratingCell } from './checks.js';
import { ruleDerating } from './deratings.js';
import { isIntermittent } from './duty.js';
import { dutyRating } from './intermittent.js';
import type { Check, Load } from './types.js';

const SHAFTS = {
  input: { id: 'radial-input', given: 'F1', design: 'F1c', printed: 'F1row', limit: 'F1n' },
  output: { id: 'radial-output', given: 'F2', design: 'F2c', printed: 'F2row', limit: 'F2n' },
} as const;

function radialCheck(
  load: Load,
  shaft: 'input' | 'output',
  limits: RadialLimits | undefined,
  factor?: FactorSymbol,
): Check {
  const { duty, reducer, trace } = load;
  const names = shaft === 'input' ? SHAFTS.input : SHAFTS.output;
  const given = shaft === 'input' ? duty.request.radialInput : duty.request.radialOutput;
  const bounds = limits?.[shaft];
  if (!limits || !bounds) return { id: names.id, status: 'no-data', demand: given, why: 'not-printed' };

  const { assembly = 0, outputEnd } = reducer.design;
  const withCoupling = shaft === 'output' && outputEnd === 'М' ? limits.coupling : undefined;
  const { low, high } = bounds;
  const continuous = withCoupling ?? (load.reading === 'low' ? low : high);
  const byDuty = isIntermittent(duty) ? dutyRating(load, shaft, continuous) : undefined;
  const printed = byDuty?.value ?? continuous;
  const twoEnded = shaft === 'input' ? reducer.series.twoEndedInput.includes(assembly) : assembly % 10 === 3;
  // A limit that is printed by speed falls past its row, as the torque does.
  const overSpeed = load.rating.radial ? Math.max(duty.inputSpeed / load.rating.speed, 1) : 1;
  const kd = ruleDerating(load, 'derate');
  const limit = (printed * kd) / (twoEnded ? 2 : 1) / overSpeed;
  if (given === undefined) return { id: names.id, status: 'skipped', limit, why: 'not-given' };

  // A limit for the duty already credits the rests, so the factor's credit for them is divided out.
  const Kduty = byDuty ? Math.min(load.factors.Kduty ?? 1, 1) : 1;
  const K = load.serviceFactor / Kduty;
  // A factor below 1 does not lighten a radial load.
  const scaled = factor !== undefined && !within(K, 1);
  const demand = scaled ? given * K : given;
  if (trace) {
    const { book, table } = limits.source;
    const corrections = limits.corrections.filter(({ column }) => column === shaft);
    const ofRow = load.rating.radial && { row: ratingCell(load).row };
    const cell = byDuty?.cell ?? { book, table, ...ofRow, column: { size: reducer.size.name }, corrections };
    if (scaled)
      trace.computed(names.design, demand, `${names.given} * ${factor}${Kduty === 1 ? '' : ' / Kduty'}`, {
        [names.given]: given,
        [factor]: load.serviceFactor,
        ...(Kduty !== 1 && { Kduty }),
      });
    trace.read(limit === printed ? names.limit : names.printed, printed, cell);
    if (limit !== printed) {
      const formula = `${names.printed}${kd === 1 ? '' : ` * ${kd}`}${twoEnded ? ' / 2' : ''}`;
      const speeds = overSpeed > 1 && { nRow: load.rating.speed, n1: duty.inputSpeed };
      trace.computed(names.limit, limit, speeds ? `${formula} * nRow / n1` : formula, {
        [names.printed]: printed,
        ...speeds,
      });
    }
    if (high > printed) trace.note({ code: 'lower-bound', check: names.id, low: printed, high });
  }
  return compare(names.id, demand, limit, [scaled ? names.design : names.given, names.limit]);
}

/** The loads as given, or times `factor`. A gearmotor has no input shaft to load. */
export function radialChecks(load: Load, factor?: FactorSymbol): [Check, Check] {
  const { rating, reducer } = load;
  // A limit for another speed says nothing of this one.
  const radial = rating.radial ?? (reducer.gearing.ratings.at(-1)?.radial ? undefined : reducer.gearing.radial);
  return [
    load.duty.gearmotor
      ? { id: 'radial-input', status: 'skipped', why: 'not-limited' }
      : radialCheck(load, 'input', radial, factor),
    radialCheck(load, 'output', radial, factor),
  ];
}
