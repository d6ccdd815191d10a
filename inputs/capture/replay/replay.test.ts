import { describe, expect, it } from 'vitest';
import { chip } from '../../../generated/ks0741/index.js';
import { Board } from '../../../sim/board/board.js';
import { bySeverity } from '../../../sim/findings/findings.js';
import { Host } from '../../../sim/host/host.js';
import {
  type Burst,
  captureOf,
  only,
  parallelRecording,
  type Recording,
  spiRecording,
  toSaleaeCsv,
  toSession,
  toVcd,
} from '../fixtures.test-helper.js';
import { mapPins } from '../mapping/map-pins.js';
import { Replay } from './replay.js';

interface Options {
  readonly rate?: number;
  readonly map?: string[];
  readonly before?: (host: Host) => void;
}

function replay(content: string | Uint8Array, { rate, map: given, before }: Options = {}) {
  const capture = captureOf(content, rate);
  const map = mapPins(capture, chip.description, { map: given });
  const board = new Board(chip, { bus: map.bus.name });
  const playing = new Replay(board, capture, map);
  before?.(new Host(board));
  const bytes: (number | null)[] = [];
  board.listeners.push({ transfer: ({ byte }) => bytes.push(byte) });
  playing.play();
  const findings = bySeverity(board.findings.all);
  const message = (wanted: string): string | undefined => findings.find(({ rule }) => rule === wanted)?.message;
  return { board, bytes, message, rules: findings.map(({ rule }) => rule) };
}

const BURSTS: Burst[] = [
  { rs: 0, bytes: [0xb1, 0x10, 0x02] },
  { rs: 1, bytes: [0xa5, 0x3c, 0x55, 0xaa] },
  { rs: 0, bytes: [0xb2] },
];
const BYTES = BURSTS.flatMap(({ bytes }) => bytes);
const spi = spiRecording(BURSTS);
const from = ({ names, samples }: Recording, start: number): Recording => ({ names, samples: samples.slice(start) });
const firstSelected = spi.samples.findIndex(([cs]) => cs === 0);
const SAMPLES_PER_BIT = 4;

describe('a replay', () => {
  it.each([toVcd, toSaleaeCsv, toSession])('delivers the bytes to RAM (%#)', (write) => {
    const { board, bytes, rules, message } = replay(write(spi));
    expect(bytes).toEqual(BYTES);
    expect([...board.primary.core.ram.subarray(256 + 4, 256 + 8)]).toEqual([0xa5, 0x3c, 0x55, 0xaa]);
    expect(message('pins-assumed')).toContain('SCLK=');
    expect(rules).not.toContain('timing');
  });

  it('ties the pins that the capture lacks, and says so', () => {
    const { bytes, message } = replay(
      toVcd(
        only(
          parallelRecording(BURSTS),
          ['DC', 'WR', ...'01234567'].map((name) => name.replace(/^\d/, 'D$&')),
        ),
      ),
    );
    expect(bytes).toEqual(BYTES);
    expect(message('pins-tied')).toContain('/RD high, CSB low, RESETB high');
  });

  it('takes no edge from pins that start as x', () => {
    const text = toVcd(only(spi, ['DC', 'SCK', 'MOSI'])).replace(
      '#0\n0!\n0"\n0#\n',
      '#0\nx!\nx"\nx#\n#1\n0!\n1"\n0#\n#2\n0"\n',
    );
    expect(text).toContain('x"');
    expect(replay(text).bytes).toEqual(BYTES);
  });

  it('says when nothing reached the chip, and can invert a signal', () => {
    const inverted = toVcd({ ...spi, samples: spi.samples.map(([cs, ...rest]) => [1 - cs, ...rest]) });
    expect(replay(inverted).rules).toContain('no-traffic');
    expect(replay(inverted, { map: ['CS=~CS'] }).bytes).toEqual(BYTES);
  });

  it('follows a script, and counts its times from there', () => {
    const late = toVcd(from(spi, firstSelected - 2));
    expect(replay(late).rules).toEqual(expect.arrayContaining(['no-reset', 'starts-late']));
    const { bytes, rules, message } = replay(late, { before: (host) => host.reset() });
    expect(bytes).toEqual(BYTES);
    expect(rules).toEqual(['pins-assumed', 'times-assumed']);
    expect(message('times-assumed')).toContain('2 ms is added');
  });

  it('gives the result so far, with a warning, when the file is cut off', () => {
    const text = toVcd(spi);
    for (const length of [-200, -201, -202, -203, -204].filter((end) => text.at(end - 1) !== '\n')) {
      const { bytes, rules } = replay(text.slice(0, length));
      expect(bytes).toEqual(BYTES.slice(0, bytes.length));
      expect(bytes.length).toBeGreaterThan(4);
      expect(rules).toContain('capture-incomplete');
    }
  });
});

