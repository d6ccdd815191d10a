import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import zlib from 'node:zlib';
import type { Board } from '../sim/board/board.js';
import type { Finding } from '../sim/findings/findings.js';
import { printable } from '../sim/text/decoding.js';
import { gtkwOf } from '../sim/trace/gtkw.js';
import { type VcdOptions, VcdWriter } from '../sim/trace/vcd.js';
import { onFile } from './files.js';
import type { Outputs } from './outputs.js';

/** Completes a trace once the input has ended. It returns a notice for the user if the trace had to be cut. */
export type FinishTrace = (findings: readonly Finding[]) => string | undefined;

/** The last line of our save files. GTKWave takes it for a comment, and drops it when it saves a layout. */
const stampFor = (layout: string): string =>
  `[*] Written by stnsim, with checksum ${zlib.crc32(layout).toString(16)}\n`;

/** Whether a save file holds anything but what we wrote there. */
function isUsersOwn(path: string): boolean {
  if (!existsSync(path)) return false;
  const text = onFile('read', path, () => readFileSync(path, 'utf8')).replaceAll('\r\n', '\n');
  const layout = text.slice(0, Math.max(0, text.lastIndexOf('[*]')));
  return text !== '' && text !== layout + stampFor(layout);
}

/** Starts a VCD. One whose name ends in .vcd gets a GTKWave save file beside it, unless the user has their own there. */
export function startVcd(board: Board, path: string, outputs: Outputs, options?: VcdOptions): FinishTrace {
  const writer = new VcdWriter(board, outputs.open(path), options);
  const savePath = /\.vcd$/i.test(path) ? path.replace(/vcd$/i, 'gtkw') : undefined;
  return (findings) => {
    writer.finish(findings);
    if (savePath === undefined) return writer.notice;
    if (isUsersOwn(savePath)) {
      const kept = `Kept your layout in ${printable(savePath)}. Delete that file to get a new one.`;
      return writer.notice ? `${writer.notice}\n${kept}` : kept;
    }
    const { from, to } = writer.window;
    const layout = gtkwOf(basename(path), writer.probes, { from, to: Math.min(to, board.now) });
    outputs.open(savePath)(layout + stampFor(layout));
    return writer.notice;
  };
}
