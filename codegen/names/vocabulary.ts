// The names that the language itself gives, with a line of help for each.
import { FUNCTIONS } from '../check/functions.js';
import { PICTURE_FACTS } from '../check/rules.js';
import { INVARIANT_FUNCTIONS, PICTURE_FUNCTIONS } from '../language/expression.js';
import { type KeyPath, textAt, textsAt } from '../load/paths.js';
import type { Mapping } from '../load/tree.js';

/** How to write each, and what it gives. */
export type Vocabulary = Readonly<Record<string, string>>;

export const FUNCTION_HELP: Vocabulary = Object.fromEntries(
  [...FUNCTIONS].map(([name, { usage, help }]) => [`${name}(${usage})`, help]),
);

export const ACTION_HELP: Vocabulary = {
  'hard_reset()': 'Gives every register that has one its reset value.',
  'soft_reset()': 'Resets the registers that say soft-reset.',
  'decode(byte)': 'Runs the instruction table.',
  'observe_data(byte)': 'Counts and lists a data byte.',
};

const EVERYWHERE: Vocabulary = {
  now: 'The time, in picoseconds.',
  bus: 'The name of the bus that is in use.',
  'ram[page, column]': 'A byte of the display RAM.',
  pending: 'The instruction that waits for a further byte, counted from 1.',
  opcode: 'The first byte of the instruction that waits for a further one.',
};

const IN_INVARIANTS: Vocabulary = {
  byte: 'The last byte written or read, or -1 for a read with no defined value.',
  db_driven: 'Whether the chip drives the data bus.',
};

const AT_THE_END: Vocabulary = Object.fromEntries(
  Object.entries(PICTURE_FACTS).map(([name, [, help]]) => [name, help]),
);

export const nameOf = (usage: string): string => usage.replace(/[([].*/, '');

/** What an expression at `path` can use without declaring it. */
export function vocabularyAt([section, name, key]: KeyPath, spec: Mapping): Vocabulary {
  const isInvariant = section === 'invariants';
  const isOnPicture = isInvariant && textsAt(spec, [section, name, 'after'])[0]?.text === 'picture';
  const barred = [...(isInvariant ? [] : INVARIANT_FUNCTIONS), ...(isOnPicture ? [] : PICTURE_FUNCTIONS)];
  return {
    ...Object.fromEntries(Object.entries(FUNCTION_HELP).filter(([usage]) => !barred.includes(nameOf(usage)))),
    ...EVERYWHERE,
    ...(isInvariant && IN_INVARIANTS),
    ...(isOnPicture && { frame_hz: AT_THE_END.frame_hz, lines_per_inversion: 'The lines between two changes of M.' }),
    ...(section === 'rules' && textAt(spec, [section, name, 'at'])?.text === 'end' && AT_THE_END),
    ...(section === 'outputs' && key !== 'level' && { n: "The pin's number." }),
    ...(section === 'outputs' && (key === 'level' || key === 'let') && { data: 'What the pin shows on this line.' }),
  };
}
