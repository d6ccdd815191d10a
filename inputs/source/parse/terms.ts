import { TokenCursor, UNREADABLE } from './cursor.js';
import { type CodeTerm, contains, type Labels } from './syntax.js';
import { numberOf, stringOf } from './tokens.js';

const levelsOf = (rows: string): Map<string, number> =>
  new Map(rows.split(', ').flatMap((row, level) => row.split(' ').map((operator) => [operator, level + 1] as const)));
/** Python compares after its bit operators, and C before them. */
const LEVELS = {
  c: levelsOf('|| or, && and, |, ^, &, == !=, < > <= >=, << >>, + -, * / %'),
  python: levelsOf('or, and, == != < > <= >= is in, |, ^, &, << >>, + -, * / % //, **'),
};
/** Python's `not` takes in a comparison, and the target of its `for` must stop before `in`. */
const COMPARISON_LEVEL = 3;
const SPELLINGS = new Map([
  ['or', '||'],
  ['and', '&&'],
  ['is', '=='],
  ['not', '!'],
]);
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>|\/\/)?=$/;
const TYPE_WORD =
  /^(const|volatile|unsigned|signed|struct|void|char|short|int|long|float|double|bool|byte|word|[us](char|int)?(8|16|32)?|u?int(8|16|32)|INT(8|16|32)U|\w+_t)$/i;
export const isTypeWord = (word: string): boolean => word.length > 1 && TYPE_WORD.test(word);

const isReal = (term: CodeTerm): boolean =>
  contains(
    term,
    (node) => (node.is === 'number' && !!node.isReal) || (node.is === 'cast' && /float|double/.test(node.type)),
  );

/** Reads the expressions of C and Python. */
export class TermParser extends TokenCursor {
  /** The names among some tokens, with those of the macros that they came from. */
  private labels(from: number, to: number, shared: Labels = []): Labels {
    const names = this.tokens
      .slice(from, Math.min(to, from + 24))
      .flatMap(({ kind, text, via = [] }) => (kind === 'name' ? [...via, text] : via));
    return [...new Set(names)].filter((name) => !shared.includes(name));
  }

  /** Terms with commas between them make a list. */
  protected terms(one = (): CodeTerm => this.term()): CodeTerm {
    const items = [one()];
    if (!this.sees(',')) return items[0];
    while (this.take(',') && !this.sees('', '\n', ')', ']', '}', ';', '=', 'in')) items.push(one());
    return { is: 'list', items, line: items[0].line };
  }

  /** `side` reads each side of an assignment. */
  protected term(side = (): CodeTerm => this.choice()): CodeTerm {
    return this.nested(() => {
      const start = this.at;
      const target = side();
      const match = ASSIGNMENT.exec(this.peek().text);
      if (!match) return target;
      const middle = this.at++;
      const value = this.term(side);
      const [targetLabels, valueLabels] = [this.labels(start, middle), this.labels(middle, this.at)];
      return { is: 'assign', operator: match[1] ?? '', target, value, targetLabels, valueLabels, line: target.line };
    });
  }

  protected choice(): CodeTerm {
    const first = this.binary(1);
    const { line } = first;
    const isC = this.language === 'c';
    if (!this.take(isC ? '?' : 'if')) return first;
    const second = this.term();
    this.need(isC ? ':' : 'else');
    const no = this.nested(() => this.choice());
    return { is: 'choice', test: isC ? first : second, yes: isC ? second : first, no, line };
  }

  /** Reads operators of at least this level. */
  private binary(least: number): CodeTerm {
    return this.nested(() => {
      let left = this.unary();
      for (;;) {
        const { line } = left;
        let isNegated = this.sees('not') && this.peek(1).text === 'in';
        const { text } = this.peek(isNegated ? 1 : 0);
        const level = LEVELS[this.language].get(text) ?? 0;
        if (level < least) return left;
        this.deepen();
        this.at += isNegated ? 2 : 1;
        isNegated ||= text === 'is' && this.take('not');
        const right = this.binary(level + 1);
        const isWhole = text === '/' && this.language === 'c' && !isReal(left) && !isReal(right);
        left = { is: 'binary', operator: isWhole ? 'div' : (SPELLINGS.get(text) ?? text), left, right, line };
        if (isNegated) left = { is: 'unary', operator: '!', of: left, line };
      }
    });
  }

  /** Takes `(type)` if that is what comes. A lone unknown name is a type only if a value follows it. */
  private castType(): string | undefined {
    if (this.language !== 'c' || !this.sees('(')) return undefined;
    const words: string[] = [];
    while (this.peek(words.length + 1).kind === 'name') words.push(this.peek(words.length + 1).text);
    const names = words.length;
    while (this.peek(words.length + 1).text === '*') words.push('*');
    if (this.peek(words.length + 1).text === '[' && this.peek(words.length + 2).text === ']') words.push('[', ']');
    if (names === 0 || this.peek(words.length + 1).text !== ')') return undefined;
    const after = this.peek(words.length + 2);
    const hasValue = (after.kind === 'name' || after.kind === 'number') && after.line === this.peek().line;
    // Variables are often called `byte` or `word`.
    const isType = /^(byte|word)$/.test(words[0]) ? ['(', '~'].includes(after.text) : isTypeWord(words[0]);
    if (words.length === 1 && !hasValue && !isType) return undefined;
    this.at += words.length + 2;
    return words.includes('*') ? '*' : words.join(' ');
  }

