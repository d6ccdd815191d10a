import {
  checkAddressee,
  checkBytes,
  checkChip,
  checkFunction,
  checkObject,
  checkText,
  checkWhole,
  refuse,
} from '../sim/arguments.js';
import { Board } from '../sim/board/board.js';
import { addressedBy } from '../sim/board/plan.js';
import { type Chip, upToDate } from '../sim/earlier-chips.js';
import type { Glass } from '../sim/glass/glass.js';
import { Host } from '../sim/host/host.js';
import { checkTime, type PinLevel } from '../sim/host/levels.js';
import type { Pin } from '../sim/host/pin-handle.js';
import { UserPins } from '../sim/host/user-pins.js';
import { MAX_BYTES, parseScript } from '../sim/script/parse.js';
import { Player } from '../sim/script/player.js';
import { InputError, quote, suggest } from '../sim/text/input-error.js';
import { VcdWriter } from '../sim/trace/vcd.js';
import { bitsOf, Wires } from '../sim/trace/wires.js';
import { conclude, type Outcome } from '../sim/verdict/outcome.js';
import { copyOfFinding, resultOf } from '../sim/verdict/result.js';
import type { Exact, FieldOf, InstructionOf, Keyed, Loose, PinAliasOf, PinOf, ValueOf } from './names.js';
import { checkBoardOptions, type OptionsFor } from './options.js';
import { rehearse } from './rehearsal.js';
import { asJson, type BusByte, type FindingOf, type ResultOf, withAdviceOnChip } from './results.js';

/** A whole input, and how the end of a run is judged after that kind of input. */
interface WholeInput {
  play(board: Board): void;
  conclude(board: Board): Outcome;
}

/** Lets `replay` reach the board, which is hidden from users. */
export let playWhole: (simulation: Simulation, input: WholeInput) => void;

/**
 * A chip on a board, with a bus host. Times are nanoseconds. A bad argument throws an InputError and changes nothing.
 * The type arguments are inferred. With a generated chip they let tsc check names, and a bare `Simulation` takes any.
 */
export class Simulation<out C extends Chip = Chip, Bus extends string = string, Setting extends string = string> {
  readonly #laggingHost: Host;
  readonly #pins: UserPins;
  readonly #wires: Wires;
  #conclude = conclude;

  static {
    playWhole = (simulation, input) => {
      input.play(simulation.#board);
      simulation.#conclude = input.conclude;
    };
  }

  /** @throws InputError for what is not a chip, or an option, bus, setting or slave that the chip cannot have. */
  constructor(chip: C, options: OptionsFor<C, Bus, Setting> = {}) {
    const present = upToDate(checkChip(chip));
    const board = new Board(present, checkBoardOptions(present.description, options));
    this.#laggingHost = new Host(board);
    this.#pins = new UserPins(this.#laggingHost);
    this.#wires = new Wires(board);
  }

  /** Every call reaches the host and the board through here, so none sees them before the last `pin().set` has acted. */
  get #host(): Host {
    this.#pins.held.release();
    return this.#laggingHost;
  }

