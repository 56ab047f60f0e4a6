// What searches the series and ranks the units that pass.
export { isGearmotor } from './candidate.js';
export { type CheckAnswer, type Checked, checkFor, requestOfCheck } from './check.js';
export { bestOfEachType, compareMethods } from './compare.js';
export { brokenCondition, CONDITION_KEYS, leastIndex, locksAsMade, unmadeLayout } from './conditions.js';
export { by, firstRanked, inTurn, type Judge, type Reason, ranked } from './criteria.js';
export { guidanceFor, type Tip } from './guidance.js';
export { inputSpeedOfName } from './named-row.js';
export { ownGearing } from './own-ratio.js';
export { byOversize, byPreference, bySelfLocking } from './rank.js';
export { searchSeries, seriesFault } from './search.js';
export { type Detail, selectFor } from './select.js';
export {
  hasCloseRatio,
  hasUncheckedLoad,
  hasUncheckedPeak,
  isSmaller,
  isWellLoaded,
  loadOf,
  type Standing,
  standingOf,
  weighsAtMost,
} from './standing.js';
export { refusal, unitsWith } from './survey.js';
export type { Candidate, NoneSelected, Rejection, SelectAnswer, Selected } from './types.js';
