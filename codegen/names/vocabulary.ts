// The names that the language itself gives, with a line of help for each.
import { INVARIANT_FUNCTIONS, PICTURE_FUNCTIONS } from '../language/expression.js';
import { type KeyPath, textAt, textsAt } from '../load/paths.js';
import type { Mapping } from '../load/tree.js';

/** How to write each, and what it gives. */
export type Vocabulary = Readonly<Record<string, string>>;

export const FUNCTION_HELP: Vocabulary = {
  'cat(high, low…)': 'The bits joined, the first highest.',
  'pick(index, first, second…)': 'The option with that number, from 0.',
  'min(a, b…)': 'The least.',
  'max(a, b…)': 'The greatest.',
  'abs(x)': 'The magnitude, as a real number.',
  'sqrt(x)': 'The square root.',
  'round(x)': 'The nearest whole number, as a real number.',
  'near(a, b)': 'Whether two numbers differ by less than 0.000001.',
  'written(page, column)': 'Whether that RAM byte was ever written.',
  'unknown(pin)': 'Whether the pin is at x or z.',
  'given(setting)': 'Whether the user gave it.',
  'past(value)': 'Its value before this step.',
  'unchanged(value)': 'Whether this step left it as it was.',
  'count(counter, limit, condition)': 'For how many values of the counter the condition holds.',
  'SEG(n)': 'The level on that SEG pin.',
  'COM(n)': 'The level on that COM pin.',
  'scanned(com)': 'Whether that row is scanned.',
  'share(com, seg)': "The share of the row's time in which the pixel is fully driven.",
  'rms(com, seg)': "The pixel's RMS voltage.",
  'dc(com, seg)': "The pixel's DC voltage.",
};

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

const FRAME_RATE: Vocabulary = { frame_hz: 'The frame rate, or 0.' };

const AT_THE_END: Vocabulary = {
  ...FRAME_RATE,
  data_shown: 'Bit n is set if some pixel shows SEG data n.',
  undefined_pixels: 'How many pixels show RAM that was never written.',
  scanned_pixels: 'How many pixels of the glass are scanned.',
  glass_dc: 'The largest DC voltage on a scanned pixel whose RAM was written.',
  written_width: 'The width of what was written, if that is one full rectangle, or 0.',
  written_height: 'The height of what was written, if that is one full rectangle, or 0.',
  lightest: 'The least share of full drive.',
  darkest: 'The greatest share of full drive.',
  rows_without_glass: 'How many scanned rows are not on the glass.',
  glass_rows_not_scanned: 'How many rows of the glass are not scanned.',
  glass_first_seg: 'The lowest SEG pin on the glass.',
  glass_last_seg: 'The highest SEG pin on the glass.',
  written_first_seg: 'The lowest SEG pin that shows written RAM.',
  written_last_seg: 'The highest SEG pin that shows written RAM.',
  glass_v0: 'The V0 that suits the glass at the bias in use, or 0.',
  on_shade: 'The shade of a pixel that is on.',
  off_shade: 'The shade of a pixel that is off.',
};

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
    ...(isOnPicture && { ...FRAME_RATE, lines_per_inversion: 'The lines between two changes of M.' }),
    ...(section === 'rules' && textAt(spec, [section, name, 'at'])?.text === 'end' && AT_THE_END),
    ...(section === 'outputs' && key !== 'level' && { n: "The pin's number." }),
    ...(section === 'outputs' && (key === 'level' || key === 'let') && { data: 'What the pin shows on this line.' }),
  };
}
