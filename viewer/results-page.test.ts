import { expect, it } from 'vitest';
import { resultsPage } from './results-page.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

it('shows failures, missed bins and survivors as text, and never rounds up to 100%', () => {
  const html = resultsPage({
    format: 1,
    seed: 7,
    chips: [
      {
        chip: HOSTILE,
        properties: [
          { name: HOSTILE, passed: true, runs: 200 },
          { name: 'bias-order', passed: false, runs: 3, message: `V2 < V3 ${HOSTILE}`, counterexample: HOSTILE },
        ],
        skipped: [{ name: HOSTILE, reason: HOSTILE }],
        coverage: { hit: 9999, total: 10000, missed: [HOSTILE], groups: [{ name: HOSTILE, hit: 1, total: 2 }] },
        mutation: { killed: 3, total: 4, kinds: [{ name: 'edge', killed: 1, total: 4 }], survived: [HOSTILE] },
      },
    ],
  });
  expect(html).not.toContain('<img');
  expect(html.split('&#60;img')).toHaveLength(10);
  for (const text of ['1 failed', '1 skipped', 'seed 7', '>99.9%', '>75%', '>25%', '1 survivor'])
    expect(html).toContain(text);
});
