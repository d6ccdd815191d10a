import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { describe, expect, test } from 'vitest';
import { PROTOCOLS } from './sim/buses/index.js';
import schema from './spec/schema.json' with { type: 'json' };

const MAY_IMPORT = {
  codegen: ['spec'],
  generated: [],
  sim: [],
  inputs: ['sim'],
  library: ['sim', 'inputs', 'generated'],
  viewer: ['sim', 'inputs'],
  files: ['codegen', 'sim', 'inputs', 'viewer'],
  testbench: ['codegen', 'generated', 'sim', 'files'],
  bench: ['codegen', 'generated', 'sim', 'inputs', 'viewer', 'library', 'files', 'testbench'],
  cli: ['codegen', 'generated', 'sim', 'inputs', 'viewer', 'files', 'testbench', 'package.json'],
};

/** The parts of sim/, from the bottom up. Each imports only from the rows before its own. */
const SIM_LAYERS = [
  ['contract.ts'],
  ['text', 'earlier-chips.ts'],
  ['findings'],
  ['buses'],
  ['board'],
  ['glass', 'host'],
  ['verdict'],
  ['trace', 'script', 'listing'],
  ['arguments.ts'],
];

const sources = Object.keys(MAY_IMPORT).flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !/\.test(-helper)?\.ts$/.test(name))
    .map((name) => {
      const path = join(folder, name.replaceAll('\\', '/'));
      const text = readFileSync(path, 'utf8');
      const named = [...text.matchAll(/^(?:import|export|\}) (?:.* )?from '([^']+)'|\bimport\('([^']+)'\)/gm)].map(
        ([, plain, lazy]) => plain ?? lazy,
      );
      const imports = named
        .filter((target) => target.startsWith('.'))
        .map((target) => join(dirname(path), target).replace(/\.js$/, '.ts'));
      return { path, code: text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, ''), text, named, imports };
    }),
);

const under = (...folders) => sources.filter(({ path }) => folders.some((folder) => path.startsWith(`${folder}/`)));

function importsThat(files, isWrong) {
  const all = files.flatMap(({ path, imports }) => imports.map((target) => ({ from: path, to: target })));
  expect(all.length).toBeGreaterThan(0);
  return all.filter(({ from, to }) => isWrong(from.split('/'), to.split('/')));
}

const matching = (files, pattern) =>
  files.flatMap(({ path, code }) => code.match(pattern)?.map((found) => `${path}: ${found}`) ?? []);

describe('imports', () => {
  test.each(Object.entries(MAY_IMPORT))('%s/ imports only %j', (folder, allowed) => {
    expect(importsThat(under(folder), (_, [top]) => top !== folder && !allowed.includes(top))).toEqual([]);
  });

  test('each part of sim/ imports only from the layers below it', () => {
    const layerOf = (part) => SIM_LAYERS.findIndex((layer) => layer.includes(part));
    expect(under('sim').filter(({ path }) => layerOf(path.split('/')[1]) < 0)).toEqual([]);
    expect(importsThat(under('sim'), ([, from], [, to]) => from !== to && layerOf(to) >= layerOf(from))).toEqual([]);
  });

  test('the TypeScript and Verilog emitters know only the netlist', () => {
    const emitters = under('codegen/emit/typescript', 'codegen/emit/verilog');
    expect(
      importsThat(emitters, (_, [, to]) => ['check', 'load', 'form.ts', 'dataflow.ts', 'walk.ts'].includes(to)),
    ).toEqual([]);
  });

  test('the interpreter knows neither the netlist nor the emitters', () => {
    expect(importsThat(under('testbench/reference'), (_, [, to]) => to === 'lower' || to === 'emit')).toEqual([]);
  });

  test('no file leads back to itself', () => {
    const importsOf = new Map(sources.map(({ path, imports }) => [path, imports]));
    const circular = sources.filter(({ path, imports }) => {
      const reached = new Set(imports);
      for (const file of reached) for (const next of importsOf.get(file) ?? []) reached.add(next);
      return reached.has(path);
    });
    expect(circular.map(({ path }) => path)).toEqual([]);
  });

  test('what must run in a browser uses no Node module', () => {
    const named = under('sim', 'inputs', 'library', 'generated').flatMap((source) => source.named);
    expect(named.filter((target) => target.startsWith('node:'))).toEqual([]);
  });
});

describe('names', () => {
  test('no chip is named outside comments', () => {
    expect(matching(under('sim', 'inputs', 'codegen'), /ks0\d{3}|s6b\d{4}|st75\d\d|uc17\d\d|pcd85\d\d/gi)).toEqual([]);
  });

  test("the simulator names no chip's register, heading or pin, beside the roles", () => {
    const outsideRoles = under('sim').filter(
      ({ path }) => !['sim/buses/roles.ts', 'sim/earlier-chips.ts'].includes(path),
    );
    const names = /'(tick|page|column|display_on|power_save|CL|FR|DB)'|RESETB|CSB|Read Status|Read Display/g;
    expect(matching(outsideRoles, names)).toEqual([]);
  });

  test("only sim/buses/ asks what a bus's protocol is", () => {
    const others = sources.filter(({ path }) => !path.startsWith('sim/buses/'));
    expect(matching(others, /protocol [!=]== '/g)).toEqual([]);
  });

  test('the schema offers the protocols that there are', () => {
    const offered = schema.properties.buses.additionalProperties.properties.protocol.enum.map(String);
    expect(new Set(offered)).toEqual(new Set(Object.keys(PROTOCOLS)));
  });

  test('no two exported types share a name, unless one describes the other in a contract', () => {
    const own = sources.filter(({ path }) => !/^generated|(contract|earlier-chips)\.ts$/.test(path));
    const names = own.flatMap(({ code }) => code.match(/(?<=^export (?:class|interface|type) )\w+/gm) ?? []);
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
  });
});

test('no line of generated code is over 120 characters', () => {
  expect(
    under('generated')
      .filter(({ text }) => /^.{121}/m.test(text))
      .map(({ path }) => path),
  ).toEqual([]);
});
