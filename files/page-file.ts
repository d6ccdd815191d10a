import { basename, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Board } from '../sim/board/board.js';
import { Recorder } from '../sim/trace/recorder.js';
import type { TimeWindow } from '../sim/trace/sampler.js';
import { type PackedDocument, type TraceSubject, traceDocument, tracePage } from '../viewer/trace-page.js';
import { builtInName, specToCompile } from './chips.js';
import { readText } from './files.js';
import type { Outputs } from './outputs.js';
import { CHIP_FOLDER, PACKAGE_ROOT } from './package.js';
import type { FinishTrace } from './vcd-file.js';

export interface PageSubject extends TraceSubject {
  /** The built-in name or the spec file that the chip came from. */
  readonly chipSource: string;
}

export function readBuiltViewer(file: string): string {
  return readText(join(PACKAGE_ROOT, 'dist', 'viewer', file));
}

/** The chip as a JavaScript module. */
export async function chipCodeOf(source: string): Promise<string> {
  const spec = await specToCompile(source);
  if (spec === undefined) return readText(join(CHIP_FOLDER, `${await builtInName(source)}.js`));
  const { checkSpecFile, chipCode } = await import('./specs.js');
  return chipCode(checkSpecFile(spec));
}

/** Starts recording a board for a page that works offline. */
export async function startPage(
  board: Board,
  path: string,
  outputs: Outputs,
  subject: PageSubject,
  window?: TimeWindow,
): Promise<FinishTrace> {
  const write = outputs.open(path);
  const chipCode = await chipCodeOf(subject.chipSource);
  const recorder = new Recorder(board, window);
  return (findings) => {
    const recording = recorder.finish();
    const name = basename(subject.name);
    const document: PackedDocument = { ...traceDocument(board, recording, findings, { ...subject, name }), chipCode };
    const packed = (content: string | Uint8Array): string => deflateSync(content).toString('base64');
    write(
      tracePage(document.name, {
        script: readBuiltViewer('main.js'),
        style: readBuiltViewer('style.css'),
        document: packed(JSON.stringify(document)),
        pinLog: packed(recording.pinLog),
      }),
    );
    return recording.isFull ? document.notice : undefined;
  };
}
