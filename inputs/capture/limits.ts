import { formatTime, MAX_TIME_PS } from '../../sim/text/quantities.js';

export const MAX_SIGNALS = 200_000;
export const MAX_NAME_LENGTH = 4096;
export const MAX_LINE_BYTES = 2 ** 20;
export const MAX_COLUMNS = 1024;
export const MAX_INFLATED_BYTES = 4 * 2 ** 30;
export const MAX_METADATA_BYTES = 2 ** 20;

export const PAST_TIME_LIMIT = `the capture runs past the limit of ${formatTime(MAX_TIME_PS)} of simulated time.`;
