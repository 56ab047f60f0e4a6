// What a brief leaves open, filled in as assignment books do.

import { typeOf } from '../methods/index.js';
import { DEFAULTS, type Value, type Values } from '../request/index.js';
import { missingKeys, scopeOf, solve } from '../solve/index.js';
import type { Brief, Spread } from './brief.js';

type Ranges = Record<string, [low: number, high: number]>;

const USUAL: Ranges = {
  torque: [100, 1600],
  outputSpeed: [20, 100],
  power: [1.2, 6],
  speed: [25, 90],
  force: [2000, 7000],
  mass: [400, 1600],
  velocity: [0.5, 1.4],
  drumDiameter: [250, 500],
  teeth: [7, 12],
  pitch: [80, 125],
};
const OF_TYPE: Record<string, Ranges> = {
  helical: { torque: [400, 6000], outputSpeed: [30, 160] },
  'bevel-helical': { torque: [800, 8000], outputSpeed: [30, 120] },
  bevel: { outputSpeed: [250, 750], speed: [80, 250] },
};
/** For a series or a condition that nothing usual suits. */
const WIDE: Ranges = {
  torque: [20, 50_000],
  outputSpeed: [1, 750],
  power: [0.2, 30],
  speed: [2, 400],
  force: [500, 30_000],
  velocity: [0.1, 3],
};

/** Varied so that each student has factors of their own to look up. */
const REGIME: Record<string, Value[]> = {
  hoursPerDay: [8, 16, 24],
  startsPerHour: [2, 5, 10, 20],
  load: ['uniform', 'moderate', 'heavy'],
};
const INPUT_SPEEDS = [750, 1000, 1500];

const givenBy = ({ values, spreads }: Brief): Values => ({
  ...values,
  ...Object.fromEntries(spreads.map(({ key, figures: [first = 0] }) => [key, first])),
});

/** A range for each figure that the calculation needs and the brief lacks. */
export function usualSpreads(brief: Brief, isWide: boolean): Spread[] {
  const { kind } = brief;
  const values: Values = { ...(kind === 'select' && { inputSpeed: 1500 }), ...givenBy(brief) };
  const ranges = { ...USUAL, ...OF_TYPE[`${typeOf(scopeOf({ kind, values }))}`], ...(isWide && WIDE) };
  const spreads: Spread[] = [];
  // One figure may call for another, as a pull does for a velocity.
  for (;;) {
    const key = missingKeys(solve({ kind, values })).find((one) => one in ranges && !(one in values));
    const figures = key && ranges[key];
    if (!figures) return spreads;
    spreads.push({ key, figures, isRange: true });
    values[key] = figures[0];
  }
}

/** The conditions of service that the brief leaves open, each with what it may be. */
export function usualRegime(brief: Brief): [key: string, choices: Value[]][] {
  const given = givenBy(brief);
  const hasSpeed = brief.kind === 'drive' || 'motor.speed' in given || ('ratio' in given && 'outputSpeed' in given);
  // A life that was typed in years has been turned into hours at the default working day.
  const day = 'life' in given && { hoursPerDay: [DEFAULTS.hoursPerDay] };
  return Object.entries({ ...REGIME, ...day, ...(!hasSpeed && { inputSpeed: INPUT_SPEEDS }) }).filter(
    ([key]) => !(key in given),
  );
}
