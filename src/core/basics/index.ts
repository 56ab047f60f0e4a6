// Arithmetic and file helpers that every folder uses.
export { assetPath, once } from './assets.js';
export { flatMap } from './lists.js';
export { nearest, powerOf, roundCoefficient, roundDown, significant, tidy, torqueOf, within } from './numbers.js';
export { extended, remembered } from './objects.js';
export { prepared, usePrepared } from './prepared.js';
