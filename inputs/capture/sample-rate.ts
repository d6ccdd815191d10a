import { InputError, quote } from '../../sim/text/input-error.js';

const RATE = /^(\d+(?:[.,]\d+)?(?:e\+?\d+)?)\s*([kmg]?)(?:hz|sa?\/s|sps)?$/i;
const PREFIXES: Readonly<Record<string, number>> = { '': 1, k: 1e3, m: 1e6, g: 1e9 };

export const GIVE_SAMPLE_RATE = 'Give it, as in --set sample-rate=24M.';

/** Reads `24M`, `20 MHz` or `500 kS/s`, as hertz. */
export function parseSampleRate(text: string): number {
  const [, digits = '', prefix = ''] = RATE.exec(text.trim()) ?? [];
  const hertz = Math.round(Number(digits.replace(',', '.')) * PREFIXES[prefix.toLowerCase()]);
  if (hertz >= 1 && hertz <= 1e12) return hertz;
  throw new InputError(`${quote(text)} is not a sample rate from 1 Hz to 1000 GHz. Write it like 24M or 500kHz.`);
}

/** The rate in one of the comments that sigrok, DSView or WaveForms writes into a VCD or CSV file. */
export function statedSampleRate(comment: string): number | undefined {
  const stated =
    /(?:sample ?rate ?[:=]|channels at) ?([1-9]\d{0,11}(?:[.,]\d{1,9})?(?:e\+?\d\d?)?(?: ?[kmg]?(?:hz|sa?\/s|sps)|[kmg]|$))/i;
  const text = stated.exec(comment.replace(/\s+/g, ' ').trim())?.[1];
  return text === undefined ? undefined : parseSampleRate(text);
}
