// The arrays of a paste, and how one is sent that no code in the paste sends.
import type { PasteFollower } from './follow/follower.js';
import { isSequence, type Sequence } from './follow/values.js';
import { type CodeClause, contains } from './parse/syntax.js';

/** CircuitPython's displayio: a command, a count of operands with 80h for a delay, the operands, and the delay. */
function sendDisplayio({ wire, record }: PasteFollower, name: string, { items, lines = [] }: Sequence): boolean {
  const bytes = items as number[];
  const starts: number[] = [];
  let at = 0;
  for (; at + 1 < bytes.length; at += 2 + (bytes[at + 1] & 0x7f) + (bytes[at + 1] >> 7)) starts.push(at);
  if (at !== bytes.length || !/init_seq/i.test(name)) return false;
  record.take(name, "displayio's format, with a count after each command");
  for (const start of starts) {
    const end = start + 2 + (bytes[start + 1] & 0x7f);
    for (const value of [bytes[start], ...bytes.slice(start + 2, end)]) wire.send(value, name, lines[start]);
    if (bytes[start + 1] >> 7)
      record.add({ is: 'wait', picoseconds: (bytes[end] === 255 ? 500 : bytes[end]) * 1e9, line: lines[start] });
  }
  return true;
}

/** An array that no code in the paste sends is taken for commands. */
export function sendArray(follower: PasteFollower, name: string, array: Sequence): void {
  const { items, lines = [] } = array;
  const { wire, record } = follower;
  const line = lines[0] ?? 1;
  wire.within({ name, line, kind: 'command', isForced: true, isHelper: false, argumentCount: 0 }, () => {
    if (array.isText && sendDisplayio(follower, name, array)) return;
    const hasEndMark = items.at(-1) === 0xff && items.at(-2) !== 0x81;
    if (hasEndMark) record.take(`the last byte of ${name}`, 'an end mark');
    for (const [index, item] of items.slice(0, hasEndMark ? -1 : undefined).entries()) {
      if (isSequence(item))
        record.doubt(
          line,
          `No code in the paste says what the rows of ${name} mean, so they are left out.`,
          'Paste the loop that sends them.',
        );
      else wire.send(item, name, lines[index] ?? line);
    }
  });
}

/** Arrays by name, with lists of bytes that stand alone gathered under one. */
export function arraysOf(follower: PasteFollower, top: readonly CodeClause[]): Map<string, Sequence> {
  const loose = top.flatMap((clause) => {
    if (clause.is !== 'do' || contains(clause.term, ({ is }) => is === 'call' || is === 'assign')) return [];
    const value = follower.value(clause.term);
    const list = isSequence(value) ? value : { items: [value], lines: [clause.line], isText: false };
    return list.items.some((item) => typeof item === 'number') && !list.isText ? [list] : [];
  });
  const list = { at: 0, items: loose.flatMap(({ items }) => items), lines: loose.flatMap(({ lines = [] }) => lines) };
  const named = [...follower.globals].flatMap(([name, { value }]) =>
    isSequence(value) && value.lines && (!value.isText || value.items.some((item) => Number(item) > 0x7f))
      ? [[name, value] as const]
      : [],
  );
  return new Map([...(list.items.length > 1 ? [['the list of bytes', list] as const] : []), ...named]);
}

/** Whether the code does anything with an array other than give it its items. */
export function usesArray(code: CodeClause, name: string): boolean {
  return contains(
    code,
    (node) =>
      node.is !== 'name' &&
      !(node.is === 'assign' && node.value.is === 'list') &&
      Object.values(node)
        .flat()
        .some((part) => part?.is === 'name' && part.name === name),
  );
}
