// What `run` asks of the ranking. It loads this only if no chip is named, or the chip lacks an opcode.
import { loadDialects } from '../../files/chips.js';
import type { ByteSource } from '../../inputs/capture/capture.js';
import { adviseOtherChip, type ChipGuess, guessChip, verdictOf } from '../../inputs/identify/guess.js';
import { rankChips } from '../../inputs/identify/rank.js';
import type { Board } from '../../sim/board/board.js';
import { InputError } from '../../sim/text/input-error.js';
import { readTraffic, type TrafficSourceFlags } from './traffic.js';

export async function guessChipOf(source: ByteSource, flags: TrafficSourceFlags): Promise<ChipGuess> {
  const traffic = await readTraffic(source, flags);
  const candidates = rankChips(traffic, await loadDialects());
  const guess = guessChip(candidates);
  if (guess) return guess;
  const advice = "Give --chip, or in a script a line such as 'chip ks0741'; 'stnsim chips' lists them.";
  const message = [`it names no chip. ${verdictOf(candidates)} ${advice}`, ...(traffic.notes ?? [])].join('\n');
  throw new InputError(message, { file: source.name });
}

export async function adviseOnChip(board: Board): Promise<void> {
  adviseOtherChip(board, await loadDialects());
}
