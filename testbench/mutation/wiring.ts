// Slips in a spec's plain data: AC tables, straps, and what is joined to what.
import type { Node, Text } from '../../codegen/load/tree.js';
import { type Mutation, matchesIn, otherNumber } from './mutation.js';
import { nodesAt, plainOf, rewritten, textsAt } from './spec-tree.js';

const NUMBER = /(?<![\w.])\d+(\.\d+)?(?![\w.])/g;

const changedNumbers = (kind: string, nodes: readonly Node[]): Mutation[] =>
  nodes.flatMap(({ at }) => matchesIn(at, NUMBER, kind, otherNumber));

/** Each of these words changes places with the next. */
function swaps(kind: string, words: readonly Text[]): Mutation[] {
  return words.slice(1).flatMap((second, index) => {
    const first = words[index];
    const { file, start, end } = first.at;
    if (second.at.file !== file || second.at.start < end) return [];
    return {
      kind,
      at: { file, start, end: second.at.end },
      text: second.text + file.text.slice(end, second.at.start) + first.text,
      summary: `${first.text} and ${second.text} change places`,
    };
  });
}

/** Each item of a list, or the one that stands for a list, is left out. */
function omissions(kind: string, list: Node): Mutation[] {
  const items = [plainOf(list)].flat();
  return items.map((item, index) =>
    rewritten(kind, list, items.length > 1 ? items.toSpliced(index, 1) : null, `${item} is left out`),
  );
}

/** Each entry of a map is left out. */
function omittedKeys(kind: string, map: Node): Mutation[] {
  const entries = Object.entries(plainOf(map) ?? {});
  return entries.map(([name], index) =>
    rewritten(kind, map, Object.fromEntries(entries.toSpliced(index, 1)), `${name} is left out`),
  );
}

function inTiming(tree: Node): Mutation[] {
  const cells = nodesAt(tree, 'timing.*.limits.*').flatMap((row) => nodesAt(row, '*').slice(1));
  const columns = textsAt(tree, 'timing.*.vdd.*');
  return [
    ...changedNumbers('timing cell', cells),
    ...cells.flatMap(({ kind, at }) => (kind === 'null' ? { kind: 'timing cell', at, text: '100' } : [])),
    ...cells.flatMap((cell) => (cell.kind === 'text' ? { kind: 'timing cell', at: cell.at, text: 'null' } : [])),
    ...columns.flatMap(({ at, text }) =>
      [-0.1, 0.1].map((step) => ({ kind: 'timing column', at, text: (Number(text) + step).toFixed(2) })),
    ),
  ];
}

function inBoards(tree: Node): Mutation[] {
  return [
    ...changedNumbers('cascade', nodesAt(tree, 'cascade.slave.*')),
    ...nodesAt(tree, 'cascade.pins').flatMap((pins) => omissions('cascade', pins)),
    ...swaps('cascade', textsAt(tree, 'cascade.levels.*')),
    ...nodesAt(tree, 'cascade.levels').flatMap((levels) => omittedKeys('cascade', levels)),
    ...swaps('module', textsAt(tree, 'module.selects.*')),
    ...nodesAt(tree, 'module.selects').flatMap((selects) => omissions('module', selects)),
    ...changedNumbers('module', nodesAt(tree, 'module.across')),
  ];
}

export function wiringMutations(tree: Node): Mutation[] {
  return [
    ...inTiming(tree),
    ...changedNumbers('strap', [...nodesAt(tree, 'buses.*.straps.*'), ...nodesAt(tree, 'pins.*.default')]),
    ...nodesAt(tree, 'buses.*.roles').flatMap((roles) => swaps('bus role', textsAt(roles, '*'))),
    ...changedNumbers(
      'bus role',
      ['pins.*.active', 'buses.*.reads.dummy-bits'].flatMap((path) => nodesAt(tree, path)),
    ),
    ...nodesAt(tree, 'outputs.SEG.latch').flatMap((latch) => omissions('latch', latch)),
    ...inBoards(tree),
  ];
}
