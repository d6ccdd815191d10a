import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { COMMAND, workspace } from '../stnsim.test-helper.js';
import { timeLeft } from './progress.js';

const SMALL = smallChip().files.find(({ name }) => name === 'small.yaml').text;
const BIAS_ORDER = 'invariants: { bias-order: { holds: V1 >= V2 and V2 >= V3 and V3 >= V4 } }';
const withPart = (part) =>
  workspace({
    'small.yaml': SMALL,
    'part.yaml': `format: 1\n${part}\n`,
    'my.yaml': `format: 1\nchip: mine\nextends: [small.yaml, part.yaml]\n${BIAS_ORDER}\n`,
  });

test('every counterexample fails again under run, and the results page links to it', () => {
  const { path, stnsim } = withPart('analog: { V3: V0 * 0.7 }\noutputs: { COM: { data: n == 3 } }');
  const [{ properties, skipped }] = stnsim('test my.yaml --runs 2 --out a#b --html pages/results.html --json').json()
    .chips;
  const failed = properties.filter(({ passed }) => !passed);
  expect(failed.map(({ name }) => name)).toEqual(['bias-order', 'cell-moves-one-pixel']);
  expect(failed[0].causes).toContainEqual({ origin: 'part.yaml:2', text: 'defines V3' });
  expect(skipped).toContainEqual({ name: 'ram-walk', reason: expect.stringContaining('no reads') });
  for (const { name, message, counterexample } of failed) {
    const { findings } = stnsim(`run ${counterexample} --json`).json();
    expect(findings.find(({ rule }) => rule === 'expect').message).toContain(message);
    for (const ending of ['lcd', 'html'])
      expect(readFileSync(path('pages/results.html'), 'utf8')).toContain(`href="./../a%23b/mine-${name}.${ending}"`);
  }
  const [, packed] = /id="document"[^>]*>([^<]*)/.exec(readFileSync(path(failed[0].page), 'utf8'));
  const { signals } = JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString());
  expect(signals).toEqual(['analog.V1', 'analog.V2', 'analog.V3', 'analog.V4']);
});

test.each(['--out my.yaml/found', '--html my.yaml/results.html'])('%s is refused before the run', (flag) => {
  const { path, stnsim } = withPart('');
  expect(stnsim(`test my.yaml ${flag}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('cannot write it: a part of the path is not a folder'),
  });
  expect(existsSync(path('out'))).toBe(false);
});

test('--watch follows a part, outlives a mistake in it, and tries the last failure first', async () => {
  const { folder, write } = withPart('analog: { V3: V0 * 0.7 }');
  const watcher = spawn(process.execPath, [COMMAND, 'test', 'my.yaml', '--runs', '1', '--watch'], { cwd: folder });
  onTestFinished(() => watcher.kill());
  let output = '';
  for (const stream of [watcher.stdout, watcher.stderr])
    stream.on('data', (chunk) => {
      output += chunk;
    });
  const shows = (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 60_000 });
  const save = (volts) => {
    output = '';
    write('part.yaml', `format: 1\nanalog: { V3: ${volts} }\n`);
  };
  await shows(/FAIL bias-order.*Watching/s);
  save('nosuch');
  await shows(/unknown name 'nosuch'/);
  save('V0 * 0.65');
  await shows(/STILL FAILS bias-order\n.*V2 >= V3.*FAIL bias-order.*Watching/s);
  save('V0 * 0.4');
  await shows(/NOW PASSES bias-order.*none failed.*Watching/s);
});

test('the time left follows from the share that is done', () => {
  expect([timeLeft(100, 0.001), timeLeft(2000, 0.25), timeLeft(60_000, 0.2)]).toEqual([
    '',
    ', about 6 s left',
    ', about 4 min left',
  ]);
});
