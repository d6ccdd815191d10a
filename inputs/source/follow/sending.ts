// What a call sends or waits for, when the paste does not hold the code behind it.
import { reversed } from '../../reversed.js';
import { delayUnitOf, isHandle, wordsOf } from '../names.js';
import type { CallNode } from '../parse/syntax.js';
import { type Argument, isSequence, type SourceValue, Unknown } from './values.js';
import type { PasteWire } from './wire.js';

const MAX_WAIT_PS = 10e12;

export function wait(
  wire: PasteWire,
  { name, line }: CallNode,
  args: readonly Argument[],
  unit = delayUnitOf(name),
): void {
  const count =
    args.length === 0 ? Number(/\d/.test(name)) : args.findLast(({ value }) => typeof value === 'number')?.value;
  // Some frameworks' `wait(0.1)` is in seconds.
  const each = name === 'wait' && !Number.isInteger(count) ? 1e12 : unit;
  if (typeof count !== 'number' || count <= 0) return;
  wire.record.take(name, 'delays');
  wire.record.add({
    is: 'wait',
    picoseconds: Math.min(MAX_WAIT_PS, Math.round(count * each)),
    line: wire.lineOf(line),
  });
}

/** The start or the end of an I2C write. It returns whether this call is one. */
export function frameI2c(wire: PasteWire, { name }: CallNode, args: readonly Argument[]): boolean {
  const words = wordsOf(name);
  const isI2c = /\b(i2c|iic|twi)\d?\b/.test(words);
  if (words === 'begin transmission' || (isI2c && /\bstart( wait)?$/.test(words)))
    wire.startI2c(args.some(({ labels }) => !labels.some(isHandle)) ? 'control' : 'address');
  else if (words === 'end transmission' || (isI2c && /\bstop$/.test(words))) wire.stopI2c();
  else return false;
  wire.record.take(name, 'I2C framing, with the address unchecked');
  return true;
}

function sendAll(
  wire: PasteWire,
  { name, line }: CallNode,
  value: SourceValue,
  length?: SourceValue,
  flag?: number,
): void {
  if (!isSequence(value)) {
    wire.send(value, name, line);
    return;
  }
  const { items, at, lines } = value;
  const end = typeof length === 'number' ? at + length : items.length;
  for (let index = at; index < Math.min(end, items.length); index++) {
    const item = items[index] ?? new Unknown('a read outside an array');
    const byte = isSequence(item) ? new Unknown('a list inside a list') : item;
    wire.send(byte, name, line, lines?.[index], flag === undefined ? undefined : [flag, byte]);
  }
  if (end > items.length) wire.send(new Unknown('a read past the end of an array'), name, line);
}

/** A call that writes a whole I2C transfer: an address, perhaps a control byte, and a buffer or a byte. */
function sendI2c(wire: PasteWire, call: CallNode, args: readonly Argument[]): boolean {
  const words = wordsOf([...call.owner, call.name].join('_'));
  if (args.length < 2 || !/\b(i2c|iic|twi|smbus)\d?\b|writeto|writevto|(byte|block) data$/.test(words)) return false;
  const values = args.map(({ value }) => value);
  const hasAddress = !(typeof values[0] === 'number' && (values[0] & 0x3f) === 0) && !isSequence(values[0]);
  const rest = values.slice(Number(hasAddress));
  const buffer = rest.findIndex(isSequence);
  const hasControl = buffer > 0 || (buffer < 0 && !/transmit|blocking|writeto$/.test(words));
  const payload = buffer >= 0 ? rest[buffer] : rest[/mem write/.test(words) ? 2 : Number(hasControl)];
  wire.startI2c('control');
  wire.record.take(call.name, 'I2C framing, with the address unchecked');
  if (hasControl) sendAll(wire, call, rest[0]);
  const parts = isSequence(payload) && payload.items.some(isSequence) ? payload.items : [payload];
  for (const part of parts)
    if (part !== undefined) sendAll(wire, call, part, buffer >= 0 ? rest[buffer + 1] : undefined);
  wire.stopI2c();
  return true;
}

/** Finds the bytes among the arguments of a call that sends. */
export function sendArguments(
  wire: PasteWire,
  call: CallNode,
  all: readonly Argument[],
  isNamed: boolean,
  isPython: boolean,
): void {
  const { name, line } = call;
  const isDevice = ({ value, labels }: Argument): boolean =>
    labels.some(isHandle) && (value instanceof Unknown || labels.some((label) => /^h?(spi|i2c)/i.test(label)));
  const args = all.length > 1 && isDevice(all[0]) ? all.slice(1) : all;
  if (sendI2c(wire, call, args)) return;
  const values = args.map(({ value }) => value);
  const buffer = values.findIndex(isSequence);
  const format = values[0];
  if (name === 'sendF' && isSequence(format)) {
    for (const [index, value] of values.slice(1).entries()) {
      const kind = format.items[index] === 'd'.charCodeAt(0) ? 'data' : 'command';
      wire.within({ name, line, kind, isHelper: true, argumentCount: 0 }, () => sendAll(wire, call, value));
    }
  } else if (/^shift ?out$/.test(wordsOf(name)) && values.length === 4) {
    const [, , order, byte] = values;
    if (order === 0)
      wire.record.doubt(line, `${name} sends the low bit first, so the chip gets each byte reversed.`, 'Use MSBFIRST.');
    sendAll(wire, call, order === 0 && typeof byte === 'number' ? reversed(byte) : byte);
  } else if (buffer >= 0 && !(isNamed && isPython)) {
    const after = values.slice(buffer + 1).filter((value) => !isSequence(value));
    const before = values.slice(0, buffer);
    // A C buffer comes with its length. What else there is may be an opcode before it, or a flag.
    const length = isPython ? undefined : (after.shift() ?? before.pop());
    const flag = [...before, ...after].find((value) => value === 0 || value === 1);
    if (isNamed && before.length === 1) sendAll(wire, call, before[0]);
    sendAll(wire, call, values[buffer], length, isNamed || wire.rs ? undefined : flag);
  } else if (
    values.length > 1 &&
    values[0] instanceof Unknown &&
    !/^[A-Z_\d]+$/.test(values[0].name) &&
    typeof values[1] === 'number' &&
    values[1] > 1 &&
    (isNamed || values.length > 2)
  )
    // This is a buffer that the paste does not fill, and its length.
    sendAll(wire, call, values[0]);
  else if (isNamed) for (const value of values) sendAll(wire, call, value);
  else if (values.length === 2)
    wire.send(values[1] as number | Unknown, name, line, undefined, values as [number, number]);
  else if (values.length > 0)
    sendAll(
      wire,
      call,
      values.length === 1 || values[0] instanceof Unknown ? values[0] : new Unknown(`the arguments of ${name}`),
    );
}

/** One entry of a u8g2 or u8glib table. */
export function tableMacro(wire: PasteWire, call: CallNode, args: readonly Argument[]): void {
  const { name, line } = call;
  const [level] = args.map(({ value }) => value);
  if (name.endsWith('_DLY')) wait(wire, call, args);
  else if (name === 'U8G_ESC_RST') wire.record.add({ is: 'reset', line });
  else if (name === 'U8G_ESC_ADR') wire.setPin('rs', name, Number(level !== 0), line);
  else if (name.startsWith('U8X8_'))
    wire.within(
      { name, line, kind: name === 'U8X8_D1' ? 'data' : 'command', isForced: true, isHelper: true, argumentCount: 0 },
      () => {
        for (const { value } of args) sendAll(wire, call, value);
      },
    );
}
