// A set-up for each kind of chip, written from its datasheet's instruction table.
const COG = 'e2 a2 a0 c8 40 25 81 20 2c 2e 2f a6 af';
const PROGRAMMABLE = 'a0 c8 44 00 40 00 ab 64 25 81 20 54 2c 2e 2f';
const GRAY = '93 88 00 89 00 8a 55 8b 55 8c aa 8d aa 8e ff 8f ff';

const SET_UPS: readonly (readonly [chips: RegExp, commands: string])[] = [
  [/^ks0108/, '3e c0 40 b8 3f'],
  [/^pcd8544/, '21 b8 04 14 20 0c'],
  [/^uc1701/, `${COG} fa 90`],
  [/^(st756|s6b0717)/, COG],
  [/^s6b0756/, `e2 48 40 ${PROGRAMMABLE} af`],
  [/^s6b0729/, `e2 48 50 ${PROGRAMMABLE} ${GRAY} af`],
  [/./, `e2 48 80 ${PROGRAMMABLE} ${GRAY} af`],
];

export const bytesOf = (text: string): number[] => text.split(' ').map((byte) => Number.parseInt(byte, 16));

export const setUpOf = (chip: string): number[] => bytesOf(SET_UPS.find(([chips]) => chips.test(chip))?.[1] ?? '');

/** The commands that address the start of a page. */
export function addressOf(chip: string, page: number): number[] {
  if (chip.startsWith('ks0108')) return [0xb8 + page, 0x40];
  return chip === 'pcd8544' ? [0x40 + page, 0x80] : [0xb0 + page, 0x10, 0x00];
}
