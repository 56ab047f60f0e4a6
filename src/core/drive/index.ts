// A whole drive: motor, ratio split, shafts and reducer.
export { type Demand, resolveDemand } from './demand.js';
export { driveFor } from './drive.js';
export { fitElement } from './fittings.js';
export { checkKeys } from './keys.js';
export { bearingsOf, layOut, ratioToShare, usualEfficiency } from './kinematics.js';
export { likelyMotor, MOTOR_OVERLOAD } from './motor.js';
export { isOpenStage, type OpenStage } from './open-stages.js';
export { reducerRequest } from './reducer-duty.js';
export { allowedRatios } from './splits.js';
export type {
  DriveAnswer,
  EndKey,
  Layout,
  LoadShares,
  PassedOver,
  Shaft,
  SolvedDrive,
  Split,
  Stage,
  StagePart,
} from './types.js';
