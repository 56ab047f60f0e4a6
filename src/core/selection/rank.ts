import { within } from '../basics/index.js';
import { CLOSE_RATIO, type Duty } from '../rating/index.js';
import type { Candidate } from './types.js';

export const hasCloseRatio = (candidate: Candidate): boolean => within(Math.abs(candidate.ratioDeviation), CLOSE_RATIO);

/** Orders `group`, given in the catalogue's order of series, which breaks the last tie. */
export function byPreference(group: Candidate[], prefer: Duty['prefer']): (a: Candidate, b: Candidate) => number {
  const byMass = group.every((candidate) => candidate.mass !== undefined);
  return (a, b) =>
    (prefer === 'efficiency' ? b.efficiency - a.efficiency : 0) ||
    (prefer === 'reserve' ? b.ratedTorque - a.ratedTorque : 0) ||
    (byMass ? (a.mass ?? 0) - (b.mass ?? 0) : a.centre - b.centre) ||
    a.stages - b.stages ||
    b.efficiency - a.efficiency ||
    b.ratedTorque - a.ratedTorque;
}

/** Best first: those with a close ratio, then the rest, each by preference. */
export function rank(candidates: Candidate[], prefer: Duty['prefer']): Candidate[] {
  const close = candidates.filter(hasCloseRatio);
  const rest = candidates.filter((candidate) => !hasCloseRatio(candidate));
  return close.sort(byPreference(close, prefer)).concat(rest.sort(byPreference(rest, prefer)));
}

/** Whether `other` is another size of the series, and no larger than `unit`. */
export const isSmaller = (other: Candidate, unit: Candidate): boolean =>
  other.size !== unit.size && other.centre <= unit.centre;
