import { expect, test } from 'vitest';
import { workspace } from '../stnsim.test-helper.js';

const FILES = {
  'theirs.lcd': 'chip st7565r\nreset\ncmd a2 25 2f af\ndata 0f',
  'mine.lcd': 'reset\ncmd a3 25 2f af\ndata 0f',
  'another.lcd': 'chip uc1701\nreset',
};

test('a script is compared with a capture, which alone takes --map', () => {
  const { stnsim } = workspace(FILES);
  stnsim('run mine.lcd --chip st7565r --vcd mine.vcd');
  const { differences, findings } = stnsim('compare theirs.lcd mine.vcd --map CS2=high --json').json();
  expect(differences[0]).toMatchObject({ name: 'bias', working: 9, other: 7 });
  expect(differences[1].fix).toMatch(/^Change a3 at [\d.]+ .s to a2\.$/);
  expect(findings.map(({ rule }) => rule)).toContain('dark-picture');
});

test('two pieces of source are compared on a test card, by their lines', () => {
  const source = (bias) =>
    `void init() {\n  lcd_cmd(0x25);\n  lcd_cmd(${bias});\n  lcd_cmd(0x2f);\n  lcd_cmd(0xaf);\n}`;
  const { stnsim } = workspace({ 'vendor.c': source('0xa2'), 'mine.c': source('0xa3') });
  const { differences, glass } = stnsim('compare vendor.c mine.c --chip st7567 --json').json();
  expect(differences[1].fix).toBe('Change a3 on line 3 to a2.');
  const shadesOf = ({ shades }) => [...new Set(shades.flat())].sort();
  expect([shadesOf(glass.working), shadesOf(glass.other)]).toEqual([[0, 1], [1]]);
});

test.each([
  ['theirs.lcd another.lcd', 'it is for the uc1701, and the first input for the st7565r'],
  ['- -', 'only one of the inputs can be standard input'],
])('compare %s is refused', (words, message) => {
  const { status, stderr } = workspace(FILES).stnsim(`compare ${words}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('the JSON says that the chip is a guess, if it is', () => {
  const { stnsim } = workspace(FILES);
  expect(stnsim('compare mine.lcd mine.lcd --json').json()).toMatchObject({
    guessed: true,
    note: expect.stringContaining('is a guess'),
  });
  expect(stnsim('compare theirs.lcd mine.lcd --json').json()).not.toHaveProperty('guessed');
});
