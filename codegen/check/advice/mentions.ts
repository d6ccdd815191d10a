// Finds the names that a spec's text mentions. It reads the text because the checked form has lost the uses that were
// folded into constants or overridden.
import { KEYWORDS } from '../../language/parser.js';
import type { Node } from '../../load/tree.js';

/** The keys whose values are not expressions, so that a name in one does not count as a use. */
const WORDLESS_KEYS = new Set(
  'doc title reading reported-as words unit bits fields after severity assumed-severity kind role at choices protocol'.split(
    ' ',
  ),
);
const WORDLESS_SECTIONS = new Set(['chip', 'aliases', 'title', 'datasheet', 'extends', 'cites', 'not-modelled']);
/** The sections whose keys are fixed by the format. In the other sections, the keys are names that the spec chose. */
const FIXED_SECTIONS = new Set(['ram', 'oscillator', 'decoder', 'cascade', 'stimulus']);
/** Under these, a key is the spec's own name for something, whatever it looks like. */
const NAMING_KEYS = new Set(['let', 'for', 'inputs', 'corners', 'commands', 'assumes', 'levels']);

/**
 * These mark a use as a call, a citation or a claim, to tell it from a plain name. A claim can be in any letter case.
 */
export const asCall = (name: string): string => `${name}(`;
export const asCitation = (name: string): string => `$${name}`;
export const asClaim = (name: string): string => `expect ${name.toLowerCase().replaceAll('-', '_')}`;

/** Plain names, calls, and the whole text if it is one name with dashes or a `report` of one. */
export function wordsIn(text: string): string[] {
  const dashed = /^(?:report\s+)?([\w/-]+)\s*$/.exec(text)?.[1];
  if (dashed !== undefined && text.startsWith('report ')) return [dashed];
  const names = Array.from(text.matchAll(/'[^']*'|(\w+)(\s*\()?/g), ([, name, bracket]) =>
    name && bracket && !KEYWORDS.has(name) ? asCall(name) : name,
  );
  return [...names, dashed].filter((word) => word !== undefined);
}

function wordsUnder(key: string, text: string): string[] {
  const claims = (lines: string): string[] => lines.match(/[\w-]+/g)?.map(asClaim) ?? [];
  const expected = (): string[] => (text.match(/^[ \t]*expect\s.*/gim) ?? []).flatMap(claims);
  const inBraces = (): string[] => (text.match(/\{[^{}]*\}/g) ?? []).flatMap(wordsIn);
  if (key === 'source') return [...text.split('; '), ...(text.match(/(?<=\$)[\w-]+/g) ?? [])].map(asCitation);
  if (key === 'message' || key === 'fix') return inBraces();
  if (key === 'script') return expected();
  if (key === 'in commands') return claims(text);
  if (key === 'in corners') return [...inBraces(), ...expected()];
  return WORDLESS_KEYS.has(key) ? [] : wordsIn(text);
}

function collect(node: Node, key: string, words: Set<string>): void {
  if (node.kind === 'text') for (const word of wordsUnder(key, node.text)) words.add(word);
  if (node.kind === 'list') for (const item of node.items) collect(item, key, words);
  if (node.kind !== 'mapping' || WORDLESS_KEYS.has(key)) return;
  for (const [name, entry] of node.entries) {
    if (/^(else )?if /.test(name)) collect(entry.key, '', words);
    collect(entry.value, NAMING_KEYS.has(key) ? `in ${key}` : name, words);
  }
}

/** One entry of a section, with the words in its value. */
interface Mentioner {
  readonly section: string;
  readonly name: string;
  readonly value: Node;
  readonly words: ReadonlySet<string>;
}

const known = new WeakMap<Node, readonly Mentioner[]>();

export function mentionersIn(tree: Node): readonly Mentioner[] {
  const sections = tree.kind === 'mapping' ? [...tree.entries].filter(([name]) => !WORDLESS_SECTIONS.has(name)) : [];
  const mentioners =
    known.get(tree) ??
    sections.flatMap(([section, entry]) =>
      [...(entry.value.kind === 'mapping' ? entry.value.entries : [[section, entry] as const])].map(
        ([name, { value }]) => {
          const words = new Set<string>();
          collect(value, FIXED_SECTIONS.has(section) ? name : '', words);
          return { section, name, value, words };
        },
      ),
    );
  known.set(tree, mentioners);
  return mentioners;
}
