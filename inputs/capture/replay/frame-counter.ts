import type { PinLayout } from '../../../sim/buses/pin-layout.js';

/** Counts the transfers in serial traffic, and those that are a whole number of the bus's bytes. */
export class FrameCounter {
  transfers = 0;
  whole = 0;
  /** Rising edges in this transfer; NaN outside one, and if it began before the capture did. */
  private clocks = Number.NaN;

  constructor(private readonly pins: PinLayout) {}

  step(before: number, after: number): void {
    const { pins } = this;
    const rises = Number((~before & after & pins.strobe) !== 0);
    if (pins.framing.hasSelectPin) {
      const [was, is] = [pins.isSelected(before), pins.isSelected(after)];
      this.clocks = (is && !was ? 0 : this.clocks) + rises;
      if (was && !is) this.close(this.clocks, Number.NaN);
    } else if (before & after & pins.strobe && (before ^ after) & pins.data) {
      // Data that moves under a high clock starts or stops a transfer, and that clock carried no bit.
      this.close(this.clocks - 1, after & pins.data ? Number.NaN : 0);
    } else this.clocks += rises;
  }

  private close(bits: number, next: number): void {
    this.clocks = next;
    if (!(bits > 0)) return;
    this.transfers++;
    if (bits % this.pins.framing.clocksPerByte === 0) this.whole++;
  }
}
