import { InputError, quote } from '../../sim/text/input-error.js';
import { parseQuantity } from '../../sim/text/quantities.js';
import type { CaptureSettings } from './capture.js';
import { parseSampleRate } from './sample-rate.js';
import { PREFIXED_SECONDS } from './time-units.js';

const RADIXES: readonly (readonly [RegExp, number])[] = [
  [/\b(hex|hexadecimal|16)\b/i, 16],
  [/\b(bin|binary|2)\b/i, 2],
  [/\b(oct|octal|8)\b/i, 8],
  [/\b(dec|decimal|(un)?signed|10)\b/i, 10],
];

/** Reads one `--set` pair, if it describes the capture and not the board. */
export function parseCaptureSetting(key: string, value: string): CaptureSettings | undefined {
  switch (key.toLowerCase().replaceAll('-', '')) {
    case 'samplerate':
      return { sampleRate: parseSampleRate(value) };
    case 'timescale':
      return { timescale: parseTimescale(value) };
    case 'threshold':
      return { threshold: parseQuantity(value) };
    case 'hysteresis':
      if (parseQuantity(value) < 0) throw new InputError(`the hysteresis of ${quote(value)} is negative.`);
      return { hysteresis: parseQuantity(value) };
    case 'radix':
      if (!radixNamed(value)) throw new InputError(`${quote(value)} is not a radix. Choose from hex, dec, oct, bin.`);
      return { radix: radixNamed(value) };
  }
}

/** The radix that a tool or a user means by `HEX`, `bin` or `unsigned dec`. */
export function radixNamed(text: string): number | undefined {
  return RADIXES.find(([pattern]) => pattern.test(text))?.[1];
}

/** Reads `1ns` or `100ps`, as picoseconds. */
export function parseTimescale(text: string): number {
  const [, count = '', prefix = ''] = /^(\d{1,12}(?:[.,]\d+)?)([fpnuµμm]?)s(?:ec)?$/.exec(text.toLowerCase()) ?? [];
  const tickPs = Number(count.replace(',', '.')) * PREFIXED_SECONDS[prefix];
  if (tickPs > 0) return tickPs;
  throw new InputError(`${quote(text)} is not a time scale. Write it like 1 ns or 100 ps.`);
}
