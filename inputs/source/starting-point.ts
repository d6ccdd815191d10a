// Chooses what to follow in a paste: its loose statements, its main function, a set-up function, or a table.
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import type { PasteFollower } from './follow/follower.js';
import type { Routines } from './follow/routines.js';
import { isSequence, type Sequence } from './follow/values.js';
import { isPictureName, isSetUpName, roleOf } from './names.js';
import { type CodeClause, contains, type Routine } from './parse/syntax.js';

export interface Followed {
  readonly follower: PasteFollower;
  /** Such as `lcd_init`. */
  readonly from: string;
  /** The other functions and tables that could have been chosen. */
  readonly others: readonly string[];
}

const MAIN = /^(main|app_main|setup)$/;
const MAX_TRIED = 12;

const knownBytes = ({ record }: PasteFollower): number =>
  record.events.filter((event) => event.is === 'byte' && typeof event.value === 'number').length;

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
function sendArray(follower: PasteFollower, name: string, array: Sequence): void {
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
function arraysOf(follower: PasteFollower, top: readonly CodeClause[]): Map<string, Sequence> {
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

function calledNames(routines: Routines): Set<string> {
  const called = new Set<string>();
  for (const { name, body } of routines.all)
    contains(body, (node) => {
      if (node.is === 'call' && node.name !== name && routines.meantBy(node).length > 0) called.add(node.name);
      return false;
    });
  return called;
}

/** `begin` makes a follower that has been through the statements outside any function. */
export function followPaste(
  begin: () => PasteFollower,
  top: readonly CodeClause[],
  routines: Routines,
  wanted: readonly string[],
): Followed {
  const first = begin();
  const arrays = arraysOf(first, top);
  const called = calledNames(routines);
  const isUsed = (name: string): boolean =>
    [...top, ...routines.all.map(({ body }) => body)].some((code) =>
      contains(
        code,
        (node) =>
          node.is !== 'name' &&
          !(node.is === 'assign' && node.value.is === 'list') &&
          Object.values(node)
            .flat()
            .some((part) => part?.is === 'name' && part.name === name),
      ),
    );
  const unusedArrays = [...arrays.keys()].slice(0, MAX_TRIED).filter((name) => !isUsed(name));
  const senders = routines.all.filter(({ name, body, parameters }) => {
    const isHelper =
      parameters.length > 0 && ['command', 'data', 'send'].includes(roleOf(name) ?? '') && !isSetUpName(name);
    return !isHelper && (routines.maySend(body) || isSetUpName(name) || MAIN.test(name));
  });
  const result = (follower: PasteFollower, from: readonly string[], rest: readonly string[] = []): Followed => {
    const unused = senders.filter(
      ({ name, body }) => !called.has(name) && !follower.record.followed.has(name) && routines.maySend(body),
    );
    return {
      follower,
      from: from.join(', then '),
      others: [
        ...new Set([
          ...unused.map(({ name }) => name),
          ...rest,
          ...unusedArrays.filter((name) => !from.includes(name)),
        ]),
      ],
    };
  };

  if (wanted.length > 0) {
    first.record.events = [];
    for (const name of wanted) {
      const [[routine], array] = [routines.named(name), arrays.get(name)];
      const known = [...routines.all.map((other) => other.name), ...arrays.keys()];
      if (routine) first.start(routine);
      else if (array) sendArray(first, name, array);
      else
        throw new InputError(
          `it has no function or array called ${quote(name)}. ${known.length > 0 ? suggest(name, known) : ''}`.trim(),
        );
    }
    return result(first, wanted);
  }
  if (knownBytes(first) > 0) return result(first, ['the statements outside any function']);

  const isTable = ({ body }: Routine): boolean => body.is === 'table';
  const rank = (routine: Routine): number => {
    const { name, builds } = routine;
    if (MAIN.test(name)) return 0;
    if (isSetUpName(builds ?? name) || builds) return /de_?init/i.test(name) ? 5 : isTable(routine) ? 2 : 1;
    return called.has(name) ? 4 : 3;
  };
  let fallback = result(first, []);
  for (let level = 0; level <= 5; level++) {
    const ranked = senders.filter((routine) => rank(routine) === level).slice(0, MAX_TRIED);
    const tried = ranked.map((routine) => {
      const follower = begin();
      // Arduino calls `loop` after `setup`, and u8g2 wakes the display after its set-up table.
      const then = routines.all.filter(({ name }) =>
        routine.name === 'setup'
          ? name === 'loop'
          : isTable(routine) && /powersave0/.test(name) && name !== routine.name,
      );
      const chain = [routine, ...then.slice(0, 1)];
      for (const link of chain) follower.start(link);
      return {
        ...result(
          follower,
          chain.map(({ name }) => name),
        ),
        bytes: knownBytes(follower),
      };
    });
    const [best] = level === 2 ? tried : tried.toSorted((a, b) => b.bytes - a.bytes);
    if (best?.bytes) return best;
    if (!fallback.from) fallback = best ?? fallback;
    // An array that is named for set-up beats a function that is not.
    if (level === 2 && unusedArrays.some(isSetUpName)) break;
  }
  const names = [...arrays.keys()].filter((name) => !isPictureName(name) || isSetUpName(name));
  const name = names.find(isSetUpName) ?? names.find((other) => /cmd|command|seq/i.test(other)) ?? names[0];
  const array = arrays.get(name);
  if (!array) return fallback;
  first.record.events = [];
  sendArray(first, name, array);
  return result(
    first,
    [name],
    names.filter((other) => other !== name),
  );
}
