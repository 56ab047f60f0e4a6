// Chains, belts, couplings and keys, sized and checked.
export { sizeBelt } from './belt.js';
export type { BeltDuty } from './belt-design.js';
export { sizeChain } from './chain.js';
export { type ChainDuty, LUBRICATIONS } from './chain-design.js';
export { type CouplingDuty, type ShaftEnd, sizeCoupling } from './coupling.js';
export { type KeyDuty, sizeKey } from './key.js';
export {
  type BeltPart,
  type ChainPart,
  COUPLING_STYLES,
  type CouplingPart,
  type CouplingStyle,
  type KeyPart,
  type Part,
  type PartCheck,
  type Sized,
} from './types.js';