describe('a capture that starts inside a byte', () => {
  it.each([1, 3, 7])('drops the rest of it, after %d bits, by where chip select rises', (missed) => {
    const { bytes, rules } = replay(toSession(from(spi, firstSelected + missed * SAMPLES_PER_BIT)));
    expect(bytes).toEqual(BYTES.slice(1));
    expect(rules).toContain('starts-mid-byte');
    expect(rules).not.toContain('partial-byte');
  });

  it.each([[['DC', 'SCK', 'MOSI']], [['SCK', 'MOSI']]])('finds the bytes with only %j', (names) => {
    expect(replay(toSession(only(from(spi, firstSelected + 3 * SAMPLES_PER_BIT), names))).bytes).toEqual(
      BYTES.slice(1),
    );
    expect(replay(toSession(only(spi, names))).bytes).toEqual(BYTES);
  });
});

describe('a sampled capture', () => {
  const everyNth = ({ names, samples }: Recording, step: number): Recording => ({
    names,
    samples: samples.filter((_, index) => index % step === 0),
  });

  it('reports a miss only when it is certain', () => {
    // tCYS is 58.8 ns at 3 V. A cycle of four samples may last nearly five: 59.5 ns at 84 MHz, 58.1 ns at 86 MHz.
    const cycleMissed = (rate: number): boolean =>
      replay(toSession(spi), { rate }).board.findings.all.some(({ parameter }) => parameter === 'tCYS');
    expect([cycleMissed(84e6), cycleMissed(86e6)]).toEqual([false, true]);
  });

  it('says first that it is too coarse when clock pulses are lost', () => {
    const { rules } = replay(toSession(everyNth(spi, 3)));
    expect(rules[0]).toBe('capture-too-coarse');
  });

  it('is not too coarse with one sample for each half of the clock', () => {
    const { bytes, rules } = replay(toSession(spiRecording(BURSTS, 1)));
    expect(bytes).toEqual(BYTES);
    expect(rules).not.toContain('capture-too-coarse');
  });

  it('doubts a clock that the samples see as slower than its data', () => {
    const bytes = Array(20).fill(0x55);
    const aliased = everyNth(only(spiRecording([{ rs: 1, bytes }], 10), ['DC', 'SCK', 'MOSI']), 19);
    expect(replay(toSession(aliased)).message('capture-too-coarse')).toContain('more often than the clock');
  });

  it('doubts a parallel bus whose strobes all last one sample', () => {
    const recording = parallelRecording([...BURSTS, ...BURSTS]);
    expect(replay(toSession(everyNth(recording, 2))).message('capture-too-coarse')).toContain('may be too coarse');
    expect(replay(toSession(recording)).rules).not.toContain('capture-too-coarse');
  });
});

describe('reads in a capture', () => {
  const readingBack = (answer: number) =>
    replay(
      toVcd(
        parallelRecording([
          { rs: 0, bytes: [0xb0, 0x10, 0x00] },
          { rs: 1, bytes: [0x42] },
          { rs: 0, bytes: [0x10, 0x00] },
          { rs: 1, bytes: [0x99, answer], read: true },
        ]),
      ),
    );

  it('pass when they match the model, whatever the dummy read was', () => {
    const { board, rules } = readingBack(0x42);
    expect(board.reads).toEqual([null, 0x42]);
    expect(rules).not.toContain('read-mismatch');
    expect(rules).not.toContain('bus-contention');
  });

  it('are reported when they differ', () => {
    expect(readingBack(0x24).message('read-mismatch')).toMatch(/24 in the capture.*42/);
  });
});
