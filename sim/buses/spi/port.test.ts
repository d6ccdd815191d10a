import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { checkText, variantOf } from '../../../files/spec-text.test-helper.js';
import { compileChip } from '../../../files/specs.js';
import { chip as ks0741 } from '../../../generated/ks0741/index.js';
import { chip as s6b0717 } from '../../../generated/s6b0717/index.js';
import { chip as s6b0756 } from '../../../generated/s6b0756/index.js';
import { chip as st7567s } from '../../../generated/st7567s/index.js';
import { Board } from '../../board/board.js';
import { parseScript } from '../../script/parse.js';
import { Player } from '../../script/player.js';

/** The pause before each instant of a script, and the pins after it. */
function record(chip, options, script) {
  const board = new Board(chip, options);
  const instants = [];
  let last = 0;
  board.listeners.push({
    pins(time) {
      instants.push({ pause: time - last, levels: board.levels });
      last = time;
    },
  });
  new Player(board).play(parseScript(script, 'recorded'));
  return instants;
}

const stateOf = ({ now, levels, findings, reads, primary: { core, transfers } }) => ({
  now,
  levels,
  findings: findings.all,
  transfers,
  reads,
  registers: core.registers,
  ram: Buffer.from(core.ram).toString('hex'),
});

function expectSameBothWays(chip, options, instants, { batch = 1000, samplePeriod = 0 } = {}) {
  let time = 0;
  const times = Float64Array.from(instants, ({ pause }) => {
    time += pause;
    return time;
  });
  const levels = Int32Array.from(instants, (instant) => instant.levels);
  const [quick, plain] = [new Board(chip, options), new Board(chip, options)];
  for (const board of [quick, plain]) board.replayCapture(samplePeriod);
  const { core } = quick.primary;
  const rises = core.riseOfClock && vi.spyOn(core, 'riseOfClock');
  for (let from = 0; from < times.length; from += batch)
    quick.driveAll({ times, levels }, from, Math.min(from + batch, times.length));
  for (const [index, at] of times.entries()) plain.drive(at, levels[index]);
  expect(stateOf(quick)).toEqual(stateOf(plain));
  return { board: quick, quickRises: rises?.mock.calls.length ?? 0 };
}

const compile = (changes) => compileChip(checkText(variantOf('ks0741', changes)));
const slowToSetUp = await compile(
  'timing: { serial: { limits: { select-setup: [tCSS, 500, 500], address-setup: [tASS, 900, 900] } } }',
);

describe('a burst of serial bits equals taking each change alone', () => {
  test.each([
    ['ks0741', 'spi4', ks0741],
    ['s6b0756', 'spi3', s6b0756],
    ['s6b0717', 'spi4', s6b0717],
    ['st7567s', 'spi4', st7567s],
    ['st7567s', 'spi9', st7567s],
    ['chip with long setup times', 'spi4', slowToSetUp],
  ])('on the %s and %s, with glitches and missed limits', (_, bus, chip) => {
    const { strobe, data, address, firstSelect } = new Board(chip, { bus }).pins;
    const setUp = record(chip, { bus }, 'reset\ncmd ab\npin CSB=0\nwait 1us');
    const nanoseconds = [0, 4, 9, 14, 19, 24, 29, 39, 55, 70, 90, 120, 120, 300, 300, 300, 40_000];
    const move = fc.record({
      pause: fc.constantFrom(...nanoseconds.map((ns) => ns * 1000)),
      flipped: fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(strobe, strobe, strobe, strobe, data, data, strobe | data) },
        { weight: 1, arbitrary: fc.constantFrom(address, address, firstSelect) },
      ),
    });
    const replay = fc.record({ batch: fc.integer({ min: 2, max: 300 }), samplePeriod: fc.constantFrom(0, 0, 5000) });
    const seen = { quickRises: 0, misses: new Set() };
    fc.assert(
      fc.property(fc.array(move, { maxLength: 1500, size: 'max' }), replay, (moves, how) => {
        const instants = [...setUp];
        for (const { pause, flipped } of moves) instants.push({ pause, levels: instants.at(-1).levels ^ flipped });
        const { board, quickRises } = expectSameBothWays(chip, { bus }, instants, how);
        seen.quickRises += quickRises;
        for (const { parameter } of board.findings.all) seen.misses.add(parameter);
      }),
      { seed: 1, numRuns: 150 },
    );
    expect(seen.quickRises).toBeGreaterThan(500);
    expect([...seen.misses]).toEqual(expect.arrayContaining(['tCYS', 'tWHS', 'tWLS', 'tDSS', 'tDHS', 'tCSS', 'tCHS']));
  });

  test('when one long transfer starts the oscillator and then changes the scan', () => {
    const instants = record(ks0741, {}, 'reset\njitter 50us\ncmd ab e3*8 48 10 e3*8 93 4c 03 e3*8');
    expect(expectSameBothWays(ks0741, {}, instants).board.primary.core.value('duty')).toBe(16);
  });

  test.each(['spi4', 'spi9'])('when the chip starts to send in the middle of a transfer on %s', (bus) => {
    const { board, quickRises } = expectSameBothWays(
      st7567s,
      { bus },
      record(st7567s, { bus }, 'reset\ndata 5a c3\ncmd 00 fd 00*3\ncmd fc 00'),
    );
    expect(board.reads.slice(0, 2)).toEqual([0x5a, 0xc3]);
    expect(quickRises).toBeGreaterThan(20);
  });

  test.each([
    ['fall SCLK', 16],
    ['rise SID', 5],
  ])('on a chip that also counts each %s', async (edge, count) => {
    const changes = `registers: { edges: { width: 8 } }\nbuses: { spi4: { processes: { counter: { on: ${edge}, do: edges <= edges + 1 } } } }`;
    const chip = await compile(changes);
    const { board } = expectSameBothWays(chip, {}, record(chip, {}, 'reset\ndata 55 30'));
    expect(board.primary.core.value('edges')).toBe(count);
  });
});
