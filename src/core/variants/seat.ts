// The order of the variants.
import type { Candidate } from '../selection/index.js';
import type { Variant } from './draw.js';

export const isSameUnit = (a: Candidate, b: Candidate): boolean => a.size === b.size && a.ratio === b.ratio;

/**
 * Neighbours get different units, and different sizes while there are any. No unit may be the answer to more than
 * half of the variants, rounded up.
 */
export function seat(variants: Variant[]): Variant[] {
  const waiting = [...variants];
  const seated: Variant[] = [];
  while (waiting.length > 0) {
    const last = seated.at(-1)?.unit;
    const next = [
      waiting.findIndex(({ unit }) => waiting.filter((one) => isSameUnit(one.unit, unit)).length > waiting.length / 2),
      waiting.findIndex(({ unit }) => unit.size !== last?.size),
      waiting.findIndex(({ unit }) => unit.ratio !== last?.ratio),
    ].find((index) => index >= 0);
    seated.push(...waiting.splice(next ?? 0, 1));
  }
  return seated;
}
