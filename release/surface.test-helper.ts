// Lists what programs and stored files can depend on, through the built package alone.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';

const stnsim = (words) =>
  spawnSync(process.execPath, [resolve('bin/stnsim.js'), ...words.split(' ')], { encoding: 'utf8', maxBuffer: 1 << 26 })
    .stdout;

/** Every key of a JSON document with its type, as in `findings[].count:number`. */
function keysOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null || typeof value !== 'object') return value === null ? [] : [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, path ? `${path}.${key}` : key));
}

export function ownNames(file) {
  const spec = parse(readFileSync(file, 'utf8'));
  const sections = Object.entries(spec).filter(([key]) => !['extends', 'aliases', 'not-modelled'].includes(key));
  return sections.flatMap(([section, items]) =>
    Object.keys(typeof items === 'object' ? items : {}).flatMap((name) =>
      items[name] === null ? [] : `${section}.${name}`,
    ),
  );
}

function inheritedNames(file) {
  const parents = [parse(readFileSync(file, 'utf8')).extends ?? []].flat();
  const find = (name) => [join(dirname(file), name), join('spec', name)].find(existsSync);
  return [...ownNames(file), ...parents.flatMap((parent) => inheritedNames(find(parent)))];
}

function exported(chip, language) {
  const folder = mkdtempSync(join(tmpdir(), 'stnsim-'));
  stnsim(`export ${chip} --to ${language} --out ${folder}`);
  const text = readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  rmSync(folder, { recursive: true });
  return text;
}

/** Each gives the facts about one subject, as a list of short texts. */
export const FACTS = {
  flags: (command) => stnsim(`${command} --help`).match(/(?<=^ {2})--[\w-]+(?: <)?/gm),
  json: (words) => keysOf(JSON.parse(stnsim(`${words} --json`))),
  async exports(path) {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    const file = exports[path]?.default ?? exports['./chips/*'].default.replace('*', path.split('/').at(-1));
    const members = ([name, value]) => Object.getOwnPropertyNames(value.prototype ?? {}).map((key) => `${name}.${key}`);
    const module = await import(pathToFileURL(resolve(file)).href);
    return [...Object.keys(module), ...Object.entries(module).flatMap(members)];
  },
  macros: (chip) =>
    exported(chip, 'c')
      .replace(/\s*\\\n\s*/g, ' ')
      .replace(/ *\/\*[^*]*\*\//g, '')
      .match(/(?<=^#define ).*/gm),
  ports: (chip) =>
    exported(chip, 'verilog').match(/(?<=^ {2})(?:(?:input|output|inout) wire|parameter) [^,/\n]*[^,/\s]/gm),
  names: (file) => inheritedNames(join('spec', file)),
};

/** A run's JSON without the wording, which may improve. Each row of the panel is one text. */
export function resultOf(script) {
  const chipPart = ({ panel, ...rest }) => ({
    ...rest,
    panel: panel.map((row) => row.map(shadeText).join(' ')).map(folded),
  });
  const { slave, findings, ...rest } = JSON.parse(stnsim(`run ${script} --json`));
  return {
    ...chipPart(rest),
    ...(slave && { slave: chipPart(slave) }),
    findings: findings.map(({ rule, parameter, severity, count, timeNs }) => ({
      rule,
      parameter,
      severity,
      count,
      timeNs,
    })),
  };
}

const shadeText = (shade) => (shade === null ? '?' : String(shade));

/** `0 0 0 0` becomes `0*4`. */
const folded = (row) =>
  ` ${row} `.replace(/( \S+)\1{3,}(?= )/g, (run, one) => `${one}*${run.length / one.length}`).trim();
