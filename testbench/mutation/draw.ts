import fc from 'fast-check';
import type { Mutation } from './mutation.js';

export interface MutationPlan {
  readonly mutants: number;
  /** Which mutants are drawn. Shards of one campaign share it, and each takes its own part. */
  readonly seed: number;
  readonly shard: { readonly index: number; readonly count: number };
}

/**
 * Draws mutations at random, taking one of each kind in turn so that no kind swamps the sample. A mutation that does
 * not compile is replaced by another of its kind, so the sample does not depend on the order in which results arrive.
 */
export class Draw {
  readonly wanted: number;
  private readonly kinds = new Map<string, { left: number[]; taken: number }>();

  constructor(
    private readonly mutations: readonly Pick<Mutation, 'kind'>[],
    { mutants, seed, shard }: MutationPlan,
  ) {
    this.wanted = Math.ceil(mutants / shard.count);
    const shuffle = (items: number[]): number[] =>
      fc.sample(fc.noBias(fc.shuffledSubarray(items, { minLength: items.length })), { seed, numRuns: 1 })[0];
    const shuffled = shuffle([...mutations.keys()]);
    const names = [...new Set(mutations.map(({ kind }) => kind))];
    // The order of the kinds is shuffled separately. Otherwise the kinds with many members would always fill the last,
    // incomplete round.
    const piles = shuffle([...names.keys()]).map((at, place) => ({
      name: names[at],
      left: shuffled
        .filter((index) => mutations[index].kind === names[at])
        .filter((_, turn) => (turn + place) % shard.count === shard.index),
    }));
    // Each shard starts at another kind, so that small shards cover the kinds between them.
    const first = (shard.index * this.wanted) % Math.max(1, piles.length);
    for (const { name, left } of [...piles.slice(first), ...piles.slice(0, first)])
      this.kinds.set(name, { left, taken: 0 });
  }

  /** The index of the next mutation, unless enough have been taken. */
  take(): number | undefined {
    const piles = [...this.kinds.values()];
    if (piles.reduce((sum, { taken }) => sum + taken, 0) >= this.wanted) return undefined;
    const [pile] = piles.filter(({ left }) => left.length > 0).sort((a, b) => a.taken - b.taken);
    if (pile) pile.taken++;
    return pile?.left.shift();
  }

  /** The mutation did not compile, so another is due. */
  discard(index: number): void {
    const pile = this.kinds.get(this.mutations[index].kind);
    if (pile) pile.taken--;
  }
}
