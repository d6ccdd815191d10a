import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, it } from 'vitest';
import { chip } from '../generated/ks0741/index.js';
import { Board } from '../sim/board/board.js';
import { readText } from './files.js';
import { withOutputs } from './outputs.js';
import { startVcd } from './vcd-file.js';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'stnsim-outputs-'));
  return () => rmSync(folder, { recursive: true });
});
const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), 'utf8');
const listing = () => readdirSync(folder).sort();
const writeAll = (names, meanwhile = () => {}) =>
  withOutputs((outputs) => {
    for (const name of names) outputs.open(at(name))('new');
    meanwhile();
  });

describe('outputs', () => {
  it('arrive whole, in a new folder, and keep the permissions of a file that they replace', async () => {
    const long = 'abcdefg'.repeat(500_000);
    writeFileSync(at('private'), 'old', { mode: 0o600 });
    await withOutputs((outputs) => {
      outputs.open(at('deep/er/long'))(long);
      outputs.open(at('private'))('new');
    });
    expect([read('deep/er/long') === long, read('private'), statSync(at('private')).mode & 0o777]).toEqual([
      true,
      'new',
      0o600,
    ]);
    expect(listing()).toEqual(['deep', 'private']);
  });

  it('leave no litter when a rename fails', async () => {
    await expect(writeAll(['a', 'b'], () => mkdirSync(at('a/taken'), { recursive: true }))).rejects.toThrow(
      /cannot write/,
    );
    expect(listing()).toEqual(['a']);
  });

  it('leave nothing after Ctrl-C in the middle of a run', async () => {
    writeFileSync(at('long.lcd'), `chip ks0741\nreset\n${'cmd b0 10 00\ndata 5a*256\n'.repeat(20_000)}`);
    writeFileSync(at('a.vcd'), 'old');
    const command = fileURLToPath(new URL('../bin/stnsim.js', import.meta.url));
    const flags = ['--listing', '--vcd', 'a.vcd', '--png', 'new/a.png'];
    const child = spawn(process.execPath, [command, 'run', 'long.lcd', ...flags], { cwd: folder });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect([listing(), read('a.vcd')]).toEqual([['a.vcd', 'long.lcd'], 'old']);
  });

  it.each([
    ['a hard link', linkSync],
    ['a symbolic link', symlinkSync],
  ])('do not replace a file that was read, through %s', async (_, link) => {
    writeFileSync(at('keep.yaml'), 'mine');
    link(at('keep.yaml'), at('alias'));
    await expect(writeAll(['other', 'alias'], () => readText(at('keep.yaml')))).rejects.toThrow(/also an input/);
    expect([listing(), read('alias')]).toEqual([['alias', 'keep.yaml'], 'mine']);
  });

  it('may not be one file under two names', async () => {
    symlinkSync(folder, at('here'));
    await expect(writeAll(['a', 'here/a'])).rejects.toThrow(/two outputs/);
  });
});

describe('the GTKWave save file', () => {
  const trace = (signals) => withOutputs((outputs) => startVcd(new Board(chip), at('a.vcd'), outputs, { signals })([]));

  it('names itself, and is renewed while it is as we wrote it', async () => {
    await trace(['bus']);
    expect(read('a.gtkw')).toMatch(/^\[savefile\] ".*a\.gtkw"$/m);
    expect(await trace(['COM7'])).toBeUndefined();
    expect(read('a.gtkw')).toContain('outputs.COM7');
  });

  it.each([
    ['saved by GTKWave', () => '[*]\n[*] GTKWave Analyzer\n[dumpfile] "a.vcd"\nbus.SID\n'],
    ['edited', () => `${read('a.gtkw')}scan.M\n`],
  ])('is kept once it has been %s', async (_, change) => {
    await trace(['bus']);
    const theirs = change();
    writeFileSync(at('a.gtkw'), theirs);
    expect(await trace(['COM7'])).toMatch(/Kept your layout in .*a\.gtkw/);
    expect([read('a.gtkw'), read('a.vcd').includes('COM7')]).toEqual([theirs, true]);
  });
});
