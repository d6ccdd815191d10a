import { InputError } from '../text/input-error.js';
import type { Host } from './host.js';
import { checkLevel, checkTime, type PinLevel, shown } from './levels.js';
import { PinHandle } from './pin-handle.js';
import { playRecording } from './recording.js';

/** The library's three ways to drive pins by name. Each checks all of its arguments before it changes anything. */
export class UserPins {
  private readonly handles = new Map<string, PinHandle>();

  constructor(private readonly host: Host) {}

  named(name: string): PinHandle {
    return this.handles.get(name) ?? this.addHandle(name);
  }

  private addHandle(name: string): PinHandle {
    if (typeof name !== 'string') throw new InputError(`${shown(name)} is not the name of a pin.`);
    const handle = new PinHandle(this.host, name, this.host.board.pins.find(name));
    this.handles.set(name, handle);
    return handle;
  }

  setTogether(given: Readonly<Partial<Record<string, PinLevel>>>, atNs?: number): void {
    if (typeof given !== 'object' || given === null || Symbol.iterator in given)
      throw new InputError(`setPins needs a plain object of levels, like { CSB: 0 }, and got ${shown(given)}.`);
    const { board } = this.host;
    let { levels, unknown, floating } = board;
    for (const name of Object.keys(given)) {
      const pin = this.named(name);
      const { mask } = pin;
      const level = checkLevel(name, pin.range, given[name]);
      if (typeof level === 'number') levels = (levels & ~mask) | pin.bitsOf(level);
      unknown = typeof level === 'number' ? unknown & ~mask : unknown | mask;
      floating = level === 'z' ? floating | mask : floating & ~mask;
    }
    const time = checkTime(atNs, board.now);
    this.host.setByHandAt = time;
    board.drive(time, levels, unknown, floating);
  }

  play(names: readonly string[], timesNs: ArrayLike<number>, levels: ArrayLike<number>): void {
    if (!Array.isArray(names) || names.length === 0)
      throw new InputError("playPins needs a list of pins' names first, like ['SCLK', 'SID'].");
    const pins = Array.from(names, (name) => this.named(name));
    playRecording(this.host, pins, timesNs, levels);
  }
}
