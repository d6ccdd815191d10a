// Guesses which examples will kill a mutant. The guess only orders them, so it changes the cost and never the verdict.
import type { Span } from '../../codegen/diagnostics/source.js';
import type { Node } from '../../codegen/load/tree.js';
import type { Example } from '../contract.js';
import { type Mutation, NOT_THE_CHIP } from './mutation.js';

/** A key or a scalar of a spec, with the keys that lead to it. */
interface Leaf {
  readonly path: readonly string[];
  readonly at: Span;
  readonly text: string;
}

/** The weight of a word that names a user of the mutated definition, and not the definition itself. */
const SECOND_HAND = 0.4;
/** The score of an example that shares no word with the mutant, so that those are taken cheapest first. */
const OFF_CHANCE = 0.02;
const UNTRIED_MS = 5;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[a-z0-9]+(\.\d+)?/g) ?? [];

function leavesOf(node: Node, path: readonly string[] = []): Leaf[] {
  if (node.kind === 'list') return node.items.flatMap((item) => leavesOf(item, path));
  if (node.kind !== 'mapping') return [{ path, at: node.at, text: node.kind === 'text' ? node.text : '' }];
  return [...node.entries].flatMap(([name, { key, value }]) =>
    NOT_THE_CHIP.has(name) ? [] : [...leavesOf(key, path), ...leavesOf(value, [...path, name])],
  );
}

function wordsOfExample({ name, script, limits }: Example): Set<string> {
  const figures = limits ? ['timing', ...limits.buses, ...limits.vdd, ...limits.cells.flatMap(Object.values)] : [];
  return new Set(wordsIn([name, ...script, ...figures].join(' ')));
}

export class Suspects {
  private readonly leaves: readonly Leaf[];
  /** What is known of each example, by name. An example gains the words of each mutant that it kills. */
  private readonly known = new Map<string, { words: Set<string>; kills: number; ms: number }>();

  constructor(tree: Node) {
    this.leaves = leavesOf(tree);
  }

  /** The words at the mutated place, and those of the definitions that use it, each with its weight. */
  private wordsAbout({ at, summary = '' }: Mutation): Map<string, number> {
    const here = this.leaves.filter(
      (leaf) => leaf.at.file === at.file && leaf.at.end > at.start && leaf.at.start < at.end,
    );
    const defined = new Set(here.map(({ path }) => path[1]));
    const users = this.leaves.filter((leaf) => leaf.text.split(/\W+/).some((name) => defined.has(name)));
    const weighted = (texts: readonly string[], weight: number): [string, number][] =>
      wordsIn(texts.join(' ')).map((word) => [word, weight]);
    return new Map([
      ...weighted(
        users.flatMap((leaf) => [...leaf.path, leaf.text]),
        SECOND_HAND,
      ),
      ...weighted([summary, ...here.flatMap((leaf) => [...leaf.path, leaf.text])], 1),
    ]);
  }

  /**
   * Sorts the examples by how likely they are to kill the mutant, relative to the time that they take. Rare words count
   * for more.
   */
  rank(examples: readonly Example[], mutation: Mutation): Example[] {
    for (const example of examples)
      if (!this.known.has(example.name))
        this.known.set(example.name, { words: wordsOfExample(example), kills: 0, ms: UNTRIED_MS });
    const all = [...this.known];
    const scores = new Map(all.map(([name, { kills }]) => [name, OFF_CHANCE * (1 + kills)]));
    for (const [word, weight] of this.wordsAbout(mutation)) {
      const having = all.filter(([, { words }]) => words.has(word));
      for (const [name] of having) scores.set(name, (scores.get(name) ?? 0) + weight / having.length);
    }
    const promise = ({ name }: Example): number => (scores.get(name) ?? 0) / Math.sqrt(this.known.get(name)?.ms ?? 1);
    return examples.toSorted((a, b) => promise(b) - promise(a));
  }

  /** Learns from one run of an example. */
  note({ name }: Example, ms: number, killed: Mutation | undefined): void {
    const known = this.known.get(name);
    if (!known) return;
    known.ms = (known.ms + ms) / 2;
    if (!killed) return;
    known.kills++;
    for (const [word, weight] of this.wordsAbout(killed)) if (weight === 1) known.words.add(word);
  }
}
