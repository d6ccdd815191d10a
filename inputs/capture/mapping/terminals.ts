import type { Bus, ChipDescription, InputPin } from '../../../sim/contract.js';
import type { CaptureSignal } from '../capture.js';

type Job = 'strobe' | 'direction' | 'data' | 'address' | 'select' | 'reset' | 'other';

/** One input pin of the chip, as a bus uses it. */
export interface Terminal {
  /** Its role's name on this bus, or else the datasheet's. */
  readonly name: string;
  /** The datasheet's name. */
  readonly pin: string;
  /** `strobe` is SCLK, /WR or E; `direction` is /RD or RW. */
  readonly job: Job;
  readonly bit: number;
  /** Its level between transfers. */
  readonly idle: number;
  /** The level that lets writes work when the capture lacks the pin. Absent when nothing does. */
  readonly tie?: number;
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

const ROLES: Readonly<Record<string, Pick<Terminal, 'job' | 'idle' | 'tie'>>> = {
  SCLK: { job: 'strobe', idle: 0 },
  SID: { job: 'data', idle: 0 },
  '/WR': { job: 'strobe', idle: 1 },
  '/RD': { job: 'direction', idle: 1, tie: 1 },
  E: { job: 'strobe', idle: 0 },
  RW: { job: 'direction', idle: 0, tie: 0 },
};

const ORDER: readonly Job[] = ['strobe', 'direction', 'data', 'address', 'select', 'reset', 'other'];

/** The pins that matter on a bus, the strobe first. */
export function terminalsOf({ inputs, buses }: ChipDescription, bus: Bus): Terminal[] {
  const strobesOf = ({ roles }: Bus): number[] => Object.values(roles);
  const unused = buses.flatMap(strobesOf).filter((bit) => !strobesOf(bus).includes(bit));
  // The board drives a clock pin from its setting.
  const used = inputs.filter(({ role, bit, clock }) => role !== undefined || !(clock || unused.includes(bit)));
  const terminals = used.flatMap((input) =>
    Array.from({ length: input.width }, (_, index) => terminalAt(input, index, bus) ?? []).flat(),
  );
  return terminals.sort((a, b) => ORDER.indexOf(a.job) - ORDER.indexOf(b.job));
}

function terminalAt(input: InputPin, index: number, bus: Bus): Terminal | undefined {
  const bit = input.bit + index;
  const pin = input.width > 1 ? `${input.name}${index}` : input.name;
  const role = Object.keys(bus.roles).find((name) => bus.roles[name] === bit);
  if (role) return { name: role, pin, bit, ...ROLES[role] };
  const idle = (input.idle >> index) & 1;
  const plain = { name: pin, pin, bit, idle };
  if (input.role === 'data') return bus.protocol === 'serial' ? undefined : { ...plain, job: 'data' };
  if (input.role === 'address')
    return bus.dataRun ? { ...plain, job: 'other', tie: idle } : { ...plain, job: 'address' };
  if (input.role === 'select') return { ...plain, job: 'select', tie: input.active ?? 0 };
  return { ...plain, job: input.role ?? 'other', tie: idle };
}

export function isSignalBit(source: Source | undefined): source is SignalBit {
  return typeof source === 'object';
}

/** The same for two probes of one net. */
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
