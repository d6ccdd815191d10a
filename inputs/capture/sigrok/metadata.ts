import { atPlace, InputError, quote } from '../../../sim/text/input-error.js';
import { type CaptureSignal, plainSignal } from '../capture.js';
import { parseSampleRate } from '../sample-rate.js';

const MAX_UNIT_SIZE = 128;

interface SessionMetadata {
  /** The name of the member that holds the samples, or that their members' names begin with. */
  readonly captureFile: string;
  readonly unitSize: number;
  readonly sampleRate?: number;
  /** A signal's channel is its bit in a sample. */
  readonly signals: readonly CaptureSignal[];
}

interface Entry {
  readonly value: string;
  readonly line: number;
}

/** Reads the INI file inside a sigrok session. With `givenRate`, the file's own rate is not looked at. */
export function parseMetadata(text: string, file: string, givenRate?: number): SessionMetadata {
  const entries = firstDevice(text, file);
  const probes = [...entries].filter(([key]) => /^probe\d+$/.test(key));
  if (probes.length === 0)
    throw new InputError('the session names no logic channel. Record with logic channels switched on.', { file });

  const unit = entries.get('unitsize');
  if (!unit) throw new InputError("the 'unitsize' line is missing, so the samples cannot be told apart.", { file });
  const unitSize = Number(unit.value);
  if (!Number.isInteger(unitSize) || unitSize < 1 || unitSize > MAX_UNIT_SIZE) {
    const reason = `unitsize is ${quote(unit.value)}, and must be from 1 to ${MAX_UNIT_SIZE}.`;
    throw new InputError(reason, { file, line: unit.line });
  }

  const signals = probes.map(([key, { value, line }]) => {
    const bit = Number(key.slice('probe'.length)) - 1;
    if (bit >= 0 && bit < unitSize * 8) return plainSignal(value || key, bit);
    throw new InputError(`${quote(key)} is not among the ${unitSize * 8} bits of a sample.`, { file, line });
  });

  const rate = entries.get('samplerate');
  // A session converted from a file with no rate says 0 Hz.
  const stated = rate && !/^0( ?hz)?$/i.test(rate.value);
  return {
    captureFile: entries.get('capturefile')?.value ?? 'logic-1',
    unitSize,
    sampleRate:
      givenRate ?? (stated ? atPlace({ file, line: rate.line }, () => parseSampleRate(rate.value)) : undefined),
    signals: signals.sort((a, b) => a.channel - b.channel),
  };
}

function firstDevice(text: string, file: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [index, untrimmed] of text.split('\n').entries()) {
    const line = untrimmed.trim();
    if (line.startsWith('[') && entries.has('unitsize')) break;
    if (/^([#;[]|$)/.test(line)) continue;
    const equals = line.indexOf('=');
    if (equals < 0) throw new InputError(`${quote(line)} is not KEY=VALUE.`, { file, line: index + 1 });
    const value = line.slice(equals + 1).trim();
    entries.set(line.slice(0, equals).trim().toLowerCase(), { value: value.replaceAll('\\s', ' '), line: index + 1 });
  }
  return entries;
}
