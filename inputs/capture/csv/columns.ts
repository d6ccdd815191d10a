import { InputError, quote } from '../../../sim/text/input-error.js';
import { type CaptureSignal, plainSignal } from '../capture.js';
import { HIGH, LEVELS, NOT_A_LEVEL } from '../levels.js';
import type { TableHead } from './table-head.js';
import { type TimeHeading, timeHeading } from './time-column.js';

/** A column of one pin's levels, or of a bus's values. Its index is its signal's channel. */
interface PinColumn {
  readonly signal: CaptureSignal;
  /** How a value with no 0x or 0b is read. */
  readonly radix: number;
}

export interface Columns {
  readonly time?: TimeHeading & { readonly index: number };
  readonly pins: readonly PinColumn[];
  /** Analog channels and remarks, which are listed but not read. */
  readonly others: readonly CaptureSignal[];
}

const RADIXES: Readonly<Record<string, number>> = { hex: 16, dec: 10, bin: 2 };
/** sigrok heads a column with its unit, and names the channels in a comment. */
const UNIT_HEADING = /^(logic|m?V( [AD]C)?)$/i;
const WIDEST = 32;

/** Says what each column holds, by its heading and its first value. */
export function identifyColumns({ headings, firstRow, channelNames }: TableHead): Columns {
  let time: Columns['time'];
  const pins: PinColumn[] = [];
  const others: CaptureSignal[] = [];
  let channel = 0;
  for (let index = 0; index < Math.max(firstRow.length, headings.length); index++) {
    const heading = headings[index] ?? '';
    const value = firstRow[index] ?? '';
    const unheadedTime = headings.length === 0 && index === 0 && firstRow.length === channelNames.length + 1;
    const timing = unheadedTime ? { bySigrok: true } : timeHeading(heading);
    if (timing) time = time && !time.countsSamples ? time : { ...timing, index };
    if (timing || (heading === '' && (value === '' || (index === 0 && headings.length > 0)))) continue;
    const named = heading !== '' && !UNIT_HEADING.test(heading);
    const name = named ? heading : (channelNames[channel] ?? `Channel ${channel}`);
    const column = /^m?V( [AD]C)?$/.test(heading) ? undefined : pinColumn(name, index, value);
    if (column) pins.push(column);
    else others.push(plainSignal(name, index, 0));
    channel++;
  }
  if (pins.length === 0)
    throw new InputError('no column holds levels of 0 and 1. If these are voltages, export the digital channels.');
  return { time, pins, others };
}

function pinColumn(heading: string, index: number, value: string): PinColumn | undefined {
  const [range = '', left, right] = / ?\[(\d+):(\d+)\]$/.exec(heading) ?? [];
  const [marker = '', base = ''] = / ?[[(](hex|dec|bin)[\])]$/i.exec(heading) ?? [];
  const name = heading.slice(0, heading.length - range.length - marker.length);
  if (range) {
    const width = Math.abs(Number(left) - Number(right)) + 1;
    const signal = { ...plainSignal(name, index, width), left: Number(left), right: Number(right) };
    return width > WIDEST ? undefined : { signal, radix: value.length === width ? 2 : 10 };
  }
  const [prefix = '', letter] = /^0([xb])(?=.)/i.exec(value) ?? [];
  if (marker || prefix) {
    const radix = RADIXES[base.toLowerCase()] ?? (letter?.toLowerCase() === 'x' ? 16 : letter ? 2 : 10);
    // Analysers pad these values to the width of the bus.
    const bits = radix === 10 ? WIDEST : (value.length - prefix.length) * Math.log2(radix);
    return { signal: plainSignal(name, index, Math.min(Math.max(bits, 8), WIDEST)), radix };
  }
  // A first value that is neither a level nor plainly something else is a fault, which the row's reader reports.
  const analog = /^[+-]?\d*[.,]\d/.test(value) && !/^[01][.,](0|0+e\+0+)$/i.test(value);
  const remark = /^(notes?|comments?|remarks?|index|row|id)$/i.test(name);
  return analog || remark ? undefined : { signal: plainSignal(name, index), radix: 10 };
}

/** A level that is spelt with more than one character. */
export function parseLevel(text: string, { signal }: PinColumn): number {
  if (/^(1([.,]0+)?(e\+0+)?|true|high)$/i.test(text)) return HIGH;
  if (/^(0([.,]0+)?(e\+0+)?|false|low)$/i.test(text)) return 0;
  if (text.length === 1 && (LEVELS[text.charCodeAt(0)] ?? NOT_A_LEVEL) !== NOT_A_LEVEL)
    return LEVELS[text.charCodeAt(0)];
  const advice = /^(0x)?[\da-f]+$/i.test(text) ? ' If the column is a bus, head it like DB[7:0].' : '';
  throw new InputError(`${quote(signal.name)} is ${text ? quote(text) : 'empty'}, not 0, 1, X or Z.${advice}`);
}

/** A bus's value, or -1 when it is unknown. */
export function parseBusValue(text: string, { signal, radix }: PinColumn): number {
  if (/^[xz]+$/i.test(text)) return -1;
  const prefixed = /^0x/i.test(text) || (radix !== 16 && /^0b/i.test(text));
  const value =
    text === '' ? Number.NaN : Number(`${prefixed || radix === 10 ? '' : radix === 2 ? '0b' : '0x'}${text}`);
  if (Number.isInteger(value) && value >= 0 && value < 2 ** signal.width) return value;
  throw new InputError(`${quote(signal.name)} is ${quote(text)}, not a number of ${signal.width} bits such as 0x2a.`);
}
