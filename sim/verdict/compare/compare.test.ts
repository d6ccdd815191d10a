import { expect, test } from 'vitest';
import { commandOf, findingOf, played } from '../boards.test-helper.js';
import { compareRuns } from './compare.js';

const WORKING = {
  st7565r: 'cmd a2 25 81 20 2f af',
  ks0741: 'cmd ab 48 40 66 54 25 81 20 88 00 89 00 8e 99 8f 99 2f af',
  pcd8544: 'cmd 21 13 c0 20 0c',
  st7567s: 'cmd a2 25 81 20 2f af',
};

async function compared(chip, working, other) {
  return compareRuns(await played(chip, 'reset', working), await played(chip, 'reset', other));
}
const registersOf = ({ differences }) => differences.filter(({ kind }) => kind === 'register');

test.each([
  ['st7565r', 'a3', 'bias_code', 'contrast', 'darker', 'Change a3 on line 3 to a2.'],
  ['st7565r', '81 10', 'volume', 'contrast', 'fainter', 'Change 81 10 on line 3 to 81 20.'],
  ['st7565r', '81 21', 'volume', 'slight', 'a little darker', 'Change 81 21 on line 3 to 81 20.'],
  ['st7565r', 'ae', 'display_on', 'blank', 'blank', 'Change ae on line 3 to af.'],
  ['st7565r', '2e', 'follower', 'blank', 'no drive voltages', 'Change 2e on line 3 to 2f.'],
  ['st7565r', 'a5', 'entire', 'black', 'Every pixel', 'Change a5 on line 3 to a4.'],
  ['st7565r', 'a7', 'reverse', 'layout', 'negative', 'Change a7 on line 3 to a6.'],
  ['st7565r', 'c8', 'shl', 'layout', 'upside down', 'Change c8 on line 3 to c0.'],
  ['st7565r', '48', 'start_line', 'layout', 'rolled by 8 rows', 'Change 48 on line 3 to 40.'],
  ['st7565r', 'a1', 'adc', 'layout', 'mirrored', 'Change a1 on line 3 to a0. It must come before the picture data.'],
  ['st7565r', 'e2', 'ratio_code', 'contrast', 'fainter', 'Send 25 after e2 on line 3.'],
  ['st7567s', '24', 'ratio_code', 'contrast', 'fainter', 'Change 24 on line 3 to 25.'],
  ['ks0741', '44 10', 'com0', 'layout', 'COM16..79, not COM0..63', 'Change 44 10 on line 3 to 44 00.'],
  ['ks0741', '40 40', 'start_line', 'layout', 'Other RAM rows', 'Change 40 40 on line 3 to 40 00.'],
  ['ks0741', '8e 33', 'black_12', 'shades', 'gray levels', 'Change 8e 33 on line 3 to 8e 99.'],
  ['ks0741', 'a9', 'power_save', 'blank', 'nothing is scanned', 'Change a9 on line 3 to a8.'],
  ['pcd8544', '21 b0 20', 'vop', 'contrast', 'fainter', 'Change b0 on line 3 to c0.'],
])('on the %s, a stray %s is put down to %s', async (chip, stray, name, effect, words, fix) => {
  const registers = registersOf(await compared(chip, WORKING[chip], `${WORKING[chip]}\ncmd ${stray}`));
  expect(registers).toMatchObject([{ name, effect, fix, message: expect.stringContaining(words) }]);
  if (chip === 'pcd8544') return; // Its bytes need a mode, and so mend nothing at the end.
  const mended = `${WORKING[chip]}\ncmd ${stray}\n${commandOf(registers[0].bytes)}`;
  expect((await compared(chip, WORKING[chip], mended)).differences).toEqual([]);
});

test('another order, a reset value that is sent and another address are no differences', async () => {
  const { differences } = await compared('st7565r', WORKING.st7565r, 'cmd 2f 81 20 40 a6 af 25 b3 12 04');
  expect(differences).toEqual([]);
});

test('what blanks the glass comes first, and a wire comes before its register', async () => {
  const { differences } = await compared('st7565r', WORKING.st7565r, 'cmd c8 a3 25 81 21 2f');
  expect(differences.slice(0, 6).map(({ name }) => name)).toEqual([
    'display_on',
    'bias',
    'bias_code',
    'shl',
    'volume',
    'V0',
  ]);
  expect(differences[0]).toMatchObject({ fix: 'Send af.', causes: { working: { line: 2 }, other: null } });
  expect(differences[1]).toMatchObject({ working: 9, other: 7, follows: ['bias_code'] });
});

test('a ratio and a volume that cancel are slight', async () => {
  const comparison = await compared('st7565r', WORKING.st7565r, 'cmd 26 81 15 2f af');
  expect(registersOf(comparison).map(({ effect }) => effect)).toEqual(['slight', 'slight']);
});

test('a command that a reset pulse undid is said to be so', async () => {
  const [ratio] = registersOf(await compared('st7565r', WORKING.st7565r, 'cmd 25\nreset\ncmd 2f af'));
  expect(ratio).toMatchObject({ fix: 'Send 25 after the last reset pulse.', causes: { other: { undone: true } } });
});

test("the other input is shown on the first one's glass, with its pins and its duty", async () => {
  const picture = `${WORKING.ks0741}\ndata 01*8`;
  const { working, other } = compareRuns(
    await played('ks0741', 'set glass-seg=0..3 glass-com=0..7', 'reset', picture),
    await played('ks0741', 'reset', picture, 'cmd 48 10'),
  );
  expect([working.glass.shades[4], other.glass.shades[4], other.glass.width].map(Math.round)).toEqual([0, 1, 4]);
  expect(findingOf(other, 'dark-picture').message).toContain('duty 1/64 (not 1/16)');
  expect(findingOf(working, 'dark-picture')).toBeUndefined();
});

test('a module is compared chip by chip, with its board and its RAM', async () => {
  const { differences } = compareRuns(
    await played('ks0108', 'reset', 'select all', 'cmd 3f b8 40', 'data 01 02'),
    await played('ks0108', 'set vdd=4.6', 'reset', 'cmd 3f b8 40', 'data 01 03'),
  );
  expect(differences.map(({ chip, name }) => `${chip} ${name}`)).toEqual(['1 vdd', '1 ram', '2 display_on', '2 ram']);
});

test('inputs for two chips are refused', async () => {
  const histories = [await played('st7565r', 'reset'), await played('st7567', 'reset')];
  expect(() => compareRuns(...histories)).toThrow('st7565r and the st7567');
});
