import { closest, distance } from 'fastest-levenshtein';

export interface SourceFile {
  /** Where it was read from, for errors. */
  readonly path: string;
  /** The same on every machine, for generated code. */
  readonly name: string;
  readonly text: string;
}

/** A stretch of a spec file. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

interface Problem {
  readonly at: Span;
  readonly message: string;
  readonly hint?: string;
}

export function locate({ file, start }: Span): { line: number; column: number; text: string } {
  const before = file.text.slice(0, start);
  const lineStart = before.lastIndexOf('\n') + 1;
  const lineEnd = file.text.indexOf('\n', start);
  return {
    line: before.split('\n').length,
    column: start - lineStart + 1,
    text: file.text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd),
  };
}

/** `spec/ks0741.yaml:12` */
export function origin(at: Span): string {
  return `${at.file.name}:${locate(at).line}`;
}

function describe({ at, message, hint }: Problem): string {
  const { line, column, text } = locate(at);
  const skipped = Math.max(0, column - 100);
  const shown = text.slice(skipped, skipped + 160).replaceAll('\t', ' ');
  const offset = column - 1 - skipped;
  const marker = ' '.repeat(offset) + '^'.repeat(Math.max(1, Math.min(at.end - at.start, shown.length - offset)));
  return [
    `${at.file.path}:${line}:${column}: ${message}`,
    `  ${shown}`,
    `  ${marker}`,
    ...(hint ? [`  ${hint}`] : []),
  ].join('\n');
}

/** Every problem found in a spec. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
}

/** Unwinds out of an item whose problem is already on the list. */
export class Abandoned extends Error {}

/** Collects problems, so that one run reports them all. */
export class Problems {
  private readonly found: Problem[] = [];

  add(at: Span, message: string, hint?: string): void {
    this.found.push({ at, message, hint });
  }

  fail(at: Span, message: string, hint?: string): never {
    this.add(at, message, hint);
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
    if (this.found.length === 0) return;
    const inOrder = this.found.toSorted(
      (a, b) => a.at.file.path.localeCompare(b.at.file.path) || a.at.start - b.at.start,
    );
    throw new SpecError([...new Set(inOrder.map(describe))].join('\n\n'));
  }
}

export function didYouMean(word: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'There are none to choose from.';
  const nearest = names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? closest(word, names);
  const isClose = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, word.length / 3);
  if (isClose) return `Did you mean '${nearest}'?`;
  return names.length <= 12
    ? `Choose from ${names.join(', ')}.`
    : `Declare it, or check the spelling. The nearest is '${nearest}'.`;
}
