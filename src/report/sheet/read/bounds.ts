// Figures under a heading that makes them limits: «uцеп, не более», «n2 ≥».

import type { Values } from '../../../core/request/index.js';
import { bounded, isUpper, rangeWithin } from '../../../core/text/index.js';

const RANGES: Record<string, 'ratio' | 'stageRatio'> = {
  ratio: 'ratio',
  openRatio: 'stageRatio',
  open2Ratio: 'stageRatio',
};
const SPEEDS = ['outputSpeed', 'speed', 'velocity'];

/** Whether an input can be given as a limit. Any other is taken at the limit itself, and the reply says so. */
export const holdsLimit = (key: string): boolean => key in RANGES || SPEEDS.includes(key);

/** «Более 8 ч» is read as the next band's figure. */
export const isTakenAsIs = (key: string, bound: string): boolean => !holdsLimit(key) && bounded(key, 10, bound) === 10;

/** The inputs that a limit on one of them makes. */
export function limited(key: string, value: number, bound: string, kind: 'select' | 'drive'): Values {
  const slot = RANGES[key];
  if (slot && kind === 'drive') return { [`${key}Range`]: rangeWithin(slot, value, bound).join('-') };
  if (!holdsLimit(key)) return { [key]: bounded(key, value, bound) };
  // The greatest ratio is the least speed.
  return { [key]: value, speedBound: isUpper(bound) === SPEEDS.includes(key) ? 'max' : 'min' };
}
