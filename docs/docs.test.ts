// Runs what the pages show. A block marked file=NAME or append=NAME is saved, each stnsim or node line of an sh block is
// run, and each line of a block marked output must be in what the last command printed.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, workspace } from '../cli/stnsim.test-helper.js';
import { isThorough, ONLY_THOROUGH } from '../testbench/thorough.test-helper.js';

const WALKTHROUGHS = [
  'README.md',
  'docs/api.md',
  'docs/checking-firmware.md',
  'docs/comparing.md',
  'docs/editing-specs.md',
  'docs/editors.md',
  'docs/proofs.md',
  'docs/pasted-code.md',
  'docs/testbenches.md',
  'docs/traces.md',
  'docs/which-chip.md',
];
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const SLOW = ['docs/editing-specs.md', 'docs/proofs.md', 'docs/testbenches.md'];

test.for(WALKTHROUGHS)('%s works as written', { timeout: 600_000 }, (page, { skip }) => {
  skip(SLOW.includes(page) && !isThorough, ONLY_THOROUGH);
  const { folder, path, write } = workspace();
  mkdirSync(path('node_modules'));
  symlinkSync(resolve('.'), path('node_modules/stnsim'));
  symlinkSync(resolve('examples'), path('examples'));
  let printed = '';
  for (const [, info, body] of readFileSync(page, 'utf8').matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
    const [, verb, name] = /(file|append)=(\S+)/.exec(info) ?? [];
    if (verb === 'file') write(name, body);
    if (verb === 'append') appendFileSync(path(name), body);
    for (const [line, program, words] of info === 'sh' ? body.matchAll(/^(?:npx )?(stnsim|node) ([^#\n]+).*/gm) : []) {
      const run = spawnSync(
        process.execPath,
        [...(program === 'stnsim' ? [COMMAND] : []), ...words.trim().split(' ')],
        { cwd: folder, encoding: 'utf8' },
      );
      printed = run.stdout + run.stderr;
      expect(run.status, `${line}\n${printed}`).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
    }
    for (const line of info === 'text output' ? body.trimEnd().split('\n') : []) expect(printed).toContain(line);
  }
  expect(printed).not.toBe('');
});

test('every link leads to a file, and the README lists every page', () => {
  const links = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links.filter((target) => !existsSync(target))).toEqual([]);
  expect(PAGES.slice(1).filter((page) => !readFileSync('README.md', 'utf8').includes(`](${page})`))).toEqual([]);
});
