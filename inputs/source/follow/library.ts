// The constants and pure functions that set-up code takes from its language or its framework.
import { filled, isSequence, itemsOf, type SourceValue, sequenceOf, Unknown } from './values.js';

const ONE = /^(true|True|TRUE|HIGH|SET|GPIO_PIN_SET|Bit_SET|MSBFIRST)$/;
const ZERO = /^(false|False|FALSE|LOW|NULL|nullptr|None|GPIO_PIN_RESET|Bit_RESET|HAL_OK|ESP_OK|LSBFIRST)$/;

export function libraryConstant(name: string): SourceValue | undefined {
  if (ONE.test(name) || name === 'portTICK_PERIOD_MS') return 1;
  if (ZERO.test(name)) return 0;
  if (/^B[01]{1,8}$/.test(name)) return Number.parseInt(name.slice(1), 2);
  if (/^BIT[0-7]$/.test(name)) return 2 ** Number(name[3]);
  return name === '__name__' ? sequenceOf([...'__main__'].map((letter) => letter.charCodeAt(0))) : undefined;
}

function range(first: number, second?: number, step = 1): SourceValue {
  const [from, to] = second === undefined ? [0, first] : [first, second];
  return filled(Math.max(0, Math.ceil((to - from) / step)), (index) => from + index * step);
}

const ON_NUMBERS = new Map<string, (...numbers: number[]) => SourceValue>(
  Object.entries({
    range,
    xrange: range,
    min: Math.min,
    max: Math.max,
    abs: Math.abs,
    round: Math.round,
    int: Math.trunc,
    bool: (value: number) => Number(value !== 0),
    _BV: (bit: number) => 2 ** bit,
    BIT: (bit: number) => 2 ** bit,
    bit: (bit: number) => 2 ** bit,
    lowByte: (value: number) => value & 0xff,
    highByte: (value: number) => (value >> 8) & 0xff,
    constrain: (value: number, least: number, most: number) => Math.min(most, Math.max(least, value)),
    map: (value: number, a: number, b: number, c: number, d: number) =>
      c + Math.trunc(((value - a) * (d - c)) / (b - a)),
  }),
);

/** The result of a library function, or undefined if the name is none of them. */
export function libraryCall(name: string, args: readonly SourceValue[]): SourceValue | undefined {
  const [first = sequenceOf([])] = args;
  const work = ON_NUMBERS.get(name);
  if (work) {
    const result =
      args.find((arg) => arg instanceof Unknown) ?? (args.some(isSequence) ? Number.NaN : work(...(args as number[])));
    return typeof result === 'number' && !Number.isFinite(result) ? Unknown.resultOf(name) : result;
  }
  if (/^(const|memoryview|byte|u?int\d+_t|float|pdMS_TO_TICKS|F|PSTR)$/.test(name)) return first;
  if (/^(ord|pgm_read_\w+|u8x8_pgm_read)$/.test(name))
    return isSequence(first) ? (first.items[first.at] ?? new Unknown('a read past the end of an array')) : first;
  if (/^(bytes|bytearray|list|tuple)$/.test(name))
    return typeof first === 'number'
      ? filled(first, () => 0)
      : isSequence(first)
        ? { ...first, items: itemsOf(first) }
        : first;
  if (!/^(len|ARRAY_SIZE|ARRAY_LEN|_?countof|reversed|enumerate)$/.test(name)) return undefined;
  if (!isSequence(first)) return first;
  if (name === 'reversed') return sequenceOf(itemsOf(first).reverse());
  return name === 'enumerate'
    ? sequenceOf(itemsOf(first).map((item, index) => sequenceOf([index, item])))
    : first.items.length;
}
