import type { Form, Statement } from './form.js';
import { RAM, Reads } from './language/reads.js';
import { substatements } from './walk.js';

export function resetTransfers({ registers }: Form, isSoft: boolean): Statement[] {
  return registers.flatMap((register) =>
    register.reset && (register.softReset || !isSoft)
      ? { op: 'transfer', register, value: register.reset, at: register.at }
      : [],
  );
}

/** Answers what a form's statements read and write, through wires, actions and the decoder. */
export class Dataflow extends Reads {
  constructor(private readonly form: Form) {
    super(form.wires);
  }

  /** The lists of statements of which one runs when `statement` does. */
  branchesOf(statement: Statement): (readonly Statement[])[] {
    if (statement.op === 'if') return [statement.whenTrue, statement.whenFalse];
    if (statement.op === 'call')
      return this.form.actions.filter(({ name }) => name === statement.action).map(({ body }) => body);
    if (statement.op === 'reset') return [resetTransfers(this.form, statement.isSoft)];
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
        ...(statement.op === 'decode'
          ? this.form.registers.flatMap(({ name, isDecoders }) => (isDecoders ? name : []))
          : []),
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
}

/** The signal that has one cycle to a line: the one that clocks the SEG latch, or else CL. */
export function lineClockOf({ processes, seg }: Form): string {
  const edge = processes.find(({ name, scan }) => scan && name === seg.latch[0])?.edges[0];
  return edge?.signal ? edge.name : 'CL';
}
