// What the language offers to chips that are unlike Samsung's.
import { describe, expect, test } from 'vitest';
import { smallChip } from '../files/small-chip.test-helper.js';
import { compileChip } from '../files/specs.js';
import { Simulation } from '../index.js';
import { disassemble } from '../sim/listing/disassembly.js';
import { cosimulate } from '../testbench/cosim/cosim.js';
import { lacks } from '../testbench/cosim/tools.test-helper.js';
import { runTestbench } from '../testbench/runner.js';
import { directedScenarios } from '../testbench/stimulus/directed.js';
import { compileSubject } from '../testbench/subject.js';
import { emitCHeader } from './emit/c-header.js';
import { emitVerilog } from './emit/verilog/module.js';
import { lower } from './lower/lower.js';

const form = smallChip('', ['parts/glass-rules.yaml']);
const subject = await compileSubject(form);
const { chip } = subject;

function played(script, options = {}, which = chip) {
  const lcd = new Simulation(which, options);
  lcd.play(`reset\n${script}`);
  return lcd;
}
const rulesOf = (lcd) => lcd.findings().map(({ rule }) => rule);

describe('an instruction with a mode', () => {
  test('runs only in that mode', () => {
    expect(played('cmd 85 21 89 20 86').result().registers).toMatchObject({ address: 6, level: 9 });
  });

  test('is disassembled by the mode that the bytes before it leave', () => {
    const names = disassemble(chip, [0x85, 0x21, 0x85, 0x95, 0x20, 0x95]).map(({ instruction }) => instruction?.name);
    expect(names).toEqual(['set-address', 'choose-set', 'set-level', undefined, 'choose-set', 'set-address']);
  });

  test('is not sent in another mode', () => {
    expect(() => played('send set-level volts=3')).toThrow("set-level needs the mode 'extended'");
    expect(played('send choose-set e=1\nsend set-level volts=3').value('V0')).toBe(3);
  });

  test('is advised with the way into its mode and back', () => {
    const lcd = played('cmd 21 85 20\ndata ff*64', { settings: { 'glass-v0': 9 } });
    expect(lcd.findings().find(({ rule }) => rule === 'faint-picture').fix).toMatch(/^Send 21 89 20 /);
  });
});

describe('an instruction of four bytes', () => {
  test('gathers its fields from all of them', () => {
    expect(played('cmd 30 45 fa 80').value('window')).toBe(0x580);
    expect(played('send set-window first=5 lastColumn=128').value('window')).toBe(0x580);
  });

  test.each(['30 05 0a 80', '30 45 0b 80'])('takes %s whole, but does nothing for its wrong fixed bits', (bytes) => {
    const lcd = played(`cmd ${bytes} 87`);
    expect([lcd.value('window'), lcd.value('address')]).toEqual([0, 7]);
    expect(lcd.findings()[0].message).toContain('must keep to the pattern 01ff ffff and the pattern xxxx 1010');
  });

  test('has its fixed bits and its names in the C header', () => {
    expect(emitCHeader(form).text).toContain(
      '#define MINE_SET_WINDOW(first, lastColumn) 0x30, (0x40 | ((first) & 0x3f)), 0x0a, ((lastColumn) & 0xff)',
    );
  });
});

describe('a chip with no icon row, chip select, oscillator or reads', () => {
  test('has all of its COM pins on the glass, clocked from a pin', () => {
    const { glass, frameHz, findings } = played('cmd 21 89 20 80\ndata 01*32 80*32').result();
    expect(glass).toMatchObject({ width: 32, height: 16 });
    expect(glass.shades.map((row) => row[0])).toEqual([1, ...Array(14).fill(0), 1]);
    expect([frameHz, findings]).toEqual([62.5, []]);
    expect(emitCHeader(form).text).toContain('#define MINE_COM_PINS 16 ');
  });

  test("answers to its datasheet's pin names and to those of the roles", () => {
    expect(played('cmd 87\npin RES=0').value('address')).toBe(0);
    expect(played('cmd 87\npin RESETB=0').value('address')).toBe(0);
  });

  test('passes its testbench', () => {
    const { properties } = runTestbench(subject, form, { seed: 1, runs: 20, shrinks: true });
    expect(properties.filter(({ passed }) => !passed)).toEqual([]);
    expect(properties.map(({ name }) => name)).toContain('equals-interpreter');
  });

  test.skipIf(lacks('iverilog'))('agrees with Icarus', async () => {
    const { events, differences } = await cosimulate(form, chip, emitVerilog(lower(form)), directedScenarios(subject));
    expect(differences).toEqual([]);
    expect(events).toBeGreaterThan(500);
  });
});

describe('a blank glass', () => {
  test('is explained by the part that any chip can extend', () => {
    expect(rulesOf(played('data ff*64'))).toEqual(['power-off']);
    expect(rulesOf(played('cmd 21 89\ndata 00*64'))).toEqual(['blank-picture']);
  });

  test('is said to be unexplained without that part', async () => {
    expect(rulesOf(played('data ff*64', {}, await compileChip(smallChip())))).toEqual(['picture-not-checked']);
  });
});

test('the host waits out a busy time before each byte', async () => {
  const busy = smallChip(`busy: { until: ready_at }
registers: { ready_at: { width: time } }
buses: { spi4: { processes: { work: { on: rise SCLK, do: { if taken == 7: ready_at <= now + 50us } } } } }`);
  const lcd = played('', {}, await compileChip(busy));
  const times = [];
  lcd.onByte(({ timeNs }) => times.push(timeNs));
  lcd.data([1, 2, 3]);
  expect([times[1] - times[0], times[2] - times[1]].map((ns) => Math.floor(ns / 1000))).toEqual([50, 50]);
});
