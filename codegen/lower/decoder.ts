// The instruction table, as a block that tests the byte against each row in turn.

import type { Register } from '../declarations.js';
import { origin, type Span } from '../diagnostics/source.js';
import type { Form, Instruction, Statement } from '../form.js';
import { allOf, compared, hexNumber, masked, reference } from '../language/build.js';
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

function hasFixedBits(byte: Expr, { mask, value }: Instruction['fixed'][number]): Expr {
  return compared(masked(byte, mask), '==', hexNumber(value, byte.at));
}

export function lowerDecoder(form: Form, lower: Lower): Block {
  const { decoder, instructions, registers } = form;
  const [pending, opcode, ...kept] = registers.filter(({ isDecoders }) => isDecoders);
  const count = kept.pop();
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
    const matches = hasFixedBits(code(at), instruction.fixed[0]);
    const waits: Step[] = [
      { op: 'transfer', register: pending, value: literal(index + 1, at), at },
      { op: 'transfer', register: opcode, value: code(at), at },
    ];
    return {
      condition: instruction.when ? compared(matches, 'and', instruction.when) : matches,
      note: noteOf(instruction, at),
      body: [announce(index, 0, at), ...(instruction.bits.length > 1 ? waits : [run(instruction, [code(at)], at)])],
    };
  });

  const operand = (instruction: Instruction, index: number, part: number): Branch => {
    const { bits, fixed, ignored } = instruction;
    const { at } = bits[part];
    const set = (register: Register, value: Expr): Step => ({ op: 'transfer', register, value, at });
    const is = (register: Register, value: number): Expr => compared(reference(register, 'register', at), '==', value);
    const counter = bits.length > 2 ? count : undefined;
    const finish = (): Step[] => {
      const bytes = [...[opcode, ...kept].slice(0, part).map((held) => reference(held, 'register', at)), code(at)];
      const condition = allOf(
        fixed.flatMap((each, byte) => (byte > 0 && each.mask ? hasFixedBits(bytes[byte], each) : [])),
      );
      const runs = run(instruction, bytes, at);
      return [
        set(pending, literal(0, at)),
        condition ? { op: 'if', condition, whenTrue: [runs], whenFalse: lower(decoder.illegal), at } : runs,
      ];
    };
    const isLast = part === bits.length - 1;
    const condition = compared(masked(code(at), ignored[part]), '!=', 0);
    return {
      condition: counter ? compared(is(pending, index + 1), 'and', is(counter, part - 1)) : is(pending, index + 1),
      note: noteOf(instruction, at),
      body: [
        announce(index, part, at),
        ...(ignored[part]
          ? [{ op: 'if', condition, whenTrue: lower(decoder.ignoredBits), whenFalse: [], at } as const]
          : []),
        ...(counter ? [set(counter, literal(isLast ? 0 : part, at))] : []),
        ...(isLast ? finish() : [set(kept[part - 1], code(at))]),
      ],
    };
  };
  const operands = instructions.flatMap((instruction, index) =>
    instruction.bits.slice(1).map((_, later) => operand(instruction, index, later + 1)),
  );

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
