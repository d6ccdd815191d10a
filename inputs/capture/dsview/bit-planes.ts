import type { ChangeSink } from '../capture.js';

const STRETCH = 2 ** 14;

/** One channel's samples, a bit each with the low bit first, read a stretch at a time. */
class Plane {
  readonly bytes = new Uint8Array(STRETCH);
  /** A bit is set where a sample differs from the one before. */
  readonly edges = new Uint8Array(STRETCH);
  private rest: Uint8Array = new Uint8Array(0);
  private lastLevel = -1;

  constructor(private readonly pieces: Iterator<Uint8Array>) {}

  /** Reads the next stretch, marks its edges in `busy` too, and returns how many bytes it has. */
  advance(busy: Uint8Array): number {
    const { bytes, edges } = this;
    const length = this.fill();
    // The first sample counts as an edge, so that its level is told.
    let level = this.lastLevel < 0 ? ~bytes[0] & 1 : this.lastLevel;
    for (let at = 0; at < length; at++) {
      const byte = bytes[at];
      edges[at] = byte ^ ((byte << 1) | level);
      busy[at] |= edges[at];
      level = byte >> 7;
    }
    this.lastLevel = level;
    return length;
  }

  private fill(): number {
    for (let length = 0; ; ) {
      // The next piece is asked for as soon as one is used up, because the checksum is judged after the last.
      while (this.rest.length === 0) {
        const next = this.pieces.next();
        if (next.done) return length;
        this.rest = next.value;
      }
      if (length === STRETCH) return length;
      const part = this.rest.subarray(0, STRETCH - length);
      this.bytes.set(part, length);
      this.rest = this.rest.subarray(part.length);
      length += part.length;
    }
  }
}

/** Merges the channels' streams into changes. It stops with the shortest, and returns how many samples it read. */
export function scanPlanes(
  streams: readonly Iterator<Uint8Array>[],
  total: number,
  samplePeriod: number,
  sink: ChangeSink,
): number {
  const planes = streams.map((stream) => new Plane(stream));
  const busy = new Uint8Array(STRETCH);
  let count = 0;
  for (let length = STRETCH; length === STRETCH && count < total && !sink.done; count += length * 8) {
    busy.fill(0);
    length = Math.min(...planes.map((plane) => plane.advance(busy)));
    for (let at = 0; at < length; at++) {
      for (let bits = busy[at]; bits !== 0; bits &= bits - 1) {
        const bit = 31 - Math.clz32(bits & -bits);
        const sample = count + at * 8 + bit;
        if (sample >= total) return total;
        for (let channel = 0; channel < planes.length; channel++) {
          const { bytes, edges } = planes[channel];
          if ((edges[at] >> bit) & 1) sink.change(channel, (bytes[at] >> bit) & 1, 0, 0, 0);
        }
        sink.instant(Math.round(sample * samplePeriod));
      }
    }
  }
  return Math.min(count, total);
}
