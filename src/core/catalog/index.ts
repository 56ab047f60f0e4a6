// The tables under catalog/, loaded and checked.
export { Coefficients } from './coefficients.js';
export { dataSheet } from './data-sheet.js';
export { type Dimensions, motorDimensions, outlineOf, sizeDimensions } from './dimensions.js';
export { examples, matchingExample } from './examples.js';
export { type Family, knownNames } from './families.js';
export { catalogDir, estimateNotices, importedFolders } from './imported.js';
export {
  allMotors,
  type CatalogMotor,
  type Motor,
  type MotorSheet,
  motorClasses,
  motorClassOf,
  motorSeriesOf,
  motorSheet,
  motorSource,
  smallestMotor,
} from './motors.js';
export { coldestForOil, pourPoint, wormOil, wormService } from './oils.js';
export { hasStages, isHollowEnd, originNotices, type Reducer, ruleHolds, rulesFor } from './reducer.js';
export {
  allSeries,
  damagedSeries,
  findSeries,
  findSize,
  importedEdition,
  loadSeries,
  type Series,
  type SeriesTraits,
} from './series.js';
export type { Gearing, IntermittentRating, RadialLimits, Rating, Size, ThermalPower } from './size.js';
export { BEVEL_CONSTANT } from './sizes.js';
export { screwUnits, specialUnits, unratedEsUnits } from './special.js';
export { type Bounds, CatalogError, positiveCell, readTable } from './table.js';
