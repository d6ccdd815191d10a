import type { Command } from 'commander';
import type { Outputs } from '../../loader/files.js';
import type { Board } from '../../sim/board.js';
import type { Outcome } from '../../sim/outcome.js';
import type { Input } from './input.js';

export interface TraceFlags {
  readonly png?: string;
}

export function addTraceOptions(command: Command): void {
  command.option('--png <file>', 'write the picture');
}

/** Opens the files that the flags ask for, and returns what completes them once the input has ended. */
export async function startTraces(
  _board: Board,
  _input: Input,
  flags: TraceFlags,
  outputs: Outputs,
): Promise<(outcome: Outcome) => Promise<void>> {
  const png = flags.png === undefined ? undefined : outputs.open(flags.png);
  return async ({ glass }) => {
    png?.((await import('../../sim/glass/png.js')).glassToPng(glass));
  };
}
