import type { Form } from '../codegen/form.js';
import { Coverage, type CoverageReport } from './coverage.js';
import { checkExamples } from './properties/examples.js';
import { checkExplanations } from './properties/explanation.js';
import { checkGeneralProperties } from './properties/general.js';
import { checkInvariants } from './properties/invariants.js';
import { checkMemory } from './properties/memory.js';
import type { Campaign, PropertyResult } from './properties/property.js';
import { unstatedEffects } from './properties/register-invariants.js';
import { unrestatedFigures } from './properties/unrestated.js';
import { checkAgainstInterpreter } from './reference/comparison.js';
import type { Subject } from './subject.js';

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
  yield* checkGeneralProperties(subject, campaign);
  yield* checkExplanations(subject, campaign);
}

/** Runs a chip's whole testbench, and measures what it covered. */
export function runTestbench(
  subject: Subject,
  form: Form,
  campaign: Campaign,
  onResult?: (result: PropertyResult) => void,
): { properties: PropertyResult[]; skipped: { name: string; reason: string }[]; coverage: CoverageReport } {
  const coverage = new Coverage(form, subject);
  const watched = { ...subject, chip: coverage.watchingRules(subject.chip) };
  const fired = new Set<string>();
  const properties: PropertyResult[] = [];
  const skipped: { name: string; reason: string }[] = [];
  const record = (result: PropertyResult): void => {
    if (result.skipReason) skipped.push({ name: result.name, reason: result.skipReason });
    else properties.push(result);
    onResult?.(result);
  };
  for (const result of checkProperties(watched, campaign, fired)) record(result);
  record(checkAgainstInterpreter(subject, form, campaign, coverage));
  const examples = [...checkExamples(watched)];
  for (const [index, result] of examples.entries()) {
    record(result);
    if (result.passed) coverage.example(subject.testbench.examples[index]);
  }
  for (const name of fired) coverage.invariant(name);
  return { properties, skipped, coverage: coverage.report };
}
