// Turns a tree back into YAML that reads as the same tree.
import { Document, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import type { KeyPath } from '../load/paths.js';
import type { KeyedNode, Mapping, Node, Text } from '../load/tree.js';

/** The comments to print. */
export interface Notes {
  /** On the line of one entry. */
  beside(path: KeyPath, entry: KeyedNode): string | undefined;
  /** On lines of their own, after a map's entries. */
  after(path: KeyPath, map: Mapping): string[];
}

/** Characters that could steer a terminal, or that reading a file would change. */
const UNSAFE = /[^\P{Cc}\n]|[\p{Bidi_Control}\u00a0\u202f\ufeff\u200b\u2028\u2029]/gu;
const STYLES: Readonly<Record<string, Scalar.Type>> = {
  '"': 'QUOTE_DOUBLE',
  "'": 'QUOTE_SINGLE',
  '|': 'BLOCK_LITERAL',
  '>': 'BLOCK_FOLDED',
};

function scalar(text: string, type: Scalar.Type): Scalar {
  return Object.assign(new Scalar(text), { type });
}

/** A scalar keeps its quotes, since the schema tells `1` from `"1"`. */
function scalarOf({ text, at }: Text): Scalar {
  const needsQuotes = text.search(UNSAFE) >= 0 || /^(|~|null)$/i.test(text) || /^\s/.test(text);
  return scalar(text, needsQuotes ? 'QUOTE_DOUBLE' : (STYLES[at.file.text[at.start]] ?? 'PLAIN'));
}

const commentOf = (lines: readonly string[]): string =>
  lines.map((line) => ` ${line.replaceAll('\n', ' ')}`).join('\n');

function mapOf(node: Mapping, path: KeyPath, notes: Notes | undefined): YAMLMap {
  const map = new YAMLMap();
  for (const [name, entry] of node.entries) {
    const [key, value] = [scalarOf(entry.key), convert(entry.value, [...path, name], notes)];
    const note = notes?.beside([...path, name], entry);
    const isBlock = !(value instanceof Scalar) && !value.flow;
    if (note) (isBlock ? key : value).comment = commentOf([note]);
    key.spaceBefore = path.length === 0 && map.items.length > 0 && value instanceof YAMLMap;
    map.items.push(new Pair(key, value));
  }
  map.comment = commentOf(notes?.after(path, node) ?? []);
  // What is short and needs no comment stays on one line.
  const isPlain = ({ value }: Pair): boolean => value instanceof Scalar && !value.comment && isShort(value);
  map.flow = path.length > 1 && !map.comment && wasFlow(node) && map.items.every(isPlain) && fits(map);
  if (map.items.length === 0) map.flow = true;
  return map;
}

const wasFlow = ({ at }: Node): boolean => '[{'.includes(at.file.text[at.start]);
const isShort = ({ type, value }: Scalar): boolean => !type?.startsWith('BLOCK') && !String(value).includes('\n');
const fits = (collection: YAMLMap | YAMLSeq): boolean => JSON.stringify(collection).length < 70;

function convert(node: Node, path: KeyPath, notes: Notes | undefined): Scalar | YAMLMap | YAMLSeq {
  if (node.kind === 'null') return scalar('null', 'PLAIN');
  if (node.kind === 'text') return scalarOf(node);
  if (node.kind === 'mapping') return mapOf(node, path, notes);
  const list = new YAMLSeq();
  list.items = node.items.map((item) => convert(item, [...path, '-'], undefined));
  list.flow = wasFlow(node) && list.items.every((item) => item instanceof Scalar && isShort(item));
  return list;
}

export function yamlText(tree: Mapping, notes?: Notes, heading: readonly string[] = []): string {
  // In the failsafe schema every scalar is text, so numbers are printed as they were typed.
  const document = new Document(null, { schema: 'failsafe' });
  document.contents = mapOf(tree, [], notes);
  document.commentBefore = commentOf(heading);
  return document
    .toString({ lineWidth: 120, flowCollectionPadding: false })
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
