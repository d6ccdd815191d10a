// Diagnostics as a terminal shows them.
import type { Diagnostic } from './diagnostic.js';
import { locate, type Span } from './source.js';

const MOST_RELATED = 4;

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

/** A message quotes names, and a name can be as long as its file. */
const shortened = (line: string): string => line.replace(/[^\s/\\]{200,}/g, (word) => `${word.slice(0, 80)}…`);

function describe({ severity, at, message, fix, related }: Diagnostic): string {
  const details = [
    ...excerpt(at),
    ...related.slice(0, MOST_RELATED).map((other) => `${placeOf(other.at)}: ${other.message}`),
    ...(related.length > MOST_RELATED ? [`… and ${related.length - MOST_RELATED} more.`] : []),
    ...(fix ? [fix] : []),
  ];
  const heading = `${placeOf(at)}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
  return [heading, ...details.map((line) => `  ${line}`)].map(shortened).join('\n');
}

export function diagnosticText(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(describe).join('\n\n');
}
