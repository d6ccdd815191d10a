import type { Span } from './source.js';

/** Another place that helps to understand a diagnostic. */
export interface Related {
  readonly at: Span;
  readonly message: string;
}

/** One thing that is wrong with a spec. `at` gives the file and the range in it. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly at: Span;
  readonly message: string;
  readonly fix?: string;
  readonly related: readonly Related[];
}

/** Equal for two diagnostics that say the same of the same place. */
export function identityOf({ at, message }: Pick<Diagnostic, 'at' | 'message'>): string {
  return JSON.stringify([at.file.path, at.start, message]);
}

/** Sorts diagnostics by file and place, and drops repeats. Chips that share a part would each report its faults. */
export function tidied(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [identityOf(diagnostic), diagnostic])).values()].sort(
    (a, b) => a.at.file.path.localeCompare(b.at.file.path) || a.at.start - b.at.start,
  );
}
