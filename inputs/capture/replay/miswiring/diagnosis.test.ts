import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogue, dialects } from '../../../../generated/catalogue.js';
import { Board } from '../../../../sim/board/board.js';
import { causeFirst } from '../../../../sim/findings/causes.js';
import { bySeverity } from '../../../../sim/findings/findings.js';
import { rankChips } from '../../../identify/rank.js';
import { addressOf, setUpOf } from '../../../identify/set-ups.test-helper.js';
import { trafficOfCapture } from '../../chip-traffic.js';
import {
  type Burst,
  captureOf,
  only,
  parallelRecording,
  type Recording,
  toSession,
  toVcd,
} from '../../fixtures.test-helper.js';
import { mapText } from '../../mapping/describe.js';
import { mapPins } from '../../mapping/map-pins.js';
import { Replay } from '../replay.js';
import { crossed, type Habits, waveform } from './waveforms.test-helper.js';

const chips = Object.fromEntries(
  await Promise.all(
    catalogue.map(async ({ name }) => [name, (await import(`../../../../generated/${name}/index.ts`)).chip]),
  ),
);
const CAUSES = ['wrong-bus', 'lines-swapped', 'bit-order', 'bits-slipped', 'rs-inside-byte'];
const RUNS = 1;

function findingsOf(
  name: string,
  recording: Recording,
  { bus, write = toVcd }: { bus?: string; write?: unknown } = {},
) {
  const capture = captureOf(write(recording));
  const map = mapPins(capture, chips[name].description, { bus, instructions: chips[name].instructions });
  expect(map.doubt).toBeUndefined();
  const board = new Board(chips[name], { bus: map.bus.name });
  new Replay(board, capture, map).play();
  return causeFirst(bySeverity(board.findings.all));
}

const causesOf = (...args: Parameters<typeof findingsOf>) =>
  findingsOf(...args).flatMap(({ rule }) => (CAUSES.includes(rule) ? rule : []));

function burstsOf(name: string, pages = [[0x55, 0x0f, 0x81]], isByteByByte = false): Burst[] {
  const setUp = isByteByByte ? setUpOf(name).map((byte) => [byte]) : [setUpOf(name)];
  const frame = pages.flatMap((bytes, page) => [
    { rs: 0, bytes: addressOf(name, page) },
    { rs: 1, bytes },
  ]);
  return [...setUp.map((bytes) => ({ rs: 0, bytes })), ...frame];
}

const selectsOf = (name: string) =>
  ({ 'ks0108-128x64': { CS1: 1, CS2: 0 }, 'ks0108-192x64': { CS1: 0, CS2: 1, CS3: 1 } })[name];

const anyHost = fc.record({
  pages: fc.array(fc.array(fc.nat(255), { minLength: 2, maxLength: 12 }), { minLength: 1, maxLength: 3 }),
  isByteByByte: fc.boolean(),
  isTied: fc.boolean(),
  isSampled: fc.boolean(),
  stray: fc.nat(7),
  earlyAddress: fc.integer({ min: 1, max: 7 }),
});

const everyBus = catalogue.flatMap(({ name }) => chips[name].description.buses.map((bus) => [name, bus.name]));

