import { decodeText } from '../sim/text/decoding.js';
import { InputError } from '../sim/text/input-error.js';
import { type ByteSource, readBytes } from './capture/capture.js';

const MOST_TEXT_BYTES = 64 * 2 ** 20;

/** The whole of an input that is not a capture. */
export function textOf(source: ByteSource): string {
  // A capture's reader warns of a cut, but half a script would pass for a whole one.
  if (source.loss) throw new InputError('this gzip file is cut off.', { file: source.name });
  if (source.size > MOST_TEXT_BYTES)
    throw new InputError(`it is larger than the limit of ${MOST_TEXT_BYTES / 2 ** 20} MB.`, { file: source.name });
  return decodeText(readBytes(source, 0, source.size));
}
