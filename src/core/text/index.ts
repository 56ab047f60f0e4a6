// Reads typed text and headings.
export { LIKELY_KILO } from './assign.js';
export { type Doubt, doubtSchema } from './findings.js';
export { toItems } from './items.js';
export { type Label, readAnswer, readLabel, STUDENTS } from './labels.js';
export { normalize } from './normalize.js';
export { lifeInHours } from './periods.js';
export { type Reading, readText } from './read.js';
