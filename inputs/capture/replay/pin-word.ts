import type { ChangeSink } from '../capture.js';
import type { Wired } from '../mapping/terminals.js';

/** How far into a capture its start and its coarseness are judged. */
export const EDGES_LOOKED_AHEAD = 100_000;

/** Hears a capture as the chip's pin word. */
export interface PinListener {
  /** The levels that are there when the capture starts. */
  start(levels: number, unknown: number, floating: number): void;
  drive(timePs: number, levels: number, unknown: number, floating: number): void;
  readonly done: boolean;
}

/** Gathers the changes of the mapped signals into the pin word. A pin at x or z keeps its last level there. */
export class PinWord implements ChangeSink {
  /** The routes of each channel form a chain through `nextRoute`, ended by -1. */
  private readonly firstRoute: Int32Array;
  private readonly nextRoute: number[] = [];
  private readonly offsets: number[] = [];
  private readonly masks: number[] = [];
  /** For each channel whose lowest bit alone is used, the pins that it drives. Otherwise 0. */
  private readonly lowBitPins: Int32Array;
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
    this.lowBitPins = new Int32Array(channels);
    this.levels = idleLevels;
    const wideChannels: number[] = [];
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
      this.lowBitPins[source.signal.channel] |= mask;
      if (source.offset > 0) wideChannels.push(source.signal.channel);
    }
    for (const channel of wideChannels) this.lowBitPins[channel] = 0;
  }

  get done(): boolean {
    return this.listener.done;
  }

  change(channel: number, levels: number, unknown: number, floating: number): void {
    const mask = this.lowBitPins[channel];
    if (mask !== 0 && (unknown | floating | this.unknown | this.floating) === 0) {
      this.levels ^= (this.levels ^ -(levels & 1) ^ this.inverted) & mask;
      this.changed = true;
    } else this.route(channel, levels, unknown, floating);
  }

  private route(channel: number, levels: number, unknown: number, floating: number): void {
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

  instant(timePs: number): void {
    if (!this.started) this.listener.start(this.levels, this.unknown, this.floating);
    else if (this.changed) this.listener.drive(timePs, this.levels, this.unknown, this.floating);
    this.started = true;
    this.changed = false;
  }
}
