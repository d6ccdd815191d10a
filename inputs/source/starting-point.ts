// Chooses what to follow in a paste: its loose statements, its main function, a set-up function, or a table.
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import { arraysOf, sendArray, usesArray } from './arrays.js';
import type { PasteFollower } from './follow/follower.js';
import type { Routines } from './follow/routines.js';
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
/** The kinds of function to start from, in the order in which they are tried. */
const KINDS = ['main', 'set-up', 'set-up table', 'uncalled', 'called', 'shut-down'] as const;

const isTable = ({ body }: Routine): boolean => body.is === 'table';

function kindOf(routine: Routine, called: ReadonlySet<string>): (typeof KINDS)[number] {
  const { name, builds } = routine;
  if (MAIN.test(name)) return 'main';
  if (!builds && !isSetUpName(name)) return called.has(name) ? 'called' : 'uncalled';
  if (/de_?init/i.test(name)) return 'shut-down';
  return isTable(routine) ? 'set-up table' : 'set-up';
}

/** A function and what runs after it. Arduino calls `loop` after `setup`, and u8g2 wakes the display after its set-up table. */
function withSequel(routine: Routine, routines: Routines): Routine[] {
  const sequel = routines.all.find(({ name }) =>
    routine.name === 'setup' ? name === 'loop' : isTable(routine) && /powersave0/.test(name) && name !== routine.name,
  );
  return sequel ? [routine, sequel] : [routine];
}

const knownBytes = ({ record }: PasteFollower): number =>
  record.events.filter((event) => event.is === 'byte' && typeof event.value === 'number').length;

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
  const allCode = [...top, ...routines.all.map(({ body }) => body)];
  const isUsed = (name: string): boolean => allCode.some((code) => usesArray(code, name));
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

  let fallback = result(first, []);
  for (const kind of KINDS) {
    const ranked = senders.filter((routine) => kindOf(routine, called) === kind).slice(0, MAX_TRIED);
    const tried = ranked.map((routine) => {
      const follower = begin();
      const chain = withSequel(routine, routines);
      for (const link of chain) follower.start(link);
      return {
        ...result(
          follower,
          chain.map(({ name }) => name),
        ),
        bytes: knownBytes(follower),
      };
    });
    const [best] = kind === 'set-up table' ? tried : tried.toSorted((a, b) => b.bytes - a.bytes);
    if (best?.bytes) return best;
    if (!fallback.from) fallback = best ?? fallback;
    // An array that is named for set-up beats a function that is not.
    if (kind === 'set-up table' && unusedArrays.some(isSetUpName)) break;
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