  get #board(): Board {
    return this.#host.board;
  }

  get timeNs(): number {
    return this.#board.now / 1000;
  }

  /** A legal pulse on the reset pin, and the wait after it. */
  reset(): void {
    this.#host.reset();
  }

  /**
   * An instruction by name: `send('set-duty', { d: 96 })`.
   * @throws InputError for an unknown instruction, a field that is unknown, missing or too wide, or the wrong mode.
   */
  send<Name extends string, Field extends string>(
    instruction: Exact<Name, InstructionOf<C>>,
    fields?: Keyed<Field, FieldOf<C, Name>, number>,
  ): void {
    const name = checkText('the instruction', instruction);
    const given = checkObject('the fields', fields ?? {});
    const known = this.#board.chip.instructions.find((each) => each.name === name)?.fields.map((field) => field.name);
    const stray = Object.keys(given).find((key) => known?.every((field) => field.toLowerCase() !== key.toLowerCase()));
    if (known && stray !== undefined)
      throw new InputError(`${name} has no field ${quote(stray)}. It has ${known.join(', ') || 'none'}.`);
    this.#host.send(name, given as Record<string, number>);
  }

  /**
   * Writes one command byte, or several.
   * @throws InputError for anything that is not a byte.
   */
  command(bytes: number | ArrayLike<number>): void;
  command(bytes: number | ArrayLike<number>, ...more: unknown[]): void {
    this.#host.write(false, checkBytes(bytes, 1 + more.length));
  }

  /**
   * Writes one data byte, or several.
   * @throws InputError for anything that is not a byte.
   */
  data(bytes: number | ArrayLike<number>): void;
  data(bytes: number | ArrayLike<number>, ...more: unknown[]): void {
    this.#host.write(true, checkBytes(bytes, 1 + more.length));
  }

  /**
   * Data reads. A value is null where the datasheet leaves it undefined, as for the dummy read.
   * @throws InputError if the bus cannot read, or the count is not a whole number from 0 to 2 ** 24.
   */
  read(count = 1): (number | null)[] {
    return this.#host.read(checkWhole('the count', count, 0, MAX_BYTES));
  }

  /** @throws InputError if the bus cannot read. */
  status(): number | null {
    return this.#host.status();
  }

  /** @throws InputError for a time that is negative, or that passes the limit of simulated time. */
  wait(nanoseconds: number): void {
    if (typeof nanoseconds !== 'number' || !(nanoseconds >= 0))
      refuse('the wait', 'a number of nanoseconds from 0 up', nanoseconds);
    checkTime(this.timeNs + nanoseconds, this.#board.now);
    this.#host.wait(Math.round(nanoseconds * 1000));
  }

  /**
   * A handle on one input pin, or on a bus such as DB: `lcd.pin('SCLK').set(1, 1250)`. Keep the handle, and it is the
   * quickest way to make one change at a time.
   * @throws InputError if there is no such pin.
   */
  pin<Name extends string>(name: Loose<Name, PinOf<C>, PinAliasOf<C>>): Pin {
    return this.#pins.named(name);
  }

  /**
   * Changes pins together, now or at a later time: `setPins({ CSB: 0, SID: 1 }, 1250)`.
   * @throws InputError for an unknown pin, a level that the pin cannot take, or a time in the past.
   */
  setPins<Name extends string>(levels: Keyed<Name, PinOf<C>, PinLevel, PinAliasOf<C>>, atNs?: number): void {
    this.#pins.setTogether(levels as Record<string, PinLevel>, atNs);
  }

  /**
   * The same as a `setPins` for each time, but much quicker: `playPins(['SCLK', 'SID'], [100, 150], [0b10, 0b11])`.
   * Each of `levels` holds the named pins from bit 0 up, and a bus such as DB takes as many bits as it has pins. Other
   * pins stay as they are. A batch cannot hold x or z. Typed arrays are the quickest.
   * @throws InputError for an unknown or repeated pin, arrays of different lengths, levels that do not fit the pins, or a
   * time that is in the past or before the one ahead of it.
   */
  playPins<Name extends string>(
    pins: readonly Loose<Name, PinOf<C>, PinAliasOf<C>>[],
    timesNs: ArrayLike<number>,
    levels: ArrayLike<number>,
  ): void {
    this.#pins.play(pins, timesNs, levels);
  }

  /**
   * What the chip drives on its data pins now: a byte on DB, or a bit on a serial bus. It is 'z' while the chip drives
   * nothing, as before the access time is over, and 'x' for a value that is not defined.
   */
  dataOut(): number | 'x' | 'z' {
    const { now, pins } = this.#board;
    const width = pins.isSerial ? 1 : 8;
    this.#wires.follow(now);
    const packed = this.#wires.readAnswer({ bit: 0, width });
    return packed < 2 ** width ? packed : (bitsOf(packed, width)[0] as 'x' | 'z');
  }

  /**
   * On a module or a board with a slave, the chip that the calls above address. Numbers count from 1, left to right.
   * @throws InputError if the board has no such chip.
   */
  select(chip: 'master' | 'slave' | 'both' | 'all' | number): void {
    this.#host.select(checkAddressee(chip));
  }

  /**
   * Plays bus script statements. The board is built already, so it cannot have `chip`, `bus`, `set` or `slave` lines.
   * @throws InputError, with its line, if any statement is wrong. None is played then.
   */
  play(statements: string): void {
    const script = parseScript(checkText('the script', statements), 'script');
    const boardLine = script.chip ?? script.bus ?? script.slave ?? script.settings[0];
    if (boardLine)
      throw new InputError("give the board's chip, bus and settings to the constructor.", {
        file: script.file,
        line: boardLine.line,
      });
    // On a module, `select` holds across scripts and calls. With a slave, each script starts at the master.
    const host = this.#board.chip.description.module ? this.#host : new Host(this.#board);
    rehearse(script, host);
    new Player(this.#board, undefined, host).play(script);
  }

  /**
   * A register, a wire or a voltage, by its name in the spec. It is the first chip's unless `chip` says otherwise.
   * @throws InputError if there is no such name or chip.
   */
  value<Name extends string>(name: Exact<Name, ValueOf<C>>, chip: 'master' | 'slave' | number = 1): number {
    const { devices } = this.#board;
    const [index, ...others] = addressedBy(checkAddressee(chip), devices);
    if (others.length > 0) refuse('the chip', 'a single one', chip);
    const { core, description } = devices[index];
    const names = [...description.registers, ...description.signals].map((known) => known.name);
    if (!names.includes(checkText('the name', name)))
      throw new InputError(`there is nothing named ${quote(name)}. ${suggest(name, names)}`);
    return core.value(name);
  }

  /** What the glass would go on showing if the input ended now. */
  glass(): Glass {
    return this.#conclude(this.#board).glass;
  }

  /** The findings so far, with those that the present state would give if the input ended now. */
  findings(): FindingOf<C>[] {
    return withAdviceOnChip(this.#board, () => asJson(this.#conclude(this.#board).findings.map(copyOfFinding)));
  }

  /** What `stnsim run --json` would print. */
  result(): ResultOf<C> {
    return withAdviceOnChip(this.#board, () => asJson(resultOf(this.#board, this.#conclude(this.#board))));
  }

  /**
   * Streams a VCD from now on. Call the function that it returns to end the file.
   * @throws InputError if `write` is not a function.
   */
  traceVcd(write: (text: string) => void): () => void {
    checkFunction("traceVcd's argument", write);
    const writer = new VcdWriter(this.#board, write);
    return () => {
      if (writer.isListening) writer.finish(this.#conclude(this.#board).findings);
    };
  }

  /**
   * Calls back for each byte from now on, before the byte takes effect.
   * @throws InputError if `callback` is not a function.
   */
  onByte(callback: (byte: BusByte<InstructionOf<C> | (string & {})>) => void): void {
    checkFunction("onByte's argument", callback);
    const { listeners, chip } = this.#board;
    const isModule = chip.description.module !== undefined;
    listeners.push({
      transfer: ({ time, kind, byte, instruction: index, device }) => {
        const timeNs = time / 1000;
        // Reading an array at -1 is slow, and every data byte would do it. So is spreading an optional key.
        const instruction = index < 0 ? undefined : chip.instructions[index].name;
        callback(
          isModule ? { timeNs, kind, byte, instruction, chip: device + 1 } : { timeNs, kind, byte, instruction },
        );
      },
    });
  }
}
