import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  codegen: ['spec'],
  generated: [],
  sim: [],
  viewer: ['sim'],
  loader: ['codegen', 'sim', 'viewer'],
  testbench: ['codegen', 'generated', 'loader', 'sim'],
  cli: ['codegen', 'loader', 'package.json', 'sim', 'testbench', 'viewer'],
};

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !/\.test(-helper)?\.ts$/.test(name))
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), 'utf8') }));

const importsOf = ({ text }) =>
  [...text.matchAll(/^(?:import|export|\}) (?:.* )?from '([^']+)'|\bimport\('([^']+)'\)/gm)].map(
    ([, plain, lazy]) => plain ?? lazy,
  );

test.each(Object.entries(MAY_IMPORT))('%s/ imports only %j', (folder, allowed) => {
  const crossings = sourcesIn(folder).flatMap((source) =>
    importsOf(source)
      .filter((target) => target.startsWith('.'))
      .map((target) => ({ from: source.path, to: relative('.', join(dirname(source.path), target)).split(sep)[0] })),
  );
  expect(crossings.length).toBeGreaterThan(0);
  expect(crossings.filter(({ to }) => to !== folder && !allowed.includes(to))).toEqual([]);
});

test('the simulator and generated code use no Node module', () => {
  expect(
    [...sourcesIn('sim'), ...sourcesIn('generated')].flatMap(importsOf).filter((target) => target.startsWith('node:')),
  ).toEqual([]);
});

test('neither the simulator nor the compiler names a chip outside its comments', () => {
  const naming = [...sourcesIn('sim'), ...sourcesIn('codegen')].filter(({ text }) =>
    /ks07\d\d|s6b\d{4}/i.test(text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')),
  );
  expect(naming.map(({ path }) => path)).toEqual([]);
});
