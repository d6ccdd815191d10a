import { InputError } from '../../sim/text/input-error.js';
import { formatTime, MAX_TIME_PS } from '../../sim/text/quantities.js';

export const MAX_SIGNALS = 200_000;
export const MAX_NAME_LENGTH = 4096;
export const MAX_LINE_BYTES = 2 ** 20;
export const MAX_COLUMNS = 1024;
export const MAX_VOLTAGE_COLUMNS = 64;
export const MAX_DSVIEW_CHANNELS = 64;
export const MAX_INFLATED_BYTES = 4 * 2 ** 30;
export const MAX_METADATA_BYTES = 2 ** 20;
/** Deflate packs about a thousand to one at best, so this much input gives a few megabytes at most. */
export const PACKED_PIECE = 4096;

export const PAST_TIME_LIMIT = `the capture runs past the limit of ${formatTime(MAX_TIME_PS)} of simulated time.`;

/** Refuses a session whose samples would take too many bytes, or too long. */
export function checkSessionSize(file: string, bytes: number, durationPs: number): void {
  if (bytes >= MAX_INFLATED_BYTES - 1) {
    const reason = `the samples inflate past the limit of ${MAX_INFLATED_BYTES / 2 ** 30} GiB. Save a shorter range.`;
    throw new InputError(reason, { file });
  }
  if (durationPs > MAX_TIME_PS) throw new InputError(PAST_TIME_LIMIT, { file });
}