  protected unary(): CodeTerm {
    const { text, line } = this.peek();
    const operand = (): CodeTerm => this.nested(() => this.unary());
    if (this.take('not')) return { is: 'unary', operator: '!', of: this.binary(COMPARISON_LEVEL), line };
    if (this.take('await')) return operand();
    if (this.take('++') || this.take('--'))
      return { is: 'step', by: text === '++' ? 1 : -1, of: operand(), isPrefix: true, line };
    if (this.sees('-', '+', '~', '!', '*', '&', 'sizeof')) {
      this.at++;
      const name = text === 'sizeof' && this.peek(2).text !== ')' ? this.castType() : undefined;
      return { is: 'unary', operator: text, of: name ? { is: 'name', name, line } : this.sized(text, operand), line };
    }
    const type = this.castType();
    return type ? { is: 'cast', type, of: operand(), line } : this.postfix();
  }

  /** The brackets of `sizeof(name)` are never a cast. */
  private sized(operator: string, operand: () => CodeTerm): CodeTerm {
    return operator === 'sizeof' && this.sees('(') ? this.primary() : operand();
  }

  private postfix(): CodeTerm {
    const start = this.at;
    let of = this.primary();
    for (const { line } = of; ; this.deepen()) {
      const { text } = this.peek();
      if (text === '(' && (of.is === 'name' || of.is === 'member')) of = this.call(of, start);
      else if (this.take('[')) of = this.subscript(of);
      else if (this.take('.') || this.take('->') || this.take('::')) of = { is: 'member', of, name: this.name(), line };
      else if (this.take('++') || this.take('--'))
        of = { is: 'step', by: text === '++' ? 1 : -1, of, isPrefix: false, line };
      else return of;
    }
  }

  private subscript(of: CodeTerm): CodeTerm {
    const { line } = of;
    const from = this.sees(':') ? undefined : this.term();
    if (from && this.take(']')) return { is: 'index', of, at: from, line };
    this.need(':');
    const to = this.sees(']') ? undefined : this.term();
    this.need(']');
    return { is: 'slice', of, from, to, line };
  }

  private call(callee: CodeTerm & { is: 'name' | 'member' }, start: number): CodeTerm {
    const via = this.peek().via ?? [];
    const owner = this.labels(start, this.at - 1, via);
    const [args, keys, labels]: [CodeTerm[], (string | undefined)[], Labels[]] = [[], [], []];
    this.at++;
    while (!this.sees(')', '')) {
      const isKeyed = this.language === 'python' && this.peek(1).text === '=';
      keys.push(isKeyed ? this.name() : undefined);
      if (isKeyed) this.at++;
      const from = this.at;
      args.push(this.gathered(this.term()));
      labels.push(this.labels(from, this.at, via));
      if (!this.take(',')) break;
    }
    this.need(')');
    const receiver = callee.is === 'member' ? callee.of : undefined;
    return { is: 'call', name: callee.name, receiver, owner, via, args, keys, labels, line: callee.line };
  }

  /** What stands between Python's `for` and `in`. */
  protected loopTarget(): CodeTerm {
    return this.terms(() => this.binary(COMPARISON_LEVEL + 1));
  }

  /** Python's `item for target in over`. */
  private gathered(item: CodeTerm): CodeTerm {
    if (this.language !== 'python' || !this.take('for')) return item;
    const target = this.loopTarget();
    this.need('in');
    return { is: 'gather', item, target, over: this.binary(1), line: item.line };
  }

  private list(close: string, line: number): CodeTerm {
    const [items, keys]: [CodeTerm[], (string | undefined)[]] = [[], []];
    while (!this.sees(close, '')) {
      if (this.take('...') || this.take(',')) continue;
      const isKeyed = this.take('.');
      keys.push(isKeyed ? this.name() : undefined);
      if (isKeyed) this.need('=');
      items.push(this.gathered(this.term()));
      if (!this.take(',') && !this.sees('...')) break;
    }
    const isLone = items.length === 1 && this.peek(-1).text !== ',';
    this.need(close);
    return isLone && (close === ')' || items[0].is === 'gather') ? items[0] : { is: 'list', items, keys, line };
  }

  private primary(): CodeTerm {
    const { kind, text, line } = this.peek();
    if (kind === 'string') return this.quoted();
    if (kind === 'end') throw UNREADABLE;
    this.at++;
    if (kind === 'number') {
      const value = numberOf(text, this.language);
      return Number.isNaN(value)
        ? { is: 'name', name: text, line }
        : { is: 'number', value, isReal: text.includes('.'), line };
    }
    if (/^(static|reinterpret|const)_cast$/.test(text)) {
      let type = '';
      while (!this.sees('(', '')) type += ` ${this.tokens[this.at++].text}`;
      return { is: 'cast', type: type.includes('*') ? '*' : type, of: this.nested(() => this.primary()), line };
    }
    if (kind === 'name') return { is: 'name', name: text, line };
    if (text === '(' || text === (this.language === 'c' ? '{' : '['))
      return this.list(')}]'['({['.indexOf(text)], line);
    throw UNREADABLE;
  }

  /** Strings side by side are one string. */
  private quoted(): CodeTerm {
    const { text: first, line } = this.peek();
    let text = '';
    const lines: number[] = [];
    for (; this.peek().kind === 'string'; this.at++) {
      text += stringOf(this.peek().text);
      while (lines.length < text.length) lines.push(this.peek().line);
    }
    const isCharacter = this.language === 'c' && first.startsWith("'") && text.length === 1;
    return isCharacter ? { is: 'number', value: text.charCodeAt(0), line } : { is: 'text', text, lines, line };
  }
}
