// Makes dist/quick/, which bin/quick-start.js runs: the command and each chip as one script, with its bytecode.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

/** Every run needs the first two, and every capture the third. The last is only an ES module, which not every Node can `require`. */
const BUNDLED = ['commander', 'fastest-levenshtein', 'fflate', 'fast-png'];
/** These bytes light most chips, and make the others run their code for findings. */
const SAMPLE = 'reset\ncmd ab 66 27 81 20 2f af b0 10 00\nwait 1ms\ndata 5a*8\n';
/** Under `node -e` the arguments have no script's name before them, and Commander knows that. */
const SAVE_BYTECODE = `
  const { saveBytecode, start } = require('./bin/quick-start.js');
  const chips = process.argv.slice(1);
  process.on('beforeExit', () => {
    if (chips.length === 0) return saveBytecode();
    process.argv = ['node', 'run', 'dist/quick/sample.lcd', '--chip', chips.pop()];
    setImmediate(start);
  });`;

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
    minify: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  mkdirSync(folder, { recursive: true });
  const script = `(function (require, importModule, moduleUrl) {${inAscii(outputFiles[0].text)}})`;
  writeFileSync(join(folder, 'cli.js'), script);
  writeFileSync(join(folder, 'LICENSES.txt'), licencesOf(root, Object.keys(metafile.inputs)));
  const chips = await build({ ...common, entryPoints: chipEntries, format: 'cjs', outdir: folder, write: false });
  for (const { path, text } of chips.outputFiles) writeFileSync(path, `(function (module) {${inAscii(text)}})`);
  writeFileSync(join(folder, 'sample.lcd'), SAMPLE);
  const names = Object.keys(chipEntries).filter((name) => name !== 'catalogue');
  // If this fails there is no bytecode, and the command only starts a little later.
  spawnSync(process.execPath, ['--input-type=commonjs', '-e', SAVE_BYTECODE, ...names], { cwd: root, stdio: 'ignore' });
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
