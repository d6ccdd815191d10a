// Trying commands on a scratch board, to learn what they would do.
import { Board } from '../board/board.js';
import type { Core, Instruction } from '../contract.js';
import { isAvailable } from '../text/instructions.js';
import { Host } from './host.js';

type Registers = Core['registers'];

/** A command, and the control registers that it leaves. */
export interface Attempt {
  readonly instruction: Instruction;
  readonly bytes: number[];
  readonly registers: Registers;
}

/** The registers that instructions decide. */
export function controlOf({ chip, primary }: Board): Registers {
  const control = chip.description.registers.filter(
    ({ group, width, job }) => group === 'control' && width > 0 && job !== 'decoder',
  );
  return Object.fromEntries(control.map(({ name }) => [name, primary.core.registers[name]]));
}

/** A host on a new board whose chip has the same control registers, so that trying bytes disturbs nothing. */
export function scratchHost(board: Board): Host {
  const { bus, settings } = board.options;
  const { description } = board.chip;
  // Nobody reads this board's findings, so no rule needs to be judged after each command.
  const rules = description.rules.map((rule) => (rule.at === 'always' ? { ...rule, at: 'end' as const } : rule));
  const host = new Host(new Board({ ...board.chip, description: { ...description, rules } }, { bus, settings }));
  host.board.primary.core.load(controlOf(board));
  return host;
}

/** What each instruction of one byte would do from these registers, with its ignored bits clear. */
export function tryEveryByte(host: Host, registers: Registers): Attempt[] {
  const { chip, primary } = host.board;
  const usable = chip.instructions.filter((row) => row.bits.length === 1 && isAvailable(row, registers));
  const attempts = usable.flatMap((instruction) => {
    const codes = new Set(Array.from({ length: 256 }, (_, byte) => instruction.encode(instruction.decode(byte))[0]));
    return [...codes].map((code) => {
      primary.core.load(registers);
      host.command(code);
      return { instruction, bytes: [code], registers: controlOf(host.board) };
    });
  });
  primary.core.load(registers);
  return attempts;
}
