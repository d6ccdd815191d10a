import { describe, expect, test } from 'vitest';
import { GRAY_CHIPS, levelsOf, lit, play, waitFor } from './boards.test-helper.js';

describe.each([
  ['ks0741', 'Table 8'],
  ['s6b1741', 'Table 7'],
  ['s6b0729', 'Table 8'],
  ['s6b0756', 'Table 7'],
  ['s6b0717', 'Table 9'],
])('%s, %s', (name, _table) => {
  // On the first line, SEG0 has data H and SEG1 has data L.
  const picture = GRAY_CHIPS.includes(name) ? 'data 01 01 00 00' : 'data 01 00';
  const firstLine = (m, commands) => {
    const board = play(name, lit(name), picture, `cmd ${commands}`);
    waitFor(board, 'M', 1 - m);
    waitFor(board, 'M', m);
    expect(board.primary.core.value('line')).toBe(0);
    return board;
  };

  test.each([
    ['H', 1, 'V0', 'V2'],
    ['H', 0, 'VSS', 'V3'],
    ['L', 1, 'V2', 'V0'],
    ['L', 0, 'V3', 'VSS'],
  ])('a segment with data %s and M=%i is at %s, or at %s in reverse display', (data, m, normal, reverse) => {
    const seg = data === 'H' ? 0 : 1;
    expect(levelsOf(firstLine(m, 'a6'), seg, 0).seg).toBe(normal);
    expect(levelsOf(firstLine(m, 'a7'), seg, 0).seg).toBe(reverse);
  });

  test.each([
    ['H', 1, 'VSS'],
    ['H', 0, 'V0'],
    ['L', 1, 'V1'],
    ['L', 0, 'V4'],
  ])('a common with scan data %s and M=%i is at %s', (data, m, level) => {
    expect(levelsOf(firstLine(m, 'a6'), 0, data === 'H' ? 0 : 1).com).toBe(level);
  });

  test('in power save every segment and common is at VSS', () => {
    const board = play(name, lit(name), picture, name === 's6b0717' ? 'cmd ae a5' : 'cmd a9');
    expect([levelsOf(board, 0, 0), levelsOf(board, 1, 1)]).toEqual([
      { seg: 'VSS', com: 'VSS' },
      { seg: 'VSS', com: 'VSS' },
    ]);
  });
});
