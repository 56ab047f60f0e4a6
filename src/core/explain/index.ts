// A calculation's explanation as data: steps, notices and sources.
export { type Expression, parseFormula } from './formula.js';
export { NOTICE_CODES, type Notice, type NoticeCode, type NoticeValue } from './notices.js';
export { type Cell, CORRECTION_REASONS, type Correction, type Keys, type Source, sourceSchema } from './sources.js';
export { type Step, Trace, type Unit, unitOf, type Variable } from './steps.js';
