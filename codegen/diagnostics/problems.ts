import { type Diagnostic, type Related, tidied } from './diagnostic.js';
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

/** Unwinds out of an item whose problem is already on the list. */
export class Abandoned extends Error {}

/** Collects diagnostics, so that one run reports them all. */
export class Problems {
  private readonly found: Diagnostic[] = [];

  add(at: Span, message: string, fix?: string, related: readonly Related[] = []): void {
    this.found.push({ severity: 'error', at, message, fix, related });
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
    if (this.found.length > 0) throw new SpecError(this.found);
  }
}
