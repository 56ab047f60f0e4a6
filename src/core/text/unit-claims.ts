// The inputs that a text's named units give.

import { tidy } from '../basics/index.js';
import { dutyToTakeOver, hasLoad } from '../designation/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { NamedUnit, NamedUnits } from './named-units.js';
import { isMotorSpeed } from './pairs.js';
import type { Scene } from './slots.js';
import type { Word } from './words.js';

/** The output's speed and the name's ratio give the input's, if that is one a motor could have. */
function speedFromRatio({ unit: { ratio } }: NamedUnit, values: Values): Claim[] {
  const value = tidy(Number(values.outputSpeed) * Number(ratio));
  if ('inputSpeed' in values || 'speedBound' in values || !isMotorSpeed(value)) return [];
  return [
    {
      key: 'inputSpeed',
      value,
      from: [],
      isWeak: true,
      note: { code: 'speed-from-ratio', field: 'inputSpeed', speed: Number(values.outputSpeed), ratio },
    },
  ];
}

/** What the names add to the inputs that the rest of the text has `given`. */
export function unitClaims(
  { subject, installed, trouble, asksCapacity }: NamedUnits,
  words: Word[],
  { kind, known, isGearmotor }: Scene,
  given: Values,
): Claim[] {
  const placeOf = ({ start }: NamedUnit): number[] => [words.findIndex((word) => word.end > start)];
  const values: Partial<Values> = {};
  const claims: Claim[] = [];
  if (subject && kind === 'check') claims.push({ key: 'designation', value: subject.text, from: placeOf(subject) });
  if (asksCapacity && kind === 'check' && !hasLoad(given)) values.capacity = true;
  if (subject && !installed && kind === 'check' && !isGearmotor)
    claims.push(...speedFromRatio(subject, { ...known, ...given }));
  // Of a unit that is only mentioned in a selection, the ratio may be all that says how slow the output is.
  if (subject && !installed && kind === 'select' && !('ratio' in given || 'outputSpeed' in given))
    values.ratio = subject.unit.ratio;
  // A drive chooses its own size, so the name is still quoted back.
  if (subject?.unit.series && kind === 'drive' && !('series' in given || 'type' in given))
    values.series = subject.unit.series;
  if (installed && kind !== 'drive') {
    claims.push({ key: 'replaces', value: installed.text, from: placeOf(installed) });
    Object.assign(values, { trouble }, dutyToTakeOver(installed.unit, { ...known, ...given }));
  }
  return [...claims, ...Object.entries(values).map(([key, value]) => ({ key, value, from: [] }))];
}
