// From a request, a task or a text to its answer.
export { check, decode, drive, readFor, select, type TextRemarks } from './api.js';
export type { Capacity } from './capacity.js';
export { NO_MOTOR } from './changes.js';
export { type Fix, fixesOf } from './fixes.js';
export { keepsSeries, type Margin, marginsOf } from './margins.js';
export { type Neighbour, neighboursOf, reducerRequestOf } from './neighbours.js';
export { isForNmrv, nmrvOffer } from './nmrv.js';
export type { OldUnit } from './old-unit.js';
export { answerPart, part } from './part.js';
export { type Replacement, takenFromName } from './replacement.js';
export {
  checkOnSameDuty,
  nextSizeOf,
  numberedSizeOf,
  replacementOnSameDuty,
  selectionOnSameDuty,
} from './same-duty.js';
export { checkRequestSchema, driveRequestSchema, selectRequestSchema } from './schemas.js';
export {
  asTyped,
  checkJson,
  driveJson,
  missingKeys,
  type Result,
  scopeOf,
  selectJson,
  solve,
  solveBriefly,
  solveForCard,
  withUsualMethod,
} from './solve.js';
export { capacityOf, codeOf, driveOf, notesOf, reasonsOf, replacementOf, subjectOf } from './subject.js';
export type { UnitFacts } from './unit-facts.js';
