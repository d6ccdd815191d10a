// Starts the command as one script, with the bytecode that the build saved. Node's loader for ES modules, and compiling
// some forty of them, would take longer than a small run does.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
const CHIPS = `${pathToFileURL(join(DIST, 'chips')).href}/`;
const scripts = new Map();

/** Each script in dist/quick/ is one function. Another version of Node turns the bytecode down, and compiles as usual. */
function load(name) {
  const filename = join(DIST, 'quick', name);
  if (!scripts.has(filename)) {
    const cachedData = existsSync(`${filename}.bytecode`) ? readFileSync(`${filename}.bytecode`) : undefined;
    scripts.set(filename, new Script(readFileSync(filename, 'latin1'), { filename, cachedData }));
  }
  return scripts.get(filename).runInThisContext();
}

/** Stands in for `import()`. Each built-in chip has a twin that is a script. */
async function importModule(url) {
  if (!url.startsWith(CHIPS)) return import(url);
  const module = {};
  load(basename(url))(module);
  return module.exports;
}

/** Commander asks for node:child_process, which is slow to load and which a run never uses. */
function requireLazily(name) {
  return name === 'node:child_process' ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
}

function start() {
  load('cli.js')(requireLazily, importModule, pathToFileURL(join(DIST, 'cli.js')).href);
}

/** V8 compiles a function when it is first called, so the build calls this after some runs. */
function saveBytecode() {
  for (const [filename, script] of scripts) writeFileSync(`${filename}.bytecode`, script.createCachedData());
}

module.exports = { saveBytecode, start };
