// Fits reports and tables to the terminal, or to 80 columns where there is none.
import { stripVTControlCharacters } from 'node:util';
import { printable } from '../sim/text/decoding.js';
import { reportStream } from './terminal.js';

const USUAL_WIDTH = 80;
const LEAST_WIDTH = 40;
const MOST_WIDTH = 110;
/** A table's last column is not wrapped in a narrower space than this. */
const LEAST_COLUMN = 28;
/**
 * A word with the spaces before it. An error's file and line, a comparison, and what a user may copy to a shell, each
 * count as one word.
 */
const WORD = /^stnsim: .*?:\d+:(?= )| *(?:--bus \S+ --map \S.*|(?:`[^`]*`| (?:[<>]=?|[=!]=|\+) |\S)+)/g;

const lengthOf = (text: string): number => (text.includes('\x1b') ? stripVTControlCharacters(text) : text).length;

/** A row of a table goes on under its last column, and any other line under its own start. */
function hangOf(line: string, width: number): number {
  const plain = stripVTControlCharacters(line);
  const indent = plain.length - plain.trimStart().length;
  const lastColumn = plain.lastIndexOf('  ') + 2;
  if (lastColumn <= indent + 1) return indent;
  return lastColumn <= width - LEAST_COLUMN ? lastColumn : indent + 4;
}

function breakLine(line: string, width: number): string[] {
  if (lengthOf(line) <= width) return [line];
  const hang = ' '.repeat(hangOf(line, width));
  const [first = '', ...words] = line.match(WORD) ?? [];
  const lines = [first];
  for (const word of words) {
    if (lengthOf(lines[lines.length - 1] + word) <= width) lines[lines.length - 1] += word;
    else lines.push(hang + word.trimStart());
  }
  return lines;
}

/** Breaks long lines between words. They may be styled. */
export function fitted(lines: readonly string[], stream: NodeJS.WriteStream = reportStream()): string[] {
  const width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, stream.columns || USUAL_WIDTH));
  return lines.flatMap((text) => text.split('\n')).flatMap((line) => breakLine(line, width));
}

/** For text that programs read line by line. It is fitted only on a terminal. */
export function fittedOnTerminal(text: string, stream: NodeJS.WriteStream): string {
  return stream.isTTY ? fitted([text], stream).join('\n') : text;
}

/** An indented paragraph. */
export function paragraph(text: string): string[] {
  return fitted(
    printable(text)
      .split('\n')
      .flatMap((line) => (line.trim() ? `    ${line.trim()}` : [])),
  );
}
