import { expect, it } from 'vitest';
import { GapBridge } from './gaps.js';

function bridge(): { heard: string[]; gaps: GapBridge } {
  const heard: string[] = [];
  const gaps = new GapBridge({
    done: false,
    start: (...word) => heard.push(`start ${word}`),
    drive: (...word) => heard.push(`drive ${word}`),
  });
  return { heard, gaps };
}

it('hides a gap from the chip, and says when it began', () => {
  const { heard, gaps } = bridge();
  gaps.start(1, 0, 0);
  expect(gaps.warning(0)).toBeUndefined();
  gaps.drive(2000, 1, 3, 0);
  gaps.drive(3000, 2, 0, 0);
  expect(heard).toEqual(['start 1,0,0', 'drive 2000,1,0,0', 'drive 3000,2,0,0']);
  expect(gaps.warning(0)?.message).toContain('a gap at 2 ns');
});

it('makes no edge of levels that arrive late, and leaves z floating', () => {
  const { heard, gaps } = bridge();
  gaps.start(0, 7, 4);
  gaps.drive(1000, 3, 4, 4);
  expect(heard).toEqual(['start 3,4,4', 'drive 1000,3,4,4']);
});
