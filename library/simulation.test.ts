import { build } from 'esbuild';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { chip as ks0741 } from '../generated/ks0741/index.js';
import { glassToPng, Simulation } from '../index.js';

const rulesOf = (lcd) => lcd.findings().map(({ rule }) => rule);

function ready(chip, options) {
  const lcd = new Simulation(chip, options);
  lcd.reset();
  return lcd;
}

describe('pins that change in one instant', () => {
  test('serial data is taken new, and the last edge comes before deselect', () => {
    const lcd = ready(ks0741);
    lcd.setPins({ CSB: 0 });
    for (const [index, bit] of [...'10101111'].entries()) {
      lcd.setPins({ SCLK: 0, SID: 1 - Number(bit) }, lcd.timeNs + 500);
      lcd.setPins({ SCLK: 1, SID: Number(bit), CSB: Number(index === 7) }, lcd.timeNs + 500);
    }
    expect(lcd.value('display_on')).toBe(1);
    expect(rulesOf(lcd)).not.toContain('partial-byte');
  });

  test('parallel data and RS are taken old, and /WR comes before deselect', () => {
    const lcd = ready(ks0741, { bus: '8080' });
    lcd.setPins({ CSB: 0, RS: 0, DB: 0xaf, '/WR': 0 });
    lcd.setPins({ CSB: 1, RS: 1, DB: 0xae, '/WR': 1 }, lcd.timeNs + 500);
    expect(lcd.value('display_on')).toBe(1);
  });

  test('a pin set twice with no wait makes a pulse that is too short, and still latches', () => {
    const lcd = ready(ks0741, { bus: '8080' });
    lcd.play('pin CSB=0 DB=af\nwait 1us\npin /WR=0\npin /WR=1');
    expect(lcd.value('display_on')).toBe(1);
    expect(lcd.findings()[0]).toMatchObject({ parameter: 'tPWL', measuredNs: 0, requiredNs: 50, line: 4 });
  });
});

describe('expect', () => {
  test('passes and fails on registers, voltages, reads, RAM and findings', () => {
    const lcd = ready(ks0741, { bus: '6800' });
    lcd.play('cmd 66 27 2f\ndata 2a\ncmd 10 00\nread 2');
    lcd.play('expect column=2 V0=12.9V±0.1 read=42 ram[0][0]=0x2a ram[0][1]=null finding=display-off no-finding=error');
    expect(rulesOf(lcd)).not.toContain('expect');
    lcd.play('expect column=3 V0=12.9 read=0x2b finding=busy no-finding=note');
    expect(
      lcd
        .findings()
        .filter(({ rule }) => rule === 'expect')
        .map(({ message }) => message.slice(0, 43)),
    ).toEqual([
      'Expected column=3, but it is 2.',
      'Expected V0=12.9, but it is 12.888.',
      'Expected read=0x2b, but it is 0x2a.',
      'Expected the finding busy, and there is non',
      'Expected no note, but there is display-off:',
    ]);
  });
});

describe('the glass', () => {
  const lit = (settings) => {
    const lcd = ready(ks0741, { settings: { 'glass-com': '0..1', 'glass-seg': '0..3', ...settings } });
    lcd.play('cmd ab 66 27 2f af 8a 33 8b 33 8c 66 8d 66 8e 99 8f 99\ndata 00 00 00 01 01 00 01 01');
    return lcd;
  };
  const topRow = (lcd) => [...lcd.glass().shades.slice(0, 4)].map((shade) => Math.round(shade * 100));

  test('shows four grays in the order in which its pins are wired', () => {
    expect(topRow(lit({}))).toEqual([0, 33, 67, 100]);
    expect(topRow(lit({ 'glass-seg': '3..2,0..1' }))).toEqual([100, 67, 0, 33]);
  });

  test('is blank 10% below the V0 that it is made for, and black 10% above', () => {
    expect(topRow(lit({ 'glass-v0': 14.3 }))).toEqual([0, 0, 0, 0]);
    expect(topRow(lit({ 'glass-v0': 11.7 }))).toEqual([100, 100, 100, 100]);
  });

  test('is drawn four times as large, and darker to the right', () => {
    const { width, height, data } = decode(glassToPng(lit({}).glass()));
    const reds = [0, 4, 8, 12].map((x) => data[x * 3]);
    expect([width, height]).toEqual([16, 8]);
    expect([...new Set(reds)].sort((a, b) => b - a)).toEqual(reds);
  });

  test('can be looked at without disturbing the scan', () => {
    const [watched, left] = [lit({}), lit({})];
    watched.glass();
    for (const lcd of [watched, left]) lcd.wait(3e6);
    expect(watched.result()).toEqual(left.result());
  });
});

describe('the library', () => {
  test('announces each byte with its instruction', () => {
    const lcd = ready(ks0741, { bus: 'spi3' });
    const seen = [];
    lcd.onByte(({ kind, byte, instruction }) => seen.push([kind, byte, instruction]));
    lcd.data([7]);
    expect(seen).toEqual([
      ['command', 0xe8, 'set-data-length'],
      ['command', 0, 'set-data-length'],
      ['data', 7, undefined],
    ]);
  });

  test('traces from when it is asked until the trace is ended', () => {
    const lcd = ready(ks0741);
    let vcd = '';
    const end = lcd.traceVcd((text) => {
      vcd += text;
    });
    lcd.send('select-adc', { a: 1 });
    end();
    const whole = vcd;
    lcd.data(new Uint8Array(4000));
    end();
    expect(whole).toContain('select-adc');
    expect(vcd).toBe(whole);
  });

  test('bundles for a browser, and runs with no Node globals', async () => {
    const contents = `import { Simulation } from './index.ts'; import { chip } from './generated/ks0741/index.ts';
      const lcd = new Simulation(chip); lcd.play('reset\\ncmd ab'); globalThis.frameHz = lcd.result().frameHz;`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      platform: 'browser',
      write: false,
    });
    const { runInNewContext } = await import('node:vm');
    const page = { TextDecoder, TextEncoder };
    runInNewContext(outputFiles[0].text, page);
    expect(page.frameHz).toBe(85);
  });
});
