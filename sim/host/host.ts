import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import { addressedBy } from '../board/plan.js';
import { framingOf, protocolOf } from '../buses/index.js';
import type { Limits } from '../buses/limits.js';
import { maskOf } from '../buses/pin-layout.js';
import { LONG_AGO } from '../buses/port.js';
import type { HostWaveform } from '../buses/protocol.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { isAvailable } from '../text/instructions.js';
import { checkLevel, type PinLevel } from './levels.js';
import { PinDriver } from './pin-driver.js';

const ALL = -1;

/** A microcontroller on the bus. Each call is one chip select, at the fastest timing that is legal. */
export class Host {
  private readonly driver: PinDriver;
  private readonly waveform: HostWaveform;
  private readonly limits: Limits;
  /** The chips that `select` chose. */
  addressed: readonly Device[];
  /** When a pin was last set by hand. */
  setByHandAt = LONG_AGO;
  /** Pins that were set by hand get this long to meet any limit before the host moves again. */
  private readonly quietTime: number;

  constructor(readonly board: Board) {
    const { pins, chip, primary } = board;
    const { limits } = primary.checker;
    this.limits = limits;
    this.addressed = [primary];
    const longestHold = limits.longest('read-cycle', 'address-hold', 'output-disable');
    this.quietTime = Math.max(longestHold, protocolOf(pins.bus).shortestPeriod(limits));
    this.driver = new PinDriver(board);
    this.waveform = protocolOf(pins.bus).host({
      lines: this.driver,
      pins,
      limits,
      instructions: chip.instructions,
      valueNamed: (name) => primary.core.value(name),
    });
  }

  /** A legal pulse on the reset pin, and then the wait until the chip is ready. */
  reset(): void {
    const { driver, limits } = this;
    this.transact(() => {
      driver.set(this.board.pins.reset, 0);
      driver.pause(limits.step('reset-pulse'));
      driver.set(this.board.pins.reset, ALL);
      driver.pause(limits.step('reset-time'));
    });
  }

  command(...bytes: number[]): void {
    this.write(false, bytes);
  }

  /** Sends an instruction by its name in the spec: `send('set-duty', { d: 96 })`. */
  send(name: string, fields: Readonly<Record<string, number>> = {}): void {
    const { instructions } = this.board.chip;
    const instruction = instructions.find((known) => known.name === name);
    if (!instruction) {
      const names = instructions.map((known) => known.name);
      throw new InputError(`there is no instruction ${quote(name)}. ${suggest(name, names)}`);
    }
    const given = new Map(Object.entries(fields).map(([field, value]) => [field.toLowerCase(), value]));
    const values = instruction.fields.map((field) => {
      const value = fields[field.name] ?? given.get(field.name.toLowerCase());
      if (!Number.isInteger(value) || value < 0 || value >= 2 ** field.width)
        throw new InputError(`${name} needs the field ${field.name}, from 0 to ${2 ** field.width - 1}.`);
      return [field.name, value];
    });
    if (!this.addressed.every(({ core }) => isAvailable(instruction, core.registers)))
      throw new InputError(`${name} needs the mode '${instruction.mode?.text}', and the chip is not in it.`);
    this.write(false, instruction.encode(Object.fromEntries(values)));
  }

  data(bytes: ArrayLike<number>): void {
    this.write(true, bytes);
  }

  /** `data` or `command`, for any number of bytes. */
  write(isData: boolean, bytes: ArrayLike<number>): void {
    this.whenReady(bytes.length, (from, count) =>
      this.waveform.write(isData, count === bytes.length ? bytes : [bytes[from]]),
    );
  }

  /** One whole write to an address, with the bytes as they are. */
  writeTo(address: number, bytes: ArrayLike<number>): void {
    const { waveform, board } = this;
    if (!waveform.writeTo) {
      const addressed = board.chip.description.buses.find((bus) => bus.address);
      const advice = addressed ? `Use 'bus ${addressed.name}'.` : 'No bus of this chip has.';
      throw new InputError(`the ${board.pins.bus.name} bus has no addresses. ${advice}`);
    }
    this.transact(() => waveform.writeTo?.(address, bytes));
  }

  /** Data reads. On a bus with a dummy read, the first after any write has no defined value. */
  read(count: number): (number | null)[] {
    return this.readBytes(true, count);
  }

  status(): number | null {
    return this.readBytes(false, 1)[0];
  }

  wait(picoseconds: number): void {
    this.driver.resume();
    if (picoseconds > 0) this.driver.settle(Math.round(picoseconds));
  }

  /** Sets a pin by hand. Pins set with no wait between them change in one instant, at the next wait or `settle`. */
  pin(name: string, level: PinLevel): void {
    const pin = this.board.pins.find(name);
    checkLevel(name, pin, level);
    this.driver.resume();
    this.driver.set(
      maskOf(pin),
      typeof level === 'number' ? (pin.isInverted ? 1 - level : level) << pin.bit : 0,
      typeof level === 'number' ? 0 : ALL,
      level === 'z' ? ALL : 0,
    );
    this.setByHandAt = this.driver.now;
  }

  /** Delivers pins that were set by hand. */
  settle(): void {
    this.driver.resume();
    this.driver.settle();
  }

  /** Chooses the chips that the next calls address. */
  select(word: string): void {
    const { devices, pins } = this.board;
    const indexes = addressedBy(word, devices);
    this.driver.addressed = indexes.reduce((mask, index) => mask | pins.hostSelects[index], 0);
    this.addressed = indexes.map((index) => devices[index]);
  }

  /** Lengthens each of the host's own pauses by up to `picoseconds`, in a way that `seed` repeats. */
  jitter(picoseconds: number, seed: number): void {
    let state = seed;
    const next = (): number => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return Math.floor((state / 2 ** 32) * (picoseconds + 1));
    };
    this.driver.jitter = picoseconds > 0 ? next : undefined;
  }

  /** Moves `count` bytes in one transfer or, on a chip with a busy time, each in its own once that time is over. */
  private whenReady<Result>(count: number, transfer: (from: number, count: number) => Result): Result[] {
    const { board, driver } = this;
    const { busyUntil } = board.chip.description;
    if (busyUntil === undefined) return count > 0 ? [this.transact(() => transfer(0, count))] : [];
    const { addressed } = this;
    return Array.from({ length: count }, (_, index) =>
      this.transact(() => {
        const readyAt = Math.max(...addressed.map(({ core }) => core.registers[busyUntil]));
        if (readyAt > driver.now) driver.pause(Math.ceil(readyAt - driver.now));
        return transfer(index, 1);
      }),
    );
  }

  private transact<Result>(work: () => Result): Result {
    const { driver } = this;
    driver.resume();
    driver.flush();
    const quietUntil = this.setByHandAt + this.quietTime;
    if (quietUntil > driver.now) driver.pause(quietUntil - driver.now);
    const result = work();
    driver.settle();
    return result;
  }

  private readBytes(isData: boolean, count: number): (number | null)[] {
    const { pins, chip } = this.board;
    const read = (some: number): (number | null)[] => this.waveform.read?.(isData, some) ?? [];
    // A status read does not wait, because it is how a host finds out whether the chip is busy.
    if (pins.framing.canRead)
      return isData ? this.whenReady(count, (_, some) => read(some)).flat() : this.transact(() => read(count));
    const readers = chip.description.buses.filter((bus) => framingOf(bus).canRead).map(({ name }) => name);
    const advice = readers.length > 0 ? `Use ${readers.join(' or ')}.` : 'No bus of this chip can.';
    throw new InputError(`the ${pins.bus.name} bus cannot read. ${advice}`);
  }
}
