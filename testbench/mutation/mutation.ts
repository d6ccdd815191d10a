import { locate, origin, type Span, textOf } from '../../codegen/diagnostics/source.js';

/** One slip of the keyboard: a stretch of a spec file, and the text that takes its place. */
export interface Mutation {
  readonly kind: string;
  readonly at: Span;
  readonly text: string;
  /** What it does, where the two texts would not say so in one line. */
  readonly summary?: string;
}

/** The keys that are not mutated, because they only check the chip or are only read by people. */
export const NOT_THE_CHIP = new Set([
  ...['invariants', 'examples', 'stimulus', 'effects'],
  ...['cites', 'not-modelled', 'title', 'doc', 'source', 'reading', 'message', 'fix'],
]);

export function partOf(at: Span, offset: number, length: number): Span {
  return { ...at, start: at.start + offset, end: at.start + offset + length };
}

/** One mutation for each match of the pattern. */
export function matchesIn(at: Span, pattern: RegExp, kind: string, change: (found: string) => string): Mutation[] {
  return [...textOf(at).matchAll(pattern)].map(({ 0: found, index }) => ({
    kind,
    at: partOf(at, index, found.length),
    text: change(found),
  }));
}

/** A number near this one, written in the same way. */
export function otherNumber(text: string): string {
  if (/^0b/i.test(text)) return text.slice(0, -1) + (text.endsWith('0') ? '1' : '0');
  if (/s$/.test(text)) return text.replace(/^[\d.]+/, (digits) => String(Number(digits) * 2));
  const value = Number(text);
  return text.includes('.') || value >= 2 ** 31 ? ((value || 1) * 1.1).toPrecision(4) : String(value ^ 1);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** `spec/parts/power.yaml:70:9: operator, '+' → '-'` */
export function describeMutation({ kind, at, text, summary }: Mutation): string {
  const change = `'${oneLine(textOf(at))}'${kind.startsWith('dropped') ? '' : ` → '${oneLine(text)}'`}`;
  return `${origin(at)}:${locate(at).column}: ${kind}, ${summary ?? change}`;
}
