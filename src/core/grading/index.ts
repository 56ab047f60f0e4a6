// A student's work against a solved variant.
export { errorsOf, grade } from './grade.js';
export { isNoAnswer, PARTS, REDUCER_FIGURES, readFigureHeading, saysOwn } from './names.js';
export { hasBothSpeeds } from './ratio.js';
export { readWork } from './typed.js';
export { type Grade, isOfFigure, OUTCOMES, type Outcome, REMARK_OUTCOMES, type Remark, type Work } from './types.js';
