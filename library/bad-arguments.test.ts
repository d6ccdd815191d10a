import { describe, expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { loadChip } from '../files/index.js';
import { chip as ks0108 } from '../generated/ks0108-128x64/index.js';
import { chip as ks0741 } from '../generated/ks0741/index.js';
import { chip as pcd8544 } from '../generated/pcd8544/index.js';
import { chip as s6b0717 } from '../generated/s6b0717/index.js';
import { glassToPng, InputError, Simulation, SpecError } from '../index.js';
import { loadSubject, proveSpec, scenarios, scriptOf, testSpec } from '../testbench/index.js';

function expectRefusal(call, message) {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
}

describe('the constructor', () => {
  test.each([
    ["not 'ks0741'. Import { chip }", 'ks0741'],
    ['must be a chip, not undefined', undefined],
    ['Put await before', Promise.resolve(ks0741)],
    ['must be a chip', { chip: ks0741 }],
    ["the options must be a plain object, not 'spi3'", ks0741, 'spi3'],
    ['the options must be a plain object, not null', ks0741, null],
    ["'vdd' is a setting. Put it inside 'settings'", ks0741, { vdd: 2 }],
    ["Did you mean 'settings'?", ks0741, { setting: {} }],
    ['the bus must be a string, not 8080', ks0741, { bus: 8080 }],
    ["the s6b0717 has no bus 'spi3'", s6b0717, { bus: 'spi3' }],
    ['settings must be a plain object', ks0741, { settings: new Map([['vdd', 2]]) }],
    ['vdd must be a number or a string, not an array', ks0741, { settings: { vdd: [2] } }],
    ['NaN', ks0741, { settings: { vdd: Number.NaN } }],
    ["Did you mean 'vdd'?", ks0741, { settings: { vvd: 3 } }],
    ['ra needs rb', ks0741, { settings: { ra: '1M' } }],
    ['the last pin is 127', ks0741, { settings: { 'glass-seg': '0..128' } }],
    ['cannot have a slave', ks0741, { slave: { place: 'right' } }],
    ["'right' or 'below', not 'left'", s6b0717, { slave: { place: 'left' } }],
    ["'right' or 'below', not undefined", s6b0717, { slave: {} }],
    ['not true', s6b0717, { slave: true }],
    ["'DUTY' is not among the slave's options", s6b0717, { slave: { place: 'right', DUTY: 0 } }],
  ])('says: %s', (message, chip, options) => expectRefusal(() => new Simulation(chip, options), message));

  test("takes a scenario as its options, with the slave's place", () => {
    const glassOf = (slave) => new Simulation(s6b0717, { bus: 'spi4', settings: {}, slave, steps: [] }).glass();
    const widths = [undefined, { place: 'right' }, { place: 'below' }].map((slave) => glassOf(slave).width);
    expect(widths).toEqual([100, 200, 100]);
  });
});

describe('a refused call changes nothing', () => {
  const CALLS = [
    ['256 is not a byte', 'data', [1, 256]],
    ['256 is not a byte', 'command', 256],
    ["'1' is not a byte", 'command', [0xaf, '1']],
    ['undefined is not a byte', 'data', { length: 1e10 }],
    ["not 'af'", 'command', 'af'],
    ['not undefined', 'command'],
    ['not null', 'data', null],
    ['a typed array', 'data', new Set([1])],
    ['a typed array', 'data', new ArrayBuffer(2)],
    ['as one array', 'command', 0x81, 0x20],
    ['the instruction must be a string', 'send', 0xaf],
    ["no instruction 'nope'", 'send', 'nope', { d: 1 }],
    ['from 0 to 63', 'send', 'set-volume', { v: 64 }],
    ['needs the field v', 'send', 'set-volume'],
    ["no field 'w'. It has v.", 'send', 'set-volume', { v: 1, w: 1 }],
    ['the fields must be a plain object', 'send', 'nop', 5],
    ...[-1, 1.5, 1e10, '2', null, Number.NaN].map((count) => ['the count must be', 'read', count]),
    ...[-1, '5', null, undefined, 5n, Number.NaN].map((time) => ['the wait must be', 'wait', time]),
    ...[1e13, Infinity].map((time) => ['past the limit', 'wait', time]),
    ["cannot be 'high'", 'setPins', { CSB: 'high' }],
    ["no pin 'NOPE'", 'setPins', { RESETB: 0, NOPE: 1 }, 1e9],
    ['in the past', 'setPins', { CSB: 0 }, 5],
    ['not the name of a pin', 'pin', 5],
    ['the chip must be', 'select'],
    ['has no slave', 'select', 'slave'],
    ['the name must be a string', 'value'],
    ["found '2'", 'value', 'duty', 2],
    ['must be a function', 'onByte'],
    ['must be a function', 'traceVcd', 'a.vcd'],
    ['the script must be a string', 'play', ['cmd af']],
    ['to the constructor', 'play', 'set vdd=3'],
    ...['cmd xyz', 'send nope', 'pin RESETB=0 NOPE=1', 'select 2', 'i2c 3f 00', 'expect nope=1', 'expect read=1'].map(
      (line) => ['script:3: ', 'play', `cmd af\ndata 55\n${line}\ncmd ae`],
    ),
    ['script:3: ', 'play', 'cmd af\nwait 8000s\nwait 8000s'],
  ];

  const start = () => {
    const lcd = new Simulation(ks0741, { bus: '8080' });
    lcd.reset();
    return lcd;
  };
  // A call that went half way may only show in what comes after it.
  const end = (lcd) => {
    lcd.data([1, 2]);
    const { timeNs, registers, transfers, findings, ram } = lcd.result();
    return { timeNs, registers, transfers, findings, ram };
  };
  const untouched = end(start());

  test.each(CALLS)('%s, from %s', (message, method, ...args) => {
    const lcd = start();
    expectRefusal(() => lcd[method](...args), message);
    expect(end(lcd)).toEqual(untouched);
  });

  test('a script is judged in the mode that the chip will be in by each line', () => {
    const lcd = new Simulation(pcd8544);
    lcd.play('reset\ncmd 21');
    const { timeNs } = lcd;
    const name = pcd8544.instructions.find(({ opcode, mode }) => opcode === 0x80 && mode.text === 'extended').name;
    expectRefusal(() => lcd.play(`cmd 20\nsend ${name} level=5`), 'needs the mode');
    expect(lcd.timeNs).toBe(timeNs);
    lcd.play(`send ${name} level=5`);
    expect(lcd.value('vop')).toBe(5);
  });

  test('a script that fails leaves the selection as it was', () => {
    const lcd = new Simulation(ks0108);
    lcd.reset();
    expectRefusal(() => lcd.play('select 2\nselect 3'), 'script:2: ');
    lcd.data(0x55);
    expect([lcd.value('column', 1), lcd.value('column', 2)]).toEqual([1, 0]);
    expectRefusal(() => lcd.value('column', 'all'), 'a single one');
  });

  test('a script may expect a read that an earlier call began', () => {
    const lcd = start();
    lcd.play('pin CSB=0 RS=0 DB=z\nwait 1us\npin /RD=0\nwait 1us');
    lcd.play('pin /RD=1\nexpect read=null');
    expect(lcd.result().reads).toHaveLength(1);
  });

  test('a bus that cannot read says so', () => expectRefusal(() => new Simulation(ks0741).read(), 'cannot read'));
});

describe('the other calls', () => {
  test('glassToPng takes only a glass', () => {
    const lcd = new Simulation(ks0741);
    for (const wrong of [undefined, lcd, lcd.result().glass]) expectRefusal(() => glassToPng(wrong), 'lcd.glass()');
  });

  test.each([loadChip, loadSubject, testSpec, proveSpec])('%o tells a bad name from a bad spec', async (call) => {
    for (const wrong of [undefined, ks0741, 'ks0742x', 'missing.yaml'])
      await expect(call(wrong)).rejects.toThrow(InputError);
    const { path } = workspace({ 'bad.yaml': 'format: 1\nchip: bad\nextends: [nope]\n' });
    await expect(call(path('bad.yaml'))).rejects.toThrow(SpecError);
  });

  test("the testbench's calls check their options", async () => {
    const subject = await loadSubject('pcd8544');
    expectRefusal(() => scenarios(subject.chip), 'loadSubject');
    expectRefusal(() => scenarios(subject, { maxSteps: -1 }), 'maxSteps must be');
    expectRefusal(() => scenarios(subject, { faults: 'no' }), 'faults must be');
    expectRefusal(() => scenarios(subject, { fault: false }), "Did you mean 'faults'?");
    expectRefusal(() => scriptOf({ bus: 'spi4', settings: {} }, 'pcd8544'), 'steps must be an array');
    expectRefusal(() => scriptOf({ bus: 'spi4', settings: {}, steps: [] }, subject.chip), 'must be a string');
    await expect(testSpec('pcd8544', { runs: 0 })).rejects.toThrow('runs must be');
    await expect(proveSpec('pcd8544', { timeout: 5 })).rejects.toThrow('timeoutSeconds');
  });
});
