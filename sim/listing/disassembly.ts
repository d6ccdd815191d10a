import { Board } from '../board/board.js';
import type { Chip } from '../contract.js';
import { Host } from '../host/host.js';
import { type DecodedCommand, decodeCommand } from '../text/instructions.js';

/** Splits command bytes into instructions, as the chip would after a reset. */
export function disassemble(chip: Chip, stream: readonly number[]): DecodedCommand[] {
  // Only the chip itself knows which mode its commands leave it in.
  const host = chip.instructions.some(({ mode }) => mode) ? new Host(new Board(chip)) : undefined;
  const commands: DecodedCommand[] = [];
  host?.reset();
  for (let at = 0; at < stream.length; ) {
    const command = decodeCommand(chip, host?.board.primary.core.registers ?? {}, stream, at);
    host?.write(false, command.bytes);
    commands.push(command);
    at += command.bytes.length;
  }
  return commands;
}
