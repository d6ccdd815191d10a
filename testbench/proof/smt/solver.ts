import { createRequire } from 'node:module';
import { Definitions, nameOf, parseValue } from './smt-lib.js';
import { FALSE, isConstant, type Term } from './term.js';

export type Answer = 'sat' | 'unsat' | 'unknown';

/** The part of Z3's WebAssembly module that is used here. */
interface Z3Module {
  readonly HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _Z3_mk_config(): number;
  _Z3_mk_context(config: number): number;
  _set_noop_error_handler(context: number): void;
  ccall(name: string, returns: 'string', types: readonly string[], args: readonly number[]): string;
}

/** Z3 gives up on one question after this much work, which is some seconds. Work, unlike time, repeats exactly. */
const EFFORT = 8_000_000;

/** Both were found quicker than Z3's defaults on the built-in chips' queries. */
const TUNING = '(set-option :smt.relevancy 0) (set-option :smt.arith.solver 2)';

/** A truth that turns an assumption on, by which Z3 names it in a core. */
const switchOf = ({ id }: Term): string => `a${id}`;

/** A list of facts, and the questions that are asked about them. */
export class Session {
  /** All that was sent, apart from requests for values. */
  readonly transcript: string[] = [];
  private readonly definitions = new Definitions();
  private readonly switched = new Set<Term>();
  private sent = 0;
  private hasCore = false;
  private assumed: readonly Term[] = [];

  constructor(private readonly send: (text: string) => string) {}

  assert(...facts: Term[]): void {
    this.define(facts);
    for (const fact of facts) this.transcript.push(`(assert ${nameOf(fact)})`);
  }

  /** Whether the facts can hold, together with some more that count for this question only. */
  check(...assumptions: Term[]): Answer {
    this.hasCore = false;
    if (assumptions.includes(FALSE)) return 'unsat';
    this.assumed = [...new Set(assumptions)].filter((term) => !isConstant(term));
    this.define(this.assumed);
    for (const term of this.assumed.filter((each) => !this.switched.has(each))) {
      this.switched.add(term);
      this.transcript.push(`(declare-const ${switchOf(term)} Bool) (assert (=> ${switchOf(term)} ${nameOf(term)}))`);
    }
    return this.ask(`(check-sat-assuming (${this.assumed.map(switchOf).join(' ')}))`);
  }

  /** The same for the facts alone. It simplifies them first, which is often far quicker, but learns nothing for later. */
  checkOnce(): Answer {
    return this.ask('(check-sat-using (then simplify solve-eqs max-bv-sharing bit-blast smt))');
  }

  private ask(question: string): Answer {
    this.transcript.push(question);
    const answer = this.flush('').trim() as Answer;
    this.hasCore = answer === 'unsat';
    this.transcript[this.sent - 1] += ` ; ${answer}`;
    return answer;
  }

  /** The assumptions that the last answer needed, if that was `unsat`. */
  core(): Term[] {
    if (!this.hasCore) return [];
    const names = new Set(this.flush('(get-unsat-core)').match(/\w+/g));
    return this.assumed.filter((term) => names.has(switchOf(term)));
  }

  /** Says which terms will be asked for. Z3 forgets its model at any definition, so this comes before `check`. */
  define(terms: readonly Term[]): void {
    for (const line of this.definitions.linesFor(terms)) this.transcript.push(line);
  }

  /** After `sat`: the values of terms that have been defined. */
  values(terms: readonly Term[]): number[] {
    const lines = this.flush(terms.map((term) => `(eval ${nameOf(term)} :completion true)`).join('\n'));
    // A long fraction goes on over indented lines.
    const texts = lines.split(/\n(?! )/);
    return terms.map((term, index) => parseValue(texts[index], term));
  }

  private flush(question: string): string {
    const lines = this.transcript.slice(this.sent);
    this.sent = this.transcript.length;
    return this.send(`${lines.join('\n')}\n${question}`);
  }
}

/** The question whether these facts can hold, without asking it. */
export function queryText(...facts: Term[]): string {
  const session = new Session(() => '');
  session.assert(...facts);
  return [...session.transcript, '(check-sat)'].join('\n');
}

/** Z3, called with no wait. It blocks its thread, so the prover runs in a worker that can be ended. */
export class Solver {
  private readonly context: number;

  private constructor(private readonly z3: Z3Module) {
    this.context = z3._Z3_mk_context(z3._Z3_mk_config());
    z3._set_noop_error_handler(this.context);
    this.send(`(set-option :produce-unsat-cores true) ${TUNING}`);
  }

  static async start(): Promise<Solver> {
    const load: () => Promise<Z3Module> = createRequire(import.meta.url)('z3-solver/build/z3-built.js');
    return new Solver(await load());
  }

  /** Only one session is open at a time. */
  session<Result>(work: (session: Session) => Result): Result {
    // A limit that is in force at a push would count for the whole session, and not for each question.
    this.send(`(set-option :rlimit 0) (push) (set-option :rlimit ${EFFORT})`);
    try {
      return work(new Session((text) => this.send(text)));
    } finally {
      this.send('(pop)');
    }
  }

  /** The package's own call for this is asynchronous, and lets the text be overwritten before Z3 has read it. */
  private send(text: string): string {
    const { z3 } = this;
    const bytes = Buffer.from(`${text}\0`);
    const address = z3._malloc(bytes.length);
    z3.HEAPU8.set(bytes, address);
    const reply = z3.ccall('Z3_eval_smtlib2_string', 'string', ['number', 'number'], [this.context, address]);
    z3._free(address);
    const refusal = /\(error .*/.exec(reply);
    if (refusal) throw new Error(`the solver refused a query: ${refusal[0]}`);
    return reply;
  }
}
