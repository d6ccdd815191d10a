import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chip } from '../../../generated/st7567s/index.js';
import { Simulation } from '../../../index.js';
import { lacks } from '../../../testbench/cosim/tools.test-helper.js';

function afterReset(settings = {}) {
  const lcd = new Simulation(chip, { bus: 'i2c', settings });
  lcd.reset();
  return lcd;
}

const errors = (lcd) =>
  lcd.findings().flatMap((each) => (each.severity === 'error' ? (each.parameter ?? each.rule) : []));

/** Nanoseconds, each well inside its limit. */
const EASY = { hold: 2500, setup: 2500, high: 2500, startSetup: 2500, startHold: 2500, stopSetup: 2500, free: 2500 };

/** Sets page 5, and after a repeated START turns the display on. After a STOP it sets page 6. */
function bitBang(changes, address = 0x3c) {
  const times = { ...EASY, ...changes };
  const lcd = afterReset();
  let [now, pending] = [lcd.timeNs, {}];
  const after = (delay, levels) => {
    if (delay > 0) lcd.setPins(pending, now);
    pending = delay > 0 ? levels : { ...pending, ...levels };
    now += delay;
  };
  const rise = (SDA) => {
    after(times.hold, { SDA });
    after(times.setup, { SCL: 1 });
  };
  const transfer = (wait, command) => {
    after(wait, { SDA: 0 });
    after(times.startHold, { SCL: 0 });
    for (const byte of [address << 1, 0, command])
      for (const bit of `${byte.toString(2).padStart(8, '0')}1`) {
        rise(Number(bit));
        after(times.high, { SCL: 0 });
      }
  };
  const stop = () => {
    rise(0);
    after(times.stopSetup, { SDA: 1 });
  };
  transfer(1000, 0xb5);
  rise(1);
  transfer(times.startSetup, 0xaf);
  stop();
  transfer(times.free, 0xb6);
  stop();
  after(1000, {});
  return lcd;
}

describe("the ST7567S's I2C limits, page 58", () => {
  test.each([
    ['fSCL', (ns) => ({ hold: 500, setup: 500, high: ns - 1000 }), 2500],
    ['tLOW', (ns) => ({ hold: 50, setup: ns - 50 }), 160],
    ['tHIGH', (high) => ({ high }), 60],
    ['tSU;DAT', (setup) => ({ setup }), 80],
    ['tHD;DAT', (hold) => ({ hold }), 40],
    ['tSU;STA', (startSetup) => ({ startSetup }), 90],
    ['tHD;STA', (startHold) => ({ startHold }), 220],
    ['tSU;STO', (stopSetup) => ({ stopSetup }), 110],
    ['tBUF', (free) => ({ free }), 150],
  ])('%s passes at its limit, and fails alone a nanosecond under it', (symbol, timesFor, limit) => {
    expect(errors(bitBang(timesFor(limit)))).toEqual([]);
    expect(errors(bitBang(timesFor(limit - 1)))).toEqual([symbol]);
  });

  test('they do not apply to traffic for another address', () => {
    expect(errors(bitBang({ hold: 10, setup: 10, high: 10, free: 10 }, 0x50))).toEqual(['wrong-address']);
  });
});

test.each([
  ['falls', { hold: 0 }, 'tHD;DAT'],
  ['rises', { setup: 0 }, 'tSU;DAT'],
])('SDA changing as SCL %s is data, and no START or STOP', (_, times, symbol) => {
  const lcd = bitBang(times);
  expect([lcd.value('page'), lcd.value('display_on'), errors(lcd)]).toEqual([6, 1, [symbol]]);
});

test('a STOP inside a byte drops it', () => {
  const lcd = afterReset();
  const bits = [...'01111000z00000000z101'].flatMap((bit) => [`SDA=${bit}`, 'SCL=1', 'SCL=0']);
  lcd.play(['SDA=0', 'SCL=0', ...bits, 'SDA=0', 'SCL=1', 'SDA=z'].map((pins) => `pin ${pins}\nwait 2us`).join('\n'));
  expect(lcd.findings()[0]).toMatchObject({ rule: 'partial-byte', message: expect.stringContaining('after 3 bits') });
  lcd.command([0xb4]);
  expect(lcd.value('page')).toBe(4);
});

test.each(['3f', '0x3F', '3fh', 63])('the address can be given as %s', (address) => {
  const lcd = afterReset({ 'i2c-address': address });
  lcd.play('i2c 3f 00 b1\ni2c 3c 00 b2');
  expect(lcd.value('page')).toBe(1);
});

test('an address with its R/W bit, or on a bus that has none, is explained', () => {
  expect(() => afterReset({ 'i2c-address': '0x7e' })).toThrow(/from 0x3c to 0x3f.*that is 0x3f/);
  expect(() => afterReset().play('i2c a0 00')).toThrow('it is 50');
  expect(() => new Simulation(chip).play('i2c 3c 00')).toThrow("the spi4 bus has no addresses. Use 'bus i2c'.");
});

test.skipIf(lacks('sigrok-cli'))("sigrok's own decoder reads a trace as the same bytes and acknowledges", () => {
  const lcd = afterReset();
  let vcd = '';
  const endTrace = lcd.traceVcd((text) => (vcd += text));
  lcd.play('wait 5us\ni2c 50 12\ni2c 3d 80 a1 40 5a\nstatus\nwait 5us');
  endTrace();
  const folder = mkdtempSync(join(tmpdir(), 'stnsim-i2c-'));
  // It reads single bits only.
  const codes = [...vcd.matchAll(/\$var wire 1 (\S+) (?:SCL|SDA) /g)].map(([, code]) => code);
  const kept = (line) =>
    /^(#|\$timescale|\$enddefinitions|\$var wire 1 \S+ S(CL|DA) )/.test(line) || codes.includes(line.slice(1));
  writeFileSync(join(folder, 'bus.vcd'), `${vcd.split('\n').filter(kept).join('\n')}\n`);
  const flags = '-i bus.vcd -I vcd:downsample=10000 -P i2c:scl=SCL:sda=SDA -A i2c=addr-data'.split(' ');
  const decoded = execFileSync('sigrok-cli', flags, { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  expect(decoded.match(/\b([0-9A-F]{2}|N?ACK|Start|Stop)\b/g).join(' ')).toBe(
    'Start 50 NACK 12 NACK Stop Start 3D ACK 80 ACK A1 ACK 40 ACK 5A ACK Stop Start 3D ACK 00 ACK Start 3D ACK 6F NACK Stop',
  );
});
