import type { Position } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { decodeText } from '../../sim/text/decoding.js';

/** Reading a file drops these, but an editor counts them. */
const INVISIBLE = /[\ufeff\u200b]/g;

/** An editor's text as the compiler would read it from disk, and the way between places in the two. */
export class SpecText {
  readonly text: string;
  private readonly lines: string[];
  private readonly clean: TextDocument;

  constructor(readonly typed: string) {
    this.lines = typed.split(/\r\n?|\n/);
    // The mark in front settles the encoding, whatever the first characters are.
    this.text = decodeText(Buffer.from(`\ufeff${this.lines.join('\n')}`));
    this.clean = TextDocument.create('', '', 0, this.text);
  }

  /** Columns count UTF-16 units, in the protocol and in JavaScript alike. */
  offsetAt({ line, character }: Position): number {
    const before = this.lines[line]?.slice(0, Math.max(character, 0)) ?? '';
    return this.clean.offsetAt({ line, character: before.replace(INVISIBLE, '').length });
  }

  positionAt(offset: number): Position {
    let { line, character } = this.clean.positionAt(offset);
    for (const { index } of this.lines[line].matchAll(INVISIBLE)) if (index <= character) character++;
    return { line, character };
  }
}
