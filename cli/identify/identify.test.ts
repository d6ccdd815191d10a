import { expect, it } from 'vitest';
import { workspace } from '../stnsim.test-helper.js';

const SOURCE = `void lcd_init(void) {
  const uint8_t init[] = { 0xe2, 0xa2, 0x2f, 0x27, 0x81, 0x10, 0xfa, 0x90, 0xaf };
  for (int i = 0; i < sizeof(init); i++) lcd_command(init[i]);
}`;

it('ranks the chips for pasted source, and runs it on the first with a note that this is a guess', () => {
  const { stnsim } = workspace({ 'init.c': SOURCE });
  const { format, candidates } = stnsim('identify init.c --json').json();
  expect([format, candidates[0]]).toMatchObject([1, { chip: 'uc1701', modelled: true, rank: 1 }]);
  const { chip, findings } = stnsim('run init.c --json').json();
  expect([chip, findings.map(({ rule }) => rule)]).toEqual(['uc1701', expect.arrayContaining(['chip-guessed'])]);
});

it('names the likely chip where the named one lacks an opcode', () => {
  const { findings } = workspace({ 'init.c': SOURCE }).stnsim('run init.c --chip st7567 --json').json();
  expect(findings[0].message).toMatch(/ignored: fa, 90\. The traffic fits the uc1701 best\.$/);
});

it('does not run junk on a guess', () => {
  const { status, stderr } = workspace({ 'a.lcd': 'cmd 31 32 33 34' }).stnsim('run a.lcd');
  expect([status, stderr]).toEqual([2, expect.stringContaining('The traffic fits no known chip well. Give --chip')]);
});
