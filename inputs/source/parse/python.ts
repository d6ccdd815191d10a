import { UNREADABLE } from './cursor.js';
import { blockOf, type CodeClause, type CodeTerm, type DeclareNode, type ParsedPaste } from './syntax.js';
import { TermParser } from './terms.js';

const WITHOUT_EFFECT = /^(import|from|global|nonlocal|pass|assert|del|@|\.\.\.)$/;

/** Reads Python. A block is whatever is indented further than its heading, so a fragment may start at any depth. */
export class PythonParser extends TermParser {
  private readonly paste: ParsedPaste = { top: [], routines: [], fields: new Map(), unreadLines: new Set() };
  private readonly flatLines = new Set<number>();
  private className?: string;

  parse(): ParsedPaste {
    return { ...this.paste, top: this.indented(-1), flatLines: this.flatLines };
  }

  private indented(outer: number, isOver = (_body: CodeClause[]): boolean => false): CodeClause[] {
    const body: CodeClause[] = [];
    for (;;) {
      while (this.take('\n'));
      if (this.peek().column <= outer || isOver(body)) return body;
      const { line, column } = this.peek();
      const start = this.at;
      try {
        body.push(this.nested(() => this.clause(line, column)));
      } catch (error) {
        if (error !== UNREADABLE) throw error;
        this.paste.unreadLines.add(line);
        for (this.at = start + 1; this.peek().line === line && !this.sees('\n', ''); ) this.at++;
      }
    }
  }

  private skipTo(text: string): void {
    while (!this.sees(text, '\n', '')) this.at++;
  }

  private suite(column: number, isRoutine = false): CodeClause {
    const { line } = this.peek();
    this.need(':');
    if (!this.sees('\n')) return this.simple(line);
    const body = this.indented(column);
    if (body.length > 0 || this.sees('', 'def', 'class') || this.peek().column < column) return blockOf(body, line);
    // A forum has eaten the indentation. A function runs to the next one, and any other heading has one statement.
    this.flatLines.add(line);
    return blockOf(
      this.indented(column - 1, (read) => this.sees('def', 'class') || (!isRoutine && read.length > 0)),
      line,
    );
  }

  private continues(word: string, column: number): boolean {
    while (this.take('\n'));
    return this.peek().column === column && this.take(word);
  }

  private condition(line: number, column: number): CodeClause {
    const [test, yes] = [this.term(), this.suite(column)];
    if (this.continues('elif', column))
      return { is: 'if', test, yes, no: this.nested(() => this.condition(this.peek().line, column)), line };
    return { is: 'if', test, yes, no: this.continues('else', column) ? this.suite(column) : undefined, line };
  }

  private clause(line: number, column: number): CodeClause {
    this.take('async');
    const { text } = this.peek();
    if (this.take('if')) return this.condition(line, column);
    if (this.take('while')) return { is: 'loop', test: this.term(), body: this.suite(column), line };
    if (this.take('for')) {
      const target = this.loopTarget();
      this.need('in');
      return { is: 'each', target, over: this.terms(), body: this.suite(column), line };
    }
    if (this.take('def')) return this.routine(line, column);
    if (!/^(class|with|try|finally|except)$/.test(text)) return this.simple(line);
    if (text === 'class') this.className = this.peek(1).text;
    this.skipTo(':');
    const body = this.suite(column);
    return text === 'except' ? blockOf([], line) : body;
  }

  private routine(line: number, column: number): CodeClause {
    const name = this.name();
    const parameters: DeclareNode[] = [];
    let hasRest = false;
    for (this.need('('); !this.take(')'); this.take(',')) {
      const isStarred = this.take('*');
      if (this.take('/') || this.sees(',')) continue;
      const isKeywords = this.take('**');
      const parameter = this.name();
      if (this.take(':')) this.annotation();
      const value = this.take('=') ? this.term() : undefined;
      hasRest ||= isStarred;
      if (!isKeywords && parameter !== 'self' && parameter !== 'cls')
        parameters.push({ is: 'declare', name: parameter, type: '', sizes: [], value, line });
    }
    this.skipTo(':');
    const builds = name === '__init__' ? this.className : undefined;
    this.paste.routines.push({ name, builds, parameters, hasRest, body: this.suite(column, true), line });
    return blockOf([], line);
  }

  private annotation(): void {
    for (let depth = 0; !this.sees('', '\n') && (depth > 0 || !this.sees(',', ')', '=')); this.at++)
      depth += Number(this.sees('[')) - Number(this.sees(']'));
  }

  private simple(line: number): CodeClause {
    const body = [this.small(line)];
    while (this.take(';') && !this.sees('\n', '')) body.push(this.small(line));
    if (!this.sees('\n', '', ')', ']', '}')) throw UNREADABLE;
    this.skipTo('\n');
    return body.length === 1 ? body[0] : blockOf(body, line);
  }

  private small(line: number): CodeClause {
    const { text, kind } = this.peek();
    const side = (): CodeTerm => this.terms(() => this.choice());
    if (WITHOUT_EFFECT.test(text) || text === 'raise') {
      this.skipTo(';');
      return text === 'raise' ? { is: 'jump', how: 'return', line } : blockOf([], line);
    }
    if (text === 'return' || text === 'break' || text === 'continue') {
      this.at++;
      return { is: 'jump', how: text, value: this.sees('\n', ';', '') ? undefined : side(), line };
    }
    if (kind === 'name' && this.peek(1).text === ':') {
      this.at += 2;
      this.annotation();
      this.need('=');
      return { is: 'declare', name: text, type: '', sizes: [], value: side(), line };
    }
    return { is: 'do', term: this.term(side), line };
  }
}
