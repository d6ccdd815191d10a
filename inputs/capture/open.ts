import { InputError } from '../../sim/text/input-error.js';
import type { ByteSource, Capture } from './capture.js';
import { openCsv } from './csv/open-csv.js';
import { detectFormat } from './detect.js';
import { openSession } from './sigrok/open-session.js';
import { openVcd } from './vcd/open-vcd.js';

const READERS = { vcd: openVcd, csv: openCsv, sr: openSession };

/** Reads a capture's header. `sampleRate`, in hertz, overrides the file's own. */
export function openCapture(source: ByteSource, sampleRate?: number): Capture {
  const format = detectFormat(source);
  if (format === 'script')
    throw new InputError('this is not a capture in VCD, CSV or sigrok .sr form.', { file: source.name });
  return READERS[format](source, sampleRate);
}
