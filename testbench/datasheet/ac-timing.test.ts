import { describe, expect, test } from 'vitest';
import { COLUMNS } from './ac-tables.test-helper.js';
import { accesses, drive, SLOW, waveform } from './waveforms.test-helper.js';

const HALVES = { cycle: ['high', 'low'], writeCycle: ['writePulse', 'writeGap'], readCycle: ['readPulse', 'readGap'] };

const missesOf = (column, interval, ns) =>
  drive(column, waveform(column, interval, ns)).findings.all.filter(({ rule }) => rule === 'timing');

describe.each(COLUMNS)('$chip, the $table table at $vdd V', (column) => {
  const { table, symbols, limits } = column;
  for (const [interval, ns] of Object.entries(limits)) {
    const symbol = symbols[interval];
    // The two halves of a cycle can fill it or more, and a short cycle then takes from the second half.
    const [first, second] = HALVES[interval] ?? [];
    const alsoMissed = limits[first] + limits[second] >= ns ? [symbols[second]] : [];
    const misses = (length) =>
      missesOf(column, interval, length).filter((miss) => !alsoMissed.includes(miss.parameter));

    if (ns === null) {
      test(`the ${interval} is blank, so even 1 ns passes`, () => {
        expect(misses(1)).toEqual([]);
      });
    } else if (table === 'spi3' && interval.startsWith('address')) {
      test(`${symbol} does not apply, as the bus has no RS`, () => {
        expect(misses(1)).toEqual([]);
      });
    } else if (table.startsWith('spi') && ns === 0) {
      test(`${symbol} is 0, so even 1 ns passes as the ${interval}`, () => {
        expect(misses(1)).toEqual([]);
      });
    } else if (interval.endsWith('Hold') && ns === 0) {
      test(`${symbol} lets its pins change as the pulse ends, and an earlier change misses their setup`, () => {
        expect(misses(0)).toEqual([]);
        expect(misses(-1)).toMatchObject([{ parameter: symbols[interval.replace('Hold', 'Setup')] }]);
      });
    } else {
      test(`${symbol} passes the ${interval} at ${ns} ns, and trips at 1 ns less`, () => {
        expect(misses(ns)).toEqual([]);
        expect(misses(ns - 1)).toMatchObject([
          { parameter: symbol, severity: 'error', measuredNs: expect.closeTo(ns - 1, 3), requiredNs: ns },
        ]);
      });
    }
  }
});

describe.each(COLUMNS.filter(({ output }) => output))('$chip, reads in the $table table at $vdd V', (column) => {
  const { access, disableMin, disableMax } = column.output;
  const readStatus = (pulse, ...more) => drive(column, [...accesses(column.table, true, pulse, [0]), ...more]);
  const has = (board, wanted) => board.findings.all.some(({ rule }) => rule === wanted);

  test(`DB is valid from ${access} ns into the pulse until ${disableMin} ns after it, and free after ${disableMax} ns`, () => {
    const board = readStatus(SLOW);
    const pulseEnd = board.now / 1000 - SLOW;
    const { from, validUntil, until } = board.primary.port.chipDrive;
    expect([from, validUntil, until].map((time) => time / 1000 - pulseEnd)).toEqual([
      access - SLOW,
      disableMin,
      disableMax,
    ]);
  });

  test('a pulse as long as the access time reads the byte, and one 1 ns shorter is too early', () => {
    const [inTime, early] = [readStatus(access), readStatus(access - 1)];
    expect([inTime.reads, has(inTime, 'read-too-early')]).toEqual([[expect.any(Number)], false]);
    expect([early.reads, has(early, 'read-too-early')]).toEqual([[null], true]);
  });

  test('the host may drive DB again after the disable time, and contends 1 ns sooner', () => {
    const contends = (ns) => has(readStatus(SLOW, [SLOW + ns, 'DB=00']), 'bus-contention');
    expect([contends(disableMax), contends(disableMax - 1)]).toEqual([false, true]);
  });

  test('the host may hold DB until the access time, and contends 1 ns later', () => {
    const contends = (ns) => has(readStatus(SLOW, [-SLOW, 'DB=00'], [ns, 'DB=z']), 'bus-contention');
    expect([contends(access), contends(access + 1)]).toEqual([false, true]);
  });
});

test.each([
  ['ks0741', 1.5, 60],
  ['ks0741', 2.69, 60],
  ['ks0741', 3.3, 30],
  ['s6b0717', 4.49, 180],
  ['s6b0717', 5.5, 90],
])('the %s at %d V takes the serial table for the next VDD down, or the lowest: tWHS is %i ns', (chip, vdd, ns) => {
  expect(missesOf({ chip, table: 'spi4', vdd, limits: {} }, 'high', 1)).toMatchObject([{ requiredNs: ns }]);
});

test('a write that misses tPWL still takes effect', () => {
  const changes = [...accesses('8080', false, 1, [0]), [-SLOW, 'DB=af']];
  const { findings, primary } = drive({ chip: 'ks0741', table: '8080', vdd: 3 }, changes);
  expect(findings.all).toMatchObject([{ parameter: 'tPWL' }]);
  expect(primary.core.value('display_on')).toBe(1);
});
