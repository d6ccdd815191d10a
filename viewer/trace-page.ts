import type { BoardOptions } from '../sim/board/board.js';
import type { Finding } from '../sim/findings/findings.js';
import type { Recording } from '../sim/trace/recorder.js';
import { page } from './page.js';

/** What a trace page is told, beside the pin changes. It simulates the rest again. */
export interface TraceDocument extends Pick<Recording, 'start' | 'end' | 'count'> {
  readonly name: string;
  readonly script: string;
  /** A JavaScript module that exports `chip`. */
  readonly chipCode: string;
  readonly board: Omit<BoardOptions, 'catalogue'>;
  readonly findings: readonly Finding[];
  /** The script line to open at. */
  readonly line?: number;
  readonly banner?: string;
  /** The paths of signals to open with, beside the usual ones. */
  readonly signals?: readonly string[];
  /** Says which part of the run the page holds, if not all of it. */
  readonly notice?: string;
}

interface Parts {
  /** The built viewer. */
  readonly script: string;
  readonly style: string;
  /** Deflated, in base 64, so no text of the user's is ever markup. */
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
