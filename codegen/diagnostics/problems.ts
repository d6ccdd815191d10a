import { type Diagnostic, identityOf, type Related, tidied } from './diagnostic.js';
import type { Span } from './source.js';
import { diagnosticText } from './text.js';

/** Every problem found in a spec. The message is their text. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const inOrder = tidied(diagnostics);
    super(diagnosticText(inOrder));
    this.diagnostics = inOrder;
  }
}

/** Thrown to stop checking an item whose problem has already been recorded. */
export class Abandoned extends Error {}

/** Nobody reads more errors than this, and finding a similar name for each of many thousands takes minutes. */
const MOST_ERRORS = 100;

/** Collects diagnostics, so that one run reports them all. */
export class Problems {
  private readonly found = new Map<string, Diagnostic>();
  readonly warnings: Diagnostic[] = [];

  add(at: Span, message: string, fix?: string, related: readonly Related[] = []): void {
    const error: Diagnostic = { severity: 'error', at, message, fix, related };
    this.found.set(identityOf(error), error);
    if (this.found.size >= MOST_ERRORS) this.throwIfAny();
  }

  warn(at: Span, message: string, fix?: string, related: readonly Related[] = []): void {
    this.warnings.push({ severity: 'warning', at, message, fix, related });
  }

  fail(at: Span, message: string, fix?: string, related?: readonly Related[]): never {
    this.add(at, message, fix, related);
    throw new Abandoned();
  }

  /** Runs the check of one item. If that fails, the others still get theirs. */
  attempt<T>(check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      if (error instanceof Abandoned) return undefined;
      throw error;
    }
  }

  each<T, R>(items: Iterable<T>, check: (item: T) => R): R[] {
    return [...items].flatMap((item) => this.attempt(() => [check(item)]) ?? []);
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new SpecError([...this.found.values()]);
  }
}
