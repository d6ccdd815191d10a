import { expect, test } from 'vitest';
import { Mutants } from './mutants.js';
import { describeMutation } from './mutation.js';
import { Suspects } from './suspects.js';
import { Trial } from './trial.js';

const trial = new Trial('spec/s6b0717.yaml');
const QUICK = { seed: 1, runs: 4, shrinks: false };
const described = trial.mutations.map(describeMutation);
const find = (text) => trial.mutations[described.findIndex((description) => description.includes(text))];

/** Judges an edit of `from` to `to`, at the place where a spec file has `before` and then `from`. */
function judge(before, from, to) {
  const { file } = trial.mutations.find(({ at }) => at.file.text.includes(before + from)).at;
  const start = file.text.indexOf(before + from) + before.length;
  return trial.judge({ kind: 'edit', at: { file, start, end: start + from.length }, text: to }, QUICK);
}

test('there are mutations of every kind, and none in what judges the chip', () => {
  expect(new Set(trial.mutations.map(({ kind }) => kind))).toEqual(
    new Set([
      'opcode bit',
      'reset value',
      'constant',
      'table entry',
      'operator',
      'edge',
      'width',
      'wrong register',
      'dropped guard',
      'dropped transfer',
      'added transfer',
      'added conjunct',
      'param',
      'rule condition',
      'timing cell',
      'timing column',
      'strap',
      'bus role',
      'latch',
      'cascade',
    ]),
  );
  expect(described.filter((text) => /^spec\/(invariants|examples)\//.test(text))).toEqual([]);
});

test('a wrong voltage is killed by its own testbench', async () => {
  expect((await judge('then V0 * ', '2', '3')).fate).toBe('killed');
});

test('a change that only the unmutated spec could show survives', async () => {
  expect((await judge('best_on_off_ratio: ', 'sqrt', '0.000001 + sqrt')).fate).toBe('survived');
});

test.each([
  ["write_data also does 'display_on <= 0'", 'a block list'],
  ["select-bias also does 'display_on <= 0'", 'a single transfer'],
  ['v2 is left out', 'a flow map'],
  ["'busy' gains 'and adc'", 'a key'],
  ['next-line is left out', 'a flow list'],
])('%s, which rewrites %s, compiles and is killed', async (text) => {
  expect((await trial.judge(find(text), QUICK)).fate).toBe('killed');
});

test('a mutant that does not compile is no kill, and one that changes nothing survives', async () => {
  expect((await judge('volume <= ', 'v', 'nosuch')).fate).toBe('invalid');
  expect(await judge('volume <= ', 'v', 'v + 0')).toMatchObject({
    fate: 'survived',
    description: expect.stringMatching(/^spec\/parts\/power\.yaml:\d+:\d+: /),
  });
});

test('a setting that a slip gives to a bus is still watched', async () => {
  expect((await trial.judge(find("read-ends also does 'ratio_code <= 1'"), QUICK)).killer).toBe('bus-keeps-settings');
});

test('an instruction that does nothing can gain a transfer', () => {
  const mutants = new Mutants('spec/pcd8544.yaml');
  const slip = mutants.mutations.find(({ summary }) => summary?.startsWith('nop also does'));
  expect(mutants.formOf(slip).instructions.find(({ name }) => name === 'nop').body).toMatchObject([{ op: 'transfer' }]);
});

test('the examples about the mutated place are tried first', () => {
  const examples = [
    { name: 'first', script: ['cmd af', 'expect display_on=1'] },
    { name: 'second', script: ['cmd 81 20', 'expect volume=32'] },
    { name: 'third', script: [], limits: { buses: ['8080'], vdd: [3], cells: [{ measure: 'data-hold', ns: 13 }] } },
  ];
  const likeliest = (text) => new Suspects(trial.tree).rank(examples, find(text))[0].name;
  expect(["dropped transfer, 'volume <= v'", "timing cell, '13'"].map(likeliest)).toEqual(['second', 'third']);
});
