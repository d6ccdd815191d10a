import { InputError } from '../../sim/text/input-error.js';
import type { CaptureEnd } from './capture.js';
import { PAST_TIME_LIMIT } from './limits.js';
import type { LineWindow } from './line-window.js';

/** The part of a text capture that holds the changes. */
export interface TextBody {
  /** Reads all that the window shows. Before it throws, it sets the window's `at` to the fault. */
  scan(): void;
  /** Hands on what is still held back. */
  finish(): CaptureEnd;
}

/**
 * Reads a body to its end. A fault in a last line that has no line end means that the file was cut off there.
 * `timeDoubt` says why the file's times may be wrong, for when they run past the limit.
 */
export function readBody(
  window: LineWindow,
  body: TextBody,
  until: { readonly done: boolean },
  timeDoubt = '',
): CaptureEnd {
  try {
    while (!until.done && window.hasText()) body.scan();
  } catch (error) {
    if (!(error instanceof InputError) || error.place.file !== undefined) throw error;
    if (timeDoubt && error.reason === PAST_TIME_LIMIT)
      throw new InputError(`${error.reason} ${timeDoubt}`, window.place());
    if (!window.endsMidLine) throw new InputError(error.reason, window.place());
    return { ...body.finish(), loss: `The file is cut off in line ${window.place().line}.` };
  }
  return { ...body.finish(), endsMidLine: window.endsMidLine };
}
