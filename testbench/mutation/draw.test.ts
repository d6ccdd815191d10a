import { expect, test } from 'vitest';
import { Draw } from './draw.js';

const SIZES = { large: 500, middling: 40, small: 2 };
const mutations = Object.entries(SIZES).flatMap(([kind, size]) => Array(size).fill({ kind }));
const WHOLE = { index: 0, count: 1 };

/** The mutations that count, when `batch` of them are tried at once and the verdicts come last first. */
function sample(plan, isInvalid = (_) => false, batch = 1) {
  const draw = new Draw(mutations, { mutants: 30, seed: 1, shard: WHOLE, ...plan });
  const kept = [];
  for (;;) {
    const taken = Array.from({ length: batch }, () => draw.take()).filter((index) => index !== undefined);
    if (taken.length === 0) return kept.sort((a, b) => a - b);
    for (const index of taken.reverse()) isInvalid(index) ? draw.discard(index) : kept.push(index);
  }
}
const counts = (indexes) =>
  Object.keys(SIZES).map((kind) => indexes.filter((index) => mutations[index].kind === kind).length);

test('kinds have equal shares whatever their sizes, until one runs out', () => {
  expect(counts(sample({}))).toEqual([14, 14, 2]);
});

test('a kind whose mutants seldom compile keeps its share, in whatever order the verdicts come', () => {
  const isInvalid = (index) => index < SIZES.large && index % 5 > 0;
  expect(counts(sample({}, isInvalid))).toEqual([14, 14, 2]);
  expect(sample({}, isInvalid, 8)).toEqual(sample({}, isInvalid));
});

test('the seed chooses the sample, and shards share no mutant', () => {
  expect(sample({ seed: 2 })).not.toEqual(sample({}));
  const shards = [0, 1, 2].flatMap((index) => sample({ shard: { index, count: 3 } }));
  expect([shards.length, new Set(shards).size]).toEqual([30, 30]);
});

test('it ends when there are no more mutations', () => {
  expect(sample({ mutants: 9999 })).toHaveLength(mutations.length);
});
