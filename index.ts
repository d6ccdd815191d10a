// The public API of `stnsim`. It needs no Node module, so it also bundles for a browser.
export { SpecError } from './codegen/diagnostics/problems.js';
export type { InstructionOf, RuleOf } from './library/names.js';
export type { SimulationOptions } from './library/options.js';
export { glassToPng } from './library/png.js';
export { replay } from './library/replay.js';
export type { BusByte, FindingOf, ResultOf } from './library/results.js';
export { Simulation } from './library/simulation.js';
export type { Chip } from './sim/earlier-chips.js';
export type { Finding } from './sim/findings/findings.js';
export type { Glass } from './sim/glass/glass.js';
export type { Pin } from './sim/host/pin-handle.js';
export { InputError } from './sim/text/input-error.js';
export type { RunResult } from './sim/verdict/result.js';
