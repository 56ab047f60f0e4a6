// The factors, their product and the design torque.
import type { Step } from '../explain/index.js';
import { METHODS } from '../methods/index.js';
import type { Candidate } from '../selection/index.js';
import type { Marker } from './marker.js';
import { type Figure, known, through, times } from './spans.js';

/** Marks them by the tables for `unit`, and returns the design torque that the student arrived at. */
export function markFactors(marker: Marker, unit: Candidate, torque: Figure, least = 0): Figure {
  const { symbols, factors, cap = Number.POSITIVE_INFINITY } = METHODS[unit.method];
  const stepOf = (symbol: string): Step | undefined => unit.steps.find((step) => step.symbol === symbol);
  let product = known(1);
  for (const { key, apart } of factors) {
    const value = unit.factors[key];
    if (value === undefined) continue;
    const how = { symbol: key, source: stepOf(key)?.source };
    const factor = marker.compare('factors', `factors.${key}`, known(value), how);
    if (!apart) product = times(product, factor);
  }
  const service = marker.compare(
    'service-factor',
    'serviceFactor',
    through(product, (value) => Math.max(Math.min(value, cap), least)),
    { symbol: symbols.factor, formula: stepOf(symbols.factor)?.formula },
  );
  return marker.compare('design-torque', 'designTorque', times(torque, service), {
    symbol: symbols.torque,
    formula: stepOf(symbols.torque)?.formula,
  });
}
