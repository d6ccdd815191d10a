// The rarer spellings of a cell, which are read as text.
import { InputError, quote } from '../../../sim/text/input-error.js';
import type { CaptureSignal } from '../capture.js';
import { HIGH, LEVELS, NOT_A_LEVEL } from '../levels.js';

/** These stand for a bus's value when it is X or Z. */
export const UNKNOWN_WORD = -1;
export const FLOATING_WORD = -2;

/** Gives NaN if the text is not a number. An oscilloscope writes ∞ for what is off its screen. */
export function numberIn(text: string): number {
  const plain = text.replace(',', '.').replace('−', '-').replace('∞', 'Infinity');
  return /^[+-]?(\d|\.\d|Infinity$)/.test(plain) && !/^0[xbo]/i.test(plain) ? Number(plain) : Number.NaN;
}

/** Gives NOT_A_LEVEL if the text is not a level. */
export function levelIn(text: string): number {
  if (text.length === 1) return LEVELS[text.charCodeAt(0)] ?? NOT_A_LEVEL;
  if (/^(\+?1([.,]0+)?(e\+0+)?|true|high)$/i.test(text)) return HIGH;
  return /^([+-]?0([.,]0+)?(e\+0+)?|false|low)$/i.test(text) ? 0 : NOT_A_LEVEL;
}

export function parseLevel(text: string, signal: CaptureSignal): number {
  const level = levelIn(text);
  if (level !== NOT_A_LEVEL) return level;
  const ifBus = /^(0x)?[\da-f]+$/i.test(text) ? ' If the column is a bus, head it like DB[7:0].' : '';
  const ifVolts = Number.isNaN(numberIn(text)) ? '' : ' If it holds volts, give --set threshold=1.65 or the like.';
  throw fault(signal, text, `0, 1, X or Z.${ifBus}${ifVolts}`);
}

export function parseVolts(text: string, signal: CaptureSignal): number {
  const volts = numberIn(text.replace(/ ?V$/i, ''));
  if (Number.isNaN(volts)) throw fault(signal, text, 'a voltage.');
  return volts;
}

/** Reads a bus's value that is X or Z. Anything else that comes here is a fault. */
export function parseOddWord(text: string, signal: CaptureSignal, radix: number): number {
  if (/^z+$/i.test(text)) return FLOATING_WORD;
  if (/^[\da-fxz]+$/i.test(text) && /[xz]/i.test(text) && !/^0x[\da-f]*$/i.test(text)) return UNKNOWN_WORD;
  const example = radix === 16 ? '2a' : '0x2a';
  throw fault(signal, text, `a number of ${signal.width} bits such as ${example}.`);
}

function fault({ name }: CaptureSignal, text: string, wanted: string): InputError {
  return new InputError(`${quote(name)} is ${text ? quote(text) : 'empty'}, not ${wanted}`);
}
