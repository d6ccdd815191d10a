// Reads --map.
import { COMMON_ROLES } from '../../../sim/buses/roles.js';
import { InputError, quote, suggest } from '../../../sim/text/input-error.js';
import type { CaptureSignal } from '../capture.js';
import type { PinNames } from './names.js';
import {
  BYTE,
  type Connections,
  isDataPin,
  isSignalBit,
  ownName,
  type SignalBit,
  type Source,
  type Terminal,
} from './terminals.js';

/** One pin, by any of its names, and what the user put on it. */
interface MapEntry {
  readonly pin: string;
  readonly source: Source;
}

const READABLE_BITS = 32;
const NAMES_SUGGESTED = 40;

/** Puts `?` for each character that some shell acts on even inside double quotes. `--map` takes a name in this form too. */
export function shellSafe(text: string): string {
  return text.replace(/["$`\\%!]/g, '?');
}

/** Reads `SCLK=top.clk,DB=PORTD,CSB=low`. `DB` becomes its eight pins. */
export function parseMap(options: readonly string[], signals: readonly CaptureSignal[]): MapEntry[] {
  // A signal's name may hold a comma, so only one before another PIN= divides.
  const pairs = options.flatMap((option) => option.split(/,(?=[^,=]*=)/)).map((pair) => pair.replace(/,\s*$/, ''));
  return pairs.flatMap((pair) => {
    const equals = pair.indexOf('=');
    const pin = pair.slice(0, equals).trim();
    const value = pair.slice(equals + 1).trim();
    if (equals < 0 || !pin || !value) throw new InputError(`--map takes PIN=SIGNAL, and ${quote(pair)} is not that.`);
    const wholeBus = /^(db|d)$/i.test(pin);
    const sources = findSources(value, wholeBus ? BYTE : 1, signals);
    return sources.map((source, index) => ({ pin: wholeBus ? `DB${index}` : pin, source }));
  });
}

/** The entries as wires of one bus, if it has all of their pins. */
export function wiresOn(
  terminals: readonly Terminal[],
  entries: readonly MapEntry[],
  names: PinNames,
): Connections | undefined {
  const wires = new Map<Terminal, Source>();
  const wholeBus = entries.filter(({ pin }) => isDataPin(pin)).length === BYTE;
  for (const { pin, source } of entries) {
    const reading = names.read(pin);
    const suits = (terminal: Terminal): number => (reading?.bare ? names.score(reading, terminal) : 0);
    const terminal = terminals.reduce((best, each) => (suits(each) > suits(best) ? each : best));
    if (suits(terminal) > 0) wires.set(terminal, meansOpposite(pin, terminal) ? inverse(source) : source);
    // A serial bus uses two of the eight.
    else if (!(wholeBus && isDataPin(pin))) return undefined;
  }
  return wires;
}

/** CSB is low to select on every chip, as in scripts, even where the pin itself is active high. */
function meansOpposite(pin: string, { names, idle }: Terminal): boolean {
  return names === COMMON_ROLES.select && idle === 0 && pin.toUpperCase() === COMMON_ROLES.select.name;
}

function inverse(source: Source): Source {
  return isSignalBit(source) ? { ...source, inverted: !source.inverted } : source ? 0 : 1;
}

function findSources(text: string, width: number, signals: readonly CaptureSignal[]): Source[] {
  if (/^(low|high)$/i.test(text)) return Array(width).fill(text.toLowerCase() === 'high' ? 1 : 0);
  const probes = findProbes(text, width, signals);
  const negated = probes || !/^[~!]/.test(text) ? undefined : findProbes(text.slice(1), width, signals);
  const found = probes ?? negated?.map((probe) => ({ ...probe, inverted: true }));
  if (found) return found;
  const known = signals.slice(0, NAMES_SUGGESTED).map(({ name }) => name);
  const advice = signals.length > known.length ? 'stnsim signals lists them.' : suggest(text, known);
  throw new InputError(`--map: the capture has no signal ${quote(text)}. ${advice}`);
}

/** A signal, a part of a vector, or a numbered family of single bits. The lowest bit is first. */
function findProbes(text: string, width: number, signals: readonly CaptureSignal[]): SignalBit[] | undefined {
  const whole = findSignal(text, signals);
  if (whole) {
    if (whole.width === width || (width > 1 && whole.width > width && whole.left > whole.right))
      return Array.from({ length: width }, (_, offset) => ({ signal: whole, offset }));
    const part = whole.width > width ? ` Name ${width > 1 ? 'eight of its bits' : 'one of its bits'} in brackets.` : '';
    throw new InputError(`--map: ${quote(text)} has ${whole.width} bits, and the pin takes ${width}.${part}`);
  }
  const [range = '', high = width - 1, low = range ? high : 0] = /\[(\d+)(?::(\d+))?\]$/.exec(text) ?? [];
  const stem = text.slice(0, text.length - range.length);
  if (Math.abs(Number(high) - Number(low)) + 1 !== width)
    throw new InputError(`--map: ${quote(text)} is not ${width === 1 ? 'one bit' : `${width} bits`}.`);
  const indexes = Array.from({ length: width }, (_, i) => Number(low) + (Number(high) < Number(low) ? -i : i));
  const vector = range ? findSignal(stem, signals) : undefined;
  if (vector) return indexes.map((index) => bitOf(vector, index));
  if (width === 1) return undefined;
  const family = indexes.map((index) => findSignal(`${stem}[${index}]`, signals) ?? findSignal(stem + index, signals));
  return family.every((signal) => signal !== undefined) ? family.map((signal) => ({ signal, offset: 0 })) : undefined;
}

function bitOf(signal: CaptureSignal, index: number): SignalBit {
  const offset = signal.left < signal.right ? signal.right - index : index - signal.right;
  if (offset < 0 || offset >= signal.width) throw new InputError(`--map: ${quote(signal.name)} has no bit ${index}.`);
  if (offset < READABLE_BITS) return { signal, offset };
  throw new InputError(`--map: only the lowest ${READABLE_BITS} bits of ${quote(signal.name)} can be mapped.`);
}

/** By its whole name, then by the end of it, then whatever its letter case and spaces. */
function findSignal(text: string, signals: readonly CaptureSignal[]): CaptureSignal | undefined {
  const loose = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '');
  const wanted = loose(text);
  const tests: ((signal: CaptureSignal) => boolean)[] = [
    ({ name }) => name === text,
    (signal) => ownName(signal) === text || signal.name.endsWith(`.${text}`),
    ({ name }) => `.${loose(name)}`.endsWith(`.${wanted}`),
    ({ name }) => shellSafe(name) === text,
  ];
  for (const test of tests) {
    const found = signals.filter(test);
    const other = found.find(({ channel }) => channel !== found[0].channel);
    if (other) throw new InputError(`--map: ${quote(text)} could be ${found[0].name} or ${other.name}. Say which.`);
    if (found.length > 0) return found[0];
  }
}
