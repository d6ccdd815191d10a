import { resetTransfers } from '../codegen/dataflow.js';
import type { Register } from '../codegen/declarations.js';
import { origin, textOf } from '../codegen/diagnostics/source.js';
import type { Form, Instruction, Statement } from '../codegen/form.js';
import type { Expr } from '../codegen/language/expression.js';
import { constantOf } from '../codegen/language/types.js';
import type { Chip } from '../sim/contract.js';
import { behaviourOf, statementsOf } from './behaviour.js';
import { crossBins } from './bins/crosses.js';
import { RuleTerms } from './bins/rule-terms.js';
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

/** Registers up to this wide are state machines, whose every value is a bin. */
const STATE_BITS = 3;

/** The values that transfers can change a register to, judged by their ranges. */
function targetsOf(register: Register, statements: readonly Statement[]): number[] {
  const ranges = statements.flatMap((statement) =>
    statement.op === 'transfer' && statement.register === register && statement.value.type.kind === 'whole'
      ? statement.value.type
      : [],
  );
  const values = Array.from({ length: 2 ** register.width }, (_, value) => value).filter((value) =>
    ranges.some(({ min, max }) => value >= min && value <= max),
  );
  return values.length === 1 && values[0] === (register.reset ? constantOf(register.reset) : 0) ? [] : values;
}

/** Bins drawn from a spec, and which of them the tests have hit. */
export class Coverage implements CoverageListener {
  private readonly bins = new Map<string, { group: string; hit: boolean }>();
  private readonly guards = new Map<Expr, readonly [whenFalse: { hit: boolean }, whenTrue: { hit: boolean }]>();

  private readonly terms: RuleTerms;

  constructor(
    private readonly form: Form,
    private readonly subject: Subject,
  ) {
    this.terms = new RuleTerms(form, subject.chip);
    const statements = statementsOf(form);
    for (const { name, fields } of form.instructions) {
      this.add('instructions', `instruction ${name}`);
      for (const field of fields)
        for (const value of [0, 2 ** field.width - 1])
          this.add('field extremes', `${name} with ${field.name}=${value}`);
    }
    const conditions = [
      ...[...statements, ...behaviourOf(form)].flatMap((part) => (part.op === 'if' ? part.condition : [])),
      ...form.instructions.flatMap(({ legal }) => legal ?? []),
    ];
    for (const condition of conditions) {
      const { at } = condition;
      const bin = (outcome: boolean) =>
        this.add('guards', `${origin(at)}: ${textOf(at).replace(/\s+/g, ' ')} is ${outcome}`);
      this.guards.set(condition, [bin(false), bin(true)]);
    }
    for (const register of form.registers.filter(({ width }) => width > 0 && width <= STATE_BITS)) {
      for (const value of targetsOf(register, [...statements, ...resetTransfers(form, false)]))
        this.add('state transitions', `${register.name} goes to ${value}`);
    }
    // A chip can inherit a rule that nothing in it reports.
    const reported = statements.flatMap((statement) => (statement.op === 'report' ? statement.rule : []));
    for (const { name } of form.rules.filter((rule) => rule.when || reported.includes(rule.name)))
      this.add('rules', `rule ${name}`);
    for (const { name } of form.invariants) this.add('invariants', `invariant ${name} applies`);
  }

  private add(group: string, name: string): { hit: boolean } {
    const bin = this.bins.get(name) ?? { group, hit: false };
    this.bins.set(name, bin);
    return bin;
  }

  private hit(name: string): void {
    const bin = this.bins.get(name);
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

  invariant(name: string): void {
    this.hit(`invariant ${name} applies`);
  }

  /** Plays an example that passes again, in the interpreter, so that the generated code carries no probes. */
  example(example: Example): void {
    this.terms.play(example, this);
  }

  /** The same chip, but a rule counts as hit when a finding is worded from it. */
  watchingRules(chip: Chip): Chip {
    const create: Chip['create'] = (wiring, observer) => {
      const core = chip.create(wiring, observer);
      const ruleValues = core.ruleValues.bind(core);
      core.ruleValues = (rule, picture) => {
        this.hit(`rule ${this.form.rules[rule].name}`);
        return ruleValues(rule, picture);
      };
      return core;
    };
    return { ...chip, create };
  }

  get report(): CoverageReport {
    const bins = [
      ...[...this.bins].map(([name, bin]) => ({ name, ...bin })),
      ...crossBins(this.subject).map((bin) => ({ ...bin, group: 'crosses' })),
      ...this.terms.bins.map((bin) => ({ ...bin, group: 'rule terms' })),
    ];
    const count = (some: typeof bins) => ({ hit: some.filter(({ hit }) => hit).length, total: some.length });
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
