import type { Board } from '../board/board.js';
import { type AccessPlan, planAccess, planSerial, type SerialPlan } from '../buses/host-timing.js';
import { maskOf, SLAVE_SELECT } from '../buses/pin-layout.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { PinDriver } from './pin-driver.js';

export type PinLevel = number | 'x' | 'z';
export type Addressee = 'master' | 'slave' | 'both';

const ALL = -1;

/** A microcontroller on the bus. Each call is one chip select, at the fastest timing that is legal. */
export class Host {
  private readonly driver: PinDriver;
  private readonly serial: SerialPlan;
  private readonly writing: AccessPlan;
  private readonly reading: AccessPlan;
  private selectPins: number;
  /** Pins that were set by hand get this long to meet any limit before the host moves again. */
  private quietUntil = 0;

  constructor(readonly board: Board) {
    const { limits } = board.master.checker;
    this.driver = new PinDriver(board);
    this.serial = planSerial(limits);
    this.writing = planAccess(limits, 'write');
    this.reading = planAccess(limits, 'read');
    this.selectPins = board.pins.firstSelect;
  }

  /** A legal RESETB pulse, and then the wait until the chip is ready. */
  reset(): void {
    const { driver } = this;
    const { limits } = this.board.master.checker;
    this.begin();
    driver.set(this.board.pins.reset, 0);
    driver.pause(Math.max(1000, limits.longest('reset-pulse')));
    driver.set(this.board.pins.reset, ALL);
    driver.pause(Math.max(1000, limits.longest('reset-time')));
    driver.settle();
  }

  command(...bytes: number[]): void {
    this.write(false, bytes);
  }

  /** Sends an instruction by its name in the spec: `send('set-duty', { d: 96 })`. */
  send(name: string, fields: Readonly<Record<string, number>> = {}): void {
    const { instructions } = this.board.chip;
    const instruction = instructions.find((known) => known.name === name);
    if (!instruction)
      throw new InputError(
        `there is no instruction ${quote(name)}. ${suggest(
          name,
          instructions.map((known) => known.name),
        )}`,
      );
    for (const field of instruction.fields) {
      const value = fields[field.name];
      if (!Number.isInteger(value) || value < 0 || value >= 2 ** field.width)
        throw new InputError(`${name} needs the field ${field.name}, from 0 to ${2 ** field.width - 1}.`);
    }
    this.write(false, instruction.encode(fields));
  }

  data(bytes: ArrayLike<number>): void {
    this.write(true, bytes);
  }

  /** `data` or `command`, for any number of bytes. */
  write(isData: boolean, bytes: ArrayLike<number>): void {
    const { pins, chip } = this.board;
    if (bytes.length === 0) return;
    this.begin();
    this.driver.set(pins.address, isData ? ALL : 0);
    if (pins.read) {
      this.access('write', bytes.length, bytes);
      return;
    }
    const announce = isData ? chip.instructions.find(({ name }) => name === pins.bus.dataRun) : undefined;
    const runLength = announce ? 2 ** announce.fields[0].width : Infinity;
    let low = this.serial.lead;
    const shiftOut = (byte: number): void => {
      for (let bit = 7; bit >= 0; bit--) {
        this.driver.set(pins.data, (byte >> bit) & 1 ? ALL : 0);
        this.driver.pause(low);
        this.driver.set(pins.strobe, ALL);
        this.driver.pause(this.serial.high);
        this.driver.set(pins.strobe, 0);
        low = this.serial.low;
      }
    };
    this.idleStrobes(0, this.serial.low);
    this.driver.set(this.selectPins, this.selectLevel);
    for (let index = 0; index < bytes.length; index++) {
      if (announce && index % runLength === 0)
        announce.encode({ [announce.fields[0].name]: Math.min(runLength, bytes.length - index) - 1 }).forEach(shiftOut);
      shiftOut(bytes[index]);
    }
    this.driver.pause(this.serial.trail);
    this.deselect(this.serial.rest);
  }

