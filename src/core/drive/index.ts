// A whole drive: motor, ratio split, shafts and reducer.
export { driveFor } from './drive.js';
export { usualEfficiency } from './kinematics.js';
export { isOpenStage } from './open-stages.js';
export type {
  DriveAnswer,
  EndKey,
  LoadShares,
  PassedOver,
  Shaft,
  SolvedDrive,
  Split,
  Stage,
  StagePart,
} from './types.js';
