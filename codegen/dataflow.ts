import type { Expr, Form, Statement } from './form.js';
import { expressionsOf, partsOf, subexpressions, substatements } from './walk.js';

/** Beside names, the sets here hold these for what has no name of its own. */
export const RAM = '(ram)';
export const PINS = '(pins)';
export const NOW = '(now)';

export type RegisterGroup = 'control' | 'bus' | 'scan' | 'monitor';

/** Answers what reads and writes what, through wires, actions and the decoder. */
export class Dataflow {
  private readonly wireReads = new Map<string, ReadonlySet<string>>();
  private liveNames?: ReadonlySet<string>;

  constructor(private readonly form: Form) {}

  /** The registers, wires and settings that the expressions depend on. */
  reads(exprs: Iterable<Expr>): Set<string> {
    const names = new Set<string>();
    for (const part of [...exprs].flatMap((expr) => [...subexpressions(expr)])) {
      if (part.op === 'pin' || part.op === 'unknown') names.add(PINS);
      else if (part.op === 'ram' || (part.op === 'call' && part.name === 'written')) names.add(RAM);
      else if (part.op === 'given') names.add(part.setting);
      else if (part.op === 'name' && part.role !== 'local') {
        names.add(part.role === 'now' ? NOW : part.name);
        if (part.role === 'wire') for (const name of this.readsOfWire(part.name)) names.add(name);
      }
    }
    return names;
  }

  private readsOfWire(name: string): ReadonlySet<string> {
    const names =
      this.wireReads.get(name) ??
      this.reads(this.form.wires.filter((wire) => wire.name === name).map(({ value }) => value));
    this.wireReads.set(name, names);
    return names;
  }

  /** The lists of statements of which one runs when `statement` does. */
  branchesOf(statement: Statement): (readonly Statement[])[] {
    if (statement.op === 'if') return [statement.whenTrue, statement.whenFalse];
    if (statement.op === 'call')
      return this.form.actions.filter(({ name }) => name === statement.action).map(({ body }) => body);
    if (statement.op !== 'decode') return [];
    const { unknown, illegal, ignoredBits } = this.form.decoder;
    const runs = this.form.instructions.map(({ body, bits }) => (bits.length > 1 ? [...ignoredBits, ...body] : body));
    return [unknown, [...ignoredBits, ...illegal], ...runs];
  }

  /** The registers, and RAM, that the statements can change. */
  writes(body: readonly Statement[]): Set<string> {
    return new Set(
      body.flatMap((statement) => [
        ...(statement.op === 'transfer' ? [statement.register.name] : []),
        ...(statement.op === 'store' ? [RAM] : []),
        ...(statement.op === 'decode' ? ['pending', 'opcode'] : []),
        ...this.branchesOf(statement).flatMap((branch) => [...this.writes(branch)]),
      ]),
    );
  }

  /** The registers that the statements change without going through an action or the decoder. */
  ownWrites(body: readonly Statement[]): string[] {
    return [
      ...new Set(
        [...substatements(body)].flatMap((statement) => (statement.op === 'transfer' ? [statement.register.name] : [])),
      ),
    ];
  }

  /** Everything that can reach a pin or a voltage. The rest only serves findings. */
  get live(): ReadonlySet<string> {
    if (this.liveNames) return this.liveNames;
    const { form } = this;
    const live = this.reads([
      ...[form.seg, form.com].flatMap(({ data, level }) => [...partsOf(data), ...partsOf(level)]),
      ...Object.values(form.dataOut),
      form.oscillator.hz,
      ...form.wires.filter(({ kind, name }) => kind === 'output' || /^V(OUT|\d)$/.test(name)).map(({ value }) => value),
    ]);
    for (const name of [RAM, 'pending', 'opcode']) live.add(name);
    const matters = (body: readonly Statement[]): boolean => [...this.writes(body)].some((name) => live.has(name));
    for (let size = 0; size !== live.size; ) {
      size = live.size;
      const bodies = [...form.processes, ...form.actions, ...form.instructions].map(({ body }) => body);
      const needed = [
        ...[...substatements(bodies.flat())].filter((statement) => matters([statement])).flatMap(expressionsOf),
        ...form.processes
          .filter(({ body }) => matters(body))
          .flatMap(({ edges }) => edges.flatMap(({ signal }) => signal ?? [])),
        ...form.instructions.flatMap(({ legal }) => legal ?? []),
      ];
      for (const name of this.reads(needed)) live.add(name);
    }
    this.liveNames = live;
    return live;
  }

  groupOf(register: string): RegisterGroup {
    const writers = this.form.processes.filter(({ body }) => this.ownWrites(body).includes(register));
    if (writers.some(({ scan }) => scan)) return 'scan';
    if (writers.some(({ bus }) => bus !== undefined)) return 'bus';
    return this.live.has(register) ? 'control' : 'monitor';
  }
}
