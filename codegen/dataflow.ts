import type { Form, Statement } from './form.js';
import { RAM, Reads } from './language/reads.js';
import { substatements } from './walk.js';

type Statements = readonly Statement[];

export function resetTransfers({ registers }: Form, isSoft: boolean): Statement[] {
  return registers.flatMap((register) =>
    register.reset && (register.softReset || !isSoft)
      ? { op: 'transfer', register, value: register.reset, at: register.at }
      : [],
  );
}

/** Answers what a form's statements read and write, through wires, actions and the decoder. */
export class Dataflow extends Reads {
  private readonly actions: ReadonlyMap<string, Statements>;
  private readonly resets: Readonly<Record<'hard' | 'soft', Statements>>;
  private readonly decodings: readonly Statements[];
  private readonly knownWrites = new Map<Statements, ReadonlySet<string>>();

  constructor(private readonly form: Form) {
    super(form.wires);
    const { unknown, illegal, ignoredBits } = form.decoder;
    const runs = form.instructions.map(({ body, bits }) => (bits.length > 1 ? [...ignoredBits, ...body] : body));
    this.actions = new Map(form.actions.map(({ name, body }) => [name, body]));
    this.resets = { hard: resetTransfers(form, false), soft: resetTransfers(form, true) };
    this.decodings = [unknown, [...ignoredBits, ...illegal], ...runs];
  }

  /** The lists of statements of which one runs when `statement` does. Each is always the same array, so it can be a key. */
  branchesOf(statement: Statement): readonly Statements[] {
    if (statement.op === 'if') return [statement.whenTrue, statement.whenFalse];
    if (statement.op === 'call') return [this.actions.get(statement.action) ?? []];
    if (statement.op === 'reset') return [this.resets[statement.isSoft ? 'soft' : 'hard']];
    return statement.op === 'decode' ? this.decodings : [];
  }

  /** The registers, and RAM, that the statements can change. */
  writes(body: Statements): ReadonlySet<string> {
    const known = this.knownWrites.get(body);
    if (known) return known;
    const names = new Set<string>();
    for (const statement of body) {
      if (statement.op === 'transfer') names.add(statement.register.name);
      if (statement.op === 'store') names.add(RAM);
      if (statement.op === 'decode')
        for (const { name, isDecoders } of this.form.registers) if (isDecoders) names.add(name);
      for (const branch of this.branchesOf(statement)) for (const name of this.writes(branch)) names.add(name);
    }
    this.knownWrites.set(body, names);
    return names;
  }

  /** The registers that the statements change without going through an action or the decoder. */
  ownWrites(body: readonly Statement[]): string[] {
    return [
      ...new Set(
        [...substatements(body)].flatMap((statement) => (statement.op === 'transfer' ? [statement.register.name] : [])),
      ),
    ];
  }
}

/** The signal that has one cycle to a line: the one that clocks the SEG latch, or else CL. */
export function lineClockOf({ processes, seg }: Form): string {
  const edge = processes.find(({ name, scan }) => scan && name === seg.latch[0])?.edges[0];
  return edge?.signal ? edge.name : 'CL';
}
