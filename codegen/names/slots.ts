// Which keys and values of a spec hold names, and of what.
import type { Span } from '../diagnostics/source.js';
import type { KeyPath } from '../load/paths.js';
import type { Node, Text } from '../load/tree.js';
import { shapeAt } from './shape.js';

/** How to read a text. A list of sections means that the whole text is the name of an item in one of them. */
type Content = 'expression' | 'transfer' | 'wording' | 'script' | 'source' | 'file' | readonly string[];

/** A key or a value. A key's path ends with the key itself. */
export interface Slot {
  readonly text: Text;
  readonly path: KeyPath;
  readonly isKey: boolean;
  readonly content?: Content;
}

function byPath(table: Readonly<Record<string, Content>>): (path: KeyPath) => Content | undefined {
  const rows = Object.entries(table).map(
    ([paths, content]) =>
      [new RegExp(`^(${paths.replaceAll('.', '\\.').replaceAll('*', '[^.]+')})$`), content] as const,
  );
  return (path) => rows.find(([pattern]) => pattern.test(path.join('.')))?.[1];
}

/** The schema marks expressions and transfers. These are the other values that hold names. */
const valueContent = byPath({
  extends: 'file',
  'invariants.*.holds|(processes|scan|buses.*.processes).*.on': 'expression',
  'rules.*.(message|fix)|stimulus.corners.*': 'wording',
  'examples.*.(script|commands.*)': 'script',
  'settings.*.(same-as|needs)|pins.*.clock': ['settings'],
  'buses.*.roles.*|cascade.pins': ['pins'],
  'buses.*.address|contrast.(asked|safe)|cascade.levels.*': ['wires', 'analog'],
  'buses.*.(data-run|reads.(status|data))|contrast.knobs|invariants.*.after': ['instructions'],
  'instruction-order|stimulus.(page|column|modify-read)': ['instructions'],
  'busy.until|effects.changes.*': ['registers'],
  '(timing|examples).*.buses': ['buses'],
  'outputs.*.latch': ['scan'],
});

/** The keys that name an item of another section. */
const keyContent = byPath({
  'buses.*.straps.*': ['pins'],
  'rules.*.assumes.*|cascade.(slave|levels).*': ['settings', 'pins'],
  'effects.(changes|resets).*': ['instructions'],
  'effects.resets.*.*': ['registers'],
});

function contentOf(path: KeyPath, isKey: boolean): Content | undefined {
  if (isKey) return shapeAt(path.slice(0, -1)).definition === 'transfers' ? 'expression' : keyContent(path);
  const { definition } = shapeAt(path);
  if (definition === 'transfers') return 'transfer';
  if (definition === 'expression' || definition === 'wire') return 'expression';
  return path.at(-1) === 'source' ? 'source' : valueContent(path);
}

export function* slotsIn(node: Node, path: KeyPath = []): Generator<Slot> {
  if (node.kind === 'text') yield { text: node, path, isKey: false, content: contentOf(path, false) };
  // A row of a timing table starts with the datasheet's symbol, which is no expression.
  const skipped = path[0] === 'timing' && path[2] === 'limits' ? 1 : 0;
  if (node.kind === 'list') for (const item of node.items.slice(skipped)) yield* slotsIn(item, path);
  for (const [name, { key, value }] of node.kind === 'mapping' ? node.entries : []) {
    yield { text: key, path: [...path, name], isKey: true, content: contentOf([...path, name], true) };
    yield* slotsIn(value, [...path, name]);
  }
}

/** A cursor just after the last character still counts. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** Where a scalar's own characters stand, without its quotes or the header of its block. */
export function bodyOf({ at }: Text): Span {
  const typed = at.file.text.slice(at.start, at.end);
  const opening = /^(["']|[|>].*\n?)?/.exec(typed)?.[0] ?? '';
  const isClosed = /^(["']).*\1$/s.test(typed);
  return { ...at, start: at.start + opening.length, end: at.end - Number(isClosed) };
}
