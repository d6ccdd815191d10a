import type { Command } from 'commander';
import type { Outputs } from '../../files/outputs.js';
import type { FinishTrace } from '../../files/vcd-file.js';
import type { Board } from '../../sim/board/board.js';
import { InputError } from '../../sim/text/input-error.js';
import { formatTime, parseDuration } from '../../sim/text/quantities.js';
import type { TimeWindow } from '../../sim/trace/sampler.js';
import type { Outcome } from '../../sim/verdict/outcome.js';
import type { Input } from './input.js';

export interface TraceFlags {
  readonly png?: string;
  readonly vcd?: string;
  readonly html?: string;
  readonly signals?: readonly string[];
  readonly from?: string;
  readonly to?: string;
}

export function addTraceOptions(command: Command): void {
  command
    .option('--png <file>', 'write the picture; here and for any other output, - is standard output')
    .option('--vcd <file>', 'write the waveforms, with a GTKWave save file beside them')
    .option('--html <file>', 'write a page with the waveforms, the instructions and the glass')
    .option(
      '--signals <list>',
      'what the VCD holds: scopes, names and patterns, such as "default,COM64,SEG1*"',
      (list: string, earlier: string[] = []) => [...earlier, ...list.split(',').map((pattern) => pattern.trim())],
    )
    .option('--from <time>', 'start the VCD and the page at this time, such as 2ms')
    .option('--to <time>', 'end them at this time');
}

function windowOf({ from, to, vcd, html, signals }: TraceFlags): TimeWindow {
  if (signals && vcd === undefined) throw new InputError('--signals needs --vcd.');
  if ((from ?? to) !== undefined && (vcd ?? html) === undefined)
    throw new InputError('--from and --to need --vcd or --html.');
  const window = {
    from: from === undefined || from === '0' ? 0 : parseDuration(from),
    to: to === undefined ? Infinity : parseDuration(to),
  };
  if (window.to <= window.from) throw new InputError('--to must be later than --from.');
  return window;
}

/** Opens the files that the flags ask for, and returns what completes them once the input has ended. */
export async function startTraces(
  board: Board,
  input: Input,
  flags: TraceFlags,
  outputs: Outputs,
): Promise<(outcome: Outcome) => Promise<void>> {
  const window = windowOf(flags);
  const png = flags.png === undefined ? undefined : outputs.open(flags.png);
  const traces: FinishTrace[] = [];
  if (flags.vcd !== undefined) {
    const { startVcd } = await import('../../files/vcd-file.js');
    traces.push(startVcd(board, flags.vcd, outputs, { signals: flags.signals, window }));
  }
  if (flags.html !== undefined) {
    const { startPage } = await import('../../files/page-file.js');
    const subject = { ...input, captureNames: input.captureNames?.() };
    traces.push(await startPage(board, flags.html, outputs, subject, window));
  }
  return async ({ glass, findings }) => {
    if (window.from > board.now)
      throw new InputError(`--from is past the end of the input, which is at ${formatTime(board.now)}.`);
    png?.((await import('../../sim/glass/png.js')).glassToPng(glass));
    for (const finish of traces) {
      const notice = finish(findings);
      if (notice) process.stderr.write(`${notice}\n`);
    }
  };
}
