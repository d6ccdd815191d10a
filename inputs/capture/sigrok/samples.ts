import type { ChangeSink } from '../capture.js';

/** Turns a stream of raw samples into changes. A sample may be split between two pieces. */
export class SampleScanner {
  private readonly last: Uint8Array;
  /** Whole samples seen. */
  count = 0;
  private readonly partial: Uint8Array;
  private partialLength = 0;

  constructor(
    private readonly unitSize: number,
    private readonly samplePeriod: number,
    private readonly sink: ChangeSink,
  ) {
    this.last = new Uint8Array(unitSize);
    this.partial = new Uint8Array(unitSize);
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
    while (at < end) {
      this.takeSample(piece, at);
      // Most samples repeat the one before.
      let next = at + unitSize;
      while (next < end && piece[next] === piece[next - unitSize]) next++;
      const repeats = Math.floor((next - at) / unitSize) - 1;
      this.count += repeats;
      at += (repeats + 1) * unitSize;
    }
    while (at < piece.length) this.partial[this.partialLength++] = piece[at++];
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
