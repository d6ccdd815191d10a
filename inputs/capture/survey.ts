import type { Capture, CaptureEnd, ChangeSink } from './capture.js';

/** How busy each channel of a capture is. */
export interface Survey {
  readonly end: CaptureEnd;
  /** By channel. A first value is not a change. */
  readonly changes: Float64Array;
  /** By channel: for how long its lowest bit is high. */
  readonly highPs: Float64Array;
  /** By channel: the level that its lowest bit has in its longest wait. */
  readonly idleLevels: Uint8Array;
}

export function surveyCapture(capture: Capture): Survey {
  const counter = new ChangeCounter(capture.channels);
  const end = capture.play(counter);
  counter.close(end.timePs);
  return { end, changes: counter.changes, highPs: counter.highPs, idleLevels: counter.idleLevels };
}

const FIELDS = 4;

class ChangeCounter implements ChangeSink {
  readonly done = false;
  readonly changes: Float64Array;
  readonly highPs: Float64Array;
  readonly idleLevels: Uint8Array;
  private readonly longestPs: Float64Array;
  private readonly values: Int32Array;
  private readonly settled: Int32Array;
  /** When the settled value came, or -1 before the first. */
  private readonly sincePs: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;
  private touchedCount = 0;

  constructor(channels: number) {
    this.changes = new Float64Array(channels);
    this.highPs = new Float64Array(channels);
    this.idleLevels = new Uint8Array(channels);
    this.longestPs = new Float64Array(channels);
    this.values = new Int32Array(channels * FIELDS);
    this.settled = new Int32Array(channels * FIELDS);
    this.sincePs = new Float64Array(channels).fill(-1);
    this.touched = new Int32Array(channels);
    this.isTouched = new Uint8Array(channels);
  }

  change(channel: number, levels: number, unknown: number, floating: number, digest: number): void {
    const at = channel * FIELDS;
    this.values[at] = levels;
    this.values[at + 1] = unknown;
    this.values[at + 2] = floating;
    this.values[at + 3] = digest;
    if (!this.isTouched[channel]) this.touched[this.touchedCount++] = channel;
    this.isTouched[channel] = 1;
  }

  instant(timePs: number): void {
    const { values, settled } = this;
    while (this.touchedCount > 0) {
      const channel = this.touched[--this.touchedCount];
      const known = this.sincePs[channel] >= 0;
      this.isTouched[channel] = 0;
      this.addHighTime(channel, timePs);
      let differs = false;
      for (let at = channel * FIELDS; at < (channel + 1) * FIELDS; at++) {
        differs ||= settled[at] !== values[at];
        settled[at] = values[at];
      }
      if (differs && known) this.changes[channel]++;
    }
  }

  close(endPs: number): void {
    for (let channel = 0; channel < this.changes.length; channel++) this.addHighTime(channel, endPs);
  }

  private addHighTime(channel: number, timePs: number): void {
    const level = this.settled[channel * FIELDS] & 1;
    const heldPs = timePs - this.sincePs[channel];
    if (level) this.highPs[channel] += heldPs;
    if (this.sincePs[channel] >= 0 && heldPs > this.longestPs[channel]) {
      this.longestPs[channel] = heldPs;
      this.idleLevels[channel] = level;
    }
    this.sincePs[channel] = timePs;
  }
}
