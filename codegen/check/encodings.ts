import type { Encoding, Field } from '../declarations.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Instruction } from '../form.js';
import { spanInside } from '../load/tree.js';
import type { Item } from './item.js';
import type { Modes } from './modes.js';

/** Reads rows such as `0100 10xx`, in which every bit is fixed, ignored or part of a field. */
export function checkEncoding(item: Item): Encoding {
  const { problems } = item;
  const rows = item.list('bits');
  const pieces = new Map<string, { byte: number; low: number; width: number }[]>();
  const ignored = rows.map(() => 0);
  const fixed = rows.map(() => ({ mask: 0, value: 0 }));
  for (const [byte, row] of rows.entries()) {
    const marks = row.text.replace(/[\s_]/g, '');
    if (!/^[01a-z]*$/.test(marks))
      problems.fail(row.at, 'a bit must be 0, 1, x or a small letter', 'Write it like 1011 pppp.');
    if (marks.length !== 8)
      problems.fail(
        row.at,
        `this byte accounts for ${marks.length} bits, not 8`,
        'Mark a bit that the chip ignores with x.',
      );
    for (const { 0: run, index } of marks.matchAll(/(.)\1*/g)) {
      const low = 8 - index - run.length;
      const runMask = (2 ** run.length - 1) << low;
      if (run[0] === 'x') ignored[byte] |= runMask;
      else if (/[a-z]/.test(run)) pieces.set(run[0], [...(pieces.get(run[0]) ?? []), { byte, low, width: run.length }]);
      else fixed[byte].mask |= runMask;
      if (run[0] === '1') fixed[byte].value |= runMask;
    }
  }
  const names = new Map(
    item.items('fields').map(({ key, scalar }) => [item.oneOf(key, pieces.keys(), 'field'), scalar.text]),
  );
  const fields = [...pieces].map(
    ([letter, runs]): Field => ({
      name: names.get(letter) ?? letter,
      pieces: runs,
      width: runs.reduce((sum, { width }) => sum + width, 0),
    }),
  );
  return {
    bits: rows.map((row) => ({ text: row.text, at: spanInside(row, 0, row.text.length) })),
    mask: fixed[0].mask,
    opcode: fixed[0].value,
    fixed,
    ignored,
    fields,
  };
}

export function checkOverlaps(instructions: readonly Instruction[], modes: Modes, problems: Problems): void {
  for (const [index, later] of instructions.entries()) {
    for (const earlier of instructions.slice(0, index)) {
      if ((earlier.opcode ^ later.opcode) & earlier.mask & later.mask) continue;
      const mode = modes.shared(earlier, later);
      if (mode === undefined) continue;
      const both = (earlier.opcode | later.opcode).toString(16).padStart(2, '0');
      problems.add(
        later.bits[0].at,
        `${later.name} overlaps ${earlier.name}: both match ${both}${mode && ` when ${mode}`}`,
        `Change a fixed bit in one,${mode && " narrow a 'when',"} or remove one with '${earlier.name}: null'.`,
        [{ at: earlier.bits[0].at, message: `${earlier.name} is ${earlier.bits[0].text}` }],
      );
    }
  }
}
