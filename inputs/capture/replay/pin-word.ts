import type { BitInstants, ChangeSink } from '../capture.js';
import type { Wired } from '../mapping/terminals.js';

/** How far into a capture its start and its coarseness are judged. */
export const EDGES_LOOKED_AHEAD = 100_000;

/** Hears a capture as the chip's pin word. */
export interface PinListener {
  /** The levels that are there when the capture starts. */
  start(levels: number, unknown: number, floating: number): void;
  drive(timePs: number, levels: number, unknown: number, floating: number): void;
  /** A quicker way to hear many changes with no pin at x or z. It may alter the times, and returns false to decline. */
  driveAll?(timesPs: Float64Array, levels: Int32Array, count: number): boolean;
  readonly done: boolean;
}

/** Gathers the changes of the mapped signals into the pin word. A pin at x or z keeps its last level there. */
export class PinWord implements ChangeSink {
  /** The routes of each channel form a chain through `nextRoute`, ended by -1. */
  private readonly firstRoute: Int32Array;
  private readonly nextRoute: number[] = [];
  private readonly offsets: number[] = [];
  private readonly masks: number[] = [];
  /** For each byte of a run's word and each value of that byte, the pins that follow those bits. */
  private pinsOfBytes: Int32Array | undefined = undefined;
  private inverted = 0;
  private levels: number;
  private unknown = 0;
  private floating = 0;
  private started = false;
  private changed = false;

  /** `idleLevels` is the word for the pins that the map does not speak of. */
  constructor(
    channels: number,
    { terminals, wires }: Wired,
    idleLevels: number,
    private readonly listener: PinListener,
  ) {
    this.firstRoute = new Int32Array(channels).fill(-1);
    this.levels = idleLevels;
    for (const terminal of terminals) {
      const mask = 1 << terminal.bit;
      const source = wires.get(terminal) ?? terminal.tie ?? terminal.idle;
      const probed = typeof source === 'object';
      this.levels = (probed ? terminal.idle : source) ? this.levels | mask : this.levels & ~mask;
      if (!probed) continue;
      this.unknown |= mask;
      if (source.inverted) this.inverted |= mask;
      this.nextRoute.push(this.firstRoute[source.signal.channel]);
      this.offsets.push(source.offset);
      this.firstRoute[source.signal.channel] = this.masks.push(mask) - 1;
    }
  }

  get done(): boolean {
    return this.listener.done;
  }

  change(channel: number, levels: number, unknown: number, floating: number): void {
    for (let route = this.firstRoute[channel]; route >= 0; route = this.nextRoute[route]) {
      const offset = this.offsets[route];
      const mask = this.masks[route];
      const isUnknown = -((unknown >> offset) & 1) & mask;
      const level = -((levels >> offset) & 1) ^ this.inverted;
      this.levels ^= (this.levels ^ level) & mask & ~isUnknown;
      this.unknown = (this.unknown & ~mask) | isUnknown;
      this.floating = (this.floating & ~mask) | (-((floating >> offset) & 1) & mask);
      this.changed = true;
    }
  }

  instants({ firstChannel, before, count, times, words }: BitInstants): void {
    this.pinsOfBytes ??= this.tabulate(firstChannel);
    const { pinsOfBytes: table, listener, unknown, floating } = this;
    let { levels, changed } = this;
    let kept = 0;
    // The run's arrays are reused for the instants at which a mapped pin moves.
    for (let index = 0, last = before; index < count; index++) {
      const moved = last ^ words[index];
      last ^= moved;
      let pins = table[moved & 0xff];
      if (moved > 0xff)
        pins |=
          table[0x100 | ((moved >> 8) & 0xff)] | table[0x200 | ((moved >> 16) & 0xff)] | table[0x300 | (moved >> 24)];
      levels ^= pins;
      times[kept] = times[index];
      words[kept] = levels;
      if (pins !== 0 || changed || !this.started) kept++;
      changed = false;
    }
    this.changed = changed;
    if (!(this.started && unknown === 0 && listener.driveAll?.(times, words, kept))) {
      for (let index = 0; index < kept; index++) {
        if (this.started) listener.drive(times[index], words[index], unknown, floating);
        else listener.start(words[index], unknown, floating);
        this.started = true;
      }
    }
    this.levels = levels;
  }

  private tabulate(firstChannel: number): Int32Array {
    const table = new Int32Array(0x400);
    for (let bit = 0; bit < 32; bit++) {
      let pins = 0;
      for (let route = this.firstRoute[firstChannel + bit] ?? -1; route >= 0; route = this.nextRoute[route])
        if (this.offsets[route] === 0) pins |= this.masks[route];
      const [start, place] = [(bit >> 3) << 8, 1 << (bit & 7)];
      for (let lower = start; lower < start + place; lower++) table[lower + place] = table[lower] | pins;
    }
    return table;
  }

  instant(timePs: number): void {
    if (!this.started) this.listener.start(this.levels, this.unknown, this.floating);
    else if (this.changed) this.listener.drive(timePs, this.levels, this.unknown, this.floating);
    this.started = true;
    this.changed = false;
  }
}
