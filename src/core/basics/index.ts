// Arithmetic and file helpers that every folder uses.
export { assetPath, once } from './assets.js';
export { nearest, powerOf, roundCoefficient, roundDown, torqueOf, within } from './numbers.js';
