import { isAlias, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { Problems } from '../diagnostics/problems.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { figure, LIMITS } from '../limits.js';
import { parseYaml } from './yaml.js';

/** YAML as it was typed, with positions. Scalars stay text, so `00101000` is not read as a decimal number. */
export type Node = Text | List | Mapping | { readonly kind: 'null'; readonly at: Span };

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly at: Span;
}

interface List {
  readonly kind: 'list';
  readonly items: readonly Node[];
  readonly at: Span;
}

export interface KeyedNode {
  readonly key: Text;
  readonly value: Node;
  /** What earlier files said under this key, oldest first, before this one was merged over it. */
  readonly replaced?: readonly KeyedNode[];
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly entries: ReadonlyMap<string, KeyedNode>;
  /** The keys that a null removed, each with what it removed. */
  readonly removed?: ReadonlyMap<string, KeyedNode>;
  readonly at: Span;
}

/** The file's tree, and its plain value for the schema. */
export function parseTree(file: SourceFile, problems: Problems): { tree: Node; plain: unknown } {
  const span = (start: number, end: number): Span => ({ file, start, end });
  if (file.text.length > LIMITS.charactersInFile)
    problems.fail(span(0, 1), 'the file is larger than the limit of 1 MB');
  const document = parseYaml(file, problems);
  if (!document.contents)
    problems.fail(span(0, 0), 'the file is empty, or has only comments', "A spec starts with 'format: 1'.");

  let [aliases, values] = [0, 0];
  const convert = (node: ParsedNode | null, parent: Span, depth: number): Node => {
    const at = node ? span(node.range[0], node.range[1]) : parent;
    if (depth > LIMITS.nestingInFile) problems.fail(at, `nesting is deeper than the limit of ${LIMITS.nestingInFile}`);
    if (++values > LIMITS.valuesInFile)
      problems.fail(parent, `aliases make this file more than the limit of ${figure(LIMITS.valuesInFile)} values`);
    if (isSeq(node) && node.items.length > LIMITS.entriesInList)
      problems.fail(
        at,
        `this list has ${figure(node.items.length)} entries, and the limit is ${figure(LIMITS.entriesInList)}`,
        'Split it, or work the values out with an expression.',
      );
    if (isAlias(node)) {
      if (++aliases > LIMITS.aliases) problems.fail(at, `more than the limit of ${LIMITS.aliases} aliases are used`);
      const target =
        node.resolve(document) ??
        problems.fail(at, `no anchor is named '${node.source}'`, 'Quote a value that starts with *.');
      return convert(target as ParsedNode, at, depth + 1);
    }
    if (isSeq(node))
      return { kind: 'list', at, items: node.items.map((item) => convert(item as ParsedNode, at, depth + 1)) };
    if (isMap(node)) {
      const entries = new Map<string, KeyedNode>();
      const places = new Map<unknown, Span>();
      for (const pair of node.items) {
        const key = convert(pair.key, at, depth + 1);
        if (key.kind !== 'text') return problems.fail(key.at, 'a key must be plain text');
        const identity = isScalar(pair.key) ? pair.key.value : pair.key;
        const first = places.get(identity);
        places.set(identity, key.at);
        if (first)
          problems.add(key.at, `the key '${key.text}' is given twice`, 'Remove or rename one of the two.', [
            { at: first, message: 'it is also here' },
          ]);
        entries.set(key.text, { key, value: convert(pair.value, key.at, depth + 1) });
      }
      return { kind: 'mapping', at, entries };
    }
    if (!isScalar(node) || node.value === null) return { kind: 'null', at };
    return { kind: 'text', at, text: node.source };
  };
  const tree = convert(document.contents, span(0, 0), 0);
  return { tree, plain: document.toJS({ maxAliasCount: -1 }) };
}

/** Where characters `start` to `end` of a scalar's value stand in the file, through quotes and folded lines. */
export function spanInside({ text, at }: Text, start: number, end: number): Span {
  const source = at.file.text;
  if (source.startsWith(text, at.start)) return { file: at.file, start: at.start + start, end: at.start + end };
  let cursor = '>|'.includes(source[at.start]) ? source.indexOf('\n', at.start) : at.start + 1;
  let first = cursor;
  for (let index = 0; index < end && index < text.length; index++) {
    if (/\s/.test(text[index])) continue;
    const found = source.indexOf(text[index], cursor);
    if (found < 0 || found >= at.end) break;
    if (index <= start) first = found;
    cursor = found + 1;
  }
  return { file: at.file, start: first, end: cursor };
}
