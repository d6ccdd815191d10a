// Makes dist/quick/, which bin/quick-start.js runs: the command as one script, its bytecode, and the chips as CommonJS.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

/** Every run needs the first two. The last is only an ES module, which not every Node can `require`. */
const BUNDLED = ['commander', 'fastest-levenshtein', 'fast-png'];
const SAMPLE = 'chip ks0741\nreset\ncmd ab 66 27 81 20 2f af b0 10 00\nwait 1ms\ndata 5a*8\n';
/** V8 compiles a function when it is first called, so the bytecode is saved after a run. */
const SAVE_BYTECODE = `
  const { BYTECODE, start } = require('./bin/quick-start.js');
  process.argv = ['node', 'stnsim', 'run', 'dist/quick/sample.lcd'];
  const script = start();
  process.on('exit', () => require('node:fs').writeFileSync(BYTECODE, script.createCachedData()));`;

export async function buildQuickStart(common, chipEntries) {
  const root = common.absWorkingDir;
  const folder = join(root, 'dist', 'quick');
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ['cli/main.ts'],
    format: 'cjs',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    define: { 'import.meta.url': 'moduleUrl' },
    supported: { 'dynamic-import': false },
    plugins: [importsOfUrls],
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  const script = `(function (require, importModule, moduleUrl) {${inAscii(outputFiles[0].text)}})`;
  writeFileSync(join(folder, 'cli.js'), script);
  writeFileSync(join(folder, 'LICENSES.txt'), licencesOf(root, Object.keys(metafile.inputs)));
  await build({ ...common, entryPoints: chipEntries, format: 'cjs', outdir: folder });
  writeFileSync(join(folder, 'sample.lcd'), SAMPLE);
  // If this fails there is no bytecode, and the command only starts a little later.
  spawnSync(process.execPath, ['--input-type=commonjs', '-e', SAVE_BYTECODE], { cwd: root, stdio: 'ignore' });
}

/** A script with saved bytecode cannot use `import()`, so what is only named at run time goes through the starter. */
const importsOfUrls = {
  name: 'imports-of-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const contents = text.replace(/\bimport\((?=[\w`])/g, 'importModule(');
      return contents === text ? undefined : { contents, loader: 'ts' };
    });
  },
};

/** ASCII is much quicker to read in. esbuild escapes other characters everywhere but in regular expressions. */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function licencesOf(root, inputs) {
  const packages = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/[^/]+/) ?? []));
  const licenceIn = (folder) => readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
  return [...packages]
    .map((folder) => `${basename(folder)}\n\n${readFileSync(join(root, folder, licenceIn(folder)), 'utf8')}`)
    .join('\n\n');
}
