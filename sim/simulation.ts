import { Board, type BoardOptions } from './board/board.js';
import { addressedBy } from './board/plan.js';
import { type Chip, upToDate } from './earlier-chips.js';
import type { Finding } from './findings/findings.js';
import type { Glass } from './glass/glass.js';
import { Host } from './host/host.js';
import type { Pin } from './host/pin-handle.js';
import { UserPins } from './host/user-pins.js';
import { parseScript } from './script/parse.js';
import { Player } from './script/player.js';
import { InputError, quote, suggest } from './text/input-error.js';
import { VcdWriter } from './trace/vcd.js';
import { conclude } from './verdict/outcome.js';
import { copyOfFinding, type RunResult, resultOf } from './verdict/result.js';

export type SimulationOptions = Pick<BoardOptions, 'bus' | 'settings' | 'slave'>;

/** One byte that crossed the bus. `byte` is null for a read with no defined value. */
export interface BusByte {
  readonly timeNs: number;
  readonly kind: 'command' | 'data' | 'read' | 'status';
  readonly byte: number | null;
  /** For a command, the instruction's name in the spec. */
  readonly instruction?: string;
  /** On a module, the chip that took or gave it, from 1. A byte for several chips is heard once for each. */
  readonly chip?: number;
}

function checkBytes<Bytes extends ArrayLike<number>>(bytes: Bytes): Bytes {
  const wrong = Array.from(bytes).findIndex((byte) => !Number.isInteger(byte) || byte < 0 || byte > 255);
  if (wrong >= 0) throw new InputError(`${bytes[wrong]} is not a byte.`);
  return bytes;
}

function picoseconds(nanoseconds: number): number {
  if (!(nanoseconds >= 0)) throw new InputError(`${nanoseconds} ns is not a time from now on.`);
  return Math.round(nanoseconds * 1000);
}

/** A chip on a board, with a bus host. Times are nanoseconds. Bad arguments throw an InputError. */
export class Simulation {
  readonly #board: Board;
  readonly #host: Host;
  readonly #pins: UserPins;

  constructor(chip: Chip, { bus, settings, slave }: SimulationOptions = {}) {
    this.#board = new Board(upToDate(chip), { bus, settings, slave });
    this.#host = new Host(this.#board);
    this.#pins = new UserPins(this.#host);
  }

  get timeNs(): number {
    return this.#board.now / 1000;
  }

  /** A legal pulse on the reset pin, and the wait after it. */
  reset(): void {
    this.#host.reset();
  }

  /** An instruction by name: `send('set-duty', { d: 96 })`. */
  send(instruction: string, fields?: Readonly<Record<string, number>>): void {
    this.#host.send(instruction, fields);
  }

  command(bytes: ArrayLike<number>): void {
    this.#host.write(false, checkBytes(bytes));
  }

  data(bytes: ArrayLike<number>): void {
    this.#host.write(true, checkBytes(bytes));
  }

  /** Data reads. A value is null where the datasheet leaves it undefined, as for the dummy read. */
  read(count = 1): (number | null)[] {
    return this.#host.read(count);
  }

  status(): number | null {
    return this.#host.status();
  }

  wait(nanoseconds: number): void {
    this.#host.wait(picoseconds(nanoseconds));
  }

  /**
   * A handle on one input pin, or on a bus such as DB: `lcd.pin('SCLK').set(1, 1250)`. Keep the handle, and it is the
   * quickest way to make one change at a time.
   * @throws InputError if there is no such pin.
   */
  pin(name: string): Pin {
    return this.#pins.named(name);
  }

  /**
   * Changes pins together, now or at a later time: `setPins({ CSB: 0, SID: 1 }, 1250)`.
   * @throws InputError for an unknown pin, a level that the pin cannot take, or a time in the past. Nothing changes then.
   */
  setPins(levels: Readonly<Record<string, number | 'x' | 'z'>>, atNs?: number): void {
    this.#pins.setTogether(levels, atNs);
  }

  /**
   * The same as a `setPins` for each time, but much quicker: `playPins(['SCLK', 'SID'], [100, 150], [0b10, 0b11])`.
   * Each of `levels` holds the named pins from bit 0 up, and a bus such as DB takes as many bits as it has pins. Other
   * pins stay as they are. A batch cannot hold x or z. Typed arrays are the quickest.
   * @throws InputError for an unknown or repeated pin, arrays of different lengths, levels that do not fit the pins, or a
   * time that is in the past or before the one ahead of it. Nothing changes then.
   */
  playPins(pins: readonly string[], timesNs: ArrayLike<number>, levels: ArrayLike<number>): void {
    this.#pins.play(pins, timesNs, levels);
  }

  /** On a module or a board with a slave, the chip that the calls above address. Numbers count from 1, left to right. */
  select(chip: 'master' | 'slave' | 'both' | 'all' | number): void {
    this.#host.select(String(chip));
  }

  /** Plays bus script statements. The board is built already, so it cannot have `chip`, `bus`, `set` or `slave` lines. */
  play(statements: string): void {
    const script = parseScript(statements, 'script');
    const boardLine = script.chip ?? script.bus ?? script.slave ?? script.settings[0];
    if (boardLine)
      throw new InputError("give the board's chip, bus and settings to the constructor.", {
        file: script.file,
        line: boardLine.line,
      });
    // On a module, `select` holds across scripts and calls. With a slave, each script starts at the master.
    new Player(this.#board, undefined, this.#board.chip.description.module && this.#host).play(script);
  }

  /** A register, a wire or a voltage, by its name in the spec. It is the first chip's unless `chip` says otherwise. */
  value(name: string, chip: 'master' | 'slave' | number = 1): number {
    const { devices } = this.#board;
    const [index] = addressedBy(
      String(chip),
      devices.map(({ plan }) => plan),
    );
    const { core, description } = devices[index];
    const names = [...description.registers, ...description.signals].map((known) => known.name);
    if (!names.includes(name)) throw new InputError(`there is nothing named ${quote(name)}. ${suggest(name, names)}`);
    return core.value(name);
  }

  /** What the glass would go on showing if the input ended now. */
  glass(): Glass {
    return conclude(this.#board).glass;
  }

  /** The findings so far, with those that the present state would give if the input ended now. */
  findings(): Finding[] {
    return conclude(this.#board).findings.map(copyOfFinding);
  }

  /** What `stnsim run --json` would print. */
  result(): RunResult {
    return resultOf(this.#board, conclude(this.#board));
  }

  /** Streams a VCD from now on. Call the function that it returns to end the file. */
  traceVcd(write: (text: string) => void): () => void {
    const { listeners } = this.#board;
    const before = listeners.length;
    const writer = new VcdWriter(this.#board, write);
    const own = listeners.slice(before);
    return () => {
      if (!listeners.includes(writer)) return;
      listeners.splice(listeners.indexOf(own[0]), own.length);
      writer.finish(conclude(this.#board).findings);
    };
  }

  /** Calls back for each byte from now on, before the byte takes effect. */
  onByte(callback: (byte: BusByte) => void): void {
    const { listeners, chip } = this.#board;
    listeners.push({
      transfer: ({ time, kind, byte, instruction, device }) =>
        callback({
          timeNs: time / 1000,
          kind,
          byte,
          instruction: chip.instructions[instruction]?.name,
          ...(chip.description.module && { chip: device + 1 }),
        }),
    });
  }
}
