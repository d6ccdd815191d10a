import type { Chip, Instruction } from '../contract.js';

export interface DecodedCommand {
  readonly bytes: readonly number[];
  /** Absent for an opcode that is not in the table. */
  readonly instruction?: Instruction;
  /** Absent while the second byte is missing. */
  readonly fields?: Readonly<Record<string, number>>;
}

/** `set-duty d=128` */
export function instructionText(instruction: Instruction, bytes: readonly number[]): string {
  const fields = bytes.length < instruction.bits.length ? [] : Object.entries(instruction.decode(bytes[0], bytes[1]));
  return [instruction.name, ...fields.map(([name, value]) => `${name}=${value}`)].join(' ');
}

export function matchOpcode<Row extends Pick<Instruction, 'mask' | 'opcode'>>(
  table: readonly Row[],
  byte: number,
): Row | undefined {
  return table.find(({ mask, opcode }) => (byte & mask) === opcode);
}

/** Splits command bytes into instructions, as the chip would. */
export function disassemble(chip: Chip, stream: readonly number[]): DecodedCommand[] {
  const commands: DecodedCommand[] = [];
  for (let at = 0; at < stream.length; ) {
    const instruction = matchOpcode(chip.instructions, stream[at]);
    const bytes = stream.slice(at, at + (instruction?.bits.length ?? 1));
    commands.push({
      bytes,
      instruction,
      fields: bytes.length === instruction?.bits.length ? instruction.decode(bytes[0], bytes[1]) : undefined,
    });
    at += bytes.length;
  }
  return commands;
}
