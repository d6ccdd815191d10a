// What can be written at a place in a spec.
import { STEPS } from '../check/invariants.js';
import { VALUE_SECTIONS } from '../check/scope.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { LEVELS } from '../language/operators.js';
import type { SpecFiles } from '../load/extends.js';
import { entryAt, type KeyPath, keysAt, textsAt } from '../load/paths.js';
import { outlineOf } from './outline.js';
import { shapeAt } from './shape.js';
import { bodyOf, type Slot, slotsIn } from './slots.js';
import type { SpecIndex } from './spec-index.js';
import { ACTION_HELP, nameOf, type Vocabulary, vocabularyAt } from './vocabulary.js';

export interface Suggestion {
  readonly name: string;
  /** The item that it names, if the spec declares it. */
  readonly path?: KeyPath;
  readonly usage?: string;
  readonly help?: string;
}

/** The part of a word that is typed already. A hyphen is a minus in an expression, and a part of a name elsewhere. */
const IDENTIFIER = /(?<!\w)\w*$/;
const LABEL = /(?<![\w/.-])[\w/.-]*$/;

type Offer = readonly [word: RegExp, suggestions: Suggestion[]];

const plain = (names: readonly string[]): Suggestion[] => names.map((name) => ({ name }));
const declared = (names: Map<string, KeyPath>): Suggestion[] => [...names].map(([name, path]) => ({ name, path }));
const builtIn = (vocabulary: Vocabulary): Suggestion[] =>
  Object.entries(vocabulary).map(([usage, help]) => ({ name: nameOf(usage), usage, help }));
const itemsOf = (index: SpecIndex, sections: readonly string[], inExpression = false): Suggestion[] =>
  sections.flatMap((section) => declared(index.namesIn(section, inExpression)));

/** The words that the name before `==` can be. */
function wordsFor(name: string | undefined, index: SpecIndex): Suggestion[] {
  if (name === 'bus') return itemsOf(index, ['buses']);
  const setting = index.namesIn('settings', true).get(name ?? '');
  return plain(setting ? textsAt(index.merged, [...setting, 'choices']).map(({ text }) => text) : LEVELS);
}

function inExpression(before: string, path: KeyPath, index: SpecIndex): Offer {
  const isInWord = (before.match(/'+/g)?.length ?? 0) % 2 === 1;
  if (isInWord) return [LABEL, wordsFor(/\b(\w+) *[=!]= *'+[\w-]*$/.exec(before)?.[1], index)];
  if (path.at(-1) === 'on' && !before.includes(' ')) return [IDENTIFIER, plain(['rise', 'fall'])];
  const names = [...declared(index.localsAt(path)), ...itemsOf(index, VALUE_SECTIONS, true)];
  return [
    IDENTIFIER,
    [...names, ...(path.at(-1) === 'on' ? plain(['OSC']) : builtIn(vocabularyAt(path, index.merged)))],
  ];
}

function inTransfer(before: string, path: KeyPath, index: SpecIndex): Offer {
  if (/^report\s/.test(before)) {
    const isReported = ({ path: rule = [] }: Suggestion): boolean => !entryAt(index.merged, [...rule, 'when']);
    return [LABEL, itemsOf(index, ['rules']).filter(isReported)];
  }
  if (/\W/.test(before)) return inExpression(before, path, index);
  return [
    IDENTIFIER,
    [...itemsOf(index, ['registers', 'actions']), ...builtIn(ACTION_HELP), ...plain(['ram', 'report', 'if'])],
  ];
}

/** The language's own keys, and the inherited items that this file could override. */
function keysFor(parent: KeyPath, file: SourceFile, index: SpecIndex): Suggestion[] {
  const { keys } = shapeAt(parent);
  const inherited = index.layers.flatMap((layer) => (layer.file === file ? [] : keysAt(layer.tree, parent)));
  return [
    ...keys.map((name) => ({ name, help: shapeAt([...parent, name]).description })),
    ...(keys.length > 0 ? [] : inherited.map((name) => ({ name, path: [...parent, name] }))),
  ];
}

function offerIn(
  { path, isKey, content }: Slot,
  before: string,
  file: SourceFile,
  index: SpecIndex,
  files: SpecFiles,
): Offer {
  switch (content) {
    case undefined:
      return [LABEL, isKey ? keysFor(path.slice(0, -1), file, index) : plain(shapeAt(path).choices)];
    case 'file':
      return [LABEL, plain(files.candidates(file))];
    case 'expression':
      return inExpression(before, path, index);
    case 'transfer':
      return inTransfer(before, path, index);
    case 'wording': {
      const inside = /\{([^{}$]*)$/.exec(before)?.[1];
      return inside === undefined ? [LABEL, []] : inExpression(inside, path, index);
    }
    case 'script':
      return [
        IDENTIFIER,
        /\bexpect .*$/.test(before) || path[2] === 'commands' ? itemsOf(index, ['registers', 'analog']) : [],
      ];
    case 'source':
      return [
        LABEL,
        /\$[\w-]*$/.test(before) ? itemsOf(index, ['cites']).filter(({ name }) => /^[\w-]+$/.test(name)) : [],
      ];
    default:
      return [LABEL, [...itemsOf(index, content), ...plain(path[2] === 'after' ? STEPS : [])]];
  }
}

/** `replaced` is the start of a word, which a suggestion takes the place of. */
export function suggestionsAt(
  file: SourceFile,
  offset: number,
  index: SpecIndex,
  files: SpecFiles,
): { replaced: Span; suggestions: Suggestion[] } | undefined {
  // Insert a letter at the cursor, so that there is a key or a value to find there even on an empty line.
  const marked = { ...file, text: `${file.text.slice(0, offset)}x${file.text.slice(offset)}` };
  const slot = [...slotsIn(outlineOf(marked))].find(({ text: { at } }) => at.start <= offset && offset < at.end);
  if (!slot) return undefined;
  const before = file.text.slice(bodyOf(slot.text).start, offset);
  const [word, all] = offerIn(slot, before, file, index, files);
  // A local name hides a later one of the same spelling.
  const suggestions = [...new Map(all.toReversed().map((suggestion) => [suggestion.name, suggestion])).values()];
  return { replaced: { file, start: offset - (word.exec(before)?.[0].length ?? 0), end: offset }, suggestions };
}
