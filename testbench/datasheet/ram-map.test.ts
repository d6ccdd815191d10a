import { expect, test } from 'vitest';
import { address, bytes, GRAY_CHIPS, lit, run, upTo } from './boards.test-helper.js';

const ends = (row) => [...row.slice(0, 4), ...row.slice(-4)];

test.each([
  ['ks0741', 'Figure 7', 0x7c],
  ['s6b1741', 'Figure 9', 0x7c],
  ['s6b0729', 'Figure 7', 0x62],
])('%s, %s: two bytes make a column, and ADC mirrors the columns but not the pairs', (name, _, lastFour) => {
  const levels = (adc) => {
    const { panel } = run(
      name,
      lit(name),
      `cmd 48 10 8a 55 8b 55 8c aa 8d aa ${adc}`,
      'data 1 1 1 0 0 0 0 1',
      address(0, lastFour),
      'data 1 0 1 1 0 0 0 1',
    );
    return ends(panel[0]).map((share) => Math.round(share * 3));
  };
  expect(levels('a0')).toEqual([0b11, 0b10, 0b00, 0b01, 0b10, 0b11, 0b00, 0b01]);
  expect(levels('a1')).toEqual([0b01, 0b00, 0b11, 0b10, 0b01, 0b00, 0b10, 0b11]);
});

test.each([
  ['s6b0756', 'Figure 10', 0x5c],
  ['s6b0717', 'Figure 11', 0x60],
])('%s, %s: ADC mirrors the columns', (name, _, lastFour) => {
  const pixels = (adc) =>
    ends(run(name, lit(name), `cmd ${adc}`, 'data 1 0 1 0', address(0, lastFour), 'data 1 1 0 0').panel[0]);
  expect(pixels('a0')).toEqual([1, 0, 1, 0, 1, 1, 0, 0]);
  expect(pixels('a1')).toEqual([0, 0, 1, 1, 0, 1, 0, 1]);
});

test.each([
  ['s6b0756', 'Figure 9'],
  ['s6b0717', 'Figure 10'],
])('%s, %s: DB0 to DB4 of a byte show on COM0 to COM4', (name) => {
  const { panel } = run(name, lit(name), `data ${bytes([0b01010, 0b00100, 0b01101])}`);
  expect(panel.slice(0, 5).map((row) => row.slice(0, 3).join(''))).toEqual(['001', '100', '011', '101', '000']);
});

test.each([
  { name: 'ks0741', figure: 'Figure 8', setUp: '40 08 a3', start: 0x08, lines: 128, coms: 128 },
  { name: 's6b1741', figure: 'Figure 10', setUp: '40 08 a3', start: 0x08, lines: 128, coms: 128 },
  { name: 's6b0729', figure: 'Figure 8', setUp: '40 08 a3', start: 0x08, lines: 80, coms: 80 },
  { name: 's6b0756', figure: 'Figure 11', setUp: 'a3 48 41 b8', start: 0, lines: 64, coms: 64 },
  { name: 's6b0717', figure: 'Figure 12', setUp: '5c b8', start: 0x1c, lines: 64, coms: 54 },
])(
  '$name, $figure: COM0 shows line $start, the others follow it round, and COMS shows the icon page',
  ({ name, setUp, start, lines, coms }) => {
    // Each RAM line spells its own address in binary on SEG0 to SEG7. The icon line spells a5.
    const spell = (addresses) => {
      const columns = upTo(8).map((seg) =>
        addresses.reduce((byte, line, bit) => byte | (((line >> seg) & 1) << bit), 0),
      );
      return `data ${bytes(GRAY_CHIPS.includes(name) ? columns.flatMap((byte) => [byte, byte]) : columns)}`;
    };
    const pages = upTo(lines / 8).flatMap((page) => [address(page, 0), spell(upTo(8).map((bit) => page * 8 + bit))]);
    const { panel } = run(name, lit(name), `cmd ${setUp}`, spell([0xa5]), ...pages);
    const shown = panel.map((row) => upTo(8).reduce((line, seg) => line + row[seg] * 2 ** seg, 0));
    expect(shown).toEqual([...upTo(coms).map((com) => (start + com) % lines), 0xa5]);
  },
);
