import { Board, type BoardOptions } from '../../../sim/board/board.js';
import type { Chip } from '../../../sim/contract.js';
import { Host } from '../../../sim/host/host.js';
import { InputError } from '../../../sim/text/input-error.js';

const INSTRUCTIONS_TRIED = 1500;

/**
 * The names of the registers that firmware sets. The rest are the chip's own workings. A spec does not say which are
 * which, so a scratch chip is sent a seeded random run of instructions. That also reaches those that need a mode.
 */
export function settableRegisters(chip: Chip, options: BoardOptions): Set<string> {
  const control = chip.description.registers.filter(({ group, job, width }) => group === 'control' && !job && width);
  const board = new Board(chip, options);
  const { registers } = board.primary.core;
  const host = new Host(board);
  const settable = new Set(control.filter(({ isKey }) => isKey).map(({ name }) => name));
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  try {
    host.reset();
    const atReset = { ...registers };
    for (let sent = 0; sent < INSTRUCTIONS_TRIED; sent++) {
      const instruction = chip.instructions[below(chip.instructions.length)];
      const fields = instruction.fields.map(({ name, width }) => [name, below(2 ** width)]);
      host.command(...instruction.encode(Object.fromEntries(fields)));
      for (const { name } of control) if (registers[name] !== atReset[name]) settable.add(name);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A spec that cannot take random instructions has all of its control registers listed.
    return new Set(control.map(({ name }) => name));
  }
  return settable;
}
