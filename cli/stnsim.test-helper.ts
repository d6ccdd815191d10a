import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve('bin/stnsim.js');

/** A folder for one test, with these files in it and a way to run the built command there. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'stnsim-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const write = (name, contents) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  const stnsim = (words, input) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words.split(' ')], {
      cwd: folder,
      input,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    return { status, stdout, stderr, json: () => JSON.parse(stdout) };
  };
  return { folder, path, write, stnsim };
}
