// Builds, prints and decodes designations.
export { type Build, codesOf, resolveBuild } from './build.js';
export { type Decoded, decodeDesignation } from './decode.js';
export { findDesignation } from './find.js';
export { formatDesignation, sizeName } from './format.js';
export { foldCode, withComma } from './letters.js';
