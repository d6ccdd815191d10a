// Warnings about lines that have no effect, which are most often mistyped overrides.
import type { Problems } from '../../diagnostics/problems.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { nearName } from '../../diagnostics/suggestion.js';
import { type Layer, mergeLayers } from '../../load/merge.js';
import type { KeyedNode, Mapping, Node } from '../../load/tree.js';
import { REQUIRED_SIGNALS } from '../required.js';
import { asCall, asCitation, asClaim, mentionersIn } from './mentions.js';

/** Each warning costs a search for a similar name, and a longer list helps nobody. */
const MOST_WARNINGS = 100;

const asSignal = (name: string): string[] => [name, asClaim(name)];

/** What each section's items are called, and how a use of one is written. */
const KINDS: Readonly<Record<string, { noun: string; uses?: (name: string) => string[] }>> = {
  params: { noun: 'param' },
  tables: { noun: 'table' },
  registers: { noun: 'register', uses: asSignal },
  wires: { noun: 'wire', uses: asSignal },
  analog: { noun: 'equation', uses: asSignal },
  actions: { noun: 'action', uses: (name) => [asCall(name)] },
  cites: { noun: 'citation', uses: (name) => [asCitation(name)] },
  settings: { noun: 'setting', uses: (name) => [name, name.replaceAll('-', '_')] },
  rules: { noun: 'rule' },
};

/** Gives the words used by other specs, which may share parts with the spec that has these files. */
export type WordsBeside = (files: readonly SourceFile[]) => ReadonlySet<string>;
type IsJudged = (file: SourceFile) => boolean;

const entriesOf = (node: Node | undefined): Mapping['entries'] => (node?.kind === 'mapping' ? node.entries : new Map());
const firstFileOf = ({ key, replaced }: KeyedNode): SourceFile => (replaced?.[0]?.key ?? key).at.file;

/** The simulator and the reports read these without any expression naming them. */
function isReadFromOutside(section: string, { key, value }: KeyedNode): boolean {
  if (section === 'rules') return entriesOf(value).has('when');
  return [...REQUIRED_SIGNALS, 'vdd'].includes(key.text) || entriesOf(value).has('reported-as');
}

function warnOfUnused(
  layers: readonly Layer[],
  spec: Mapping,
  isJudged: IsJudged,
  wordsBeside: WordsBeside,
  problems: Problems,
): void {
  const words = new Set<string>();
  for (const mentioner of layers.flatMap(({ tree }) => mentionersIn(tree)))
    for (const word of mentioner.words) words.add(word);
  // A part may hold something that only some of the chips which extend it need.
  const parts = new Set(layers.filter(({ tree }) => !tree.entries.has('chip')).map(({ file }) => file));
  let beside: ReadonlySet<string> | undefined;
  const usedBeside = (): ReadonlySet<string> =>
    (beside ??= wordsBeside(layers.map(({ file }) => file).filter(isJudged)));
  const judge = (section: string, siblings: Mapping['entries']): void => {
    const { noun, uses = (name: string) => [name] } = KINDS[section] ?? { noun: 'name' };
    /** For each file, the names that the other files declare here. */
    const othersNames = new Map<SourceFile, string[]>();
    for (const [name, entry] of siblings) {
      if (problems.warnings.length >= MOST_WARNINGS) return;
      if (!isJudged(firstFileOf(entry)) || isReadFromOutside(section, entry)) continue;
      if (uses(name).some((word) => words.has(word))) continue;
      const { file } = entry.key.at;
      const others =
        othersNames.get(file) ?? [...siblings].flatMap(([other, each]) => (firstFileOf(each) === file ? [] : other));
      othersNames.set(file, others);
      const near = nearName(name, others);
      // A spec may keep these for its readers or for the simulator, so warn only if the name looks like a typing
      // mistake.
      if (!near && ['cites', 'settings', 'rules'].includes(section)) continue;
      if (parts.has(firstFileOf(entry)) && usedBeside().has(name)) continue;
      problems.warn(
        entry.key.at,
        `the ${noun} '${name}' ${near ? 'overrides nothing and ' : ''}is never used`,
        near ? `Did you mean '${near}'?` : 'Use it, or remove it.',
      );
    }
  };
  const section = (name: string): Mapping['entries'] => entriesOf(spec.entries.get(name)?.value);
  for (const name of Object.keys(KINDS)) judge(name, section(name));
  for (const { value } of [...section('invariants').values(), ...section('outputs').values()])
    judge('let', entriesOf(entriesOf(value).get('let')?.value));
}

/** `earlier` is what the files before this one say at the same place. */
function warnOfNulls(own: Mapping, earlier: readonly Mapping[], depth: number, problems: Problems): void {
  for (const [name, { key, value }] of own.entries) {
    const before = earlier.flatMap(({ entries }) => entries.get(name)?.value ?? []);
    const maps = before.filter((node) => node.kind === 'mapping');
    // In a new item, and in a list of transfers, a null only says that there is nothing.
    if (name === 'do' || (depth === 0 && name === 'decoder')) continue;
    if (value.kind === 'mapping' && (depth === 0 || before.length > 0)) warnOfNulls(value, maps, depth + 1, problems);
    if (value.kind !== 'null' || before.length > 0 || problems.warnings.length >= MOST_WARNINGS) continue;
    // A heading with nothing under it yet is not a mistake.
    const isBlank = value.at.start === value.at.end || value.at === key.at;
    if ((isBlank && depth !== 1) || (earlier.length === 0 && depth === 0)) continue;
    const near = nearName(
      name,
      earlier.flatMap(({ entries }) => [...entries.keys()]),
    );
    problems.warn(
      key.at,
      `this null removes nothing, since no earlier file has '${name}' here`,
      near ? `Did you mean '${near}'?` : 'Remove the line.',
    );
  }
}

/** A user cannot edit the built-in files that a spec extends, so only the user's own files get warnings. */
export function warnOfIdleLines(layers: readonly Layer[], wordsBeside: WordsBeside, problems: Problems): void {
  const isJudged: IsJudged = ({ isBuiltIn }) => !isBuiltIn || Boolean(layers[layers.length - 1].file.isBuiltIn);
  const trees = layers.map(({ tree }) => tree);
  for (const [index, { file, tree }] of layers.entries())
    if (isJudged(file)) warnOfNulls(tree, trees.slice(0, index), 0, problems);
  warnOfUnused(layers, mergeLayers(layers), isJudged, wordsBeside, problems);
}
