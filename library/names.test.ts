import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { catalogue } from '../generated/catalogue.js';
import { Board } from '../sim/board/board.js';
import { GLASS_SETTINGS } from '../sim/board/settings.js';

const CHIPS = await Promise.all(
  catalogue.map(async ({ name }) => (await import(`../generated/${name}/index.ts`)).chip),
);

/** What tsc says of these files of the project and these programs, with the flags on top of the project's own. */
function errorsIn(files, programs, flags = {}) {
  const { path, write } = workspace({ ...programs, 'package.json': '{ "type": "module" }' });
  const paths = {
    stnsim: [resolve('index.ts')],
    'stnsim/chips/*': [resolve('generated/*/index.ts')],
    'stnsim/contract': [resolve('contract.ts')],
    'stnsim/load': [resolve('files/index.ts')],
    'stnsim/testbench': [resolve('testbench/index.ts')],
  };
  const compilerOptions = { paths, typeRoots: [resolve('node_modules/@types')], ...flags };
  const include = [...files.map((file) => resolve(file)), ...Object.keys(programs)];
  write('tsconfig.json', JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions, include, exclude: [] }));
  const { stdout, stderr } = spawnSync(resolve('node_modules/.bin/tsc'), ['-p', path('.')], { encoding: 'utf8' });
  return (stdout + stderr).split('\n').filter(Boolean);
}

/** A program that writes out each name that the chip takes at run time. */
function everyNameOf(chip) {
  const { name, buses, settings, registers, signals, cascade } = chip.description;
  const slave = cascade && { place: 'right' };
  const pins = buses.flatMap((bus) => {
    const { names, otherNames } = new Board(chip, { bus: bus.name, slave }).pins;
    return [...names, ...otherNames].map(([pin]) => pin);
  });
  const keyed = (items) => JSON.stringify(Object.fromEntries(items.map((item) => [item.name, 0])));
  return [
    `import { Simulation } from 'stnsim';\nimport { chip } from 'stnsim/chips/${name}';`,
    `const lcd = new Simulation(chip, { settings: ${keyed([...settings, ...GLASS_SETTINGS])} });`,
    ...buses.map((bus) => `new Simulation(chip, { bus: '${bus.name}' });`),
    ...chip.instructions.map((each) => `lcd.send('${each.name}', ${keyed(each.fields)});`),
    ...[...registers, ...signals].map((each) => `lcd.value('${each.name}');`),
    `lcd.playPins(${JSON.stringify(pins)}, [], []);`,
  ].join('\n');
}

/** A program that names each rule that the docs list and no chip has. */
function everyOtherRule() {
  const inSpecs = CHIPS.flatMap(({ description }) => description.rules.map(({ name }) => name));
  const listed = readFileSync('docs/rules.md', 'utf8').match(/(?<=^\| `)[a-z-]+(?=` \| (error|warning|note))/gm);
  const others = listed.filter((rule) => !inSpecs.includes(rule));
  expect(others).toContain('timing');
  return [
    "import type { RuleOf } from 'stnsim';\nimport { chip } from 'stnsim/chips/pcd8544';",
    ...others.map((other) => `'${other}' satisfies RuleOf<typeof chip>;`),
  ].join('\n');
}

test('tsc takes every name that works at run time, and refuses wrong literals', () => {
  const programs = Object.fromEntries(CHIPS.map((chip) => [`${chip.description.name}.ts`, everyNameOf(chip)]));
  const files = ['library/consumer.test-helper.ts', 'library/released-program.test-helper.ts'];
  expect(errorsIn(files, { ...programs, 'rules.ts': everyOtherRule() })).toEqual([]);
});

test('generated code compiles under the strictest settings', () => {
  const flags = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  const errors = errorsIn(['generated'], { 'wrong.ts': 'export const first: number = [1][0];' }, flags);
  // Our own source is not written for these settings. Users get only its declarations, which the install test compiles.
  expect(errors.filter((line) => /^\S*(generated\/|wrong\.ts)/.test(line))).toEqual([
    expect.stringContaining('wrong.ts'),
  ]);
});
