import fc from 'fast-check';
import { expect } from 'vitest';
import { allSeries } from '../../src/core/catalog/series.js';
import { methodFor, methodsOfType } from '../../src/core/methods/scope.js';

export const seeded = (numRuns) => ({ seed: 20100928, numRuns });

/** The books' figures hold to half a per cent. */
export function expectNear(actual, expected) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(0.005);
}

export const checkOf = (candidate, id) => candidate.checks.find((check) => check.id === id);
export const codesOf = (notices) => notices.map((notice) => notice.code);

export const SERIES_AND_METHODS = allSeries().flatMap((series) =>
  (series.market ? [methodFor(series, {}).id] : methodsOfType(series.type)).map((method) => [series.id, method]),
);

export const conditions = fc.record(
  {
    hoursPerDay: fc.integer({ min: 1, max: 24 }),
    startsPerHour: fc.constantFrom(0, 1, 2, 4, 10, 20, 30, 50, 80, 100, 120, 200),
    dutyCycle: fc.integer({ min: 5, max: 100 }),
    ambient: fc.integer({ min: -20, max: 50 }),
    life: fc.integer({ min: 5000, max: 20000 }),
    load: fc.constantFrom('uniform', 'light', 'moderate', 'heavy'),
    elasticOutput: fc.boolean(),
    critical: fc.boolean(),
    reversePause: fc.integer({ min: 0, max: 15 }),
    lubricant: fc.constantFrom('synthetic', 'semi-fluid', 'mineral-domestic'),
    engine: fc.constantFrom('electric', 'few-cylinder'),
    cooling: fc.constantFrom('natural', 'fan'),
    outdoors: fc.boolean(),
    radialInput: fc.integer({ min: 0, max: 1500 }),
    radialOutput: fc.integer({ min: 0, max: 9000 }),
  },
  { requiredKeys: [] },
);

/** Requests near the ratios and torques that a series is made for. */
export function dutiesFor(id, method) {
  const series = allSeries().find((one) => one.id === id);
  const torques = series.sizes().map((size) => [...size.gearings.values()][0].ratings[0].torque.low);
  return fc
    .tuple(
      conditions,
      fc.constantFrom(...series.ratios()),
      fc.integer({ min: 92, max: 108 }),
      fc.constantFrom(...torques),
      fc.integer({ min: 10, max: 110 }),
      fc.constantFrom(500, 750, 950, 1410, 1500, 1750),
    )
    .map(([given, ratio, off, torque, share, inputSpeed]) => ({
      ...given,
      series: id,
      method,
      inputSpeed,
      ratio: Math.max(1, (ratio * off) / 100),
      torque: (torque * share) / 100,
    }));
}

/** Two significant digits, spread evenly over the decades from `low` to `high`. */
const spread = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((at) => Number((low * (high / low) ** (at / 1000)).toPrecision(2)));

const regime = {
  type: fc.constantFrom('worm', 'helical', 'bevel-helical', undefined, undefined),
  hoursPerDay: fc.constantFrom(8, 16, 24),
  startsPerHour: fc.constantFrom(1, 12, 120),
  load: fc.constantFrom('uniform', 'moderate', 'heavy'),
};

/** Duties of the sizes that people ask about. */
export const usualDuties = fc.record(
  {
    torque: spread(20, 8000),
    inputSpeed: fc.constantFrom(750, 950, 1400, 1450, 1500),
    outputSpeed: spread(5, 200),
    ...regime,
  },
  { requiredKeys: ['torque', 'inputSpeed', 'outputSpeed'] },
);

/** Drives as assignments give them, with the motor and the split left open. */
export const usualDrives = fc.record({
  power: spread(0.5, 15),
  speed: spread(8, 150),
  chain: fc
    .constantFrom(
      'coupling chain',
      'v-belt coupling',
      'coupling open-spur',
      'flat-belt coupling',
      'coupling open-bevel',
      'coupling coupling',
    )
    .map((kinds) =>
      kinds
        .replace(' ', ' reducer ')
        .split(' ')
        .map((kind) => ({ kind })),
    ),
  reducer: fc.record({ ...regime, prefer: fc.constant('practical') }, { requiredKeys: ['prefer'] }),
});
