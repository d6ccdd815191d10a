import { ZERO } from '../characters.js';

// Reads numbers straight from a table's bytes, so that a row allocates nothing.

const [POINT, COMMA, MINUS, PLUS, LETTER_E, LETTER_X, LETTER_B, LETTER_H] = [...'.,-+exbh'].map((character) =>
  character.charCodeAt(0),
);
const LOWER_CASE = 0x20;
const LONGEST = 40;
const POWERS = Float64Array.from({ length: 64 }, (_, exponent) => Number(`1e${exponent}`));

/** What each character is worth as a digit, or 16 if it is none. */
export const DIGITS = Uint8Array.from({ length: 256 }, (_, code) => {
  const digit = Number.parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(digit) ? 16 : digit;
});

/** A number like `-4.03e-04`, with a decimal point or comma. NaN for anything else. */
export function decimalAt(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0 || bytes[at] === PLUS) at++;
  const start = at;
  let whole = 0;
  let fraction = 0;
  let places = 0;
  for (; at < end && DIGITS[bytes[at]] < 10; at++) whole = whole * 10 + bytes[at] - ZERO;
  if (at === start || end - start > LONGEST) return Number.NaN;
  if (at < end && (bytes[at] === POINT || bytes[at] === COMMA))
    for (at++; at < end && DIGITS[bytes[at]] < 10; at++, places++) fraction = fraction * 10 + bytes[at] - ZERO;
  const value = sign * (whole + fraction / POWERS[places]);
  if (at === end) return value;

  if ((bytes[at++] | LOWER_CASE) !== LETTER_E) return Number.NaN;
  const shrinks = bytes[at] === MINUS;
  if (shrinks || bytes[at] === PLUS) at++;
  const exponent = digitsAt(bytes, at, end, 10);
  if (!(exponent < POWERS.length)) return Number.NaN;
  return shrinks ? value / POWERS[exponent] : value * POWERS[exponent];
}

/** NaN unless all the bytes are digits of the radix. */
function digitsAt(bytes: Uint8Array, start: number, end: number, radix: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = DIGITS[bytes[at]];
    if (digit >= radix) return Number.NaN;
    value = value * radix + digit;
  }
  return start < end ? value : Number.NaN;
}

/** A bus's value. `0x2a`, `h2a` and `2ah` are hex in any radix, and `0b101` and `b101` are binary unless it is 16. */
export function wordAt(bytes: Uint8Array, start: number, end: number, radix: number): number {
  const mark = bytes[start] === ZERO && end > start + 2 ? start + 1 : start;
  const letter = bytes[mark] | LOWER_CASE;
  if (letter === (mark > start ? LETTER_X : LETTER_H)) return digitsAt(bytes, mark + 1, end, 16);
  if ((bytes[end - 1] | LOWER_CASE) === LETTER_H) return digitsAt(bytes, start, end - 1, 16);
  if (letter === LETTER_B && radix !== 16) return digitsAt(bytes, mark + 1, end, 2);
  return radix === 10 ? decimalAt(bytes, start, end) : digitsAt(bytes, start, end, radix);
}
