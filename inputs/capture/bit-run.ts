import type { BitInstants, ChangeSink } from './capture.js';

/** A word must stay a small positive integer. */
export const MOST_RUN_CHANNELS = 30;
export const RUN_CAPACITY = 1024;

/**
 * Nearly all of a capture is single bits that go to 0 or 1. A reader gathers such instants here, in a loop that calls
 * nothing, and hands them over together. That is twice as quick as a call for each change.
 */
export class BitRun implements BitInstants {
  readonly times = new Float64Array(RUN_CAPACITY);
  readonly words = new Int32Array(RUN_CAPACITY);
  count = 0;
  before = 0;

  constructor(
    private readonly sink: ChangeSink,
    readonly firstChannel = 0,
  ) {}

  /** Hands over the first `count` instants, and then the changes from the last of them to `after`, with no time yet. */
  deliver(before: number, count: number, after: number): void {
    const { sink, times, words } = this;
    const last = count > 0 ? words[count - 1] : before;
    this.before = before;
    this.count = count;
    if (sink.instants) sink.instants(this);
    else {
      for (let index = 0; index < count; index++) {
        this.change(index > 0 ? words[index - 1] : before, words[index]);
        sink.instant(times[index]);
      }
    }
    this.change(last, after);
  }

  private change(from: number, to: number): void {
    for (let bits = from ^ to; bits !== 0; bits &= bits - 1) {
      const bit = 31 - Math.clz32(bits & -bits);
      this.sink.change(this.firstChannel + bit, (to >> bit) & 1, 0, 0, 0);
    }
  }
}
