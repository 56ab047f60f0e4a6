// The books' methods, and which of them a request calls for.
export { STARTING_LIMIT } from './gstu-general.js';
export { NMRV } from './motovario.js';
export {
  METHODS,
  methodFor,
  methodsInScope,
  methodsOfType,
  nominalRatios,
  scopeFault,
  seriesInScope,
  typeOf,
} from './scope.js';
