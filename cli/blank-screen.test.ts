import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './stnsim.test-helper.js';

const guide = readFileSync('docs/blank-screen.md', 'utf8');
const scripts = Object.fromEntries(
  readdirSync('examples/blank').map((name) => [
    `examples/blank/${name}`,
    readFileSync(`examples/blank/${name}`, 'utf8'),
  ]),
);
const sessions = [...guide.matchAll(/```console\n\$ stnsim (.*)\n([^`]*)\n```/g)].map(([, words, shown]) => [
  words,
  shown.split('\n'),
]);
const working = scripts['examples/blank/working.lcd'];

test.each(sessions)('stnsim %s prints what the guide shows, and no other finding', (words, shown) => {
  const { stdout } = workspace(scripts).stnsim(words);
  const headings = (lines) => lines.filter((line) => /^(error|warning|note) /.test(line));
  for (const line of shown) expect(stdout).toContain(line);
  expect(headings(stdout.split('\n'))).toEqual(headings(shown));
});

test('the guide runs every script in examples/blank, and quotes the claims of the working one', () => {
  expect(Object.keys(scripts).filter((path) => !sessions.some(([words]) => words.includes(path)))).toEqual([]);
  expect(guide).toContain(working.slice(working.indexOf('expect')));
});

test('a warning fails a run only with --strict, and a false claim always does', () => {
  const { stnsim } = workspace({ ...scripts, 'dim.lcd': working.replace('81 20', '81 1a') });
  const statuses = [
    'examples/blank/working.lcd --strict',
    'examples/blank/no-oscillator.lcd',
    'examples/blank/no-oscillator.lcd --strict',
    'dim.lcd',
  ].map((words) => stnsim(`run ${words}`).status);
  expect(statuses).toEqual([0, 0, 1, 1]);
});