describe('a miswired bus', () => {
  it.each(everyBus)('is named on the %s on %s, and a sound one is not', (name, bus) => {
    const property = fc.property(anyHost, ({ pages, isByteByByte, isTied, isSampled, stray, earlyAddress }) => {
      const bursts = burstsOf(name, pages, isByteByByte);
      const resetWait = name === 'uc1701' ? 6000 : 20;
      const sent = (habits: Habits = {}, on = bus) =>
        waveform(on, bursts, { isTied, resetWait, ...habits }, selectsOf(name));
      const named = (recording: Recording) => causesOf(name, recording, { bus, write: isSampled ? toSession : toVcd });
      expect(named(sent())).toEqual([]);
      if (bus !== 'i2c') expect(named(sent({ isLowBitFirst: true }))).toEqual(['bit-order']);
      if (bus !== 'i2c') expect(named(sent({}, 'i2c'))).toEqual(['wrong-bus']);
      if (bus !== 'spi9') expect(named(sent({ isTied: false }, 'spi9'))).toEqual(['wrong-bus']);
      if (/spi|i2c/.test(bus)) expect(named(crossed(sent()))).toEqual(['lines-swapped']);
      if (bus.startsWith('spi')) {
        // The PCD8544 holds its serial interface clear for as long as it is in reset.
        expect(named(sent({ isTied: true, stray: 'reset' }))).toEqual(name === 'pcd8544' ? [] : ['bits-slipped']);
        expect(named(sent({ isTied: true, stray }))).toEqual(['bits-slipped']);
      }
      if (bus === 'spi4') expect(named(sent({ earlyAddress }))).toEqual(['rs-inside-byte']);
    });
    fc.assert(property, { seed: name.length + bus.length + name.charCodeAt(5), numRuns: RUNS, endOnFailure: true });
  });

  it("is not blamed for another chip's sound traffic", () => {
    const kinds = ['st7565r', 'uc1701', 'ks0741', 's6b0756', 'pcd8544', 'ks0108-128x64'];
    for (const name of kinds.slice(0, -1))
      for (const other of kinds)
        for (const isTied of [false, true])
          expect(causesOf(name, waveform('spi4', burstsOf(other), { isTied })), `${other} on ${name}`).toEqual([]);
  });

  it('is not blamed for sound bytes that the chip was too busy to take', () => {
    const { names, samples } = waveform('spi4', burstsOf('uc1701'), { isTied: true });
    expect(causesOf('uc1701', { names, samples: samples.slice(0, -28) })).toEqual([]);
  });

  it('comes first, with the bytes that were meant, and folds the junk', () => {
    const findings = findingsOf('st7565r', waveform('spi4', burstsOf('st7565r'), { isLowBitFirst: true }));
    expect(findings.map(({ rule }) => rule)).toEqual(['bit-order', 'pins-assumed', 'pins-tied']);
    expect(findings[0].message).toMatch(/takes 47 45 05 13 .* where e2 a2 a0 c8 .* left out: .*test-instruction/);
  });

  it('is dated by the stray clock', () => {
    const [slip] = findingsOf('st7565r', waveform('spi4', burstsOf('st7565r'), { isTied: true, stray: 'reset' }));
    expect([slip.timeNs, slip.message]).toEqual([
      10_000,
      expect.stringContaining('one stray rise of SCLK during reset'),
    ]);
  });

  it.each(['st7565r', 'ks0741', 'ks0108-128x64'])('needs no --bus to be the wrong one for the %s', (name) => {
    for (const bus of ['i2c', 'spi9']) expect(causesOf(name, waveform(bus, burstsOf(name)))).toEqual(['wrong-bus']);
  });

  it('is not called too coarse for its ninth bit', () => {
    const { names, samples } = waveform('spi9', burstsOf('ks0741'));
    const sparse = { names, samples: samples.filter((_, index) => index % 2 === 0) };
    const rules = findingsOf('ks0741', sparse, { write: toSession }).map(({ rule }) => rule);
    expect([rules[0], rules.includes('capture-too-coarse')]).toEqual(['wrong-bus', false]);
  });

  it.each(['ks0741', 'st7565r'])(
    'is 9-bit SPI to the %s by its sense, where no chip select shows the frames',
    (name) => {
      expect(causesOf(name, only(waveform('spi9', burstsOf(name)), ['RST', 'SCK', 'MOSI']))).toEqual(['wrong-bus']);
    },
  );

  it("is not blamed for another device's I2C beside the display's own lines", () => {
    const [spi, i2c] = ['spi4', 'i2c'].map((bus) => waveform(bus, burstsOf('st7565r')));
    const samples = i2c.samples.map(([, scl, sda], at) => [scl, sda, ...(spi.samples[at] ?? spi.samples.at(-1))]);
    const capture = captureOf(toVcd({ names: ['SCL', 'SDA', 'P0', 'P1', 'P2', 'P3', 'P4'], samples }));
    const { doubt, foreign } = mapPins(capture, chips.st7565r.description);
    expect([doubt, foreign]).toEqual([expect.any(String), undefined]);
  });

  it('is not taken for 9-bit SPI where the capture only lacks RS', () => {
    const capture = captureOf(toVcd(only(waveform('spi4', burstsOf('st7565r')), ['RST', 'SCK', 'MOSI'])));
    const { description, instructions } = chips.st7565r;
    expect(mapPins(capture, description, { instructions }).doubt).toContain('which is A0');
  });

  it.each(['spi9', 'i2c'])('is still %s with its lines crossed', (bus) => {
    expect(causesOf('st7567s', crossed(waveform(bus, burstsOf('st7567s'))))).toEqual(['lines-swapped']);
  });
});

describe('a capture with no names', () => {
  const bursts = burstsOf('ks0741', [[0x55, 0xaa, 0x0f, 0xf0, 0x33, 0xcc]]);
  const guessed = ({ names, samples }: Recording) => {
    const capture = captureOf(toSession({ samples, names: names.map((_, index) => `P${index}`) }));
    const map = mapPins(capture, chips.ks0741.description);
    return `${map.bus.name} ${mapText(map)}`;
  };

  it.each([
    ['8080', {}, '8080 /WR=P1,DB=P[11:4],RS=P2,CSB=P3,RESETB=P0'],
    ['6800', {}, '6800 E=P1,DB=P[11:4],RS=P2,CSB=P3,RESETB=P0'],
    ['spi4', {}, 'spi4 SCLK=P2,SID=P3,RS=P4,CSB=P0,RESETB=P1'],
    ['spi4', { isTied: true, stray: 'reset' }, 'spi4 SCLK=P2,SID=P3,RS=P4,RESETB=P1'],
  ])('gets a guess at its %s pins, and at a reset with one edge (%#)', (bus, habits, text) => {
    expect(guessed(waveform(bus, bursts, habits))).toBe(text);
  });

  it('is not taken for 9-bit SPI because nine bytes come in each selection', () => {
    const nine = [0, 1, 0, 1].map((rs) => ({ rs, bytes: [0x55, 0xaa, 0x0f, 0xf0, 0x33, 0xcc, 0, 0xff, 1] }));
    expect(guessed(parallelRecording(nine))).toBe('8080 /WR=P2,DB=P[11:4],RS=P1,CSB=P0');
  });
});

describe('a capture with no chip', () => {
  const listeners = ['st7567s', 'ks0741', 'uc1701', 'pcd8544', 'ks0108-128x64', 'ks0108-192x64'].map(
    (name) => chips[name],
  );

  it.each([
    ['uc1701', 'spi4', {}],
    ['uc1701', 'spi4', { isLowBitFirst: true, resetWait: 6000 }],
    ['pcd8544', 'spi4', {}],
    ['s6b0756', 'spi3', {}],
    ['ks0741', '8080', {}],
    ['st7567s', 'spi9', {}],
    ['st7567s', 'i2c', {}],
    ['ks0108-128x64', '6800', {}],
  ])('is ranked as for the %s on %s (%#)', (name, bus, habits) => {
    const capture = captureOf(toVcd(waveform(bus, burstsOf(name), habits, selectsOf(name))));
    const traffic = trafficOfCapture(capture, listeners);
    expect([traffic.bus, rankChips(traffic, dialects())[0].chip]).toEqual([bus, name]);
  });
});
