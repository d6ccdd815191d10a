import { isTableMacro } from '../names.js';
import { UNREADABLE } from './cursor.js';
import { blockOf, type CodeClause, type CodeTerm, type DeclareNode, type ParsedPaste } from './syntax.js';
import { isTypeWord, TermParser } from './terms.js';

/** Words that say where a thing is stored or how it is compiled. They change no value. */
export const STORAGE_WORD = /^(\w*PROGMEM|\w+_ATTR|__flash|__code|__[xi]data|U8X8_NOINLINE)$/;

const isTable = (term?: CodeTerm): term is CodeTerm & { is: 'list' } =>
  term?.is === 'list' && term.items.some((item) => item.is === 'call' && isTableMacro(item.name));

/** Reads C, C++ and Arduino code. Statements may stand outside a function, and braces need not match. */
export class CParser extends TermParser {
  private readonly paste: ParsedPaste = { top: [], routines: [], fields: new Map(), unreadLines: new Set() };
  private readonly aliases = new Map<string, string>();

  parse(): ParsedPaste {
    while (!this.sees('')) if (!this.take('}')) this.paste.top.push(this.clause());
    return this.paste;
  }

  /** What cannot be read is skipped, as far as the next semicolon or the end of its line. */
  private clause(): CodeClause {
    const start = this.at;
    const { line } = this.peek();
    try {
      return this.nested(() => this.strictClause(line));
    } catch (error) {
      if (error !== UNREADABLE) throw error;
      this.paste.unreadLines.add(line);
      this.at = start + 1;
      while (this.peek().line === line && !this.sees('{', '}', '') && !this.take(';')) this.at++;
      return blockOf([], line);
    }
  }

  private body(): CodeClause[] {
    this.need('{');
    const body: CodeClause[] = [];
    while (!this.sees('}', '')) body.push(this.clause());
    this.need('}');
    return body;
  }

  private bracketed(): CodeTerm {
    this.need('(');
    const term = this.terms();
    this.need(')');
    return term;
  }

  /** A statement needs its semicolon only if more follows on its line, and it did not end in a macro. */
  private finish<T>(clause: T): T {
    if (!this.take(';') && !this.sees('}', '') && this.peek().line === this.peek(-1).line && !this.peek(-1).via)
      throw UNREADABLE;
    return clause;
  }

  private strictClause(line: number): CodeClause {
    const { text } = this.peek();
    if (this.take(';') || this.take('...')) return blockOf([], line);
    if (text === '{' && !(this.peek(1).kind === 'number' && this.peek(2).text === ','))
      return { is: 'block', body: this.body(), isScope: true, line };
    if (this.take('if')) {
      const [test, yes] = [this.bracketed(), this.clause()];
      return { is: 'if', test, yes, no: this.take('else') ? this.clause() : undefined, line };
    }
    if (this.take('while')) return { is: 'loop', test: this.bracketed(), body: this.clause(), line };
    if (this.take('do')) {
      const body = this.clause();
      this.need('while');
      return { is: 'loop', body, test: this.bracketed(), testsLast: true, line };
    }
    if (this.take('for')) return this.forLoop(line);
    if (this.take('switch')) return { is: 'switch', test: this.bracketed(), body: this.body(), line };
    if (this.take('case') || (this.peek().kind === 'name' && this.peek(1).text === ':')) {
      const value = text === 'case' ? this.choice() : void this.name();
      this.need(':');
      return text === 'case' || text === 'default' ? { is: 'case', value, line } : blockOf([], line);
    }
    if (text === 'return' || text === 'break' || text === 'continue') {
      this.at++;
      return this.finish({ is: 'jump', how: text, value: this.sees(';', '}') ? undefined : this.terms(), line });
    }
    if (text === 'goto') throw UNREADABLE;
    const declared = this.compound(line) ?? this.declaration(line);
    if (declared) return declared;
    if (this.seesBareHeading()) {
      const [name, parameters] = [this.name(), this.parameters()];
      return name.endsWith('_BLOCK') ? this.clause() : this.routine(name, parameters, line);
    }
    const term = this.terms();
    return this.finish(isTable(term) ? { is: 'table', items: term.items, line } : { is: 'do', term, line });
  }

  /** A function with no return type, such as a constructor, or a macro that heads a block. */
  private seesBareHeading(): boolean {
    if (this.peek().kind !== 'name' || this.peek(1).text !== '(') return false;
    let ahead = 2;
    while (ahead < 60 && this.peek(ahead).text !== ')') ahead++;
    return ['{', ':'].includes(this.peek(ahead + 1).text);
  }

  private forLoop(line: number): CodeClause {
    this.need('(');
    const start = this.at;
    while (this.peek().kind === 'name' || this.sees('&')) this.at++;
    if (this.take(':')) {
      const target: CodeTerm = { is: 'name', name: this.peek(-2).text, line };
      const over = this.term();
      this.need(')');
      return { is: 'each', target, over, body: this.clause(), line };
    }
    this.at = start;
    const first = this.strictClause(line);
    const test = this.sees(';') ? undefined : this.terms();
    this.need(';');
    const next = this.sees(')') ? undefined : this.terms();
    this.need(')');
    return { is: 'block', body: [first, { is: 'loop', test, next, body: this.clause(), line }], isScope: true, line };
  }

