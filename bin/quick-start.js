// Starts the command as one script, with the bytecode that the build saved. Node's loader for ES modules, and compiling
// some forty of them, would take longer than a small run does.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
const BUNDLE = join(DIST, 'quick', 'cli.js');
const BYTECODE = join(DIST, 'quick', 'cli.bytecode');
const CHIPS = `${pathToFileURL(join(DIST, 'chips')).href}/`;

/** Stands in for `import()` in the bundle. Each built-in chip has a CommonJS twin. */
async function importModule(url) {
  return url.startsWith(CHIPS) ? require(join(DIST, 'quick', url.slice(CHIPS.length))) : import(url);
}

/** Another version of Node turns the bytecode down, and compiles the script as usual. */
function start() {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
  script.runInThisContext()(require, importModule, pathToFileURL(join(DIST, 'cli.js')).href);
  return script;
}

module.exports = { BYTECODE, start };
