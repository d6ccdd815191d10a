import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fitted, fittedOnTerminal } from './layout.js';
import { workspace } from './stnsim.test-helper.js';

const tooLong = (text) => text.split('\n').filter((line) => line.length > 80);
const words = (count) => Array(count).fill('word').join(' ');

test('a row goes on under its last column, and a paragraph under its start', () => {
  expect(fitted([`  name  ${words(16)}`])).toEqual([`  name  ${words(14)}`, `        ${words(2)}`]);
  expect(fitted([`    ${words(16)}`])).toEqual([`    ${words(15)}`, '    word']);
});

test('colour takes no room, and what is meant for a shell is not broken', () => {
  expect(fitted([`\x1b[1m${words(16)}\x1b[22m`])).toHaveLength(1);
  for (const command of [`\`stnsim ${words(16)}\``, `--bus spi4 --map "${words(16)}"`])
    expect(fitted([`Try ${command}`])).toEqual(['Try', command]);
});

test('an error is broken only on a terminal, and never inside its file and line', () => {
  const place = `stnsim: ${words(17)}.lcd:12:`;
  const text = `${place} ${words(20)}`;
  expect(fittedOnTerminal(text, { isTTY: true, columns: 80 })).toBe([place, words(16), words(4)].join('\n'));
  expect(fittedOnTerminal(text, {})).toBe(text);
});

test("every command's help fits 80 columns", () => {
  const { stnsim } = workspace();
  const { stdout } = stnsim('--help');
  const commands = [...stdout.split('Commands:')[1].matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name);
  expect(commands).toContain('run');
  expect(tooLong([stdout, ...commands.map((name) => stnsim(`${name} --help`).stdout)].join('\n'))).toEqual([]);
});

test.each([
  'chips',
  'chips s6b0756',
  'decode 48 05 db 38 05 81',
  'identify a.lcd',
  'signals -',
  'run a.lcd --no-picture',
  'compare a.lcd a.lcd --no-picture',
])('%s fits 80 columns', (command) => {
  const { stnsim } = workspace({ 'a.lcd': 'chip ks0741\ncmd ab 48 05 db 27 2f af\ndata ff\n' });
  const { stdout } = stnsim(command, readFileSync('examples/captures/bars.csv'));
  expect(stdout).not.toBe('');
  expect(tooLong(stdout)).toEqual([]);
});

test.each(['chips ks0741', 'decode --chip ks0741 48 05', 'run a.lcd'])('%s gives limits as numbers', (command) => {
  const { stdout } = workspace({ 'a.lcd': 'chip ks0741\nreset\ncmd 48 05\n' }).stnsim(command);
  expect(stdout.replace(/\s+/g, ' ')).toContain('d >= 16 and d <= 128');
});
