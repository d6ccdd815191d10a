import { Board, type BoardOptions } from '../../../sim/board/board.js';
import type { Chip } from '../../../sim/contract.js';
import { Host } from '../../../sim/host/host.js';
import { InputError } from '../../../sim/text/input-error.js';

const BYTES_TRIED = 3000;

/**
 * The names of the registers that firmware sets. The rest are the chip's own workings. A spec does not say which are
 * which, so a scratch chip is sent a fixed jumble of commands, which also reaches instructions that need a mode.
 */
export function settableRegisters(chip: Chip, options: BoardOptions): Set<string> {
  const control = chip.description.registers.filter(({ group, job, width }) => group === 'control' && !job && width);
  const board = new Board(chip, options);
  const { registers } = board.primary.core;
  const host = new Host(board);
  const settable = new Set(control.filter(({ isKey }) => isKey).map(({ name }) => name));
  try {
    host.reset();
    const atReset = { ...registers };
    for (let sent = 0, seed = 1; sent < BYTES_TRIED; sent++) {
      seed = (seed * 48271) % 2147483647;
      host.command(seed & 0xff);
      for (const { name } of control) if (registers[name] !== atReset[name]) settable.add(name);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A spec that cannot take the jumble has all of its control registers listed.
    return new Set(control.map(({ name }) => name));
  }
  return settable;
}
