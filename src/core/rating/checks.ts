// The checks that several methods share.

import { powerOf, within } from '../basics/index.js';
import type { Coefficients, ThermalPower } from '../catalog/index.js';
import type { Cell, Keys, Variable } from '../explain/index.js';
import { criticalDerating, ruleDerating } from './deratings.js';
import type { Duty } from './duty.js';
import type { Check, CheckId, Load } from './types.js';

export type TorqueSymbol = 'T2e' | 'T2c';
export type FactorSymbol = 'Ke' | 'Kur';

export function compare(
  id: CheckId,
  demand: number,
  limit: number,
  symbols: [Variable, Variable?],
  otherwise: 'fail' | 'warn' = 'fail',
): Check {
  return { id, status: within(demand, limit) ? 'pass' : otherwise, demand, limit, symbols };
}

export function ratingCell({ rating, reducer }: Pick<Load, 'rating' | 'reducer'>): Cell {
  const { book, table } = rating.source;
  return {
    book,
    table,
    row: { ratio: reducer.gearing.ratio, speed: rating.speed },
    column: { size: reducer.size.name },
  };
}

/** The design torque against the rating, less the deratings that hold whatever the factors. */
export function torqueCheck(load: Load, symbol: TorqueSymbol): Check {
  const { ratedTorque: Tn, trace, reducer } = load;
  const kd = ruleDerating(load, 'derate') * criticalDerating(load);
  if (kd === 1) return compare('torque', load.designTorque, Tn, [symbol, 'Tn']);
  trace?.read('kd', kd, reducer.series.notes?.source ?? load.rating.source);
  trace?.computed('Td', Tn * kd, 'Tn * kd', { Tn, kd });
  return compare('torque', load.designTorque, Tn * kd, [symbol, 'Td']);
}

/** By power where the series is compared so and the input power is given; otherwise by torque. */
export function capacityCheck(load: Load, factor: FactorSymbol, torque: TorqueSymbol): Check {
  const P1 = load.duty.request.inputPower;
  if (P1 === undefined || !load.reducer.series.comparesPower) return torqueCheck(load, torque);
  load.trace?.computed('P1e', P1 * load.serviceFactor, `P1 * ${factor}`, { P1, [factor]: load.serviceFactor });
  return compare('power', P1 * load.serviceFactor, load.ratedPower, ['P1e', 'Pn']);
}

export function thermalPower({ reducer, duty }: Load): ThermalPower | undefined {
  return reducer.gearing.thermal.find(({ place }) => !place || (place === 'outdoors') === duty.outdoors);
}

let lastHeat: { table: Coefficients; at: Pick<Duty, 'cooling' | 'ambient' | 'dutyCycle'>; Kt: number } | undefined;

/** Kt is the same for every size of a search and every split of a drive, so the last one read is kept. */
function heatFactor({ cooling, ambient, dutyCycle }: Duty, table: Coefficients): { Kt: number; at: Keys } {
  const last = lastHeat?.at;
  if (
    lastHeat?.table !== table ||
    last?.cooling !== cooling ||
    last.ambient !== ambient ||
    last.dutyCycle !== dutyCycle
  ) {
    const at = { cooling, ambient, dutyCycle };
    lastHeat = { table, at, Kt: table.read(at) };
  }
  return lastHeat;
}

/** T·K·n2 / (9550·η) ≤ Pterm·Kt. A worm unit's thermal power is its rated power. */
export function heatCheck(
  load: Load,
  torque: TorqueSymbol,
  table: Coefficients,
  otherwise: 'fail' | 'warn' = 'fail',
): Check {
  const { duty, reducer, trace, designTorque, speed: n2 } = load;
  const { heat } = reducer.series;
  const printed = heat === 'rated-power' ? undefined : thermalPower(load);
  if (heat !== 'rated-power' && !printed) {
    return heat === 'unlimited'
      ? { id: 'thermal', status: 'skipped', why: 'not-limited' }
      : { id: 'thermal', status: 'no-data', why: 'not-printed' };
  }
  const power = printed?.power ?? load.ratedPower;
  const { Kt, at } = heatFactor(duty, table);
  const eta = load.rating.efficiency;
  const demand = powerOf(designTorque, n2) / eta;
  if (trace) {
    const symbol = printed ? 'Pterm' : 'Pn';
    trace.computed('Pheat', demand, `${torque} * n2 / (9550 * eta)`, { [torque]: designTorque, n2, eta });
    if (printed)
      trace.read('Pterm', power, {
        ...printed.source,
        column: { size: reducer.size.name },
        corrections: printed.corrections,
      });
    trace.read('Kt', Kt, table.cell(at));
    trace.computed('Plim', power * Kt, `${symbol} * Kt`, { [symbol]: power, Kt });
  }
  return compare('thermal', demand, power * Kt, ['Pheat', 'Plim'], otherwise);
}
