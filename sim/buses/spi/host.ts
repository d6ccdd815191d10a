import type { Instruction } from '../../contract.js';
import type { PinLayout } from '../pin-layout.js';
import { HIGH, type HostContext, type HostLines, type HostWaveform } from '../protocol.js';

/** SPI mode 0: SCLK idles low, and the data changes as it falls. Times are picoseconds. */
export class SpiHost implements HostWaveform {
  private readonly lines: HostLines;
  private readonly pins: PinLayout;
  /** The instruction that announces a run of data, on a bus that has one. */
  private readonly announcer: Instruction | undefined;
  /** From chip select to the first rising edge. */
  private readonly lead: number;
  private readonly high: number;
  private readonly low: number;
  /** From the last falling edge to deselect, and from there to the next transfer. */
  private readonly trail: number;
  private readonly rest: number;
  /** From the last falling edge of a byte until RS may change. */
  private readonly addressHold: number;
  private readonly instructions: readonly Instruction[];
  private untilRise = 0;

  constructor({ lines, pins, limits, instructions }: HostContext) {
    this.lines = lines;
    this.pins = pins;
    this.announcer = instructions.find(({ name }) => name === pins.bus.dataRun);
    this.instructions = instructions;
    this.lead = limits.step('select-setup', 'data-setup');
    this.high = limits.step('clock-high', 'data-hold');
    this.low = Math.max(
      limits.step('clock-low', 'data-setup'),
      limits.longest('clock-cycle') - this.high,
      // RS is set before the first clock and sampled at the eighth, seven periods later.
      Math.ceil(limits.longest('address-setup') / 7) - this.high,
    );
    this.trail = Math.max(0, limits.longest('select-hold') - this.high);
    this.addressHold = Math.max(0, limits.longest('address-hold') - this.high);
    this.rest = Math.max(this.low, limits.longest('address-hold') - this.high - this.trail);
  }

  write(isData: boolean, bytes: ArrayLike<number>): void {
    const announcer = isData ? this.announcer : undefined;
    const longestRun = announcer ? 2 ** announcer.fields[0].width : Infinity;
    this.open(isData);
    for (let index = 0; index < bytes.length; index++) {
      if (announcer && index % longestRun === 0) {
        const length = Math.min(longestRun, bytes.length - index);
        for (const byte of announcer.encode({ [announcer.fields[0].name]: length - 1 })) this.shiftOut(byte, false);
      }
      this.shiftOut(bytes[index], isData);
    }
    this.close();
  }

  /** Sends the instruction that asks for the read, and then lets go of SID and clocks the answer in. */
  read(isData: boolean, count: number): (number | null)[] {
    const { lines, pins } = this;
    const { reads } = pins.bus;
    const request = this.instructions.find(({ name }) => name === (isData ? reads?.data : reads?.status));
    this.open(false);
    for (const byte of request?.encode({}) ?? []) this.shiftOut(byte, false);
    lines.release(pins.data);
    lines.pause(this.addressHold);
    lines.set(pins.address, isData ? HIGH : 0);
    this.clockIn(isData ? (reads?.dummyBits ?? 0) : 0);
    const answers = Array.from({ length: count }, () => lines.answerTo(() => this.clockIn(8)));
    this.close();
    lines.set(pins.data, 0);
    return answers;
  }

  private clockIn(bits: number): void {
    for (let bit = 0; bit < bits; bit++) this.clock();
  }

  private open(isData: boolean): void {
    const { lines, pins } = this;
    lines.set(pins.address, isData ? HIGH : 0);
    // A clock that was left high by hand goes low before the chip is selected.
    if (!lines.isAt(pins.strobe, 0)) {
      lines.set(pins.strobe, 0);
      lines.pause(this.low);
    }
    lines.select(true);
    this.untilRise = this.lead;
  }

  private close(): void {
    this.lines.pause(this.trail);
    this.lines.select(false);
    this.lines.pause(this.rest);
  }

  /** A ninth bit, on a bus that has one, goes first and says whether the byte is data. */
  private shiftOut(byte: number, isData: boolean): void {
    const word = isData ? 0x100 | byte : byte;
    for (let bit = this.pins.framing.clocksPerByte - 1; bit >= 0; bit--) {
      this.lines.set(this.pins.data, (word >> bit) & 1 ? HIGH : 0);
      this.clock();
    }
  }

  private clock(): void {
    const { lines, pins } = this;
    lines.pause(this.untilRise);
    lines.set(pins.strobe, HIGH);
    lines.pause(this.high);
    lines.set(pins.strobe, 0);
    this.untilRise = this.low;
  }
}
