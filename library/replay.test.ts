import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { chip as ks0741 } from '../generated/ks0741/index.js';
import { chip as s6b0717 } from '../generated/s6b0717/index.js';
import { InputError, replay, Simulation } from '../index.js';
import { spiRecording, toSession, toVcd } from '../inputs/capture/fixtures.test-helper.js';

const RECORDING = spiRecording([
  { rs: 0, bytes: [0xab, 0x81, 0x20, 0xaf] },
  { rs: 1, bytes: [0x55, 0xaa] },
]);
const SOURCE = `void other(void) { lcd_command(0xae); }
void lcd_init(void) {
  lcd_command(0xab);
  lcd_command(0x81);
  lcd_command(CONTRAST);
  lcd_command(0x2f);
  lcd_command(0xaf);
}`;
// The KS0741 has no instruction AC, and the finding says which chip the traffic fits.
const STATEMENTS = 'reset\ncmd ab ac 2f af\ndata 55*8\n';

const printedBy = (words, files) => workspace(files).stnsim(`run input --json ${words}`).json();

test('result() is what the command prints for the same statements', () => {
  const lcd = new Simulation(ks0741, { bus: '8080' });
  lcd.play(STATEMENTS);
  expect(lcd.result()).toStrictEqual(printedBy('--chip ks0741 --bus 8080', { input: STATEMENTS }));
  expect(lcd.findings()).toStrictEqual(lcd.result().findings);
});

test.each([
  ['a script with a slave', s6b0717, readFileSync('examples/master-slave-wide.lcd'), {}, ''],
  [
    'a packed VCD',
    ks0741,
    gzipSync(toVcd(RECORDING)),
    { settings: { vdd: 2.8 }, map: { CSB: 'low' }, timescale: '2 us' },
    '--set vdd=2.8 --map CSB=low --set timescale=2us',
  ],
  [
    'a session',
    ks0741,
    toSession(RECORDING),
    { init: STATEMENTS, sampleRate: 2e6 },
    '--init a.lcd --set sample-rate=2M',
  ],
  [
    'source code',
    ks0741,
    Buffer.from(`\ufeff${SOURCE}`, 'utf16le'),
    { functions: ['lcd_init'], define: { CONTRAST: 33 } },
    '--function lcd_init --define CONTRAST=33',
  ],
])('replay gives what the command does for %s', (_, chip, input, options, flags) => {
  const result = replay(chip, input, options).result();
  expect(result.transfers.commands).toBeGreaterThan(3);
  const words = `--chip ${chip.description.name} ${flags}`.trim();
  expect(result).toStrictEqual(printedBy(words, { input, 'a.lcd': STATEMENTS }));
});

test('a listener that is added before the replay hears every byte', () => {
  const bytes = [];
  const before = (lcd) => lcd.onByte(({ byte }) => bytes.push(byte));
  replay(ks0741, toSession(RECORDING).slice().buffer, { before });
  expect(bytes).toEqual([0xab, 0x81, 0x20, 0xaf, 0x55, 0xaa]);
});

test.each([
  ["a file's bytes or its text, not undefined", undefined, {}],
  ['init.lcd:2: ', 'reset\ncmd xyz', { name: 'init.lcd' }],
  ['it is not a capture, and map is only for that', STATEMENTS, { map: { CSB: 'low' } }],
  ['it is not source code', toVcd(RECORDING), { define: {} }],
  ['map must be a plain object', toVcd(RECORDING), { map: ['CSB=low'] }],
  ['is not a sample rate', toVcd(RECORDING), { sampleRate: -1 }],
  ["Did you mean 'functions'?", SOURCE, { function: 'lcd_init' }],
  ['define.CONTRAST must be a number', SOURCE, { define: { CONTRAST: '33' } }],
  ['take.other must be one of', SOURCE, { take: { other: 'cmd' } }],
  ['before must be a function', SOURCE, { before: 1 }],
])('replay says: %s', (message, input, options) => {
  expect(() => replay(ks0741, input, options)).toThrow(InputError);
  expect(() => replay(ks0741, input, options)).toThrow(message);
});
