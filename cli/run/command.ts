import { Command } from 'commander';
import type { Outputs } from '../../files/outputs.js';
import { Board } from '../../sim/board/board.js';
import type { Outcome } from '../../sim/verdict/outcome.js';
import { resultOf } from '../../sim/verdict/result.js';
import { sayWritten, writeOutputs } from '../outputs.js';
import { print, printJson } from '../terminal.js';
import { addInputOptions, type Input, type InputFlags, openInput } from './input.js';
import { report } from './report.js';
import { addTraceOptions, startTraces, type TraceFlags } from './traces.js';

interface RunFlags extends InputFlags, TraceFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly picture: boolean;
}

interface FinishedRun {
  readonly input: Input;
  readonly board: Board;
  readonly outcome: Outcome;
}

async function simulate(file: string, flags: RunFlags, outputs: Outputs): Promise<FinishedRun> {
  const input = await openInput(file, flags);
  const board = new Board(input.chip, input.board);
  const finishTraces = await startTraces(board, input, flags, outputs);
  await input.play(board, outputs);
  const outcome = input.conclude(board);
  await finishTraces(outcome);
  return { input, board, outcome };
}

async function run(file: string, flags: RunFlags): Promise<void> {
  const { result, written } = await writeOutputs(
    (outputs) => simulate(file, flags, outputs),
    [file, flags.init, flags.chip].filter((input) => input !== undefined),
  );
  const { input, board, outcome } = result;
  if (flags.json) printJson(resultOf(board, outcome));
  else print(...report(board, outcome, flags.picture));
  sayWritten(written);
  const fails = outcome.findings.some(
    ({ severity }) => severity === 'error' || (flags.strict && severity === 'warning'),
  );
  process.exitCode = fails || (flags.strict && input.hasSpecWarnings) ? 1 : 0;
}

export function runCommand(): Command {
  const command = new Command('run')
    .description("play set-up code, a bus script or a capture into a chip's pins")
    .argument(
      '<file>',
      'C or Python source, a .lcd script, a table of bytes, a .vcd, .csv or .sr capture, or - for standard input',
    );
  addInputOptions(command);
  addTraceOptions(command);
  return command
    .option('--json', 'print the result as JSON')
    .option('--strict', 'exit 1 on warnings too')
    .option('--no-picture', 'leave the picture out of the report')
    .action(run);
}
