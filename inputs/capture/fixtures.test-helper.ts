// Writes small captures for tests, in each format, from one list of moments.
import { strToU8, zipSync } from 'fflate';
import { type ByteSource, type Capture, memorySource } from './capture.js';
import { openCapture } from './open.js';

/** Single-bit signals, and their levels in each sample. */
export interface Recording {
  readonly names: readonly string[];
  readonly samples: readonly (readonly number[])[];
}

/** Bytes sent in one selection. */
export interface Burst {
  readonly rs: 0 | 1;
  readonly bytes: readonly number[];
}

/** A reset pulse and then SPI in mode 0, on CS, DC, RST, SCK and MOSI. Each half clock lasts `hold` samples. */
export function spiRecording(bursts: readonly Burst[], hold = 2): Recording {
  const samples: number[][] = [];
  const put = (cs: number, dc: number, sck: number, mosi: number, rst = 1, count = hold): void => {
    for (let i = 0; i < count; i++) samples.push([cs, dc, rst, sck, mosi]);
  };
  for (const rst of [1, 0, 1]) put(1, 0, 0, 0, rst, 10 * hold);
  for (const { rs, bytes } of bursts) {
    put(1, rs, 0, 0);
    for (const byte of bytes)
      for (let bit = 7; bit >= 0; bit--) for (const sck of [0, 1]) put(0, rs, sck, (byte >> bit) & 1);
    put(0, rs, 0, 0);
    put(1, rs, 0, 0);
  }
  return { names: ['CS', 'DC', 'RST', 'SCK', 'MOSI'], samples };
}

/** An 8080 bus on CS, DC, WR, RD and D0..D7. In a burst with `read` set, the bytes are what the chip drove. */
export function parallelRecording(bursts: readonly (Burst & { read?: boolean })[]): Recording {
  const samples: number[][] = [];
  for (const { rs, bytes, read } of bursts) {
    const put = (cs: number, strobe: number, byte: number): void => {
      const bits = Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1);
      for (let i = 0; i < 2; i++) samples.push([cs, rs, read ? 1 : strobe, read ? strobe : 1, ...bits]);
    };
    put(1, 1, 0);
    for (const byte of bytes) for (const strobe of [1, 0, 1]) put(0, strobe, byte);
    put(1, 1, 0);
  }
  return { names: ['CS', 'DC', 'WR', 'RD', ...Array.from({ length: 8 }, (_, bit) => `D${bit}`)], samples };
}

export function only({ names, samples }: Recording, kept: readonly string[]): Recording {
  return { names: kept, samples: samples.map((sample) => kept.map((name) => sample[names.indexOf(name)])) };
}

/** A sample lasts a microsecond in all of these. */
export function toVcd({ names, samples }: Recording): string {
  const code = (index: number): string => String.fromCharCode(33 + index);
  const lines = ['$timescale 1 us $end', '$scope module top $end'];
  lines.push(...names.map((name, index) => `$var wire 1 ${code(index)} ${name} $end`));
  lines.push('$upscope $end', '$enddefinitions $end');
  for (const [time, sample] of samples.entries()) {
    const changes = sample.flatMap((level, index) => (level === samples[time - 1]?.[index] ? [] : level + code(index)));
    if (changes.length > 0) lines.push(`#${time}`, ...changes);
  }
  return `${lines.join('\n')}\n`;
}

export function toSaleaeCsv({ names, samples }: Recording): string {
  const rows = samples.flatMap((sample, time) =>
    sample.join() === samples[time - 1]?.join() ? [] : `${(time / 1e6).toFixed(9)},${sample.join()}\n`,
  );
  return `Time [s],${names.join()}\n${rows.join('')}`;
}

export function toSigrokCsv({ names, samples }: Recording): string {
  const head = `; Channels (${names.length}/16): ${names.join(', ')}\n; Samplerate: 1 MHz\n`;
  return `${head}${names.map(() => 'logic').join()}\n${samples.map((sample) => `${sample.join()}\n`).join('')}`;
}

export function sessionMetadata({ names }: Recording): string {
  const probes = names.map((name, index) => `probe${index + 1}=${name}\n`).join('');
  return `[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n${probes}unitsize=2\n`;
}

export function sampleBytes({ samples }: Recording): Uint8Array {
  const words = samples.map((sample) => sample.reduce((word, level, bit) => word | (level << bit), 0));
  return Uint8Array.from(words.flatMap((word) => [word & 0xff, word >> 8]));
}

export function toSession(recording: Recording, metadata = sessionMetadata(recording)): Uint8Array {
  return zipSync({ version: strToU8('2'), metadata: strToU8(metadata), 'logic-1-1': sampleBytes(recording) });
}

export function sourceOf(content: string | Uint8Array, name = 'capture'): ByteSource {
  return memorySource(name, typeof content === 'string' ? strToU8(content) : content);
}

export function captureOf(content: string | Uint8Array, sampleRate?: number): Capture {
  return openCapture(sourceOf(content), { sampleRate });
}

/** Each instant as its time in nanoseconds and all the signals' values, such as `250 1 x 0101`. */
export function instantsOf(capture: Capture): string[] {
  const values = new Map<number, [levels: number, unknown: number, floating: number]>();
  const bits = ({ channel, width }: { channel: number; width: number }): string => {
    const [levels, unknown, floating] = values.get(channel) ?? [0, -1, 0];
    const bitAt = (bit: number): string | number =>
      (floating >> bit) & 1 ? 'z' : (unknown >> bit) & 1 ? 'x' : (levels >> bit) & 1;
    return Array.from({ length: Math.min(width, 32) }, (_, bit) => bitAt(bit))
      .reverse()
      .join('');
  };
  const lines: string[] = [];
  capture.play({
    done: false,
    change: (channel, levels, unknown, floating) => values.set(channel, [levels, unknown, floating]),
    instant: (timePs) => lines.push([timePs / 1000, ...capture.signals.map(bits).filter(Boolean)].join(' ')),
  });
  return lines;
}
