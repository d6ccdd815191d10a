import type { Chip, Core, Instruction } from '../contract.js';

export interface DecodedCommand {
  readonly bytes: readonly number[];
  /** Absent for an opcode that is not in the table. */
  readonly instruction?: Instruction;
  /** Absent while a byte is missing. */
  readonly fields?: Readonly<Record<string, number>>;
}

/** `set-duty d=128` */
export function instructionText(instruction: Instruction, bytes: readonly number[]): string {
  const fields = bytes.length < instruction.bits.length ? [] : Object.entries(instruction.decode(...bytes));
  return [instruction.name, ...fields.map(([name, value]) => `${name}=${value}`)].join(' ');
}

export function matchOpcode<Row extends Pick<Instruction, 'mask' | 'opcode'>>(
  table: readonly Row[],
  byte: number,
): Row | undefined {
  return table.find(({ mask, opcode }) => (byte & mask) === opcode);
}

export function isAvailable({ mode }: Instruction, registers: Core['registers']): boolean {
  return mode?.holds(registers) ?? true;
}

/** The instruction that starts at `stream[at]`, on a chip whose registers are these. */
export function decodeCommand(
  chip: Chip,
  registers: Core['registers'],
  stream: readonly number[],
  at = 0,
): DecodedCommand {
  const table = chip.instructions.filter((row) => isAvailable(row, registers));
  const instruction = matchOpcode(table, stream[at]);
  const bytes = stream.slice(at, at + (instruction?.bits.length ?? 1));
  return {
    bytes,
    instruction,
    fields: bytes.length === instruction?.bits.length ? instruction.decode(...bytes) : undefined,
  };
}
