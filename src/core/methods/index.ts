// The books' methods, and which of them a request calls for.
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
