// What the review page needs to know, and the HTML file that carries it. Nothing here needs Node or a browser.
import type { Board, BoardOptions } from '../sim/board/board.js';
import type { Finding } from '../sim/findings/findings.js';
import { formatTime } from '../sim/text/quantities.js';
import { MOST_PIN_CHANGES, type Recording } from '../sim/trace/recorder.js';
import { page } from './page.js';

/** What was played. */
export interface TraceSubject {
  /** The input's name, and its text if it is a script. */
  readonly name: string;
  readonly script?: string;
  /** The script line at which the page opens, and what its banner says. */
  readonly line?: number;
  readonly banner?: string;
  /** The paths of signals to open with, beside the usual ones. */
  readonly signals?: readonly string[];
  /** A capture's own name for each pin that it drives, by the pin's bit in the pin word. */
  readonly captureNames?: Readonly<Record<number, string>>;
}

/** What a review page is told, beside the chip and the pin changes. It is plain data, and the page simulates the rest again. */
export interface TraceDocument extends TraceSubject, Pick<Recording, 'start' | 'end' | 'count'> {
  readonly script: string;
  readonly board: BoardOptions;
  readonly findings: readonly Finding[];
  /** The picoseconds between a capture's samples, or 0 if its times are exact. */
  readonly samplePeriod: number;
  /** The input goes on after `end`, so the page cannot tell what happens next. */
  readonly isCutShort: boolean;
  /** Says which part of the run the page holds, if not all of it. */
  readonly notice?: string;
}

const LONGEST_SCRIPT_KEPT = 2 ** 21;

function windowNotice({ start, end, isFull }: Recording, runEnd: number): string | undefined {
  if (start.time === 0 && end >= runEnd) return undefined;
  const held = `The page holds ${formatTime(start.time)} to ${formatTime(end)} of a run of ${formatTime(runEnd)}.`;
  const limit = MOST_PIN_CHANGES.toLocaleString('en');
  return isFull ? `${held} Its limit is ${limit} pin changes: use --from to see later ones.` : held;
}

/** Describes a run that has ended. `recording` comes from a `Recorder` that listened to the board. */
export function traceDocument(
  board: Board,
  recording: Recording,
  findings: readonly Finding[],
  { name, script = '', line, banner, signals, captureNames }: TraceSubject,
): TraceDocument {
  const { start, end, count } = recording;
  const isLong = script.length > LONGEST_SCRIPT_KEPT;
  return {
    name,
    script: isLong ? script.slice(0, script.lastIndexOf('\n', LONGEST_SCRIPT_KEPT) + 1) : script,
    line,
    banner,
    signals,
    captureNames,
    board: { ...board.options, bus: board.pins.bus.name },
    start,
    end,
    count,
    findings,
    samplePeriod: board.primary.checker.samplePeriod,
    isCutShort: end < board.now,
    notice: windowNotice(recording, board.now),
  };
}

/** The document as a file holds it, with a JavaScript module that exports `chip`. */
export type PackedDocument = TraceDocument & { readonly chipCode: string };

interface Parts {
  /** The built viewer. */
  readonly script: string;
  readonly style: string;
  /** The JSON of a `PackedDocument`, and the pin changes. Both are deflated and in base 64, so no text of the user's is ever markup. */
  readonly document: string;
  readonly pinLog: string;
}

export function tracePage(title: string, { script, style, document, pinLog }: Parts): string {
  return page(
    title,
    style,
    `<p id="status">Opening the trace. This needs JavaScript.</p>
<script type="text/plain" id="document">${document}</script>
<script type="text/plain" id="pin-log">${pinLog}</script>
<script type="module">${script}</script>`,
  );
}
