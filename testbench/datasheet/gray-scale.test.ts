import { describe, expect, test } from 'vitest';
import { bytes, GRAY_CHIPS, levelsOf, lit, play, run, upTo, waitFor } from './boards.test-helper.js';

/** White, light gray, dark gray and black, on SEG0 to SEG3 of the first line. */
const FOUR_LEVELS = 'data 00 00 00 01 01 00 01 01';

describe.each(GRAY_CHIPS)('%s', (name) => {
  test.each([
    [15, '93', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]],
    [12, '92', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 0, 0, 0]],
    [9, '90', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0]],
    [9, '91', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0]],
  ])('each palette value gives the on width in the Gray Scale Table of %i PWM, chosen by %s', (steps, mode, widths) => {
    const shares = [0, 4, 8, 12].flatMap((first) => {
      const palette = upTo(8).flatMap((register) => [0x88 + register, (first + (register >> 1)) * 0x11]);
      return run(name, lit(name), `cmd 48 10 ${mode} ${bytes(palette)}`, FOUR_LEVELS).panel[0].slice(0, 4);
    });
    expect(shares).toEqual(widths.map((width) => expect.closeTo(width / steps, 3)));
  });

  test.each([
    [4, '93', [1, 2, 3, 4, 1]],
    [3, '97', [1, 2, 3, 1, 2]],
  ])('frames take their widths from the nibbles in the order of the Gray Scale Table of %i FRC', (_, mode, widths) => {
    const board = play(name, 'set fosc=1k', lit(name), `cmd 48 10 ${mode} 8a 21 8b 43`, FOUR_LEVELS);
    // Twelve frames on, the FRC cycle begins again, and the latch has had the data.
    for (const frame of upTo(12)) waitFor(board, 'FR', 1 - (frame % 2));
    const measured = widths.map(() => {
      let onCycles = 0;
      waitFor(board, 'line', 0);
      for (; board.primary.core.value('line') === 0; board.advance(board.scan.nextAt))
        if (['V0', 'VSS'].includes(levelsOf(board, 1, 0).seg)) onCycles++;
      // A PWM step is two cycles of the oscillator.
      return onCycles / 2;
    });
    expect(measured).toEqual(widths);
  });
});
