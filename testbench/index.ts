// The public API of `stnsim/testbench`: our arbitraries, for properties of one's own.
export type { Testbench } from './contract.js';
export { type ScenarioOptions, scenarios } from './stimulus/arbitraries.js';
export { type Scenario, scriptOf } from './stimulus/scenario.js';
export { loadSubject, type Subject } from './subject.js';
