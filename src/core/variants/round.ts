// The round figures of a range.

import { tidy } from '../basics/index.js';
import { INPUTS, valueFault } from '../request/index.js';
import type { Spread } from './brief.js';

const TWO_DIGITS = Array.from({ length: 90 }, (_, i) => 10 + i);
/** The first two digits of the figures that assignment books print. */
const ROUNDEST = [10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90];
/** Drums, chains' pitches and ratios are made to preferred numbers. */
const PREFERRED = [10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80];
const OF_PREFERRED = ['drumDiameter', 'pitch', 'ratio'];
/** Counted, or never given in fractions. */
const WHOLE = ['hours', 'starts', 'percent', 'temperature', 'seconds', 'length'];

const inDecades = (digits: number[]): number[] =>
  [-3, -2, -1, 0, 1, 2, 3, 4, 5].flatMap((power) => digits.map((one) => tidy(one * 10 ** power)));

/** What an input may be. `isFine` admits every figure of two digits, for ranges that the roundest ones cannot fill. */
export function roundFigures({ key, figures, isRange }: Spread, isFine: boolean): number[] {
  if (!isRange) return figures;
  const [low, high] = [Math.min(...figures), Math.max(...figures)];
  const { quantity = '', buttons = [] } = INPUTS.get(key) ?? {};
  const fits = (value: number): boolean =>
    low <= value && value <= high && !valueFault(key, value) && (Number.isInteger(value) || !WHOLE.includes(quantity));
  const signed = (digits: number[]): number[] => [0, ...inDecades(digits).flatMap((one) => [one, -one])];
  const usual = OF_PREFERRED.includes(key) ? inDecades(PREFERRED) : buttons.map(Number);
  const lists = [...(isFine ? [] : [usual, signed(ROUNDEST)]), signed(TWO_DIGITS)];
  return lists.map((list) => list.filter(fits)).find((list) => list.length > 1) ?? figures;
}
