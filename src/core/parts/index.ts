// Chains, belts, couplings and keys, sized and checked.
export { type PartAnswer, partJson } from './alone.js';
export { sizeBelt } from './belt.js';
export { sizeChain } from './chain.js';
export type { ChainDuty } from './chain-design.js';
export { type CouplingDuty, type ShaftEnd, sizeCoupling } from './coupling.js';
export { sizeKey } from './key.js';
export { PART_SCHEMAS, type PartKind, type PartRequest, partRequestSchema } from './request.js';
export type { BeltPart, ChainPart, CouplingPart, KeyPart, Part, PartCheck } from './types.js';
