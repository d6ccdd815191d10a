import { styleText } from 'node:util';
import { printable } from '../sim/text/decoding.js';

type Style = Parameters<typeof styleText>[0];

let isDiverted = false;

/** Leaves standard output to an output file that was named `-`. */
export function reportOnStandardError(): void {
  isDiverted = true;
}

export function reportStream(): NodeJS.WriteStream {
  return isDiverted ? process.stderr : process.stdout;
}

export function usesColour(): boolean {
  return Boolean(reportStream().isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Text that is safe to print, in a style if the terminal wants one. */
export function styled(style: Style, text: string): string {
  return usesColour() ? styleText(style, printable(text)) : printable(text);
}

export function print(...lines: string[]): void {
  reportStream().write(`${lines.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** Rows with their columns lined up. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(cell.replaceAll('\n', ' '))));
  const widths = cells.reduce<number[]>(
    (widest, row) => row.map((cell, index) => Math.max(cell.length, widest[index] ?? 0)),
    [],
  );
  return cells.map((row) => (indent + row.map((cell, index) => cell.padEnd(widths[index])).join('  ')).trimEnd());
}

/** Rewrites one line of standard error, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