  /** An enum, a struct, a class or a namespace. What it declares is visible everywhere. */
  private compound(line: number): CodeClause | undefined {
    let ahead = 0;
    while (/^(typedef|static|const)$/.test(this.peek(ahead).text)) ahead++;
    const keyword = this.peek(ahead).text;
    if (!/^(enum|struct|union|class|namespace|extern)$/.test(keyword)) return undefined;
    while (/^[\w":,]/.test(this.peek(ahead).text) && ahead < 20) ahead++;
    if (this.peek(ahead).text !== '{') return undefined;
    this.at += ahead;
    const body = keyword === 'enum' ? this.enumerators() : this.body();
    const members = body.flatMap((clause) => (clause.is === 'block' ? clause.body : []));
    if (keyword === 'struct')
      for (const [index, member] of members.entries())
        if (member.is === 'declare') this.paste.fields.set(member.name, index);
    if (this.peek().kind === 'name' && this.peek().line === this.peek(-1).line)
      body.push(this.declarators('struct', line));
    return blockOf(body, line);
  }

  private enumerators(): CodeClause[] {
    const body: CodeClause[] = [];
    let value: CodeTerm = { is: 'number', value: 0, line: this.peek().line };
    for (this.need('{'); !this.sees('}', ''); this.take(',')) {
      const { line } = this.peek();
      const name = this.name();
      body.push({ is: 'declare', name, type: 'int', sizes: [], value: this.take('=') ? this.term() : value, line });
      value = {
        is: 'binary',
        operator: '+',
        left: { is: 'name', name, line },
        right: { is: 'number', value: 1, line },
        line,
      };
    }
    this.need('}');
    return body;
  }

  /** Takes the words before a declared name. A declaration is told by two names in a row. */
  private typeWords(): string | undefined {
    const words: string[] = [];
    let ahead = 0;
    for (; ahead < 24; ahead++) {
      const { kind, text, line } = this.peek(ahead);
      // A lone word on a line of its own is prose or a macro, unless it is a type.
      if (ahead === 1 && line !== this.peek().line && !isTypeWord(words[0]) && words[0] !== 'static') break;
      if (text === '<' && /^(array|vector)$/.test(this.peek(ahead - 1).text))
        while (ahead < 24 && this.peek(ahead).text !== '>') ahead++;
      else if (text === '::') words.pop();
      else if (kind === 'name' || (ahead > 0 && (text === '*' || text === '&'))) words.push(text);
      else break;
    }
    const isConstructor = this.peek(ahead - 2).text === '::' && this.peek(ahead - 3).text === this.peek(ahead - 1).text;
    if ((words.length < 2 && !isConstructor) || this.peek(ahead - 1).kind !== 'name') return undefined;
    this.at += ahead - 1;
    return words
      .slice(0, -1)
      .map((word) => this.aliases.get(word) ?? word)
      .join(' ');
  }

  private declaration(line: number): CodeClause | undefined {
    const type = this.typeWords();
    if (type === undefined) return undefined;
    if (type.startsWith('typedef ')) this.aliases.set(this.peek().text, type.slice('typedef '.length));
    if (this.peek(1).text !== '(') return this.finish(this.declarators(type, line));
    const name = this.name();
    const parameters = this.parameters();
    while (this.peek().line === this.peek(-1).line && /^\w/.test(this.peek().text)) this.at++;
    if (this.sees('{', ':')) return this.routine(name, parameters, line);
    // Prose before a call looks like a prototype, and the call must not be lost in silence.
    if (!type.split(' ').some(isTypeWord) && /^[a-z]+$|\s[a-z]+$/.test(type)) throw UNREADABLE;
    return this.finish(blockOf([], line));
  }

  private routine(name: string, parameters: DeclareNode[], line: number): CodeClause {
    while (!this.sees('{', '')) if (this.tokens[this.at++].text === ';') throw UNREADABLE;
    this.paste.routines.push({ name, parameters, body: blockOf(this.body(), line), line });
    return blockOf([], line);
  }

  private parameters(): DeclareNode[] {
    const parameters: DeclareNode[] = [];
    for (this.need('('); !this.sees(')', ''); this.take(',')) {
      const type = this.typeWords();
      if (type !== undefined || (this.peek().kind === 'name' && !this.sees('void')))
        parameters.push(this.declarator(type ?? ''));
      for (let depth = 0; !this.sees('') && (depth > 0 || !this.sees(',', ')')); this.at++) {
        if (this.sees(';', '{')) throw UNREADABLE;
        depth += Number(this.sees('(')) - Number(this.sees(')'));
      }
    }
    this.need(')');
    return parameters;
  }

  private declarators(type: string, line: number): CodeClause {
    const declared = [this.declarator(type)];
    while (this.take(',')) declared.push(this.declarator(this.take('*') ? '*' : type.replaceAll('*', '')));
    for (const { name, value } of declared)
      if (isTable(value))
        this.paste.routines.push({ name, parameters: [], body: { is: 'table', items: value.items, line }, line });
    // An 8051 `sbit` names a pin, and an `extern` has its value elsewhere.
    return blockOf(
      /\b(sbit|sfr|extern|typedef)\b/.test(type) ? [] : declared.filter(({ value }) => !isTable(value)),
      line,
    );
  }

  private declarator(type: string): DeclareNode {
    const { line } = this.peek();
    const name = this.name();
    const sizes: (CodeTerm | undefined)[] = [];
    while (this.take('[')) {
      sizes.push(this.sees(']') ? undefined : this.term());
      this.need(']');
    }
    // An attribute looks like a call, which is read and dropped.
    while (/^(__attribute__|\w+_SECTION)$/.test(this.peek().text)) this.unary();
    const value = this.take('=') || this.sees('{') ? this.term() : undefined;
    return { is: 'declare', name, type: type.includes('*') ? '*' : type, sizes, value, line };
  }
}
