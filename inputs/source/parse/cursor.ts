import { MAX_NESTING } from '../limits.js';
import type { SourceLanguage } from './clean.js';
import type { SourceToken } from './tokens.js';

/** Thrown at code that cannot be parsed. It has no stack, since prose among the code throws it for every line. */
export const UNREADABLE = Symbol('unreadable');

/** A parser's place among the tokens, and how deeply it has nested. Past the last token, the text is empty. */
export class TokenCursor {
  protected at = 0;
  private depth = 0;
  private readonly end: SourceToken;

  constructor(
    protected readonly tokens: readonly SourceToken[],
    protected readonly language: SourceLanguage,
  ) {
    this.end = { kind: 'end', text: '', line: tokens.at(-1)?.line ?? 1, column: -1 };
  }

  protected peek(ahead = 0): SourceToken {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  protected sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  protected take(text: string): boolean {
    const isThere = this.peek().text === text;
    if (isThere) this.at++;
    return isThere;
  }

  /** The end of the paste closes whatever is open. */
  protected need(text: string): void {
    if (!this.take(text) && this.peek().kind !== 'end') throw UNREADABLE;
  }

  protected name(): string {
    if (this.peek().kind !== 'name') throw UNREADABLE;
    return this.tokens[this.at++].text;
  }

  protected nested<T>(parse: () => T): T {
    const { depth } = this;
    try {
      this.deepen();
      return parse();
    } finally {
      this.depth = depth;
    }
  }

  protected deepen(): void {
    if (++this.depth > MAX_NESTING) throw UNREADABLE;
  }
}
