export type { Motor } from './core/catalog/index.js';
export type { Decoded, DecodedMotor, FamilyName } from './core/designation/index.js';
export type {
  DriveAnswer,
  EndKey,
  LoadShares,
  PassedOver,
  Shaft,
  SolvedDrive,
  Split,
  Stage,
} from './core/drive/index.js';
export type { Cell, Correction, Notice, NoticeCode, Source, Step } from './core/explain/index.js';
export {
  type BeltPart,
  type ChainPart,
  type CouplingPart,
  type KeyPart,
  type Part,
  type PartAnswer,
  type PartCheck,
  type PartRequest,
  partRequestSchema,
} from './core/parts/index.js';
export type { Check, CheckId, CheckStatus } from './core/rating/index.js';
export {
  type CheckRequest,
  type Design,
  type DriveElement,
  type DriveRequest,
  designSchema,
  type MethodId,
  type ReducerType,
  type SelectRequest,
} from './core/request/index.js';
export type { Candidate, CheckAnswer, Rejection, SelectAnswer } from './core/selection/index.js';
export {
  type Capacity,
  check,
  checkRequestSchema,
  decode,
  drive,
  driveRequestSchema,
  part,
  type Replacement,
  select,
  selectRequestSchema,
  type TextRemarks,
} from './core/solve/index.js';
export type { Doubt } from './core/text/index.js';
