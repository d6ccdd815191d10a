import type { Problems } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { LIMITS } from '../limits.js';
import { spanInside, type Text } from '../load/tree.js';

export type BinaryOperator =
  'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '|' | '^' | '&' | '<<' | '>>' | '+' | '-' | '*' | '/' | '%';

/** An expression as written, before its names mean anything. */
export type Syntax = { readonly at: Span } & (
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: 'not' | '-'; readonly operand: Syntax }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly operatorAt: Span;
      readonly left: Syntax;
      readonly right: Syntax;
    }
  | { readonly kind: 'if'; readonly condition: Syntax; readonly whenTrue: Syntax; readonly whenFalse: Syntax }
  | { readonly kind: 'index'; readonly target: Syntax; readonly indexes: readonly Syntax[] }
  | { readonly kind: 'slice'; readonly target: Syntax; readonly high: Syntax; readonly low: Syntax }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[] }
);

const NOT_STRENGTH = 3;
const COMPARISON_STRENGTH = 4;
const NEGATION_STRENGTH = 11;
/** Python's order, in which comparisons bind more loosely than bit operators. */
const STRENGTH = new Map<string, number>(
  ['or', 'and', '', '== != < <= > >=', '|', '^', '&', '<< >>', '+ -', '* / %'].flatMap((row, index) =>
    row ? row.split(' ').map((operator) => [operator, index + 1] as const) : [],
  ),
);
export const KEYWORDS: ReadonlySet<string> = new Set(['or', 'and', 'not', 'if', 'then', 'else']);
/** What people write from habit in C, or paste from a datasheet. */
const OTHER_SPELLINGS = new Map([
  ...Object.entries({ '&&': 'and', '||': 'or', '!': 'not', '=': '==', '?': 'if … then … else' }),
  ...Object.entries({ '−': '-', '–': '-', '×': '*', '·': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!=' }),
]);

function hintFor(token: string): string | undefined {
  if (/^["‘’“”]$/.test(token)) return "Put a word in straight single quotes, as in 'VSS'.";
  return OTHER_SPELLINGS.has(token) ? `Write '${OTHER_SPELLINGS.get(token)}' for '${token}'.` : undefined;
}

const TOKEN = /\d\w*(?:\.\d\w*)?|[A-Za-z_]\w*|'[^']*'|[<>=!]=|<<|>>|&&|\|\||\S/g;

class Parser {
  private readonly tokens: { text: string; at: Span }[];
  private position = 0;
  private depth = 0;

  constructor(
    source: Text,
    start: number,
    end: number,
    private readonly problems: Problems,
  ) {
    const matches = [...source.text.slice(start, end).matchAll(TOKEN)];
    if (matches.length > LIMITS.tokensInExpression)
      problems.fail(source.at, 'the expression is too long', 'Split it into wires.');
    this.tokens = matches.map(({ 0: text, index }) => ({
      text,
      at: spanInside(source, start + index, start + index + text.length),
    }));
    const last = this.tokens.at(-1)?.at ?? source.at;
    this.tokens.push({ text: '', at: { ...last, start: last.end } });
  }

  private get next(): { text: string; at: Span } {
    return this.tokens[this.position];
  }

  private since(start: Span): Span {
    return { ...start, end: this.tokens[this.position - 1].at.end };
  }

  accept(text: string): boolean {
    if (this.next.text !== text) return false;
    if (text) this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(text ? `'${text}'` : 'an operator or the end');
  }

  private unexpected(wanted: string): never {
    const { text, at } = this.next;
    return this.problems.fail(at, `expected ${wanted}, found ${text ? `'${text}'` : 'the end'}`, hintFor(text));
  }

  expression(weakest = 1): Syntax {
    if (++this.depth > LIMITS.nestingInExpression)
      this.problems.fail(this.next.at, 'the expression is nested too deeply', 'Split it into wires.');
    const start = this.next.at;
    let left = this.prefixed();
    for (
      let strength = STRENGTH.get(this.next.text);
      strength && strength >= weakest;
      strength = STRENGTH.get(this.next.text)
    ) {
      const { text, at: operatorAt } = this.tokens[this.position++];
      const right = this.expression(strength + 1);
      if (strength === COMPARISON_STRENGTH && STRENGTH.get(this.next.text) === strength) {
        this.problems.fail(this.next.at, 'comparisons do not chain', "Join them with 'and'.");
      }
      left = { kind: 'binary', operator: text as BinaryOperator, operatorAt, left, right, at: this.since(start) };
    }
    this.depth--;
    return left;
  }

  private prefixed(): Syntax {
    const start = this.next.at;
    if (this.accept('not'))
      return { kind: 'unary', operator: 'not', operand: this.expression(NOT_STRENGTH), at: this.since(start) };
    if (this.accept('-'))
      return { kind: 'unary', operator: '-', operand: this.expression(NEGATION_STRENGTH), at: this.since(start) };
    if (!this.accept('if')) return this.indexed();
    const condition = this.expression();
    this.expect('then');
    const whenTrue = this.expression();
    this.expect('else');
    return { kind: 'if', condition, whenTrue, whenFalse: this.expression(), at: this.since(start) };
  }

  indexed(): Syntax {
    const start = this.next.at;
    let target = this.atom();
    while (this.accept('[')) {
      const indexes = this.list();
      const low = indexes.length === 1 && this.accept(':') ? this.expression() : undefined;
      this.expect(']');
      const at = this.since(start);
      target = low ? { kind: 'slice', target, high: indexes[0], low, at } : { kind: 'index', target, indexes, at };
    }
    return target;
  }

  private list(): Syntax[] {
    const items = [this.expression()];
    while (this.accept(',')) items.push(this.expression());
    return items;
  }

  private atom(): Syntax {
    const { text, at } = this.next;
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (!/^(\w|'.*')/s.test(text) || KEYWORDS.has(text)) this.unexpected('a value');
    this.position++;
    if (/^\d/.test(text)) return { kind: 'number', text, at };
    if (text.startsWith("'")) return { kind: 'word', text: text.slice(1, -1), at };
    if (!this.accept('(')) return { kind: 'name', name: text, at };
    const args = this.next.text === ')' ? [] : this.list();
    this.expect(')');
    return { kind: 'call', name: text, args, at: this.since(at) };
  }
}

export function parseExpression(source: Text, problems: Problems, start = 0, end = source.text.length): Syntax {
  const parser = new Parser(source, start, end, problems);
  const syntax = parser.expression();
  parser.expect('');
  return syntax;
}

/** `target <= value`, or a call, which has no value. */
export function parseStatement(source: Text, problems: Problems): { target: Syntax; value?: Syntax } {
  const parser = new Parser(source, 0, source.text.length, problems);
  const target = parser.indexed();
  if (target.kind !== 'call' && !parser.accept('<=')) {
    problems.fail(
      source.at,
      'this is not a transfer',
      "Write 'register <= value', 'action(inputs)' or 'report rule-name'.",
    );
  }
  const value = target.kind === 'call' ? undefined : parser.expression();
  parser.expect('');
  return { target, value };
}
