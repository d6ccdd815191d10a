import { Gunzip } from 'fflate';
import { InputError } from '../../sim/text/input-error.js';
import type { ByteSource, Capture, CaptureSettings, ChangeSink } from './capture.js';
import { openCsv } from './csv/open-csv.js';
import { CAPTURE_FORMS, detectFormat, GZIP_MAGIC, magicOf } from './detect.js';
import { gunzipped } from './packed/gzip.js';
import { openZip } from './packed/open-zip.js';
import { openVcd } from './vcd/open-vcd.js';

const READERS = { vcd: openVcd, csv: openCsv, zip: openZip };
/** The settings that only one reader has a use for. */
const OWN_SETTINGS = { timescale: 'vcd', threshold: 'csv', hysteresis: 'csv', radix: 'csv' } as const;

/** What a gzip file holds, or any other file as it is. */
export function unpacked(source: ByteSource): ByteSource {
  return GZIP_MAGIC.test(magicOf(source)) ? gunzipped(source, Gunzip) : source;
}

/** Reads a capture's header. The settings override what the file says. */
export function openCapture(file: ByteSource, settings: CaptureSettings = {}): Capture {
  const source = unpacked(file);
  const place = { file: source.name };
  const format = detectFormat(source);
  if (format === 'script') throw new InputError(`this is not a capture in ${CAPTURE_FORMS} form.`, place);
  for (const [name, owner] of Object.entries(OWN_SETTINGS))
    if (owner !== format && settings[name as keyof CaptureSettings] !== undefined)
      throw new InputError(`${name} is a setting for ${owner.toUpperCase()} files, and this is not one.`, place);

  const capture = READERS[format](source, settings);
  const { loss } = source;
  return loss ? { ...capture, play: (sink: ChangeSink) => ({ ...capture.play(sink), loss }) } : capture;
}
