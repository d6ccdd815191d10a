// What a column holds, as far as its heading and its first values tell.
import { type CaptureSettings, type CaptureSignal, plainSignal } from '../capture.js';
import { NOT_A_LEVEL } from '../levels.js';
import { radixNamed } from '../settings.js';
import { levelIn, numberIn } from './cells.js';
import type { Heading, Layout } from './layouts/layout.js';
import type { TableHead } from './table-head.js';

export const WIDEST_BUS = 32;
/** sigrok heads a column with its unit, and names the channels in a comment. */
const UNIT_HEADING = /^(logic|m?V( [AD]C)?)$/i;
const REMARK = /^(notes?|comments?|remarks?|index|row|id)$/i;
const BUS_NAME = /(^|[^a-z])(db?|data|bus|port ?[a-l]?)$/i;

export interface Column {
  readonly kind: 'levels' | 'bus' | 'volts' | 'unread';
  readonly heading: Heading;
  /** Its channel is the column's index. A bus has width 0 until its values have shown how wide it is. */
  readonly signal: CaptureSignal;
  /** Absent while it is not known. */
  readonly radix?: number;
  /** The first value, or the heading, is that of a voltage. */
  readonly startsAnalog?: boolean;
}

/** The columns that are signals. */
export function signalColumns(head: TableHead, layout: Layout, settings: CaptureSettings): Column[] {
  const columns: Column[] = [];
  for (const [index, heading] of layout.headings.entries()) {
    const { text, time, use } = heading;
    const values = head.firstRows.map((cells) => cells[index] ?? '');
    const isBlank = text === '' && (values[0] === '' || (index === 0 && head.headings.length > 0));
    if (time || use === 'skipped' || isBlank) continue;
    const named = text !== '' && !UNIT_HEADING.test(text);
    const name = named ? text : (head.channelNames[columns.length] ?? `Channel ${columns.length}`);
    const signal = { ...plainSignal(name, index), scope: heading.scope ?? '' };
    const isUnread = use === 'unread' || REMARK.test(name);
    columns.push(
      isUnread
        ? { kind: 'unread', heading, signal }
        : (busColumn(heading, signal, values, layout) ?? singleColumn(heading, signal, values, layout, settings)),
    );
  }
  return columns;
}

function busColumn(
  heading: Heading,
  plain: CaptureSignal,
  values: readonly string[],
  layout: Layout,
): Column | undefined {
  const [marker = '', base = ''] = / ?[[(](hex|dec|bin)[\])]$/i.exec(plain.name) ?? [];
  const unmarked = plain.name.slice(0, plain.name.length - marker.length);
  const [range = '', left, right] = / ?\[(\d+)(?::|\.\.)(\d+)\]$/.exec(unmarked) ?? [];
  const name = unmarked.slice(0, unmarked.length - range.length);
  const first = values.find((value) => !/^[xz]*$/i.test(value)) ?? '';
  const prefixed = layout.hasUnmarkedBuses ? /^(0x|0b|h|b)([\da-f]+)$/i : /^(0x|0b|h)([\da-f]+)$/i;
  const [, prefix = '', digits = first] = prefixed.exec(first) ?? [];
  const stated = heading.radix ?? radixNamed(base);
  const bus = (width: number, radix?: number): Column => {
    const [high, low] = range ? [Number(left), Number(right)] : [Math.max(width - 1, 0), 0];
    const kind = width > WIDEST_BUS ? 'unread' : width === 1 ? 'levels' : 'bus';
    return { kind, heading, radix, signal: { ...plain, name, width, left: high, right: low } };
  };

  if (range) {
    // An FPGA tool may write the names of a state machine's states.
    const isNamed = heading.scope !== undefined && !/^-?[\da-fxzh]*$/i.test(digits);
    const column = bus(Math.abs(Number(left) - Number(right)) + 1, stated);
    return isNamed ? { ...column, kind: 'unread' } : column;
  }
  const isBinary = /b/i.test(prefix) && /^[01]{3,}$/.test(digits);
  if (marker || isBinary || /[xh]/i.test(prefix)) {
    const radix = radixNamed(base) ?? (isBinary ? 2 : 16);
    // Analysers pad these values to the width of the bus.
    const bits = radix === 10 ? WIDEST_BUS : digits.length * Math.log2(radix);
    return bus(Math.min(Math.max(bits, 8), WIDEST_BUS), radix);
  }
  const words = values.filter((value) => value !== '' && levelIn(value) === NOT_A_LEVEL);
  const mayBeBus = (layout.hasUnmarkedBuses || BUS_NAME.test(name)) && !layout.isOscilloscope && !heading.unitVolts;
  // One stray 2 among levels is a fault, and 0 and 5 are volts.
  const isBus = words.some((word) => word.length > 1) && words.every((word) => /^[\da-fxzh]+$/i.test(word));
  return mayBeBus && isBus ? bus(0, stated) : undefined;
}

function singleColumn(
  heading: Heading,
  signal: CaptureSignal,
  values: readonly string[],
  layout: Layout,
  { threshold }: CaptureSettings,
): Column {
  const isAnalog = (value: string): boolean =>
    /[.,]|e-/i.test(value) && levelIn(value) === NOT_A_LEVEL && !Number.isNaN(numberIn(value));
  const startsAnalog = heading.unitVolts !== undefined || isAnalog(values[0]);
  if (startsAnalog || layout.isOscilloscope || threshold !== undefined || values.some(isAnalog))
    return { kind: 'volts', heading, signal, startsAnalog };
  // WaveForms writes its decoders' text beside the pins. Elsewhere such a value is a fault, which the body reports.
  const isText = layout.hasUnmarkedBuses && levelIn(values[0]) === NOT_A_LEVEL;
  return { kind: isText ? 'unread' : 'levels', heading, signal };
}
