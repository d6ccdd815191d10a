import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';

function drawBall(png, ...hex) {
  const printed = execFileSync(process.execPath, ['examples/avr/run.js', png, ...hex], { encoding: 'utf8' });
  return { lines: printed.trim().split('\n'), image: decode(readFileSync(png)) };
}

test('the AVR firmware draws its ball with no finding', () => {
  const { lines, image } = drawBall(workspace().path('ball.png'));
  const red = (x, y) => image.data[(y * 4 * image.width + x * 4) * 3];
  const [sky, highlight, floor, shadow, rim] = [red(2, 2), red(48, 38), red(20, 117), red(74, 110), red(100, 70)];
  expect(lines).toEqual([expect.stringContaining('4096 data bytes')]);
  expect(highlight).toBe(sky);
  expect([...new Set([sky, floor, shadow, rim])].sort((a, b) => b - a)).toEqual([sky, floor, shadow, rim]);
});

test('the hex file draws what the C source does', ({ skip }) => {
  skip(!process.env.CI && spawnSync('avr-gcc').error !== undefined, 'avr-gcc is not installed');
  const { path } = workspace();
  cpSync('examples/avr', path('avr'), { recursive: true });
  execFileSync('make', ['-B', '-C', path('avr')]);
  expect(
    Buffer.compare(drawBall(path('a.png'), path('avr/firmware.hex')).image.data, drawBall(path('b.png')).image.data),
  ).toBe(0);
});

test('the tour of the library passes', () => {
  expect(execFileSync(process.execPath, ['examples/api.js'], { encoding: 'utf8' })).toBe('The tour passed.\n');
});

test('the lighthouse has four grays and no finding', () => {
  const { panel, findings } = workspace()
    .stnsim(`run ${resolve('examples/four-grays.lcd')} --json`)
    .json();
  expect([...new Set(panel.flat())].sort()).toEqual([0, 0.3333, 0.6667, 1]);
  expect(findings).toEqual([]);
});
