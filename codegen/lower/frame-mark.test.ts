import { expect, test } from 'vitest';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { compileChip } from '../../files/specs.js';
import { Simulation } from '../../index.js';

const nextLine = (...transfers) => `scan: { next-line: { do: [line <= line + 1, ${transfers.join(', ')}] } }`;
const TOGGLE = '{ if line == 15: M <= not M }';

// The small chip scans 16 lines on a clock of 1 kHz.
test.each([
  [
    'a pin that the chip drives',
    `pins:
  MS: { kind: strap, default: 1 }
  M: { kind: input, drive: { when: MS, level: polarity } }
registers: { M: null, polarity: { width: 1 } }
${nextLine('{ if line == 15: polarity <= not polarity }')}`,
  ],
  ['the opposite of a toggle', 'wires: { FR: not M }'],
  ['a toggle written with ^', nextLine('M <= M ^ (line == 15)')],
  ['a toggle written with if', nextLine('M <= if line == 15 then 1 - M else M')],
  ['a toggle that the scan can also clear', nextLine('{ if extended: M <= 0, else if line == 15: M <= not M }')],
  [
    'the lowest bit of a count of frames',
    `registers: { frames: { width: 2 } }
wires: { FR: "frames[0]" }
${nextLine(TOGGLE, '{ if line == 15: frames <= frames + 1 }')}`,
  ],
  ['a pulse on the first line', 'wires: { FR: line == 0 }'],
  ['a pulse of half a frame', 'wires: { FR: "line[3]" }'],
  [
    'a pulse in a register',
    `registers: { FR: { width: 1 } }
wires: { FR: null }
${nextLine(TOGGLE, 'FR <= if line == 15 then 1 else if line == 1 then 0 else FR')}`,
  ],
  [
    'a pulse after each change of M',
    `registers: { last_m: { width: 1 } }
wires: { FR: M != last_m }
${nextLine(TOGGLE, 'last_m <= M')}`,
  ],
])('the frame rate is right when FR is %s', async (_, changes) => {
  const lcd = new Simulation(await compileChip(smallChip(changes)));
  lcd.play('reset');
  expect(lcd.result().frameHz).toBe(62.5);
});
