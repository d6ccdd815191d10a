// Diagnostics as a terminal shows them.
import type { Diagnostic } from './diagnostic.js';
import { locate, type Span } from './source.js';

function placeOf(at: Span): string {
  const { line, column } = locate(at);
  return `${at.file.path}:${line}:${column}`;
}

/** The line of the spec, with a row of carets under the range. */
function excerpt(at: Span): string[] {
  const { column, text } = locate(at);
  const skipped = Math.max(0, column - 100);
  const shown = text.slice(skipped, skipped + 160).replaceAll('\t', ' ');
  const offset = column - 1 - skipped;
  return [shown, ' '.repeat(offset) + '^'.repeat(Math.max(1, Math.min(at.end - at.start, shown.length - offset)))];
}

function describe({ severity, at, message, fix, related }: Diagnostic): string {
  const details = [
    ...excerpt(at),
    ...related.map((other) => `${placeOf(other.at)}: ${other.message}`),
    ...(fix ? [fix] : []),
  ];
  const heading = `${placeOf(at)}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
  return [heading, ...details.map((line) => `  ${line}`)].join('\n');
}

export function diagnosticText(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(describe).join('\n\n');
}
