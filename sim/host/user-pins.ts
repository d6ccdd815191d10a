import { InputError, shown } from '../text/input-error.js';
import { HeldPins } from './held-pins.js';
import type { Host } from './host.js';
import { checkLevel, checkTime, type PinLevel } from './levels.js';
import { PinHandle } from './pin-handle.js';
import { RecordingPlayer } from './recording.js';

/** The library's three ways to drive pins by name. Each checks all of its arguments before it changes anything. */
export class UserPins {
  private readonly handles = new Map<string, PinHandle>();
  private readonly players = new Map<string, RecordingPlayer>();
  private readonly lastNames: string[] = [];
  private readonly lastPins: PinHandle[] = [];

  /** The owner of these pins must release what is held before it uses the board in any other way. */
  readonly held: HeldPins;

  constructor(private readonly host: Host) {
    this.held = new HeldPins(host);
  }

  named(name: string): PinHandle {
    return this.handles.get(name) ?? this.addHandle(name);
  }

  private addHandle(name: string): PinHandle {
    if (typeof name !== 'string') throw new InputError(`${shown(name)} is not the name of a pin.`);
    const handle = new PinHandle(this.host, this.held, name, this.host.board.pins.find(name));
    this.handles.set(name, handle);
    return handle;
  }

  setTogether(given: Readonly<Partial<Record<string, PinLevel>>>, atNs?: number): void {
    if (typeof given !== 'object' || given === null || Symbol.iterator in given)
      throw new InputError(`setPins needs a plain object of levels, like { RS: 0 }, and got ${shown(given)}.`);
    const { board } = this.host;
    this.held.release();
    let { levels, unknown, floating } = board;
    let place = 0;
    for (const name in given) {
      // A caller tends to name the same pins in the same order each time, which saves looking them up.
      if (this.lastNames[place] !== name) this.remember(place, name);
      const pin = this.lastPins[place++];
      const { mask } = pin;
      const wanted = given[name];
      const level = pin.fits(wanted) ? wanted : checkLevel(name, pin, wanted);
      if (typeof level === 'number') {
        levels = (levels & ~mask) | pin.bitsOf(level);
        unknown &= ~mask;
        floating &= ~mask;
      } else {
        unknown |= mask;
        floating = level === 'z' ? floating | mask : floating & ~mask;
      }
    }
    const time = checkTime(atNs, board.now);
    this.host.setByHandAt = time;
    board.drive(time, levels, unknown, floating);
  }

  private remember(place: number, name: string): void {
    this.lastPins[place] = this.named(name);
    this.lastNames[place] = name;
  }

  play(names: readonly string[], timesNs: ArrayLike<number>, levels: ArrayLike<number>): void {
    if (!Array.isArray(names) || names.length === 0)
      throw new InputError("playPins needs a list of pins' names first, like ['SCLK', 'SID'].");
    const pins = Array.from(names, (name) => this.named(name));
    const key = names.join();
    const player = this.players.get(key) ?? new RecordingPlayer(this.host, pins);
    this.players.set(key, player);
    this.held.release();
    player.play(timesNs, levels);
  }
}
