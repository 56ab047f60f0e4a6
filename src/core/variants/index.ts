// Makes a class's assignments.
export { type Brief, readBrief } from './brief.js';
export { drawVariants, type Shortfall, type Variant } from './draw.js';
