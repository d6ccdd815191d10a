import { framingOf, protocolOf } from '../../../sim/buses/index.js';
import { FIRST_BOARD_BIT, type Pinout } from '../../../sim/buses/pin-layout.js';
import { COMMON_ROLES, type Job, type UsualNames } from '../../../sim/buses/roles.js';
import type { Bus, InputPin } from '../../../sim/contract.js';
import type { CaptureSignal } from '../capture.js';

/** One input pin of the chip, as a bus uses it. */
export interface Terminal {
  /** Its role's name on this bus, or else the datasheet's. */
  readonly name: string;
  /** The datasheet's name. */
  readonly pin: string;
  /** The name that the pin has in the part of the spec that it comes from, if that is another. */
  readonly alias?: string;
  readonly job: Job | 'other';
  readonly names?: UsualNames;
  readonly bit: number;
  /** Its level between transfers. */
  readonly idle: number;
  /** The level that lets writes work when the capture lacks the pin. Absent when nothing does. */
  readonly tie?: number;
  readonly isModuleSelect?: boolean;
}

/** One bit of a signal. `offset` counts from the rightmost. */
export interface SignalBit {
  readonly signal: CaptureSignal;
  readonly offset: number;
  readonly inverted?: boolean;
}

/** What drives a terminal: a signal, or a fixed level. */
export type Source = SignalBit | 0 | 1;
export type Connections = ReadonlyMap<Terminal, Source>;

/** A bus's terminals, and what drives those that are not tied. */
export interface Wired {
  readonly terminals: readonly Terminal[];
  readonly wires: Connections;
}

export const BYTE = 8;
export const SECOND_SELECT: UsualNames = { usual: 'cs2' };

const ORDER: readonly Terminal['job'][] = ['strobe', 'direction', 'data', 'address', 'select', 'reset', 'other'];

/** The pins that matter on a bus, the strobe first. */
export function terminalsOf({ inputs, buses, module }: Pinout, bus: Bus): Terminal[] {
  const strobesOf = ({ roles }: Bus): number[] => Object.values(roles);
  const unused = buses.flatMap(strobesOf).filter((bit) => !strobesOf(bus).includes(bit));
  // The board drives a clock pin from its setting.
  const used = inputs.filter(({ role, bit, clock }) => role !== undefined || !(clock || unused.includes(bit)));
  const isFirst = (input: InputPin): boolean => inputs.find(({ role }) => role === input.role) === input;
  const terminals = used.flatMap((input) =>
    Array.from({ length: input.width }, (_, index) => terminalAt(input, index, bus, isFirst(input)) ?? []).flat(),
  );
  const select = terminals.find(({ job }) => job === 'select');
  return terminals
    .flatMap((terminal) => (module && terminal === select ? moduleSelects(select, module.selects) : terminal))
    .sort((a, b) => ORDER.indexOf(a.job) - ORDER.indexOf(b.job));
}

/** Without its signal, a further chip of a module is never selected. */
function moduleSelects(first: Terminal, names: readonly string[]): Terminal[] {
  const { job, idle } = first;
  const further = names
    .slice(1)
    .map((name, index) => ({ name, pin: name, job, bit: FIRST_BOARD_BIT + index, idle, tie: idle }));
  return [first, ...further].map((terminal) => ({ ...terminal, isModuleSelect: true }));
}

function terminalAt(input: InputPin, index: number, bus: Bus, isFirst: boolean): Terminal | undefined {
  const bit = input.bit + index;
  const pin = input.width > 1 ? `${input.name}${index}` : input.name;
  const alias = input.width > 1 ? undefined : input.alias;
  const role = Object.keys(bus.roles).find((name) => bus.roles[name] === bit);
  if (role) {
    const { job, idle, tie, usual, doubtful } = protocolOf(bus).roles[role];
    return { name: role, pin, alias, bit, job, idle, tie, names: { usual, doubtful } };
  }
  const { clocksPerByte, hasAddressPin, hasSelectPin } = framingOf(bus);
  const idle = (input.idle >> index) & 1;
  const plain = { name: pin, pin, alias, bit, idle };
  if (input.role === 'data')
    return clocksPerByte > 1 ? undefined : { ...plain, name: COMMON_ROLES.data.name + index, job: 'data' };
  if (input.role === 'address')
    return hasAddressPin
      ? { ...plain, job: 'address', names: COMMON_ROLES.address }
      : { ...plain, job: 'other', tie: idle };
  if (input.role === 'select' && !hasSelectPin) return undefined;
  if (input.role === 'select')
    return {
      ...plain,
      job: 'select',
      tie: input.active ?? 0,
      names: isFirst ? COMMON_ROLES.select : SECOND_SELECT,
    };
  return { ...plain, job: input.role ?? 'other', tie: idle, names: input.role && COMMON_ROLES[input.role] };
}

export function isDataPin(name: string): boolean {
  return /^DB\d$/.test(name);
}

/** The terminals' names for a message, each once, with `DB` for all the data pins. */
export function pinNamesOf(terminals: readonly Terminal[]): string[] {
  return [...new Set(terminals.map(({ name }) => (isDataPin(name) ? 'DB' : name)))];
}

export function isSignalBit(source: Source | undefined): source is SignalBit {
  return typeof source === 'object';
}

/** A number that is the same for all the names of one net. */
export function netOf({ signal, offset }: SignalBit): number {
  return signal.channel * 32 + offset;
}

export function netsOf(wires: Connections): Set<number> {
  return new Set([...wires.values()].filter(isSignalBit).map(netOf));
}

/** A signal's name without its scope. */
export function ownName({ name, scope }: CaptureSignal): string {
  return scope ? name.slice(scope.length + 1) : name;
}
