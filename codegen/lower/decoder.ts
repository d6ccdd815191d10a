// The instruction table, as a block that tests the byte against each row in turn.

import type { Span } from '../diagnostics/source.js';
import { origin } from '../diagnostics/source.js';
import type { Form, Instruction, Statement } from '../form.js';
import { compared, hexNumber, masked, reference } from '../language/build.js';
import type { Expr } from '../language/expression.js';
import { literal } from '../language/types.js';
import { fieldFrom } from './fields.js';
import type { Block, Step } from './netlist.js';

type Lower = (body: readonly Statement[]) => Step[];

interface Branch {
  readonly condition: Expr;
  readonly note: string;
  readonly body: readonly Step[];
}

const CODE = { name: 'code', width: 8 };

/** `if`, `else if`… and at last `otherwise`. */
function chain(branches: readonly Branch[], otherwise: readonly Step[]): readonly Step[] {
  return branches.reduceRight<readonly Step[]>(
    (rest, { condition, note, body }) => [
      { op: 'if', condition, whenTrue: body, whenFalse: rest, at: condition.at, note },
    ],
    otherwise,
  );
}

function instructionBlock(instruction: Instruction, { decoder }: Form, lower: Lower): Block {
  const { name, title, source, at, fields, legal } = instruction;
  const effect = lower(instruction.body);
  const body: Step[] = legal
    ? [{ op: 'if', condition: legal, whenTrue: effect, whenFalse: lower(decoder.illegal), at: legal.at }]
    : effect;
  return { kind: 'instruction', name: `do-${name}`, heading: title, source, at, inputs: fields, body };
}

export function lowerDecoder(form: Form, lower: Lower): Block {
  const { decoder, instructions, registers } = form;
  const [pending, opcode] = registers.filter(({ isDecoders }) => isDecoders);
  const code = (at: Span): Expr => reference(CODE, 'local', at);
  const announce = (index: number, part: number, at: Span): Step => ({
    op: 'notify',
    event: 'command',
    args: [code(at), literal(index, at), literal(part, at)],
    at,
  });
  const run = (instruction: Instruction, bytes: readonly Expr[], at: Span): Step => ({
    op: 'run',
    block: instructionBlock(instruction, form, lower),
    args: instruction.fields.map((field) => fieldFrom(field, bytes)),
    at,
  });
  const noteOf = ({ bits, name }: Instruction, at: Span): string =>
    [bits.map(({ text }) => text).join(', '), name, origin(at)].join('  ·  ');

  const firstBytes = instructions.map((instruction, index): Branch => {
    const { at } = instruction.bits[0];
    const waits: Step[] = [
      { op: 'transfer', register: pending, value: literal(index + 1, at), at },
      { op: 'transfer', register: opcode, value: code(at), at },
    ];
    return {
      condition: compared(masked(code(at), instruction.mask), '==', hexNumber(instruction.opcode, at)),
      note: noteOf(instruction, at),
      body: [announce(index, 0, at), ...(instruction.bits.length > 1 ? waits : [run(instruction, [code(at)], at)])],
    };
  });

  const operands = instructions.flatMap((instruction, index): Branch[] => {
    if (instruction.bits.length === 1) return [];
    const { at } = instruction.bits[1];
    const ignored = instruction.ignored[1];
    const condition = compared(masked(code(at), ignored), '!=', 0);
    const body: Step[] = [
      announce(index, 1, at),
      { op: 'transfer', register: pending, value: literal(0, at), at },
      ...(ignored ? [{ op: 'if', condition, whenTrue: lower(decoder.ignoredBits), whenFalse: [], at } as const] : []),
      run(instruction, [reference(opcode, 'register', at), code(at)], at),
    ];
    return [
      { condition: compared(reference(pending, 'register', at), '==', index + 1), note: noteOf(instruction, at), body },
    ];
  });

  const { at, source } = decoder;
  const block = (name: string, heading: string, body: readonly Step[]): Block => ({
    kind: 'decoder',
    name,
    heading,
    source,
    at,
    inputs: [CODE],
    body,
  });
  const handOver = (to: Block): Step[] => [{ op: 'run', block: to, args: [code(at)], at }];
  const first = block(
    'decode-opcode',
    'The first byte of an instruction',
    chain(firstBytes, [announce(-1, 0, at), ...lower(decoder.unknown)]),
  );
  if (operands.length === 0) return first;
  const later = block('decode-operand', 'A byte that an instruction waits for', chain(operands, []));
  const condition = compared(reference(pending, 'register', at), '==', 0);
  return block('decode-byte', 'The instruction decoder', [
    { op: 'if', condition, whenTrue: handOver(first), whenFalse: handOver(later), at },
  ]);
}
