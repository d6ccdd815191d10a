// The public API of `stnsim/load`: what needs the file system.
export { loadChip } from './chips.js';
