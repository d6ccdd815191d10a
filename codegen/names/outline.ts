// Reads a file that is in the middle of an edit. The compiler stops at broken YAML, but an editor still needs the rest.

import { type Document, isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument } from 'yaml';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { LIMITS } from '../limits.js';
import type { KeyPath } from '../load/paths.js';
import type { KeyedNode, Mapping, Node } from '../load/tree.js';
import { shapeAt } from './shape.js';

/** Some lines of the file, and where they start in it. */
interface Piece {
  readonly text: string;
  readonly start: number;
}

/** Cuts before each line that is indented no deeper than the first, which gives the entries of a map or a list. */
function siblingsIn({ text, start }: Piece): Piece[] {
  const lines = [...text.matchAll(/^( *)[^\s#\]}].*/gm)].map(({ 0: line, 1: indent, index }) => ({
    index,
    depth: indent.length,
    isListEntry: /^ *-( |$)/.test(line),
  }));
  const [first] = lines;
  // A list may stand at the same depth as its key.
  const heads = lines.filter(({ depth, isListEntry }) => depth <= first.depth && (first.isListEntry || !isListEntry));
  return heads.map(({ index }, n) => ({ text: text.slice(index, heads[n + 1]?.index), start: start + index }));
}

/** A word with no colon after it yet, where a key belongs, is taken for that key. */
function entriesOf(node: Node): Iterable<[string, KeyedNode]> {
  if (node.kind === 'text')
    return [[node.text, { key: node, value: { kind: 'mapping', at: node.at, entries: new Map() } }]];
  return node.kind === 'mapping' ? node.entries : [];
}

class OutlineReader {
  private aliases = 0;

  constructor(private readonly file: SourceFile) {}

  private span(start: number, end: number): Span {
    return { file: this.file, start, end };
  }

  /** What does not parse is cut up by its indentation, so that a fault spoils only the entry that holds it. */
  read(piece: Piece, depth: number): Node {
    const document = parseDocument(piece.text, { prettyErrors: false, uniqueKeys: false });
    const asParsed = (): Node => this.convert(document.contents, document, piece.start, depth);
    const siblings = document.errors.length > 0 && depth < LIMITS.nestingInFile ? siblingsIn(piece) : [];
    if (siblings.length === 0) return asParsed();
    const at = this.span(piece.start, piece.start + piece.text.length);
    if (siblings.length > 1) {
      const nodes = siblings.map((sibling) => this.read(sibling, depth + 1));
      if (nodes[0].kind === 'list')
        return { kind: 'list', at, items: nodes.flatMap((node) => (node.kind === 'list' ? node.items : node)) };
      return { kind: 'mapping', at, entries: new Map(nodes.flatMap((node) => [...entriesOf(node)])) };
    }
    const [{ text, start }] = siblings;
    if (/^ *-\s/.test(text))
      return { kind: 'list', at, items: [this.read({ text: text.replace('-', ' '), start }, depth + 1)] };
    const [head, indent, name] = /^( *)([\w/-]+|"[^"\n]*"|(?:else )?if [^\n#]*?):? *(?:#.*)?\n/.exec(text) ?? [];
    if (head === undefined) return asParsed();
    const keyStart = start + indent.length;
    const key = {
      kind: 'text',
      text: name.replaceAll('"', ''),
      at: this.span(keyStart, keyStart + name.length),
    } as const;
    const value = this.read({ text: text.slice(head.length), start: start + head.length }, depth + 1);
    return { kind: 'mapping', at, entries: new Map([[key.text, { key, value }]]) };
  }

  private convert(node: unknown, document: Document, offset: number, depth: number): Node {
    const [start, end] = (node as ParsedNode | null)?.range ?? [0, 0];
    const at = this.span(offset + start, offset + end);
    const inner = (child: unknown): Node => this.convert(child, document, offset, depth + 1);
    if (depth > LIMITS.nestingInFile) return { kind: 'null', at };
    if (isAlias(node) && ++this.aliases <= LIMITS.aliases) return inner(node.resolve(document));
    if (isSeq(node)) return { kind: 'list', at, items: node.items.map(inner) };
    if (isScalar(node) && node.value !== null) return { kind: 'text', at, text: node.source ?? '' };
    if (!isMap(node)) return { kind: 'null', at };
    const entries = node.items.flatMap((pair) => {
      const key = inner(pair.key);
      return key.kind === 'text' ? [[key.text, { key, value: inner(pair.value) }] as const] : [];
    });
    return { kind: 'mapping', at, entries: new Map(entries) };
  }
}

/** Turns a half-typed section into an empty map, so that it does not replace everything that the section inherits. */
function settled(node: Node, path: KeyPath): Node {
  const isBegun = node.kind === 'text' || (node.kind === 'null' && node.at.start === node.at.end && path.length < 2);
  if (node.kind !== 'mapping' && path.length > 0 && !(isBegun && shapeAt(path).isOnlyMap)) return node;
  const entries = [...entriesOf(node)].map(
    ([name, { key, value }]) => [name, { key, value: settled(value, [...path, name]) }] as const,
  );
  return { kind: 'mapping', at: node.at, entries: new Map(entries) };
}

const outlines = new WeakMap<SourceFile, Mapping>();

/** As much of a file's tree as can be made out. It has not been checked against the schema. */
export function outlineOf(file: SourceFile): Mapping {
  const text = file.text.length > LIMITS.charactersInFile ? '' : file.text;
  const outline = outlines.get(file) ?? (settled(new OutlineReader(file).read({ text, start: 0 }, 0), []) as Mapping);
  outlines.set(file, outline);
  return outline;
}
