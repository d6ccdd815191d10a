// Writes the same SPI traffic as a large capture in each format.
import { closeSync, openSync, writeSync } from 'node:fs';
import { Zip, ZipDeflate } from 'fflate';
import { addressing, noise, PAGE_BYTES, PAGES, SET_UP } from './traffic.js';

/** Every change is on this grid of nanoseconds, so sigrok loses nothing by taking one sample for each. */
const GRID = 100;
const NAMES = ['RESETB', 'CSB', 'RS', 'SCLK', 'SID'];
const [RESETB, CSB, RS, SCLK, SID] = NAMES.map((_, bit) => 1 << bit);
/** A session holds every sample. This gives ten to a period of the clock. */
const SAMPLES_A_STEP = 5;
const [ZERO, LF] = Buffer.from('0\n');

/** Takes the pins at each step of the grid, some steps at a time. */
interface Encoder {
  take(steps: readonly number[]): void;
  end?(): void;
}

export interface Format {
  readonly file: string;
  /** What sigrok-cli needs to read it. */
  readonly sigrokFlags: readonly string[];
  start(write: (bytes: Uint8Array) => void): Encoder;
}

/** A text format. `line` puts one step's text at `at`, and returns where that ends. */
function text(head: string, line: (into: Buffer, at: number, step: number, pins: number, before: number) => number) {
  return (write: (bytes: Uint8Array) => void): Encoder => {
    const into = Buffer.alloc(2 ** 22);
    let [step, before] = [0, -1];
    write(Buffer.from(head));
    return {
      take(steps) {
        let at = 0;
        for (const pins of steps) {
          at = line(into, at, step++, pins, before < 0 ? ~pins : before);
          before = pins;
        }
        write(into.subarray(0, at));
      },
    };
  };
}

/** Formatting numbers as strings would take longer than all that is measured. */
function putDigits(into: Buffer, at: number, value: number, least = 1): number {
  let count = least;
  for (let limit = 10 ** least; value >= limit; limit *= 10) count++;
  for (let index = count - 1, left = value; index >= 0; index--, left = (left / 10) | 0)
    into[at + index] = ZERO + (left % 10);
  return at + count;
}

const [HASH, FIRST_CODE, POINT, COMMA] = Buffer.from('#a.,');
const VARIABLES = NAMES.map((name, bit) => `$var wire 1 ${String.fromCharCode(FIRST_CODE + bit)} ${name} $end\n`);

export const VCD: Format = {
  file: 'spi.vcd',
  sigrokFlags: ['-I', `vcd:downsample=${GRID}`],
  start: text(
    `$timescale 1ns $end\n$scope module lcd $end\n${VARIABLES.join('')}$upscope $end\n$enddefinitions $end\n`,
    (into, from, step, pins, before) => {
      into[from] = HASH;
      let at = putDigits(into, putDigits(into, from + 1, step), 0, Math.log10(GRID));
      into[at++] = LF;
      for (let bit = 0; bit < NAMES.length; bit++) {
        if ((((pins ^ before) >> bit) & 1) === 0) continue;
        into[at++] = ZERO + ((pins >> bit) & 1);
        into[at++] = FIRST_CODE + bit;
        into[at++] = LF;
      }
      return at;
    },
  ),
};

const STEPS_A_SECOND = 1e9 / GRID;

/** As Saleae's Logic 2 exports it: seconds to nine places, and a column for each channel. */
export const CSV: Format = {
  file: 'spi.csv',
  sigrokFlags: ['-I', `csv:column_formats=-,${NAMES.length}l:samplerate=${STEPS_A_SECOND}`],
  start: text(`Time [s],${NAMES.join(',')}\n`, (into, from, step, pins) => {
    let at = putDigits(into, from, Math.floor(step / STEPS_A_SECOND));
    into[at++] = POINT;
    at = putDigits(into, at, (step % STEPS_A_SECOND) * GRID, 9);
    for (let bit = 0; bit < NAMES.length; bit++) {
      into[at++] = COMMA;
      into[at++] = ZERO + ((pins >> bit) & 1);
    }
    into[at++] = LF;
    return at;
  }),
};

const METADATA = `[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=${NAMES.length}
samplerate=${(SAMPLES_A_STEP * STEPS_A_SECOND) / 1e6} MHz\ntotal analog=0
${NAMES.map((name, bit) => `probe${bit + 1}=${name}`).join('\n')}\nunitsize=1\n`;

export const SESSION: Format = {
  file: 'spi.sr',
  sigrokFlags: [],
  start(write) {
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      write(bytes);
    });
    const add = (name: string, bytes: Uint8Array): void => {
      const member = new ZipDeflate(name, { level: 3 });
      zip.add(member);
      member.push(bytes, true);
    };
    add('version', Buffer.from('2'));
    add('metadata', Buffer.from(METADATA));
    let chunks = 0;
    return {
      take(steps) {
        const samples = new Uint8Array(steps.length * SAMPLES_A_STEP);
        for (let index = 0; index < samples.length; index++) samples[index] = steps[(index / SAMPLES_A_STEP) | 0];
        add(`logic-1-${++chunks}`, samples);
      },
      end: () => zip.end(),
    };
  },
};

export interface Written {
  /** Every byte that was sent, and the last frame's pages in hex. */
  readonly sent: Buffer;
  readonly pages: readonly string[];
  readonly megabytes: number;
}

/** A reset, the set-up, and whole frames of random data. */
export function writeCapture(path: string, format: Format, frames: number): Written {
  const file = openSync(path, 'w');
  let size = 0;
  const encoder = format.start((bytes) => {
    size += writeSync(file, bytes);
  });
  const steps: number[] = [RESETB | CSB, CSB, RESETB | CSB].flatMap((pins) => Array(20).fill(pins));
  const transfers: Uint8Array[] = [];
  const send = (address: number, bytes: Uint8Array): void => {
    let pins = RESETB | address;
    steps.push(pins);
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) {
        pins = RESETB | address | ((byte >> bit) & 1 ? SID : 0);
        steps.push(pins, pins | SCLK);
      }
    }
    steps.push(pins, pins | CSB);
    transfers.push(bytes);
  };
  const bytes = noise();
  const pages: string[] = [];
  send(0, Uint8Array.from(SET_UP));
  for (let frame = 0; frame < frames; frame++) {
    for (let page = 0; page < PAGES; page++) {
      const data = bytes(PAGE_BYTES);
      send(0, Uint8Array.from(addressing(page)));
      send(RS, data);
      pages[page] = Buffer.from(data).toString('hex');
    }
    encoder.take(steps.splice(0));
  }
  encoder.take([RESETB | CSB]);
  encoder.end?.();
  closeSync(file);
  return { sent: Buffer.concat(transfers), pages, megabytes: size / 1e6 };
}
