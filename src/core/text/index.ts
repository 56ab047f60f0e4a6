// Reads typed text and headings.
export { analyse } from './analyse.js';
export { type Doubt, doubtSchema } from './claims.js';
export { BELT_SIDES, isPart, overlay, type Part, workOut } from './combine.js';
export { type ExplainedReading, explainText } from './explain.js';
export { readChange } from './follow-up.js';
export { hasOwner, isUnit, partHeading } from './heading.js';
export { type Label, readLabel, STUDENTS } from './labels.js';
export { readComplaint, withoutWhatIs } from './name-words.js';
export { normalize } from './normalize.js';
export { type PartReading, readPart } from './part.js';
export { readPartChange } from './part-change.js';
export { lifeInHours } from './periods.js';
export { type Reading, readText } from './read.js';
export { readAnswer } from './reply.js';
export { namesOneVariant, readConditions, type Stated } from './stated.js';
export { LIKELY_KILO } from './values.js';
export { linesOf } from './vocabulary.js';
export { is, toWords } from './words.js';
