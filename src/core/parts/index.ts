// Chains, belts, couplings and keys, sized and checked.
export { type PartAnswer, partJson } from './alone.js';
export { sizeBelt } from './belt.js';
export { BELT_LIMITS, type BeltDuty, beltService, designBelt, lengthAt, SLIP } from './belt-design.js';
export { beltTables } from './belt-tables.js';
export { sizeChain } from './chain.js';
export { type ChainDuty, chainFactorsOf, designChain } from './chain-design.js';
export { chainTables } from './chain-tables.js';
export { type CouplingDuty, type ShaftEnd, sizeCoupling } from './coupling.js';
export { COUPLING_TABLES, couplingFactors } from './coupling-tables.js';
export { sizeKey } from './key.js';
export { PART_SCHEMAS, type PartKind, type PartRequest, partRequestSchema } from './request.js';
export {
  type BeltPart,
  type ChainPart,
  COUPLING_STYLES,
  type CouplingPart,
  type KeyPart,
  type Part,
  type PartCheck,
} from './types.js';
