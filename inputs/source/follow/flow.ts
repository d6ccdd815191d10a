import { MAX_LOOP_TURNS } from '../limits.js';
import { pinAmong } from '../names.js';
import { type CodeClause, type CodeTerm, contains } from '../parse/syntax.js';
import { type EvaluatorSetting, TermEvaluator } from './evaluator.js';
import type { Routines } from './routines.js';
import { adviceFor, isSequence, itemsOf, type SourceValue, Unknown } from './values.js';

type Jump = { readonly how: 'return' | 'break' | 'continue'; readonly value?: SourceValue } | undefined;

const leaves = (clause?: CodeClause): boolean =>
  clause?.is === 'jump' ||
  (clause?.is === 'loop' && clause.test?.is === 'number' && !clause.testsLast) ||
  (clause?.is === 'block' && leaves(clause.body.at(-1)));

/** The likelier answer to a test: an option is off, a call succeeds, and a comparison for equality holds. */
function likely(test: CodeTerm): boolean {
  if (test.is === 'unary' && test.operator === '!') return !likely(test.of);
  if (test.is !== 'binary') return test.is === 'call';
  if (test.operator === '&&') return likely(test.left) && likely(test.right);
  return test.operator === '||' ? likely(test.left) || likely(test.right) : test.operator === '==';
}

/** Follows statements: branches, loops and jumps. */
export abstract class FlowFollower extends TermEvaluator {
  private guesses = 0;

  constructor(
    setting: EvaluatorSetting,
    protected readonly routines: Routines,
  ) {
    super(setting);
  }

  follow(clause: CodeClause | undefined): Jump {
    if (!clause) return undefined;
    this.spend(1, clause.line);
    switch (clause.is) {
      case 'declare':
        return void this.declare(clause);
      case 'do':
        return void this.value(
          clause.term.is === 'name' && !this.variable(clause.term.name) ? bareCall(clause.term) : clause.term,
        );
      case 'block':
        return clause.isScope ? this.scoped(clause.body) : this.sequence(clause.body);
      case 'if':
        return this.branch(clause);
      case 'loop':
        return this.loop(clause);
      case 'each':
        return this.each(clause);
      case 'switch':
        return this.choose(clause);
      case 'jump':
        return { how: clause.how, value: clause.value && this.value(clause.value) };
      case 'table':
        for (const item of clause.items) {
          const value = this.value(item);
          const isMacro = item.is === 'call' || (item.is === 'name' && item.name.startsWith('U8G_ESC_'));
          if (!isMacro && !isSequence(value)) this.wire.send(value, 'the table', item.line, item.line);
        }
        return undefined;
      case 'case':
        return undefined;
    }
  }

  private sequence(body: readonly CodeClause[]): Jump {
    for (const clause of body) {
      const jump = this.follow(clause);
      if (jump) return jump;
    }
    return undefined;
  }

  /** A variable that a block declares hides any other of its name until the block ends. */
  private scoped(body: readonly CodeClause[]): Jump {
    const declared = body.flatMap((clause) => (clause.is === 'block' && !clause.isScope ? clause.body : []));
    const hidden = declared.flatMap((clause) =>
      clause.is === 'declare' ? [[clause.name, this.locals.get(clause.name)] as const] : [],
    );
    const jump = this.sequence(body);
    for (const [name, variable] of hidden) if (variable) this.locals.set(name, variable);
    return jump;
  }

  private guess(line: number, test: Unknown, choice: string): void {
    this.record.doubt(line, `The paste does not give ${test.name}, so ${choice}.`, adviceFor(test));
  }

  protected unknownChoice({ test, yes, no, line }: CodeTerm & { is: 'choice' }, value: Unknown): SourceValue {
    const chosen = this.value(likely(test) ? yes : no);
    // A choice between two bytes is worth a guess. Inside a helper it is one between the levels of a pin.
    if (this.wire.calls.at(-1)?.isHelper || (typeof chosen === 'number' && chosen < 2 && !this.routines.maySend(yes)))
      return value;
    this.guess(line, value, `the test on line ${line} is taken to be ${likely(test)}`);
    return chosen;
  }

