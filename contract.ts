// The public types of `stnsim/contract`, which generated code imports. Code from any release fits them.
export type * from './sim/contract.js';
export type { Chip, ChipDescription, Core } from './sim/earlier-chips.js';
