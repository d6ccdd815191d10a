import type { Binding } from './expression.js';
import { subexpressions } from './walk.js';

/** A definition, with each use that it makes of another. */
interface Link<Definition> {
  readonly definition: Definition;
  readonly uses: readonly string[];
}

/** Wires or params, each after those that it reads. It does not recurse, since a chain can be thousands long. */
export function inDependencyOrder<Definition extends Binding>(definitions: readonly Definition[]): Link<Definition>[] {
  const readers = new Map(definitions.map(({ name }) => [name, [] as Link<Definition>[]]));
  const links = definitions.map((definition) => ({
    definition,
    uses: [...subexpressions(definition.value)].flatMap((part) =>
      part.op === 'name' && readers.has(part.name) ? part.name : [],
    ),
  }));
  for (const link of links) for (const name of link.uses) readers.get(name)?.push(link);
  const waitingFor = new Map(links.map((link) => [link as Link<Definition>, link.uses.length]));
  const ordered: Link<Definition>[] = links.filter(({ uses }) => uses.length === 0);
  for (const { definition } of ordered) {
    for (const reader of readers.get(definition.name) ?? []) {
      const left = (waitingFor.get(reader) ?? 0) - 1;
      waitingFor.set(reader, left);
      if (left === 0) ordered.push(reader);
    }
  }
  return ordered;
}

/** A figure for each definition, worked out from the figures of those that it uses. */
export function alongChains<Definition extends Binding>(
  definitions: readonly Definition[],
  combine: (used: readonly number[], definition: Definition) => number,
): Map<string, number> {
  const figures = new Map<string, number>();
  for (const { definition, uses } of inDependencyOrder(definitions))
    figures.set(
      definition.name,
      combine(
        uses.map((name) => figures.get(name) ?? 0),
        definition,
      ),
    );
  return figures;
}

/** The definitions that would take more than `mostReads` reads, if each read worked its definition out again. */
export function costlyAmong(definitions: readonly Binding[], mostReads: number): Set<string> {
  const reads = alongChains(definitions, (used) => used.reduce((sum, count) => sum + count, 1));
  return new Set(definitions.flatMap(({ name }) => ((reads.get(name) ?? 0) > mostReads ? name : [])));
}
