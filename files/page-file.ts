import { basename, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Board } from '../sim/board/board.js';
import { formatTime } from '../sim/text/quantities.js';
import { MOST_PIN_CHANGES, Recorder, type Recording } from '../sim/trace/recorder.js';
import type { TimeWindow } from '../sim/trace/sampler.js';
import { type TraceDocument, tracePage } from '../viewer/trace-page.js';
import { builtInName, specToCompile } from './chips.js';
import { type Outputs, readText } from './files.js';
import { CHIP_FOLDER, PACKAGE_ROOT } from './package.js';
import type { FinishTrace } from './vcd-file.js';

export interface PageSubject {
  /** The input's name, and its text if it is a script. */
  readonly name: string;
  readonly script?: string;
  /** The built-in name or the spec file that the chip came from. */
  readonly chipSource: string;
  /** The script line at which the page opens, and what its banner says. */
  readonly line?: number;
  readonly banner?: string;
  /** Signals to open with, beside the usual ones. */
  readonly signals?: readonly string[];
}

const LONGEST_SCRIPT_KEPT = 2 ** 21;

/** The chip as a JavaScript module. */
async function chipCodeOf(source: string): Promise<string> {
  const spec = await specToCompile(source);
  if (spec === undefined) return readText(join(CHIP_FOLDER, `${await builtInName(source)}.js`));
  const { checkSpecFile, chipCode } = await import('./specs.js');
  return chipCode(checkSpecFile(spec));
}

function windowNotice({ start, end, isFull }: Recording, runEnd: number): string | undefined {
  if (start.time === 0 && end >= runEnd) return undefined;
  const held = `The page holds ${formatTime(start.time)} to ${formatTime(end)} of a run of ${formatTime(runEnd)}.`;
  const limit = MOST_PIN_CHANGES.toLocaleString('en');
  return isFull ? `${held} Its limit is ${limit} pin changes: use --from to see later ones.` : held;
}

/** Starts recording a board for a page that works offline. */
export async function startPage(
  board: Board,
  path: string,
  outputs: Outputs,
  { name, script = '', chipSource, line, banner, signals }: PageSubject,
  window?: TimeWindow,
): Promise<FinishTrace> {
  const write = outputs.open(path);
  const chipCode = await chipCodeOf(chipSource);
  const recorder = new Recorder(board, window);
  return (findings) => {
    const recording = recorder.finish();
    const { start, end, count, pinLog, isFull } = recording;
    const { catalogue: _, ...options } = board.options;
    const notice = windowNotice(recording, board.now);
    const document: TraceDocument = {
      name: basename(name),
      script:
        script.length > LONGEST_SCRIPT_KEPT
          ? script.slice(0, script.lastIndexOf('\n', LONGEST_SCRIPT_KEPT) + 1)
          : script,
      chipCode,
      board: { ...options, bus: board.pins.bus.name },
      start,
      end,
      count,
      findings,
      line,
      banner,
      signals,
      notice,
    };
    const packed = (content: string | Uint8Array): string => deflateSync(content).toString('base64');
    const built = (file: string): string => readText(join(PACKAGE_ROOT, 'dist', 'viewer', file));
    write(
      tracePage(document.name, {
        script: built('main.js'),
        style: built('style.css'),
        document: packed(JSON.stringify(document)),
        pinLog: packed(pinLog),
      }),
    );
    return isFull ? notice : undefined;
  };
}