  /** Data reads. The first after any write is the dummy read, which has no defined value. */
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
    if (typeof level === 'number' && !(Number.isInteger(level) && level >= 0 && level < 2 ** pin.width)) {
      throw new InputError(
        `${name} cannot be ${level}. Give 0${pin.width > 1 ? `..0x${(2 ** pin.width - 1).toString(16)}` : ', 1'}, x or z.`,
      );
    }
    this.driver.resume();
    this.driver.set(
      maskOf(pin),
      typeof level === 'number' ? level << pin.bit : 0,
      typeof level === 'number' ? 0 : ALL,
      level === 'z' ? ALL : 0,
    );
    this.quietUntil =
      this.driver.now +
      Math.max(
        this.board.master.checker.limits.longest('read-cycle', 'address-hold', 'output-disable'),
        this.board.master.checker.limits.shortestPeriod,
      );
  }

  /** Delivers pins that were set by hand. */
  settle(): void {
    this.driver.resume();
    this.driver.settle();
  }

  /** Chooses whose chip select the next calls lower. */
  select(addressee: Addressee): void {
    if (addressee !== 'master' && !this.board.slave)
      throw new InputError("the board has no slave. Add one with 'slave right' or 'slave below'.");
    this.selectPins =
      (addressee === 'slave' ? 0 : this.board.pins.firstSelect) | (addressee === 'master' ? 0 : SLAVE_SELECT);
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

  private get selectLevel(): number {
    return this.board.pins.selected & this.board.pins.firstSelect ? ALL : 0;
  }

  private begin(): void {
    this.driver.resume();
    this.driver.flush();
    if (this.quietUntil > this.driver.now) this.driver.pause(this.quietUntil - this.driver.now);
  }

  /** A strobe that was left active by hand goes idle before the chip is selected. */
  private idleStrobes(idle: number, pause: number): void {
    const { pins, levels, unknown } = this.board;
    const strobes = pins.bus.protocol === '8080' ? pins.strobe | pins.read : pins.strobe;
    if ((((levels ^ idle) | unknown) & strobes) === 0) return;
    this.driver.set(strobes, idle);
    this.driver.pause(pause);
  }

  private deselect(rest: number): void {
    this.driver.set(this.selectPins, ~this.selectLevel);
    this.driver.pause(rest);
    this.driver.settle();
  }

  private readBytes(isData: boolean, count: number): (number | null)[] {
    const { pins } = this.board;
    if (!pins.read) throw new InputError(`the ${pins.bus.name} bus cannot read. Use 8080 or 6800.`);
    this.begin();
    this.driver.set(pins.address, isData ? ALL : 0);
    return this.access('read', count);
  }

  private access(kind: 'write' | 'read', count: number, bytes?: ArrayLike<number>): (number | null)[] {
    const { driver, board } = this;
    const { pins } = board;
    const { setup, pulse, hold, rest } = kind === 'write' ? this.writing : this.reading;
    const is6800 = pins.bus.protocol === '6800';
    const strobe = is6800 || kind === 'write' ? pins.strobe : pins.read;
    const idle = is6800 ? 0 : ALL;
    const answers: (number | null)[] = [];
    this.idleStrobes(idle, pulse + hold + rest);
    if (is6800) driver.set(pins.read, kind === 'read' ? ALL : 0);
    driver.set(this.selectPins, this.selectLevel);
    for (let index = 0; index < count; index++) {
      if (index > 0) driver.pause(rest);
      if (bytes) driver.set(pins.data, bytes[index] << pins.dataBit);
      else driver.set(pins.data, 0, ALL, ALL);
      driver.pause(setup);
      driver.set(strobe, ~idle);
      driver.pause(pulse);
      driver.set(strobe, idle);
      if (!bytes) board.lastRead = null;
      driver.pause(hold);
      if (!bytes) answers.push(board.lastRead ?? null);
    }
    driver.set(pins.data, 0, ALL, ALL);
    this.deselect(rest);
    return answers;
  }
}
