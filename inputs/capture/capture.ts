// What every capture reader takes and gives.

/** A file that can be read from any place, any number of times. */
export interface ByteSource {
  readonly name: string;
  readonly size: number;
  /** Why the file is known to lack its end, if it is. */
  readonly loss?: string;
  /** Fills `into` from `position`, and returns how many bytes there were. */
  read(into: Uint8Array, position: number): number;
}

export function memorySource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read(into, position) {
      const part = bytes.subarray(position, position + into.length);
      into.set(part);
      return part.length;
    },
  };
}

export function readBytes(source: ByteSource, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, source.read(bytes, position));
}

/** What the user says about a capture, over what the file says. */
export interface CaptureSettings {
  /** In hertz. */
  readonly sampleRate?: number;
  /** The picoseconds in one step of a VCD's time. */
  readonly timescale?: number;
  /** The volts between low and high, and the width of the band around them in which a level holds. */
  readonly threshold?: number;
  readonly hysteresis?: number;
  /** The radix of those bus values in a table that have no prefix. */
  readonly radix?: number;
}

export interface CaptureSignal {
  /** The scope and the signal's own name, joined by a dot. */
  readonly name: string;
  readonly scope: string;
  /** 0 for what is not made of bits: a real number, a text, an analog channel. */
  readonly width: number;
  /** Signals that are one net under several names share a channel. */
  readonly channel: number;
  /** The index that the file gives to the leftmost bit, and to the rightmost. */
  readonly left: number;
  readonly right: number;
}

/** A signal of an analyser, which has no scopes. */
export function plainSignal(name: string, channel: number, width = 1): CaptureSignal {
  return { name, scope: '', width, channel, left: Math.max(width - 1, 0), right: 0 };
}

/** Instants in which some channels go from 0 to 1 or back. Bit 0 of each word is the level of `firstChannel`. */
export interface BitInstants {
  readonly firstChannel: number;
  /** The word before the first instant. */
  readonly before: number;
  readonly count: number;
  readonly times: Float64Array;
  readonly words: Int32Array;
}

/** Hears a capture. It is given numbers only, so that a change allocates nothing. */
export interface ChangeSink {
  /**
   * A channel's low 32 bits. `unknown` marks x and z, and `floating` z alone. `digest` stands for whatever else the
   * value holds, and serves only to tell one value from another.
   */
  change(channel: number, levels: number, unknown: number, floating: number, digest: number): void;
  /** The changes since the last call all came at this time. The first call gives the levels at the start. */
  instant(timePs: number): void;
  /** A quicker way to hear many instants. It means `change` for each bit that differs, and `instant`. It may alter the arrays. */
  instants?(run: BitInstants): void;
  /** Set by a sink that has heard enough. The reader stops soon after. */
  readonly done: boolean;
}

export interface CaptureEnd {
  /** The last time stamp. */
  readonly timePs: number;
  /** Why some of the recording is missing, if it is. */
  readonly loss?: string;
  /** The last line is readable but has no line end, as after either a cut or an edit. */
  readonly endsMidLine?: boolean;
}

export interface Capture {
  readonly file: string;
  readonly format: string;
  readonly signals: readonly CaptureSignal[];
  readonly channels: number;
  /** In picoseconds, and not always whole. It is 0 when times are exact. */
  readonly samplePeriod: number;
  /** What the file calls the moment that we call 0. */
  readonly originPs: number;
  /** What the reader had to assume. */
  readonly assumptions: readonly string[];
  /** Those of the assumptions that are about levels and values. The rest are about time. */
  readonly levelAssumptions?: readonly string[];
  /** An x means that the analyser recorded nothing, and says nothing of the pin. */
  readonly unknownIsGap?: boolean;
  /** Reads the file from its start. */
  play(sink: ChangeSink): CaptureEnd;
}
