import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { spiRecording, toVcd } from '../inputs/capture/fixtures.test-helper.js';
import { workspace } from './stnsim.test-helper.js';

const FILES = { 'a.lcd': 'chip ks0741\nreset\ncmd af\n', 'bad.lcd': 'chip ks0741\nreset\nread 1\n' };

test('a run names the files that it wrote, on standard error', () => {
  const { stderr, json } = workspace(FILES).stnsim('run a.lcd --png a.png --vcd out/a.vcd --json');
  expect(stderr).toBe('Wrote a.png\nWrote out/a.vcd\nWrote out/a.gtkw\n');
  expect(json().chip).toBe('ks0741');
});

test.each(['--png', '--vcd', '--html', '--save-script'])('%s - prints the file alone', (flag) => {
  const { stnsim, path, folder } = workspace(FILES);
  const { stdout, stderr } = stnsim(`run a.lcd --listing ${flag} -`);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(FILES));
  expect(stderr).toMatch(/display-on-off.*KS0741 on spi4/s);
  expect(stderr).not.toContain('Wrote');
  stnsim(`run a.lcd ${flag} saved`);
  expect(stdout).toBe(readFileSync(path('saved'), 'utf8'));
});

test.each([
  ['a.lcd --vcd - --json', '--vcd - and --json cannot both have standard output'],
  ['a.lcd --vcd - --png -', '--png - and --vcd - cannot both have standard output'],
  ['bad.lcd --vcd -', 'the spi4 bus cannot read'],
])('run %s prints nothing but its error', (words, message) => {
  const { status, stdout, stderr } = workspace(FILES).stnsim(`run ${words}`);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});

test('export --out - prints the file', () => {
  const { stnsim, folder } = workspace();
  expect(stnsim('export pcd8544 --to c --out -').stdout).toMatch(/#define.*#endif[^\n]*\n$/s);
  expect(readdirSync(folder)).toEqual([]);
});

test('a long pipe is read where a folder cannot be removed while its file is open, as on Windows', () => {
  const { stnsim, folder, path } = workspace({
    'windows.cjs': `const fs = require('node:fs');
      const { rmSync } = fs;
      fs.rmSync = (path, options) => {
        if (fs.statSync(path).isDirectory()) throw Object.assign(new Error('not empty'), { code: 'ENOTEMPTY' });
        rmSync(path, options);
      };
      require('node:module').syncBuiltinESMExports();`,
  });
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(path('windows.cjs'))}`);
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const capture = toVcd(spiRecording([{ rs: 1, bytes: [0x5a] }]));
  const padded = capture.replace('#0\n', `#0\n${'$comment padding $end\n'.repeat(60_000)}`);
  expect(stnsim('run - --chip ks0741 --json', padded).json().ram[0]).toMatch(/^5a\?\?/);
  expect(readdirSync(folder)).toEqual(['windows.cjs']);
});
