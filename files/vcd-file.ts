import { basename } from 'node:path';
import type { Board } from '../sim/board/board.js';
import type { Finding } from '../sim/findings/findings.js';
import { gtkwOf } from '../sim/trace/gtkw.js';
import { type VcdOptions, VcdWriter } from '../sim/trace/vcd.js';
import type { Outputs } from './files.js';

/** Completes a trace once the input has ended. It returns a notice for the user if the trace had to be cut. */
export type FinishTrace = (findings: readonly Finding[]) => string | undefined;

/** Starts a VCD. One whose name ends in .vcd gets a GTKWave save file beside it; a pipe or a device does not. */
export function startVcd(board: Board, path: string, outputs: Outputs, options?: VcdOptions): FinishTrace {
  const writer = new VcdWriter(board, outputs.open(path), options);
  const writeGtkw = /\.vcd$/i.test(path) ? outputs.open(path.replace(/vcd$/i, 'gtkw')) : undefined;
  return (findings) => {
    writer.finish(findings);
    const { from, to } = writer.window;
    writeGtkw?.(gtkwOf(basename(path), writer.probes, { from, to: Math.min(to, board.now) }));
    return writer.notice;
  };
}
