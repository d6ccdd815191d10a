// Finds the names that a file uses. It scans words and does not parse, so a half-written expression still has its names.
import { VALUE_SECTIONS } from '../check/scope.js';
import { type SourceFile, type Span, textOf } from '../diagnostics/source.js';
import type { KeyPath } from '../load/paths.js';
import { outlineOf } from './outline.js';
import { bodyOf, type Slot, slotsIn } from './slots.js';

export interface Mention {
  readonly name: string;
  readonly at: Span;
  /** The sections in which to look for it. */
  readonly sections: readonly string[];
  /** The path of the expression that holds it, whose local names come first. */
  readonly scope?: KeyPath;
}

type Found = Omit<Mention, 'at'> & { readonly index: number };

/** Numbers and escapes are matched only so that their letters are not taken for names. */
const TOKEN = /\\.|\d[\w.]*|(?<quotes>'+)(?<word>[\w-]+)'+|\$?(?<name>[A-Za-z_]\w*)(?<call>\s*\()?/g;

function inExpression(text: string, scope: KeyPath, calls: readonly string[] = [], from = 0): Found[] {
  const counters = [...text.matchAll(/\bcount\(\s*(\w+)/g)].map(([, name]) => name);
  return [...text.matchAll(TOKEN)].flatMap(
    ({ 0: token, index, groups: { quotes, word, name, call } = {} }): Found[] => {
      if (word) return [{ name: word, index: from + index + quotes.length, sections: ['buses'] }];
      if (!name || token.startsWith('$')) return [];
      if (call) return [{ name, index: from + index, sections: calls }];
      return counters.includes(name) ? [] : [{ name, index: from + index, sections: VALUE_SECTIONS, scope }];
    },
  );
}

function foundIn(text: string, { content, path }: Slot): Found[] {
  const matching = (pattern: RegExp, sections: readonly string[]): Found[] =>
    [...text.matchAll(pattern)].map(({ 0: name, index }) => ({ name, index, sections }));
  switch (content) {
    case undefined:
    case 'file':
      return [];
    case 'expression':
      return inExpression(text, path);
    case 'transfer':
      return /^report\s/.test(text) ? matching(/(?<=\s)[\w/-]+/g, ['rules']) : inExpression(text, path, ['actions']);
    case 'wording':
      return [...text.matchAll(/\{([^{}]*)/g)].flatMap(({ 1: inside, index }) =>
        inExpression(inside, path, [], index + 1),
      );
    case 'script':
      return matching(/(?<![\w-])[\w-]+(?==)/g, VALUE_SECTIONS);
    case 'source':
      return matching(/(?<=\$)[\w-]+|(?<=^|; )[A-Z][^;\n]*/g, ['cites']);
    default:
      return [{ name: text, index: 0, sections: content }];
  }
}

const known = new WeakMap<SourceFile, readonly Mention[]>();

export function mentionsIn(file: SourceFile): readonly Mention[] {
  const mentions =
    known.get(file) ??
    [...slotsIn(outlineOf(file))].flatMap((slot) => {
      const body = bodyOf(slot.text);
      return foundIn(textOf(body), slot).map(({ index, ...found }) => ({
        ...found,
        at: { file, start: body.start + index, end: body.start + index + found.name.length },
      }));
    });
  known.set(file, mentions);
  return mentions;
}
