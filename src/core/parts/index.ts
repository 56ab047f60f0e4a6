// Chains, belts, couplings and keys, sized and checked.
export { type PartAnswer, partJson } from './alone.js';
export { PART_SCHEMAS, type PartKind, type PartRequest, partRequestSchema } from './request.js';
export type { BeltPart, ChainPart, CouplingPart, KeyPart, Part, PartCheck } from './types.js';