  private branch({ test, yes, no, line }: CodeClause & { is: 'if' }): Jump {
    const value = this.value(test);
    if (!(value instanceof Unknown)) return this.follow(this.isTrue(value) ? yes : no);
    this.guesses++;
    if (this.routines.maySend(yes) || this.routines.maySend(no)) {
      const isTaken = likely(test) && !(leaves(yes) && !this.routines.maySend(yes));
      this.guess(line, value, `the test on line ${line} is taken to be ${isTaken}`);
      return this.follow(isTaken ? yes : no);
    }
    // Neither branch sends. One that leaves is a check for errors, and whatever the others assign is in doubt.
    this.uncertainly(
      value,
      [yes, no].filter((clause) => !leaves(clause)),
    );
    return undefined;
  }

  private uncertainly(cause: Unknown, clauses: readonly (CodeClause | undefined)[]): void {
    const { uncertainty } = this;
    this.uncertainty = cause;
    for (const clause of clauses) this.follow(clause);
    this.uncertainty = uncertainty;
  }

  private skipLoop(line: number, cause: Unknown, body: CodeClause): undefined {
    if (this.routines.maySend(body)) this.guess(line, cause, `the loop on line ${line} is cut short`);
    else this.uncertainly(cause, [body]);
  }

  private loop({ test, next, body, testsLast, line }: CodeClause & { is: 'loop' }): Jump {
    const acts = (node: CodeTerm | CodeClause): boolean =>
      node.is === 'assign' ||
      node.is === 'jump' ||
      (node.is === 'call' && !/nop/i.test(node.name)) ||
      (node.is === 'do' && node.term.is === 'step');
    // A loop that only counts is a delay of unknown length.
    if (
      !contains(body, acts) &&
      !contains(test, (node) => node.is === 'index' || node.is === 'call' || node.is === 'unary')
    )
      return undefined;
    const isEndless = !test || test.is === 'number' || (test.is === 'name' && /^true$/i.test(test.name));
    for (let turn = 0; turn < MAX_LOOP_TURNS; turn++) {
      const value = !test || (testsLast && turn === 0) ? 1 : this.value(test);
      if (value instanceof Unknown) return this.skipLoop(line, value, body);
      if (!this.isTrue(value)) return undefined;
      const { guesses } = this;
      const jump = this.follow(body);
      if (jump && jump.how !== 'continue') return jump.how === 'return' ? jump : undefined;
      const goesOn = isEndless && (!test || this.isTrue(this.value(test)));
      if (
        goesOn &&
        (this.guesses > guesses || !contains(body, (node) => node.is === 'jump' && node.how !== 'continue'))
      ) {
        if (this.routines.maySend(body)) this.record.take(`the loop on line ${line}`, 'endless, and followed once');
        return undefined;
      }
      if (next) this.value(next);
    }
    if (this.routines.maySend(body))
      this.record.doubt(
        line,
        `The loop on line ${line} was stopped after ${MAX_LOOP_TURNS} turns.`,
        'Check that its counter can reach its end.',
      );
    return undefined;
  }

  private each({ target, over, body, line }: CodeClause & { is: 'each' }): Jump {
    const list = this.value(over);
    if (!isSequence(list)) return this.skipLoop(line, list instanceof Unknown ? list : new Unknown('a list'), body);
    for (const [index, item] of itemsOf(list).entries()) {
      this.store(target, item);
      if (!isSequence(item)) this.wire.lastItem = { value: item, line: list.lines?.[index] };
      const jump = this.follow(body);
      if (jump && jump.how !== 'continue') return jump.how === 'return' ? jump : undefined;
    }
    return undefined;
  }

  private choose(clause: CodeClause & { is: 'switch' }): Jump {
    const { test, body, line } = clause;
    const value = this.value(test);
    const cases = body.flatMap((inner, index) => (inner.is === 'case' ? [{ index, term: inner.value }] : []));
    let chosen = cases.find(({ term }) => term && this.value(term) === value) ?? cases.find(({ term }) => !term);
    if (value instanceof Unknown) {
      this.guesses++;
      if (!this.routines.maySend(clause)) return void this.uncertainly(value, body);
      chosen = cases.find(({ term }) => term?.is === 'name' && /init/i.test(term.name)) ?? cases[0];
      if (chosen) this.guess(line, value, `the case on line ${body[chosen.index].line} is taken`);
    }
    const jump = chosen && this.sequence(body.slice(chosen.index));
    return jump?.how === 'break' ? undefined : jump;
  }
}

/** A name that stands as a statement is a macro that was not pasted, such as `LCD_RS_LOW;`. */
function bareCall(term: CodeTerm & { is: 'name' }): CodeTerm {
  const { name, line } = term;
  return pinAmong([name]) ? { is: 'call', name, line, owner: [], via: [], args: [], keys: [], labels: [] } : term;
}
