import type { Form } from '../codegen/form.js';
import type { Example } from './contract.js';
import { Coverage, type CoverageReport } from './coverage.js';
import { PARTS, type PartOutcome, runPart } from './parts.js';
import { checkExamples } from './properties/examples.js';
import type { Campaign, PropertyResult } from './properties/property.js';
import { checkSilencingModes } from './properties/silencing-modes.js';
import { checkAgainstInterpreter } from './reference/comparison.js';
import type { Subject } from './subject.js';

export interface TestbenchResults {
  readonly properties: PropertyResult[];
  readonly skipped: { name: string; reason: string }[];
  readonly coverage: CoverageReport;
}

/** In the units of a part's `cost`. */
const INTERPRETER_COST = 25;
const EXAMPLES_COST = 15;
export const WHOLE_COST = PARTS.reduce((sum, { cost }) => sum + cost, INTERPRETER_COST + EXAMPLES_COST);

/** Every property but the examples and the comparison with the interpreter, each run only when it is asked for. */
export function* checkProperties(
  subject: Subject,
  campaign: Campaign,
  fired = new Set<string>(),
): Generator<PropertyResult> {
  for (const { check } of PARTS) yield* check(subject, campaign, fired);
}

/** The checks that need the spec's form, and the coverage that they measure. The parts' outcomes are joined to them. */
export class TestbenchRun {
  readonly coverage: Coverage;
  private readonly results: PropertyResult[] = [];

  /** `onWork` hears of each scenario, with its cost. */
  constructor(
    private readonly subject: Subject,
    private readonly form: Form,
    private readonly onWork?: (cost: number) => void,
  ) {
    this.coverage = new Coverage(form, subject);
  }

  compareWithInterpreter(campaign: Campaign): void {
    const onRun = (of: number): void => this.onWork?.(INTERPRETER_COST / of);
    this.results.push(checkAgainstInterpreter(this.subject, this.form, { ...campaign, onRun }, this.coverage));
  }

  playExamples(): void {
    const cover = (example: Example): void => {
      this.coverage.example(example);
      this.onWork?.(EXAMPLES_COST / this.subject.testbench.examples.length);
    };
    const watched = { ...this.subject, chip: this.coverage.watchingRules(this.subject.chip) };
    this.results.push(...checkExamples(watched, cover));
    this.results.push(checkSilencingModes(this.subject, this.form));
  }

  finish(parts: readonly PartOutcome[]): TestbenchResults {
    for (const name of parts.flatMap(({ fired }) => fired)) this.coverage.invariant(name);
    for (const rule of parts.flatMap(({ rules }) => rules)) this.coverage.ruleWorded(rule);
    const all = [...parts.flatMap(({ results }) => results), ...this.results];
    return {
      properties: all.filter(({ skipReason }) => !skipReason),
      skipped: all.flatMap(({ name, skipReason }) => (skipReason ? { name, reason: skipReason } : [])),
      coverage: this.coverage.report,
    };
  }
}

/** Runs a chip's whole testbench in this thread, and measures what it covered. */
export function runTestbench(
  subject: Subject,
  form: Form,
  campaign: Campaign,
  run = new TestbenchRun(subject, form),
): TestbenchResults {
  run.playExamples();
  run.compareWithInterpreter(campaign);
  return run.finish(PARTS.map((part) => runPart(part, subject, campaign)));
}
