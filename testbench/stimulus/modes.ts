import { Board } from '../../sim/board/board.js';
import type { Chip, Core, Instruction } from '../../sim/contract.js';
import { Host } from '../../sim/host/host.js';
import { type Attempt, controlOf, tryEveryByte } from '../../sim/host/trials.js';
import { isAvailable } from '../../sim/text/instructions.js';

const found = new WeakMap<readonly Instruction[], readonly (readonly Attempt[])[]>();

/** For each mode that single commands can reach, the commands that leave it. */
function explore(chip: Chip): Attempt[][] {
  const host = new Host(new Board(chip));
  host.reset();
  const modeOf = (registers: Core['registers']): string =>
    chip.instructions.map((row) => isAvailable(row, registers)).join();
  const start = controlOf(host.board);
  const reached = new Map([[modeOf(start), start]]);
  const byMode: Attempt[][] = [];
  for (const [mode, registers] of reached) {
    const attempts = tryEveryByte(host, registers);
    for (const { registers: after } of attempts) if (!reached.has(modeOf(after))) reached.set(modeOf(after), after);
    byMode.push(attempts.filter(({ registers: after }) => modeOf(after) !== mode));
  }
  return byMode;
}

/** The commands that switch a chip into a mode in which it has this instruction. There are none if it always has. */
export function waysInto(chip: Chip, instruction: Instruction): Attempt[] {
  if (!instruction.mode) return [];
  const switches = found.get(chip.instructions) ?? explore(chip);
  found.set(chip.instructions, switches);
  return switches.flat().filter(({ registers }) => isAvailable(instruction, registers));
}
