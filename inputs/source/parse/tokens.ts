import type { SourceLanguage } from './clean.js';

export interface SourceToken {
  /** A `newline` ends a Python statement or a C directive. */
  readonly kind: 'name' | 'number' | 'string' | 'mark' | 'newline' | 'end';
  readonly text: string;
  readonly line: number;
  /** Where it starts on its line, with a tab as eight. */
  readonly column: number;
  /** The macros that it came out of, outermost first. Their names often say what a number means. */
  readonly via?: readonly string[];
}

const NUMBER = String.raw`0[xX][\w']*\w|\d+\.?\d*[eE][+-]\d+\w*|\.?\d(?:[\w.]|'(?=\d))*`;
const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const QUOTED = String.raw`"(?:[^"\\\n]|\\.){0,20000}"|'(?:[^'\\\n]|\\.){0,20000}'`;
const MARK = String.raw`\.\.\.|<<=|>>=|->|::|<<|>>|&&|\|\||[-+*/%&|^<>=!]=`;
const pattern = (comment: string, quoted: string, marks: string): RegExp =>
  new RegExp(String.raw`([^\S\n]+|\\\n|${comment})|(\n)|(${quoted})|(${NUMBER})|(${NAME})|${marks}|${MARK}|[^]`, 'uy');
const PATTERNS = {
  c: pattern(String.raw`//[^\n]*|/\*[^]*?(?:\*/|$)`, QUOTED, String.raw`\+\+|--|##`),
  python: pattern(
    String.raw`#[^\n]*`,
    `[bBrRfFuU]{0,2}(?:"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|${QUOTED})`,
    String.raw`//=?|\*\*`,
  ),
};

export function tokenise(code: string, language: SourceLanguage): SourceToken[] {
  const tokens: SourceToken[] = [];
  const scanner = new RegExp(PATTERNS[language]);
  let [line, column, brackets] = [1, 0, 0];
  for (let match = scanner.exec(code); match; match = scanner.exec(code)) {
    const [text, blank, newline, quoted, number, name] = match;
    if (language === 'python' && text.length === 1) {
      if ('([{'.includes(text)) brackets++;
      if (')]}'.includes(text)) brackets = Math.max(0, brackets - 1);
    }
    // A bracket that was left open must not swallow the next function.
    if (brackets > 0 && text === 'def') {
      brackets = 0;
      tokens.push({ kind: 'newline', text: '\n', line, column });
    }
    const kind = newline ? 'newline' : quoted ? 'string' : number ? 'number' : name ? 'name' : 'mark';
    if (!blank && !(newline && brackets > 0)) tokens.push({ kind, text, line, column });
    column += text.length + (blank ? 7 * (text.split('\t').length - 1) : 0);
    if (text.includes('\n')) [line, column] = [line + text.split('\n').length - 1, 0];
  }
  return tokens;
}

export const isOctal = (text: string): boolean => /^0[0-7]+[ul]*$/i.test(text);

/** A literal's value as its language reads it, or NaN. */
export function numberOf(text: string, language: SourceLanguage): number {
  const digits = text.replace(/['_]/g, '').replace(/[ul]+$/i, '');
  if (language === 'c' && /^0\d+$/.test(digits)) return isOctal(digits) ? Number.parseInt(digits, 8) : Number.NaN;
  return Number(/^0x/i.test(digits) ? digits : digits.replace(/f$/i, ''));
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', a: '\x07', b: '\b', f: '\f', v: '\v' };

/** What a string literal holds. */
export function stringOf(literal: string): string {
  return literal
    .replace(/^\w*("""|'''|["'])/, '')
    .replace(/("""|'''|["'])$/, '')
    .replace(/\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([\s\S]))/g, (_, hex: string, octal: string, other: string) =>
      other
        ? (ESCAPES[other] ?? other.replace('\n', ''))
        : String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8)),
    );
}
