// The public API of `stnsim`. It needs no Node module, so it also bundles for a browser.
export type { Chip } from './sim/earlier-chips.js';
export type { Finding } from './sim/findings/findings.js';
export type { Glass } from './sim/glass/glass.js';
export { glassToPng } from './sim/glass/png.js';
export type { Pin } from './sim/host/pin-handle.js';
export { type BusByte, Simulation, type SimulationOptions } from './sim/simulation.js';
export { InputError } from './sim/text/input-error.js';
export type { RunResult } from './sim/verdict/result.js';
