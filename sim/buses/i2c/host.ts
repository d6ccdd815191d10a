import { SHORTEST_STEP } from '../limits.js';
import type { PinLayout } from '../pin-layout.js';
import { HIGH, type HostContext, type HostLines, type HostWaveform } from '../protocol.js';
import { IS_DATA, READ } from './frame.js';

/**
 * An I2C master. It makes a high level by releasing the line, and sends a whole transfer whether or not it is
 * acknowledged. Times are picoseconds.
 */
export class I2cHost implements HostWaveform {
  private readonly lines: HostLines;
  private readonly pins: PinLayout;
  private readonly chipAddress: () => number;
  private readonly high: number;
  /** SCL's low time, before and after SDA changes. */
  private readonly hold: number;
  private readonly setup: number;
  private readonly startSetup: number;
  private readonly startHold: number;
  private readonly stopSetup: number;
  private readonly free: number;

  constructor({ lines, pins, limits, valueNamed }: HostContext) {
    this.lines = lines;
    this.pins = pins;
    this.chipAddress = () => valueNamed(pins.bus.address ?? '');
    const [cycle, low] = [limits.longest('clock-cycle'), limits.longest('clock-low')];
    this.high = Math.max(limits.step('clock-high'), Math.min(Math.floor(cycle / 2), cycle - low));
    this.hold = limits.step('data-hold');
    this.setup = Math.max(limits.step('data-setup'), low - this.hold, cycle - this.high - this.hold);
    this.startSetup = Math.max(limits.step('start-setup'), this.high);
    this.startHold = Math.max(limits.step('start-hold'), this.high);
    this.stopSetup = Math.max(limits.step('stop-setup'), this.high);
    this.free = Math.max(limits.step('bus-free'), this.high);
  }

  write(isData: boolean, bytes: ArrayLike<number>): void {
    this.open(this.chipAddress() << 1);
    this.send(isData ? IS_DATA : 0);
    this.finish(bytes);
  }

  writeTo(address: number, bytes: ArrayLike<number>): void {
    this.open(address << 1);
    this.finish(bytes);
  }

  /** A control byte says what to read, and a repeated START turns the bus round. */
  read(isData: boolean, count: number): (number | null)[] {
    const address = this.chipAddress() << 1;
    this.open(address);
    this.send(isData ? IS_DATA : 0);
    this.open(address | READ);
    const answers = Array.from({ length: count }, (_, index) =>
      this.lines.answerTo(() => this.send(0xff, index < count - 1)),
    );
    this.finish([]);
    return answers;
  }

  /** Sends START, whatever levels the lines were left at, and then the address byte. */
  private open(addressByte: number): void {
    const { lines, pins } = this;
    if (!lines.isAt(pins.strobe | pins.data, HIGH)) {
      lines.set(pins.strobe, 0);
      this.rise(1);
      lines.pause(this.startSetup);
    }
    // The lines must be seen idle first, even at the very start of a trace.
    lines.pause(SHORTEST_STEP);
    lines.set(pins.data, 0);
    lines.pause(this.startHold);
    lines.set(pins.strobe, 0);
    this.send(addressByte);
  }

  /** Sends the bytes, and then STOP. */
  private finish(bytes: ArrayLike<number>): void {
    const { lines, pins } = this;
    for (let index = 0; index < bytes.length; index++) this.send(bytes[index]);
    this.rise(0);
    lines.pause(this.stopSetup);
    lines.set(pins.data, HIGH);
    lines.pause(this.free);
  }

  /** Nine clocks. To read, the host sends ones, and acknowledges the byte itself if it wants another. */
  private send(byte: number, acknowledges = false): void {
    const bits = (byte << 1) | Number(!acknowledges);
    for (let bit = 8; bit >= 0; bit--) {
      this.rise((bits >> bit) & 1);
      this.lines.pause(this.high);
      this.lines.set(this.pins.strobe, 0);
    }
  }

  /** From SCL falling to its next rise, with this level put on SDA in between. */
  private rise(level: number): void {
    const { lines, pins } = this;
    lines.pause(this.hold);
    lines.set(pins.data, level ? HIGH : 0);
    lines.pause(this.setup);
    lines.set(pins.strobe, HIGH);
  }
}
