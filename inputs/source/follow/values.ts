import { MAX_LIST_LENGTH } from '../limits.js';
import type { Labels } from '../parse/syntax.js';

/** A value that the paste does not give. It remembers the name that it comes from. */
export class Unknown {
  constructor(
    readonly name: string,
    readonly isCall = false,
  ) {}

  static resultOf(functionName: string): Unknown {
    return new Unknown(`${functionName}()`, true);
  }
}

/** How the user can supply the value. */
export const adviceFor = ({ name, isCall }: Unknown): string =>
  !isCall && /^[\p{L}_]\w*$/u.test(name)
    ? `Paste its definition too, or give --define ${name}=VALUE.`
    : 'Write the value in its place.';

/** An array, a string or a struct, or a pointer into one. */
export interface Sequence {
  readonly items: SourceValue[];
  readonly at: number;
  /** The line that each item was written on. */
  readonly lines?: readonly number[];
  readonly keys?: readonly (string | undefined)[];
  /** The type of its items. */
  readonly type?: string;
  readonly isText?: boolean;
}

export type SourceValue = number | Unknown | Sequence;

/** What a call was given, with the names that it was written with. */
export interface Argument {
  readonly value: SourceValue;
  readonly labels: Labels;
}

export const isSequence = (value?: SourceValue): value is Sequence =>
  typeof value === 'object' && !(value instanceof Unknown);
export const itemsOf = ({ items, at }: Sequence): SourceValue[] => items.slice(Math.max(0, at));
export const sequenceOf = (items: SourceValue[]): Sequence => ({ items, at: 0 });
export const TOO_LONG = new Unknown(`a list of over ${MAX_LIST_LENGTH} items`);

export function filled(length: number, item: (index: number) => SourceValue): SourceValue {
  return length <= MAX_LIST_LENGTH ? sequenceOf(Array.from({ length }, (_, index) => item(index))) : TOO_LONG;
}

const BYTE_TYPE = /\b(unsigned char|byte|u8|uchar|u?int8u|uint8|uint8_t|u8_t|uchar8)\b/i;
const WORD_TYPE = /\b(unsigned short|word|u16|int16u|uint16|uint16_t)\b/i;

/** A value as a C variable of this type holds it. */
export function stored(value: SourceValue, type = ''): SourceValue {
  if (typeof value !== 'number' || !type || /\*|float|double|auto/.test(type)) return value;
  if (/\bbool/.test(type)) return Number(value !== 0);
  return BYTE_TYPE.test(type) ? value & 0xff : WORD_TYPE.test(type) ? value & 0xffff : Math.trunc(value);
}

/** In bytes. An `int` is taken to have four, which cancels out wherever a size is divided by an item's. */
export function sizeOfType(type = ''): number {
  return /16|short|word/i.test(type) ? 2 : /32|\b(u?int|long)\b/.test(type) ? 4 : 1;
}

/** `depth` ends the descent into an array that was stored in itself. */
export function sizeOf(value: SourceValue, type?: string, depth = 4): number {
  if (!isSequence(value) || depth === 0) return sizeOfType(type);
  const [first = 0] = value.items;
  return value.items.length * sizeOf(first, value.type ?? type, depth - 1) + Number(value.isText ?? false);
}

const whole = (value: number): bigint => BigInt(Math.trunc(value));
const bitwise = (work: (a: bigint, b: bigint) => bigint) => (a: number, b: number) => Number(work(whole(a), whole(b)));
const ARITHMETIC = new Map<string, (a: number, b: number) => number | boolean>(
  Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    div: (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? Math.trunc(a / b) : a / b),
    '//': (a, b) => Math.floor(a / b),
    '%': (a, b) => a % b,
    '**': (a, b) => a ** b,
    '<<': (a, b) => Math.trunc(a) * 2 ** b,
    '>>': (a, b) => Math.floor(a / 2 ** b),
    '&': bitwise((a, b) => a & b),
    '|': bitwise((a, b) => a | b),
    '^': bitwise((a, b) => a ^ b),
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '>': (a, b) => a > b,
    '<=': (a, b) => a <= b,
    '>=': (a, b) => a >= b,
  } satisfies Record<string, (a: number, b: number) => number | boolean>),
);

export function combine(operator: string, left: SourceValue, right: SourceValue, isPython: boolean): SourceValue {
  if (left instanceof Unknown) return left;
  if (right instanceof Unknown) return right;
  if (typeof left === 'number' && typeof right === 'number') {
    const result = Number(ARITHMETIC.get(operator)?.(left, right));
    if (!Number.isFinite(result)) return new Unknown(`${left} ${operator.replace('div', '/')} ${right}`);
    // Python's remainder has the sign of the divisor.
    return isPython && operator === '%' && result * right < 0 ? result + right : result;
  }
  if (operator === 'in' && isSequence(right)) return Number(right.items.includes(left));
  if (isSequence(left) && isSequence(right)) {
    if (operator === '+') {
      const items = [...left.items, ...right.items];
      return filled(items.length, (index) => items[index]);
    }
    if (left.items === right.items) return combine(operator, left.at, right.at, isPython);
    const isSame =
      left.items.length === right.items.length && left.items.every((item, index) => item === right.items[index]);
    if (operator === '==' || operator === '!=') return Number(isSame === (operator === '=='));
    return new Unknown(`'${operator}' on lists`);
  }
  const [list, number] = (isSequence(left) ? [left, right] : [right, left]) as [Sequence, number];
  if (operator === '==' || operator === '!=') return Number(operator === '!=');
  if (operator === '*') return filled(list.items.length * number, (index) => list.items[index % list.items.length]);
  if (!isPython && (operator === '+' || operator === '-'))
    return { ...list, at: list.at + (operator === '+' ? number : -number) };
  return new Unknown(`'${operator}' on a list`);
}
