// A student's shaft table, each figure from the ones before it.

import { torqueOf } from '../basics/index.js';
import type { Powers } from './efficiency.js';
import type { Marker } from './marker.js';
import { both, either, type Figure, known, over, times } from './spans.js';
import type { Work } from './types.js';

export interface OwnShaft {
  speed: Figure;
  torque: Figure;
}

export interface ShaftCase extends Powers {
  /** Marked already, with the motor. */
  motorSpeed: Figure;
  /** Of each element. */
  ratios: Figure[];
  /** The number that the student gives the motor's shaft. */
  first: number;
  /** The motor's rated power, if the table starts from that and not from the power required. */
  rated?: number;
}

/** The numbers that the motor's shaft may have in this work: courses count from 0 or from 1. */
export function numberingsOf(work: Work, elements: number): number[] {
  const numbers = Object.keys(work)
    .flatMap((figure) => /^[nwPT]_(\d)$/.exec(figure)?.[1] ?? [])
    .map(Number);
  if (numbers.length === 0 || numbers.includes(0)) return [0];
  return numbers.includes(elements + 1) ? [1] : [0, 1];
}

export const TORQUE = known(torqueOf(1, 1));
export const RADIANS = known(Math.PI / 30);

export function markShafts(marker: Marker, table: ShaftCase): OwnShaft[] {
  const { ratios, efficiencies, first, rated } = table;
  let speed = table.motorSpeed;
  let power = rated ? known(rated) : table.required;
  // While the powers are sound, the driven shaft's bounds them from the other end.
  let isAnchored = !rated && !marker.remarks.some(({ step }) => step === 'efficiency' || step === 'power');
  return [undefined, ...ratios].map((ratio, i) => {
    const [at, before] = [i + first, i + first - 1];
    const count = marker.remarks.length;
    const compare = (letter: string, expected: Figure, formula?: string): Figure =>
      marker.compare('shafts', `${letter}_${at}`, expected, { formula });
    const has = (letter: string): boolean => `${letter}_${at}` in marker.work;

    const isDirect = ratio?.own.value === 1;
    if (ratio) speed = compare('n', over(speed, ratio), `n_${before}${isDirect ? '' : ' / u'}`);
    const angular = compare('w', times(speed, RADIANS), `pi * n_${at} / 30`);
    const turning = has('w') ? over(angular, RADIANS) : speed;
    if (!has('n')) speed = turning;

    const forward = times(power, ...efficiencies.slice(Math.max(0, i - 1), i));
    const expected = isAnchored ? both(forward, over(table.driven, ...efficiencies.slice(i))) : forward;
    power = compare('P', expected, ratio ? `P_${before} * eta` : 'Preq');
    const byPower = over(times(TORQUE, power), either(speed, turning));
    const torque = compare('T', byPower, `9550 * P_${at} / n_${at}`);
    if (has('T') && !has('P')) power = over(times(torque, speed), TORQUE);
    if (marker.remarks.length > count) isAnchored = false;
    return { speed, torque };
  });
}
