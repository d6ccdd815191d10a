import { expect, test } from 'vitest';
import { loadChip } from '../../files/chips.js';
import { Board } from '../../sim/board/board.js';
import { readSource } from './read-source.js';
import { concludeBytes, playBytes } from './verdict.js';

async function run(name, paste) {
  const board = new Board(await loadChip(name));
  playBytes(board, readSource(paste));
  const { glass, findings } = concludeBytes(board);
  const isDark = (x, y) => glass.shades[y * glass.width + x] > 0.5;
  return { board, isDark, rules: findings.map(({ rule }) => rule) };
}

test('with no picture data the glass shows a test card, which leaves the RAM and the counts alone', async () => {
  const { board, isDark, rules } = await run('st7565r', 'cmd(0x24); cmd(0x2f); cmd(0xaf);');
  expect(rules).toContain('test-card');
  expect(rules).not.toContain('uninitialised-ram');
  expect([isDark(30, 10), isDark(30, 20), isDark(10, 20)]).toEqual([true, false, true]);
  expect([board.transfers.data, board.primary.core.written.includes(1)]).toEqual([0, false]);
});

test.each(['st7565r', 'st7567'])("the set-up's mirroring shows in the card on the %s", async (chip) => {
  const { isDark } = await run(chip, 'cmd(0xa1); cmd(0x24); cmd(0x2f); cmd(0xaf);');
  expect([isDark(131 - 30, 10), isDark(131 - 30, 20), isDark(131 - 10, 20), isDark(131, 60)]).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

test('picture data leaves no room for the card', async () => {
  expect((await run('st7565r', 'cmd(0x2f); cmd(0xaf); data(1);')).rules).not.toContain('test-card');
});

test('the order of the power-up is judged, and its timing is not', async () => {
  expect((await run('s6b0717', 'cmd(0x2f);')).rules).toContain('power-sequence');
  const { rules, board } = await run('s6b0717', 'cmd(0x2c); cmd(0x2e); cmd(0x2f);');
  expect(board.findings.all.map(({ rule }) => rule)).toContain('power-sequence');
  expect(rules.filter((rule) => /power-sequence|reset|busy|timing/.test(rule))).toEqual([]);
});

test('a finding that only mentions a time is kept', async () => {
  const chip = await loadChip('s6b0717');
  const rules = chip.description.rules.map((rule) =>
    rule.case === 'skipped' ? { ...rule, message: 'The stages must come in order, 1 ms apart.' } : rule,
  );
  const board = new Board({ ...chip, description: { ...chip.description, rules } });
  playBytes(board, readSource('cmd(0x2f);'));
  expect(concludeBytes(board).findings.map(({ message }) => message)).toContain(
    'The stages must come in order, 1 ms apart.',
  );
});

test('every chip of a module gets the bytes, and a note says so', async () => {
  const { rules, isDark } = await run('ks0108', 'cmd(0x3f);');
  expect(rules).toContain('selects-assumed');
  expect([isDark(30, 10), isDark(64 + 30, 10)]).toEqual([true, true]);
});
