import { describe, expect, it } from 'vitest';
import { chip as two } from '../../generated/ks0108-128x64/index.js';
import { chip as three } from '../../generated/ks0108-192x64/index.js';
import { Board } from '../../sim/board/board.js';
import { dump } from '../../sim/trace/vcd.test-helper.js';
import { captureOf, toSaleaeCsv, toVcd } from './fixtures.test-helper.js';
import { mapAdvice, mapText } from './mapping/describe.js';
import { mapPins } from './mapping/map-pins.js';
import { Replay } from './replay/replay.js';

const DATA_LINES = Array.from({ length: 8 }, (_, bit) => `D${bit}`);

/** A sample lasts a microsecond, and an access ends `after` of them after the one before it. */
function recording(selects, active, accesses, names = ['RST', 'D/I', 'R/W', 'EN', ...DATA_LINES]) {
  const samples = [];
  const put = (count, { chips = [], rs = 0, rw = 0, byte = 0 }, enable = 0, reset = 1) => {
    const levels = selects.map((_, index) => (chips.includes(index + 1) ? active : 1 - active));
    const bits = DATA_LINES.map((_, bit) => (byte >> bit) & 1);
    for (let i = 0; i < count; i++) samples.push([reset, rs, rw, enable, ...bits, ...levels]);
  };
  for (const reset of [1, 0, 1]) put(5, {}, 0, reset);
  for (const access of accesses) {
    put((access.after ?? 20) - 3, access);
    put(2, access, 1);
    put(1, access);
  }
  put(1, accesses.at(-1));
  return { names: [...names, ...selects], samples };
}

/** Each chip gets its own number in its first byte. */
const numbering = (count) =>
  Array.from({ length: count }, (_, index) => [index + 1]).flatMap((chips) => [
    ...[0x3f, 0xb8, 0x40].map((byte) => ({ chips, byte })),
    { chips, rs: 1, byte: chips[0] },
    { chips, rs: 1, byte: 0xff },
  ]);

function replay(chip, text, { map: given, settings } = {}) {
  const capture = captureOf(text);
  const map = mapPins(capture, chip.description, { map: given });
  expect(map.doubt).toBeUndefined();
  const board = new Board(chip, { settings });
  new Replay(board, capture, map).play();
  const findings = board.findings.all;
  return {
    board,
    firstBytes: board.devices.map(({ core }) => core.ram[0]),
    faults: findings.filter(({ severity }) => severity !== 'note'),
    note: (wanted) => findings.find(({ rule }) => rule === wanted),
  };
}

describe("a module's selects", () => {
  it.each([
    ['CS1 CS2', 1],
    ['lcd_cs1 lcd_cs2', 1],
    ['CS0 CS1', 1],
    ['CSA CSB', 1],
    ['GLCD_CS_L GLCD_CS_R', 1],
    ['/CS1 /CS2', 0],
    ['CS1B CS2B', 0],
    ['nCSA nCSB', 0],
    ['cs0_n cs1_n', 0],
    ['CS1 CS2 CS3', 0],
    ['/CS1 /CS2 /CS3', 0],
    ['CS0 CS1 CS2', 0],
    ['CSA CSB CSC', 0],
    ['CSL CSM CSR', 0],
  ])('are found as %s, active at %d', (names, active) => {
    const selects = names.split(' ');
    const traffic = recording(selects, active, numbering(selects.length));
    for (const text of [toVcd(traffic), toSaleaeCsv(traffic)]) {
      const { firstBytes, faults, note } = replay(selects.length === 2 ? two : three, text);
      expect(firstBytes).toEqual([1, 2, 3].slice(0, selects.length));
      expect([faults, note('pins-tied'), note('ends-mid-transfer')]).toEqual([[], undefined, undefined]);
    }
  });

  it('swap the halves if their polarity is the other one, which a note warns of and --map mends', () => {
    const text = toVcd(recording(['CS1', 'CS2'], 0, numbering(2)));
    const { firstBytes, note } = replay(two, text);
    expect(firstBytes).toEqual([2, 1]);
    expect(note('pins-assumed').fix).toMatch(/active high.*~SIGNAL/);
    expect(replay(two, text, { map: ['CS1=~CS1,CS2=~CS2'] }).firstBytes).toEqual([1, 2]);
    expect(replay(two, text, { map: ['CSB=CS1,CS2=~CS2'] }).firstBytes).toEqual([1, 2]);
  });

  it('leave a chip unselected if its signal is missing, and say so', () => {
    const { firstBytes, note } = replay(two, toVcd(recording(['CS1'], 1, numbering(2))));
    expect(firstBytes).toEqual([1, 0]);
    expect(note('pins-tied').message).toMatch(/CS2 low/);
  });

  it.each([
    [two, 1, 'RS=ch1,CS1=x,CS2=y'],
    [three, 0, 'RS=ch1,CS1=x,CS2=y,CS3=z'],
  ])('are guessed from their activity where nothing is named', (chip, active, guess) => {
    const selects = [...'xyz'].slice(0, chip.description.module.selects.length);
    const names = Array.from({ length: 12 }, (_, index) => `ch${index}`);
    const capture = captureOf(toSaleaeCsv(recording(selects, active, numbering(selects.length), names)));
    const map = mapPins(capture, chip.description);
    expect(mapText(map)).toContain(`E=ch3,DB=ch[11:4],${guess}`);
    expect(mapAdvice(map)).not.toContain('No signal looks like');
  });

  it("are read back from stnsim's own trace", () => {
    const { text } = dump('reset\nselect 3\ncmd b8 40\ndata 03\nselect 1,2\ncmd b8 40\ndata 12', {}, three);
    const { firstBytes, faults } = replay(three, text);
    expect([firstBytes, faults]).toEqual([[0x12, 0x12, 3], []]);
  });
});

describe('the busy time in a capture', () => {
  // At 250 kHz the chip is busy for 8 to 24 µs.
  const play = (...accesses) =>
    replay(two, toVcd(recording(['CS1', 'CS2'], 1, [{ chips: [2], byte: 0xb9 }, ...accesses])), {
      settings: { fosc: 250_000 },
    });

  it.each([
    [
      7,
      1,
      [{ rule: 'busy', severity: 'error', message: expect.stringMatching(/^Chip 2: An access came 7000 ns after/) }],
    ],
    [8, 2, [{ rule: 'busy', severity: 'warning' }]],
    [23, 2, [{ rule: 'busy', severity: 'warning' }]],
    [24, 2, []],
  ])('judges a write after %d µs', (after, page, faults) => {
    const result = play({ chips: [2], byte: 0xba, after });
    expect(result.board.devices[1].core.value('page')).toBe(page);
    expect(result.faults).toMatchObject(faults);
  });

  it("is each chip's own", () => {
    expect(play({ chips: [1], byte: 0xba, after: 5 }).faults).toEqual([]);
  });

  it('lets a host that polls go on as soon as BUSY falls', () => {
    const poll = (byte) => ({ chips: [2], rw: 1, byte, after: 5 });
    expect(play(poll(0xa0), poll(0xa0), poll(0x20), { chips: [2], byte: 0xba, after: 5 }).faults).toEqual([]);
    expect(play(poll(0x20)).faults).toMatchObject([{ rule: 'read-mismatch' }]);
  });
});
