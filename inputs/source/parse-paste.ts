import { PasteFollower } from './follow/follower.js';
import { Routines } from './follow/routines.js';
import { CParser, STORAGE_WORD } from './parse/c.js';
import type { SourceLanguage } from './parse/clean.js';
import { type MacroContext, Preprocessor } from './parse/preprocess.js';
import { PythonParser } from './parse/python.js';
import type { ParsedPaste } from './parse/syntax.js';
import type { SourceToken } from './parse/tokens.js';

/** The value of the condition of an `#if`. */
function conditionValue(tokens: readonly SourceToken[]): number | undefined {
  const { top, fields } = new CParser(tokens, 'c').parse();
  const follower = new PasteFollower(
    { isPython: false, given: new Map(), fields, budget: { steps: 0 } },
    new Routines([], new Map()),
  );
  const value = top.length === 1 && top[0].is === 'do' ? follower.value(top[0].term) : undefined;
  return typeof value === 'number' ? value : undefined;
}

/** `undefinedNames` are those that an `#if` asks about in vain, each with its line. */
export function parsePaste(
  tokens: readonly SourceToken[],
  language: SourceLanguage,
  fromUser: Omit<MacroContext, 'evaluate'>,
): ParsedPaste & { undefinedNames: Map<string, number> } {
  if (language === 'python') return { ...new PythonParser(tokens, language).parse(), undefinedNames: new Map() };
  const context = { ...fromUser, evaluate: conditionValue };
  const early = new Preprocessor(context);
  early.run(tokens);
  const preprocessor = new Preprocessor(context, early.macros);
  const paste = new CParser(
    preprocessor.run(tokens).filter(({ text }) => !STORAGE_WORD.test(text)),
    language,
  ).parse();
  for (const line of preprocessor.unreadLines) paste.unreadLines.add(line);
  return { ...paste, undefinedNames: preprocessor.undefinedNames };
}
