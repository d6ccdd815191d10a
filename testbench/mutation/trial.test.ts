import { beforeAll, expect, test } from 'vitest';
import { describeMutation } from './mutations.js';
import { Trial } from './trial.js';

let trial: Trial;
beforeAll(async () => {
  trial = await Trial.of('spec/s6b0717.yaml');
});

/** Judges an edit of `from` to `to`, at the place where a spec file has `before` and then `from`. */
function judge(before, from, to) {
  const { file } = trial.mutations.find(({ at }) => at.file.text.includes(before + from)).at;
  const start = file.text.indexOf(before + from) + before.length;
  return trial.judge(
    { kind: 'edit', at: { file, start, end: start + from.length }, text: to },
    { seed: 1, runs: 4, shrinks: false },
  );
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
      'dropped guard',
      'dropped transfer',
    ]),
  );
  expect(trial.mutations.map(describeMutation).filter((text) => /^spec\/(invariants|examples)\//.test(text))).toEqual(
    [],
  );
});

test('a wrong voltage is caught without the interpreter, by its own testbench too', async () => {
  expect(await judge('then V0 * ', '2', '3')).toMatchObject({ fate: 'independent', caughtByOwnTestbench: true });
});

test('a change that only an internal wire shows is left to the interpreter', async () => {
  expect(await judge('best_on_off_ratio: ', 'sqrt', '0.000001 + sqrt')).toMatchObject({
    fate: 'interpreter',
    caughtByOwnTestbench: false,
  });
});

test('a mutant that does not compile is no kill, and one that changes nothing survives', async () => {
  expect((await judge('volume <= ', 'v', 'nosuch')).fate).toBe('invalid');
  expect(await judge('volume <= ', 'v', 'v + 0')).toMatchObject({
    fate: 'survived',
    description: expect.stringMatching(/^spec\/parts\/power\.yaml:\d+:\d+: /),
  });
});
