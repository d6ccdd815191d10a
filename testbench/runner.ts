import type { Form } from '../codegen/form.js';
import type { Example } from './contract.js';
import { Coverage, type CoverageReport } from './coverage.js';
import { checkAddresses } from './properties/addresses.js';
import { checkExamples } from './properties/examples.js';
import { checkExplanations } from './properties/explanation.js';
import { checkGeneralProperties } from './properties/general.js';
import { checkInvariants } from './properties/invariants.js';
import { checkMemory } from './properties/memory.js';
import { checkPixels, ONE_PIXEL } from './properties/pixels.js';
import { type Campaign, type PropertyResult, whyStopped } from './properties/property.js';
import { unstatedEffects } from './properties/register-invariants.js';
import { unrestatedFigures } from './properties/unrestated.js';
import { checkAgainstInterpreter } from './reference/comparison.js';
import type { Subject } from './subject.js';

/** About how many searches a testbench makes. Their shares of the runs are chosen so that each takes a like time. */
const SEARCHES = 13;
/** What the comparison with the interpreter and all the examples cost, counted in such searches. */
const INTERPRETER_COST = 6;
const EXAMPLES_COST = 5;

/** For properties that work the chip before they have a scenario, so that a run that stops is their failure. */
function* failingIfStopped(name: string, results: Iterable<PropertyResult>): Generator<PropertyResult> {
  try {
    yield* results;
  } catch (error) {
    yield { name, runs: 1, passed: false, message: whyStopped(error) };
  }
}

/** Every property but the examples and the comparison with the interpreter, each run only when it is asked for. */
export function* checkProperties(
  subject: Subject,
  campaign: Campaign,
  fired = new Set<string>(),
): Generator<PropertyResult> {
  yield* checkInvariants(subject, campaign, fired);
  yield* unstatedEffects(subject);
  yield* unrestatedFigures(subject);
  yield* checkMemory(subject, campaign);
  yield* failingIfStopped('distinct-addresses', checkAddresses(subject));
  yield* failingIfStopped(ONE_PIXEL, checkPixels(subject));
  yield* checkGeneralProperties(subject, campaign);
  yield* checkExplanations(subject, campaign);
}

/** Runs a chip's whole testbench, and measures what it covered. */
export function runTestbench(
  subject: Subject,
  form: Form,
  campaign: Campaign,
  onProgress?: (scenarios: number, shareDone: number) => void,
): { properties: PropertyResult[]; skipped: { name: string; reason: string }[]; coverage: CoverageReport } {
  const coverage = new Coverage(form, subject);
  const watched = { ...subject, chip: coverage.watchingRules(subject.chip) };
  const fired = new Set<string>();
  const properties: PropertyResult[] = [];
  const skipped: { name: string; reason: string }[] = [];
  const record = (result: PropertyResult): void => {
    if (result.skipReason) skipped.push({ name: result.name, reason: result.skipReason });
    else properties.push(result);
  };
  let [scenarios, work] = [0, 0];
  const advance = (cost: number): void => {
    work += cost;
    onProgress?.(++scenarios, Math.min(0.99, work / (SEARCHES + INTERPRETER_COST + EXAMPLES_COST)));
  };
  const costing = (cost: number): Campaign => ({ ...campaign, onRun: (of) => advance(cost / of) });
  const cover = (example: Example): void => {
    coverage.example(example);
    advance(EXAMPLES_COST / subject.testbench.examples.length);
  };
  for (const result of checkProperties(watched, costing(1), fired)) record(result);
  record(checkAgainstInterpreter(subject, form, costing(INTERPRETER_COST), coverage));
  for (const result of checkExamples(watched, cover)) record(result);
  for (const name of fired) coverage.invariant(name);
  return { properties, skipped, coverage: coverage.report };
}
