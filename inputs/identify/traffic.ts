// The little that the ranking needs to know of an input.
import type { Board } from '../../sim/board/board.js';
import { COMMANDS_KEPT, type CommandRun } from '../../sim/board/command-history.js';
import { CONTINUES, IS_DATA } from '../../sim/buses/i2c/frame.js';
import { byteCount, type Repeat, type Script } from '../../sim/script/parse.js';

export interface ChipTraffic {
  readonly runs: readonly CommandRun[];
  /** The bus, if the input shows it. */
  readonly bus?: string;
  /** How many chips are addressed, if the input selects among several. */
  readonly chips?: number;
  /** What the user should know of how the bytes were found. */
  readonly notes?: readonly string[];
}

/** Gathers bytes into runs, and stops at as many commands as a board keeps. */
export class RunCollector {
  readonly runs: { commands: number[]; data: number }[] = [];
  private count = 0;

  get isFull(): boolean {
    return this.count >= COMMANDS_KEPT;
  }

  command(byte: number): void {
    if (this.isFull) return;
    if (this.runs.at(-1)?.data !== 0) this.runs.push({ commands: [], data: 0 });
    this.runs[this.runs.length - 1].commands.push(byte);
    this.count++;
  }

  data(count: number): void {
    if (this.runs.length > 0 && !this.isFull) this.runs[this.runs.length - 1].data += count;
  }
}

function* bytesOf(runs: readonly Repeat[]): Generator<number> {
  for (const [byte, count] of runs) for (let sent = 0; sent < count; sent++) yield byte;
}

/** In an I2C write, control bytes say what the others are. */
function collectI2c(collector: RunCollector, runs: readonly Repeat[]): void {
  let control: number | undefined;
  for (const byte of bytesOf(runs)) {
    if (control === undefined) control = byte;
    else {
      if (control & IS_DATA) collector.data(1);
      else collector.command(byte);
      if (control & CONTINUES) control = undefined;
    }
  }
}

/** The script's `chip` line plays no part, as that is what is in question. */
export function trafficOfScript({ statements, bus, remarks = [] }: Script): ChipTraffic {
  const collector = new RunCollector();
  let chips: number | undefined;
  for (const statement of statements) {
    if (statement.kind === 'select') chips = Math.max(chips ?? 2, Number(statement.addressee) || 0);
    if (collector.isFull) continue;
    if (statement.kind === 'cmd') for (const byte of bytesOf(statement.runs)) collector.command(byte);
    else if (statement.kind === 'data') collector.data(byteCount(statement));
    else if (statement.kind === 'i2c') collectI2c(collector, statement.runs);
  }
  const unread = statements.find(({ kind }) => kind === 'pin' || kind === 'send');
  return {
    runs: collector.runs,
    bus: bus?.value.toLowerCase() ?? (statements.some(({ kind }) => kind === 'i2c') ? 'i2c' : undefined),
    chips,
    notes: [
      ...remarks.map(({ message }) => message),
      ...(unread ? [`The pin and send lines, from line ${unread.line} on, need a chip and were left out.`] : []),
    ],
  };
}

/** What a board has taken so far. */
export function trafficOfBoard({ primary, pins, chip }: Board): ChipTraffic {
  return { runs: primary.history.runs(), bus: pins.bus.name, chips: chip.description.module?.selects.length };
}
