// The script statements that make one whole event, with their bytes left open.
import type { TableRow } from '../../../codegen/declarations.js';
import { announcerOf } from '../../../sim/buses/index.js';
import { hex } from '../../../sim/text/quantities.js';
import { ANY_STEP } from '../goal.js';
import { and, boolean, flag, or, type Term } from '../smt/term.js';
import { bitwise, fromBits, isValue, whole } from '../smt/wholes.js';
import type { Happening, OpenBus } from './bus.js';
import { isEqual } from './operators.js';
import { registerOf, type State, withRegisters } from './state.js';
import type { TransferKind } from './waveform.js';

export interface Move extends Happening {
  /** As an invariant's `after` names it. */
  readonly event: string;
  /** The unknowns that its statement needs, and that statement for their values. */
  readonly choices: readonly Term[];
  statement(values: readonly number[]): string;
  /** What makes that statement plain to read, where it can be had: bits that are ignored are 0. */
  readonly wishes?: readonly Term[];
}

const ACCESSES: readonly { event: string; kind: TransferKind; word: string }[] = [
  { event: 'data-write', kind: 'data', word: 'data' },
  { event: 'data-read', kind: 'read', word: 'read 1' },
  { event: 'status-read', kind: 'status', word: 'status' },
];

/** Every way for a script to end. */
export function everyEvent({ instructions }: { readonly instructions: readonly { name: string }[] }): string[] {
  return [ANY_STEP, ...instructions.map(({ name }) => name), ...ACCESSES.map(({ event }) => event), 'reset-pulse'];
}

function anyByte(name: string, { mask, value } = { mask: 0, value: 0 }): Term {
  const bit = (at: number): Term => ((mask >> at) & 1 ? boolean((value >> at) & 1) : flag(`${name} bit ${at}`));
  return fromBits(Array.from({ length: 8 }, (_, at) => bit(at)));
}

/** The events that this bus can have. */
export function eventsOf({ netlist, pins }: OpenBus): string[] {
  const accesses = ACCESSES.filter(({ kind }) => kind === 'data' || pins.framing.canRead);
  return [...netlist.instructions.map(({ name }) => name), ...accesses.map(({ event }) => event), 'reset-pulse'];
}

/** A transfer that holds an instruction needs a decoder that waits for no operand. */
function startsAfresh(bus: OpenBus, past: State, play: (state: State) => Happening): Happening {
  const [pending, , ...kept] = bus.netlist.registers.filter(({ isDecoders }) => isDecoders);
  const counters = [pending, ...kept.slice(-1)].map(({ name }) => name);
  const zero = (name: string): Term => (registerOf(past, name).sort === 'bool' ? boolean(0) : whole(0));
  const happening = play(
    withRegisters(
      past,
      counters.map((name) => [name, zero(name)]),
    ),
  );
  const isFree = and(...counters.map((name) => isEqual(registerOf(past, name), zero(name))));
  return { ...happening, when: and(happening.when, isFree) };
}

function heard({ notices }: Happening, event: string, ...later: number[]): Term {
  const some = notices.filter((notice) => notice.event === event);
  return or(...some.map(({ when, args }) => and(when, ...later.map((value, at) => isValue(args[at + 1], value)))));
}

function instruction(bus: OpenBus, past: State, row: TableRow, name: string): Move {
  const choices = row.fixed.map((fixed, at) => anyByte(`${name} byte ${at}`, at === 0 ? fixed : undefined));
  const sent = startsAfresh(bus, past, (state) => bus.transfer(state, 'command', choices));
  const isTaken = heard(sent, 'command', bus.netlist.instructions.indexOf(row), choices.length - 1);
  const statement = (bytes: readonly number[]): string => `cmd ${bytes.map((byte) => hex(byte)).join(' ')}`;
  const wishes = choices.map((byte, at) => isValue(bitwise('&', byte, whole(row.ignored[at])), 0));
  return { ...sent, when: and(sent.when, isTaken), event: row.name, choices, statement, wishes };
}

/** One event from a state with an idle bus. Its unknowns get names that start with `name`. */
export function moveOf(bus: OpenBus, past: State, event: string, name: string): Move {
  const row = bus.netlist.instructions.find((known) => known.name === event);
  if (row) return instruction(bus, past, row, name);
  const access = ACCESSES.find((known) => known.event === event);
  if (!access) return { ...bus.resetPulse(past), event, choices: [], statement: () => 'reset' };
  const choices = access.kind === 'data' ? [anyByte(`${name} byte 0`)] : [];
  const play = (state: State): Happening => bus.transfer(state, access.kind, choices);
  const made = announcerOf(bus.pins.bus, access.kind) ? startsAfresh(bus, past, play) : play(past);
  const when = access.kind === 'data' ? and(made.when, heard(made, 'data')) : made.when;
  return {
    ...made,
    when,
    event,
    choices,
    statement: (bytes) => [access.word, ...bytes.map((byte) => hex(byte))].join(' '),
  };
}
