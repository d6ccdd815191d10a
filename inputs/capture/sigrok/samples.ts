import { BitRun, RUN_CAPACITY } from '../bit-run.js';
import type { ChangeSink } from '../capture.js';

/** Turns a stream of raw samples into changes. A sample may be split between two pieces. */
export class SampleScanner {
  private readonly last: Uint8Array;
  /** Whole samples seen. */
  count = 0;
  private readonly partial: Uint8Array;
  private partialLength = 0;
  private readonly run: BitRun;

  constructor(
    private readonly unitSize: number,
    private readonly samplePeriod: number,
    private readonly sink: ChangeSink,
  ) {
    this.last = new Uint8Array(unitSize);
    this.partial = new Uint8Array(unitSize);
    this.run = new BitRun(sink);
  }

  get endsInsideSample(): boolean {
    return this.partialLength > 0;
  }

  take(piece: Uint8Array): void {
    const { unitSize } = this;
    let at = 0;
    while (this.partialLength > 0 && at < piece.length) {
      this.partial[this.partialLength++] = piece[at++];
      if (this.partialLength < unitSize) continue;
      this.partialLength = 0;
      this.takeSample(this.partial, 0);
    }
    const end = piece.length - ((piece.length - at) % unitSize);
    if (unitSize <= 2 && this.count > 0) this.takeShortSamples(piece, at, end);
    else this.takeSamples(piece, at, end);
    at = end;
    while (at < piece.length) this.partial[this.partialLength++] = piece[at++];
  }

  /** Samples of one or two bytes, as nearly all are, can be compared four bytes at a time. */
  private takeShortSamples(piece: Uint8Array, start: number, end: number): void {
    const { unitSize, last, run, samplePeriod, count } = this;
    const view = new DataView(piece.buffer, piece.byteOffset, piece.length);
    const isWide = unitSize === 2;
    const shift = unitSize - 1;
    let levels = isWide ? last[0] | (last[1] << 8) : last[0];
    for (let at = start; at < end; ) {
      const before = levels;
      let found = 0;
      for (; at < end && found < RUN_CAPACITY; at += unitSize) {
        const sample = isWide ? view.getUint16(at, true) : piece[at];
        if (sample === levels) {
          const repeated = Math.imul(sample, isWide ? 0x00010001 : 0x01010101);
          while (at + unitSize + 4 <= end && view.getInt32(at + unitSize, true) === repeated) at += 4;
        } else {
          run.times[found] = Math.round((count + ((at - start) >> shift)) * samplePeriod);
          run.words[found++] = levels = sample;
        }
      }
      run.deliver(before, found, levels);
    }
    last[0] = levels;
    if (isWide) last[1] = levels >> 8;
    this.count += (end - start) >> shift;
  }

  private takeSamples(piece: Uint8Array, start: number, end: number): void {
    const { unitSize } = this;
    for (let at = start; at < end; ) {
      this.takeSample(piece, at);
      // Most samples repeat the one before.
      let next = at + unitSize;
      while (next < end && piece[next] === piece[next - unitSize]) next++;
      const repeats = Math.floor((next - at) / unitSize) - 1;
      this.count += repeats;
      at += (repeats + 1) * unitSize;
    }
  }

  private takeSample(bytes: Uint8Array, at: number): void {
    let changed = false;
    for (let index = 0; index < this.unitSize; index++) {
      const byte = bytes[at + index];
      for (let bits = this.count === 0 ? 0xff : byte ^ this.last[index]; bits !== 0; bits &= bits - 1) {
        const bit = 31 - Math.clz32(bits & -bits);
        this.sink.change(index * 8 + bit, (byte >> bit) & 1, 0, 0, 0);
        changed = true;
      }
      this.last[index] = byte;
    }
    if (changed) this.sink.instant(Math.round(this.count * this.samplePeriod));
    this.count++;
  }
}
