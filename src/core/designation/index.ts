// Builds, prints and decodes designations.
export { type Build, codesOf, hasClimate, resolveBuild } from './build.js';
export { type Decoded, decodeDesignation } from './decode.js';
export { endCode, hollowCode } from './ends.js';
export { type FamilyName, readFamily } from './family.js';
export { findDesignation, type NamePlace } from './find.js';
export { formatDesignation, sizeName } from './format.js';
export { asCode, foldCode, transliterateSeries, withComma } from './letters.js';
export { type DecodedMotor, decodeMotor, findMotorName, type MotorName } from './motor-name.js';
export { dutyOfName, dutyToTakeOver, hasLoad, type NameDuty } from './name-duty.js';
export { decodeWithin } from './within.js';
