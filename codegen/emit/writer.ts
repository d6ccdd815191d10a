/** A file that an emitter made, with its path inside the output folder. */
export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** A spec's text on one line, with nothing in it that could end a comment. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .replaceAll('*/', '* /')
    .replaceAll('/*', '/ *')
    .replace(/[\\ ]+$/, '')
    .trim();
}

/** Collects indented lines. */
export class Writer {
  private readonly lines: string[] = [];
  private depth = 0;

  line(...texts: string[]): void {
    for (const text of texts.flatMap((lines) => lines.split('\n')))
      this.lines.push(text && '  '.repeat(this.depth) + text);
  }

  /** One empty line, unless a block has just opened. */
  gap(): void {
    const last = this.lines.at(-1);
    if (last && !/[{[(]$/.test(last)) this.lines.push('');
  }

  /** `// text`, from the parts that are not empty. */
  comment(...parts: (string | undefined)[]): void {
    this.line(`// ${commentText(parts.filter(Boolean).join('  ·  ')).replaceAll(' · ', '  ·  ')}`);
  }

  indented(body: () => void): void {
    this.depth++;
    body();
    this.depth--;
  }

  block(open: string, body: () => void, close = '}'): void {
    this.line(open);
    this.indented(body);
    this.line(close);
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}
