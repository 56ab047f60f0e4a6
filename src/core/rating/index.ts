// What rates one unit under one duty: factors, checks and deratings.
export { type Assessment, assess } from './assess.js';
export { capacityCheck, compare, heatCheck, ratingCell, thermalPower, torqueCheck } from './checks.js';
export { type Duty, isIntermittent, missingInputs, type Regime, resolveDuty } from './duty.js';
export { FactorReader, sharingReader } from './factors.js';
export type { Method } from './method.js';
export { chooseMotor, inputPower, motorTorque, powerAtSpeed, wormMotorPower } from './motor.js';
export { radialChecks } from './radial.js';
export { CLOSE_RATIO, isPermittedRatio, isUsableRatio, ratioCheck, ratioDeviation } from './ratio.js';
export { seriesNoteChecks } from './series-notes.js';
export { gearmotorSpeeds, marketSeriesOf, motorWithin, topInputSpeed, usualGearmotorSpeed } from './speed.js';
export {
  CHECK_IDS,
  type Check,
  type CheckId,
  type CheckStatus,
  type Cooling,
  type Factors,
  type Load,
} from './types.js';
