// The decoded traffic, as both pages list it. Nothing here needs the DOM.
import type { Board } from '../../sim/board/board.js';
import type { Listener, Transfer } from '../../sim/board/listener.js';
import { type Entry, meaningOf, Traffic } from '../../sim/listing/traffic.js';
import { formatTime, hex } from '../../sim/text/quantities.js';
import { counted } from '../page.js';

/** Collects a board's entries. A reset pulse gets its pin's name and its length, to tell it from the Reset instruction. */
export class EntryLog implements Listener {
  readonly entries: Entry[] = [];
  private readonly traffic: Traffic;
  private readonly resetPin: string;
  private levels: number;
  /** The index of the reset pulse that has not yet ended. */
  private openPulse: number | undefined = undefined;

  /** An entry is left out if `keeps` returns false for it. */
  constructor(
    private readonly board: Board,
    keeps: (entry: Entry) => boolean = () => true,
  ) {
    this.resetPin = board.pins.nameOf(board.pins.reset);
    this.levels = board.levels;
    this.traffic = new Traffic(board, Infinity, (entry) => {
      if (!keeps(entry)) return;
      if (entry.kind === 'reset') this.openPulse = this.entries.length;
      this.entries.push(entry.kind === 'reset' ? { ...entry, pin: `${this.resetPin} low` } : entry);
    });
  }

  pins(time: number): void {
    const { levels, pins } = this.board;
    const risen = levels & ~this.levels;
    this.levels = levels;
    this.traffic.pins(time);
    if (this.openPulse === undefined || !(risen & pins.reset)) return;
    const pulse = this.entries[this.openPulse];
    const pin = `${this.resetPin} pulse, ${formatTime(time - pulse.time)}`;
    // The waveforms draw entries one after another, so a pulse with other entries inside it is given no width.
    const endTime = pulse === this.entries.at(-1) ? time : pulse.endTime;
    this.entries[this.openPulse] = { ...pulse, endTime, pin };
    this.openPulse = undefined;
  }

  transfer(transfer: Transfer): void {
    this.traffic.transfer(transfer);
  }

  finish(): void {
    this.traffic.flush();
  }
}

export function entryTitle(entry: Entry): string {
  const { kind, chip, count, pin } = entry;
  return (
    (chip && `${chip}: `) + (kind === 'command' ? meaningOf(entry) : (pin ?? `${kind}, ${counted(count, 'byte')}`))
  );
}

export function entryBytes({ bytes, count }: Entry, most: number): string {
  const shown = bytes.slice(0, most).map((byte) => (byte === null ? '??' : hex(byte)));
  return shown.join(' ') + (count > most ? '…' : '');
}

const KIND_COLOURS = {
  command: 'accent',
  data: 'dim',
  read: 'violet',
  status: 'violet',
  reset: 'warning',
  pin: 'warning',
} as const;

/** The name of one of the theme's colours. */
export function kindColour(kind: Entry['kind']) {
  return KIND_COLOURS[kind];
}

export function entryColour({ kind, instruction }: Entry) {
  return kind === 'command' && !instruction ? 'error' : kindColour(kind);
}
