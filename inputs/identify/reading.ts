// Splits command bytes into the instructions of one table, with no model of the chip.
import type { CommandRun } from '../../sim/board/command-history.js';
import type { OpcodeRow } from '../../sim/contract.js';

/** One instruction, or one byte that is not an instruction. */
export interface ReadCommand {
  readonly bytes: readonly number[];
  readonly row?: OpcodeRow;
  /** `no-operand`: data came in its place. `odd-operand`: it lacks bits that the table fixes. */
  readonly fault?: 'unknown' | 'test' | 'no-operand' | 'odd-operand';
  /** Some bit that the table ignores is set. */
  readonly hasSpareBits: boolean;
  /** How many data bytes follow at once. */
  readonly data: number;
}

/** The bits of one byte of an instruction, by what the table says of them. */
interface BytePattern {
  readonly fixed: number;
  readonly value: number;
  readonly ignored: number;
  readonly field: number;
}

const patterns = new WeakMap<OpcodeRow, BytePattern[]>();

export function patternsOf(row: OpcodeRow): BytePattern[] {
  const known = patterns.get(row);
  if (known) return known;
  const parsed = row.bits.map((text) => {
    const where = (marks: string): number =>
      [...text.replace(/[\s_]/g, '')].reduce((mask, mark) => (mask << 1) | Number(marks.includes(mark)), 0);
    return { fixed: where('01'), value: where('1'), ignored: where('x'), field: ~where('01x') & 0xff };
  });
  patterns.set(row, parsed);
  return parsed;
}

/** The earlier of two rows that fit wins. */
export function readCommands(table: readonly OpcodeRow[], runs: readonly CommandRun[]): ReadCommand[] {
  const byOpcode: OpcodeRow[][] = [];
  const read: ReadCommand[] = [];
  const fits = ({ fixed, value }: BytePattern, byte = value): boolean => (byte & fixed) === value;
  let mode = table.find(({ enters }) => enters)?.enters;
  for (const { commands, data } of runs) {
    for (let at = 0; at < commands.length; ) {
      const opcode = commands[at];
      byOpcode[opcode] ??= table.filter((row) => fits(patternsOf(row)[0], opcode));
      const rows = byOpcode[opcode].filter(({ when }) => when === undefined || mode === undefined || when === mode);
      const whole = rows.find((row) => patternsOf(row).every((pattern, index) => fits(pattern, commands[at + index])));
      const row: OpcodeRow | undefined = whole ?? rows[0];
      const bytes = commands.slice(at, at + (row?.bits.length ?? 1));
      at += bytes.length;
      mode = row?.enters ?? mode;
      read.push({
        bytes,
        row,
        fault: row ? faultOf(row, row === whole, data > 0 && bytes.length < row.bits.length) : 'unknown',
        hasSpareBits: !!row && bytes.some((byte, index) => byte & patternsOf(row)[index].ignored),
        data: at < commands.length ? 0 : data,
      });
    }
  }
  return read;
}

function faultOf({ job }: OpcodeRow, isWhole: boolean, isCutOff: boolean): ReadCommand['fault'] {
  if (job === 'test') return 'test';
  if (isCutOff) return 'no-operand';
  return isWhole ? undefined : 'odd-operand';
}

/** The field in an instruction's last byte, where that is its low bits. */
export function fieldOf({ row, bytes }: ReadCommand): number {
  return row ? bytes[bytes.length - 1] & patternsOf(row)[bytes.length - 1].field : 0;
}
