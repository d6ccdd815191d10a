// Bundles the command, the library and the built-in chips into dist/.
import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildQuickStart } from './build-quick-start.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};
const present = (entries) =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(join(root, file))));

rmSync(join(root, 'dist'), { recursive: true, force: true });

// Splitting keeps YAML, the schema and fast-check out of a run on a built-in chip.
await build({
  ...common,
  entryPoints: present({
    cli: 'cli/main.ts',
    index: 'index.ts',
    load: 'files/index.ts',
    testbench: 'testbench/index.ts',
    'testbench-worker': 'testbench/threads/worker.ts',
    'proof-worker': 'testbench/proof/worker.ts',
    'mutation-worker': 'testbench/mutation/worker.ts',
  }),
  outdir: 'dist',
  splitting: true,
  packages: 'external',
});

const generated = join(root, 'generated');
const chips = existsSync(generated)
  ? readdirSync(generated, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  : [];
const chipEntries = present({
  catalogue: 'generated/catalogue.ts',
  ...Object.fromEntries(chips.map(({ name }) => [name, `generated/${name}/index.ts`])),
});
await build({ ...common, entryPoints: chipEntries, outdir: 'dist/chips' });
// This lets a run tell whether a chip's spec has been edited since the chip was generated.
const sources = join(generated, 'sources.json');
if (existsSync(sources)) copyFileSync(sources, join(root, 'dist/chips/sources.json'));

await buildQuickStart(common, chipEntries);

// The code of the review page and of the workbench, which each page carries inside it.
const forBrowsers = { ...common, platform: 'browser', target: 'es2023', minify: true };
await build({ ...forBrowsers, entryPoints: ['viewer/trace/main.ts', 'viewer/trace/style.css'], outdir: 'dist/viewer' });
// A plain script, unlike a module, can be a worker in a page that is opened as a file.
await build({
  ...forBrowsers,
  entryPoints: ['page/main.ts', 'page/style.css', 'worker/main.ts'].map((file) => `viewer/workbench/${file}`),
  outdir: 'dist/viewer/workbench',
  format: 'iife',
});
