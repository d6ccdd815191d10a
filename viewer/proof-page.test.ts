import { expect, it } from 'vitest';
import { proofPage } from './proof-page.js';

const HOSTILE = '<img src=x onerror=alert(1)>';
const claim = (name, verdict, more) => ({ name, verdict, assumptions: [], helpers: [], ...more });

it('puts a broken claim first, gives claims that timed out one notice, and keeps markup as text', () => {
  const claims = [
    claim('slow-a', 'unknown', { message: 'The time ran out.' }),
    claim('odd', 'unknown', { message: HOSTILE }),
    claim('slow-b', 'unknown', { message: 'The time ran out.' }),
    claim('lock', 'broken', { script: [HOSTILE] }),
    claim('order', 'proved', { assumptions: ['one chip'], helpers: [HOSTILE] }),
  ];
  const html = proofPage({ format: 1, chips: [{ chip: HOSTILE, claims, buses: [] }], assumptions: [] }, (path) => [
    path,
  ]);
  expect(html.match(/(?<=class="notice \w+"><b>)[^<]*/g)).toEqual(['lock', 'slow-a, slow-b', 'odd']);
  expect(html).toContain('Assumes one chip.');
  expect(html).not.toContain('<img');
});
