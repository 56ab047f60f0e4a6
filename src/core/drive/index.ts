// A whole drive: motor, ratio split, shafts and reducer.
export { isOpenStage } from './demand.js';
export { driveFor } from './drive.js';
export { usualEfficiency } from './kinematics.js';
export type { DriveAnswer, Shaft, SolvedDrive, Split, Stage } from './types.js';
