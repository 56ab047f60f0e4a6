export { check, decode, drive, select, type TextRemarks } from './core/api.js';
export type { Cell } from './core/catalog/coefficients.js';
export type { Motor } from './core/catalog/motors.js';
export type { ReducerType } from './core/catalog/series.js';
export type { Correction, Source } from './core/catalog/table.js';
export type { Decoded } from './core/designation/decode.js';
export type { DriveAnswer, Shaft, SolvedDrive, Split, Stage } from './core/drive/types.js';
export type { Notice, NoticeCode } from './core/explain/notices.js';
export type { Step } from './core/explain/steps.js';
export {
  type CheckRequest,
  checkRequestSchema,
  type Design,
  type DriveElement,
  type DriveRequest,
  designSchema,
  driveRequestSchema,
  type MethodId,
  type SelectRequest,
  selectRequestSchema,
} from './core/request/schemas.js';
export type { CheckAnswer } from './core/selection/check.js';
export type { Candidate, Check, CheckId, CheckStatus, Rejection, SelectAnswer } from './core/selection/types.js';
export type { Doubt } from './core/text/findings.js';
