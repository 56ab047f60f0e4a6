// What searches the series and ranks the units that pass.
export { type CheckAnswer, type Checked, checkFor, requestOfCheck } from './check.js';
export { bestOfEachType, compareMethods } from './compare.js';
export { byPreference, hasCloseRatio, isSmaller } from './rank.js';
export { torqueHeadroom } from './remedies.js';
export { selectFor } from './select.js';
export type { Candidate, NoneSelected, Rejection, SelectAnswer, Selected } from './types.js';
