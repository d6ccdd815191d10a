import type { Form, Instruction } from '../codegen/form.js';
import type { Expr } from '../codegen/language/expression.js';
import type { Chip } from '../sim/contract.js';
import type { Bin } from './bins/bin.js';
import { crossBins } from './bins/crosses.js';
import { notingRules } from './bins/noting-rules.js';
import { RuleTerms } from './bins/rule-terms.js';
import { STATE_BITS, specBins } from './bins/spec-bins.js';
import type { Example } from './contract.js';
import type { Locals } from './reference/evaluate.js';
import type { CoverageListener } from './reference/interpreter.js';
import type { Subject } from './subject.js';

export interface CoverageReport {
  readonly hit: number;
  readonly total: number;
  readonly missed: readonly string[];
  readonly groups: readonly { readonly name: string; readonly hit: number; readonly total: number }[];
}

/** Bins drawn from a spec, and which of them the tests have hit. */
export class Coverage implements CoverageListener {
  private readonly byName: ReadonlyMap<string, Bin>;
  /** The bins for false and for true. */
  private readonly guards = new Map<Expr, Bin[]>();
  private readonly terms: RuleTerms;

  constructor(
    private readonly form: Form,
    private readonly subject: Subject,
  ) {
    this.terms = new RuleTerms(form, subject.chip);
    this.byName = new Map(specBins(form).map((bin) => [bin.name, bin]));
    for (const bin of this.byName.values()) {
      if (bin.goal.kind !== 'guard') continue;
      for (const { condition } of bin.goal.forks) {
        const both = this.guards.get(condition) ?? [];
        both[Number(bin.goal.outcome)] = bin;
        this.guards.set(condition, both);
      }
    }
  }

  private hit(name: string): void {
    const bin = this.byName.get(name);
    if (bin) bin.hit = true;
  }

  readonly guard = (condition: Expr, outcome: boolean): void => {
    const bins = this.guards.get(condition);
    if (bins) bins[Number(outcome)].hit = true;
  };

  instruction({ name }: Instruction, fields: Locals): void {
    this.hit(`instruction ${name}`);
    for (const [field, value] of Object.entries(fields)) this.hit(`${name} with ${field}=${value}`);
  }

  change(register: string, value: number): void {
    if (value < 2 ** STATE_BITS) this.hit(`${register} goes to ${value}`);
  }

  /** This is not the listener's `rule`, which hears of every rule that is judged, whether or not it is broken. */
  ruleWorded(index: number): void {
    this.hit(`rule ${this.form.rules[index].name}`);
  }

  invariant(name: string): void {
    this.hit(`invariant ${name} applies`);
  }

  /**
   * Plays a passing example again in the interpreter. Coverage is measured there so that the generated code needs no
   * probes.
   */
  example(example: Example): void {
    this.terms.play(example, this);
  }

  /** The same chip, but a rule counts as hit when a finding is worded from it. */
  watchingRules(chip: Chip): Chip {
    return notingRules(chip, (index) => this.ruleWorded(index));
  }

  /** Any bin but a cross or a rule term. */
  binNamed(name: string): Bin {
    return this.byName.get(name) as Bin;
  }

  /** Every bin, with what would hit it. */
  get bins(): Bin[] {
    return [...this.byName.values(), ...crossBins(this.subject), ...this.terms.bins];
  }

  get report(): CoverageReport {
    const { bins } = this;
    const count = (some: readonly Bin[]) => ({ hit: some.filter(({ hit }) => hit).length, total: some.length });
    return {
      ...count(bins),
      missed: bins.filter(({ hit }) => !hit).map(({ name }) => name),
      groups: [...new Set(bins.map(({ group }) => group))].map((name) => ({
        name,
        ...count(bins.filter(({ group }) => group === name)),
      })),
    };
  }
}
