// The public API of `stnsim/testbench`: a spec's checks, and our arbitraries for properties of one's own.
export type { Testbench } from './contract.js';
export { type ProofReport, proveSpec, type TestReport, testSpec } from './library/checks.js';
export {
  loadSubject,
  scenarios,
  scriptOf,
  type UserScenario as Scenario,
  type UserSubject as Subject,
} from './library/stimulus.js';
export type { ScenarioOptions } from './stimulus/arbitraries.js';
