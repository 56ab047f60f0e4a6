// A student's work against a solved variant.
export { errorsOf, grade } from './grade.js';
export {
  type FigureHeading,
  isNoAnswer,
  PARTS,
  REDUCER_FIGURES,
  readFigureHeading,
  saysOwn,
  UNKNOWN_FIGURE,
} from './names.js';
export { hasBothSpeeds } from './ratio.js';
export { readWork } from './typed.js';
export { type Grade, isOfFigure, OUTCOMES, type Outcome, REMARK_OUTCOMES, type Remark, type Work } from './types.js';
