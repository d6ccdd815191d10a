import type { Table } from '../declarations.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Abandoned, type Problems } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Expr, NameRole, PinBits, Type } from '../language/expression.js';
import { KEYWORDS } from '../language/parser.js';
import { REAL, whole } from '../language/types.js';
import { LIMITS } from '../limits.js';
import type { Item } from './item.js';

/** The sections whose names an expression can read. */
export const VALUE_SECTIONS = ['params', 'tables', 'settings', 'pins', 'registers', 'wires', 'analog'];

/** What a name stands for, at the place where it is used. */
type Meaning = (at: Span) => Expr;

export function named(name: string, role: NameRole, type: Type): Meaning {
  return (at) => ({ op: 'name', name, role, type, at });
}

/** Why a name that someone might expect is not there. */
type Absence = Pick<Diagnostic, 'message' | 'fix' | 'related'>;

/** The meanings of the built-in names, which no spec may declare. */
const RESERVED = new Map([
  ['OSC', "the clock that 'oscillator' makes, as in 'rise OSC'"],
  ['ram', 'the display RAM'],
  ...[...KEYWORDS].map((word) => [word, 'a word of the expression language'] as const),
]);

/** The names that an expression can see. */
export class Scope {
  readonly tables: Map<string, () => Table>;
  readonly pins: Map<string, PinBits>;
  /** The roles that buses put on different pins. */
  readonly movingRoles: Set<string>;
  private readonly busScopes = new Map<string, Scope>();
  private readonly meanings = new Map<string, Meaning>();
  private readonly declaredAt = new Map<string, Span>();
  private readonly counters = new Set<string>();
  private readonly absences = new Map<string, Absence>();
  private readonly underWay: string[];

  constructor(
    readonly problems: Problems,
    private readonly outer?: Scope,
    /** Functions that exist only in some places, such as `past` in invariants. */
    readonly extraFunctions: readonly string[] = outer?.extraFunctions ?? [],
  ) {
    this.tables = outer?.tables ?? new Map();
    this.pins = outer?.pins ?? new Map();
    this.movingRoles = outer?.movingRoles ?? new Set();
    this.underWay = outer?.underWay ?? [];
  }

  inner(extraFunctions?: readonly string[]): Scope {
    return new Scope(this.problems, this, extraFunctions);
  }

  /** The names that one bus's own processes see. */
  ofBus(bus: string): Scope {
    const scope = this.busScopes.get(bus) ?? this.inner();
    this.busScopes.set(bus, scope);
    return scope;
  }

  forget(name: string): void {
    this.meanings.delete(name);
  }

  explainAbsence(name: string, absence: Absence): void {
    this.absences.set(name, absence);
  }

  /** Fails with the reason why a name is missing, if one is known. */
  failIfAbsent(name: string, at: Span): void {
    const absence = this.absences.get(name);
    if (absence) this.problems.fail(at, absence.message, absence.fix, absence.related);
    this.outer?.failIfAbsent(name, at);
  }

  get names(): string[] {
    return [...this.meanings.keys(), ...(this.outer?.names ?? this.tables.keys())];
  }

  private find(name: string): Meaning | undefined {
    return this.meanings.get(name) ?? this.outer?.find(name);
  }

  /** A name in an inner scope hides an outer one, so a new wire cannot clash with a `let` in a file that it extends. */
  declare(name: string, at: Span, meaning: Meaning): void {
    if (RESERVED.has(name)) {
      this.problems.add(
        at,
        `'${name}' always means ${RESERVED.get(name)}`,
        `Give this another name, such as ${name}_1, even if the datasheet calls it ${name}.`,
      );
    } else if (this.meanings.has(name) || this.tables.has(name)) {
      const first = this.declaredAt.get(name);
      const related = first ? [{ at: first, message: 'it is also declared here' }] : [];
      this.problems.add(
        at,
        `the name '${name}' is already taken`,
        'Choose another, or remove the first with null.',
        related,
      );
    } else {
      this.meanings.set(name, meaning);
      this.declaredAt.set(name, at);
    }
  }

  /** Declares the counter of a loop, which runs from 0 to just below `limit`. */
  declareCounter(name: string, at: Span, limit: number): void {
    this.declare(name, at, named(name, 'local', whole(0, limit - 1)));
    this.counters.add(name);
  }

  isCounter(name: string): boolean {
    return this.meanings.has(name) ? this.counters.has(name) : (this.outer?.isCounter(name) ?? false);
  }

  lookUp(name: string, at: Span): Expr {
    if (this.tables.has(name)) this.problems.fail(at, `'${name}' is a table`, `Write ${name}[index].`);
    const meaning = this.find(name);
    if (meaning) return meaning(at);
    this.failIfAbsent(name, at);
    return this.problems.fail(at, `unknown name '${name}'`, didYouMean(name, this.names));
  }

  /**
   * Puts off checking a definition until it is first needed, so that order in the files does not matter. It also
   * reports a definition that depends on itself.
   */
  lazily<T>(name: string, at: Span, define: () => T): () => T {
    let state: 'waiting' | 'under-way' | 'failed' | 'done' = 'waiting';
    let result: T;
    return () => {
      if (state === 'under-way') {
        const loop = [...this.underWay.slice(this.underWay.indexOf(name)), name].join(' → ');
        this.problems.fail(at, `'${name}' depends on itself: ${loop}`, 'Break the loop with a register.');
      }
      if (state === 'failed') throw new Abandoned();
      if (state === 'done') return result;
      if (this.underWay.length > LIMITS.forwardReferences)
        this.problems.fail(
          at,
          `definitions are chained more than ${LIMITS.forwardReferences} deep`,
          'Shorten the chain, or break it with a register.',
        );
      state = 'under-way';
      this.underWay.push(name);
      try {
        result = define();
        state = 'done';
        return result;
      } catch (error) {
        // The stack can only run out on a chain of definitions that are each a very long expression.
        if (!(error instanceof RangeError) || this.underWay.length > 1) throw error;
        return this.problems.fail(
          at,
          `'${name}' and what it reads are nested too deeply`,
          'Break them with a register.',
        );
      } finally {
        this.underWay.pop();
        if (state !== 'done') state = 'failed';
      }
    };
  }
}

/** The scope for a spec's own names. It starts with the two that every spec has. */
export function outermostScope(spec: Item): Scope {
  const scope = new Scope(spec.problems);
  scope.declare('now', spec.at, named('now', 'now', REAL));
  scope.declare('bus', spec.at, named('bus', 'setting', { kind: 'word', choices: spec.names('buses') }));
  return scope;
}
