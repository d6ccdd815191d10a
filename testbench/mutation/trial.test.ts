import { expect, test } from 'vitest';
import { describeMutation } from './mutation.js';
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
