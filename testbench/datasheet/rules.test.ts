import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkText } from '../../files/spec-text.test-helper.js';
import { compileChip } from '../../files/specs.js';
import { Simulation } from '../../index.js';
import { playExample } from '../properties/examples.js';
import { ALL_CHIPS, CHIPS } from './boards.test-helper.js';

/** Cases that a chip takes from a shared part, but that no input can reach on it. */
const UNREACHABLE = {
  // Set Page can name only pages that exist.
  ks0741: ['address-out-of-range/page'],
  s6b1741: ['address-out-of-range/page'],
  s6b0741: ['address-out-of-range/page'],
  // It has no operand with a range, and its counter locks.
  s6b0717: ['operand-out-of-range', 'column-wrapped'],
};

const caseName = (rule) => (rule.case ? `${rule.name}/${rule.case}` : rule.name);

/** The cases that one example trips. A finding does not say its case, so this listens to the core. */
function trippedBy(chip, example) {
  const tripped = new Set();
  const create = (wiring, observer) => {
    const core = chip.create(wiring, observer);
    const ruleValues = core.ruleValues.bind(core);
    // The values of a rule are asked for just when it is worded as a finding.
    core.ruleValues = (index, picture) => {
      tripped.add(chip.description.rules[index]);
      return ruleValues(index, picture);
    };
    return core;
  };
  // Claims on anything else are the testbench's work, and each may cost a picture.
  const script = example.script.filter((line) => !line.startsWith('expect') || line.includes(' finding='));
  playExample({ ...chip, create }, { ...example, script });
  return [...tripped];
}

test.each(Object.keys(ALL_CHIPS))(
  "every case of the %s's rules is tripped by an example, and denied by one",
  async (name) => {
    const chip = ALL_CHIPS[name];
    const { testbench } = await import(`../../generated/${name}/testbench.ts`);
    const claims = (example, word) => example.script.some((line) => `${line} `.includes(` ${word} `));
    const expected = testbench.examples.flatMap((example) =>
      trippedBy(chip, example).filter(
        (rule) => claims(example, `finding=${rule.name}`) || claims(example, `finding=${rule.severity}`),
      ),
    );
    const { rules } = chip.description;
    expect(rules.filter((rule) => !expected.includes(rule)).map(caseName)).toEqual(UNREACHABLE[name] ?? []);

    const neverDenied = rules.filter(
      (rule) => !testbench.examples.some((one) => claims(one, `no-finding=${rule.name}`)),
    );
    expect(neverDenied.map(caseName).filter((rule) => !UNREACHABLE[name]?.includes(rule))).toEqual([]);
  },
);

const GROUPS = { all: Object.keys(CHIPS), gray: ['ks0741', 's6b1741', 's6b0729'] };

/** The rows of the rule tables in the manual. */
const documented = [
  ...readFileSync('docs/rules.md', 'utf8').matchAll(/^\| `([a-z-]+)` \| ([a-z, ]+) \| ([^|]+) \|/gm),
].map(([, name, severities, chips]) => ({ name, severities: severities.split(', ').toSorted(), chips }));

function chipsIn(cell) {
  const [listed, except = ''] = cell.toLowerCase().split(' but ');
  const names = listed.split(', ').flatMap((word) => GROUPS[word] ?? word);
  return names.filter((name) => !except.includes(name)).toSorted();
}

test("docs/rules.md lists each of the specs' rules with its severities and its chips", () => {
  const cases = Object.entries(CHIPS).flatMap(([chip, { description }]) =>
    description.rules.filter((rule) => !UNREACHABLE[chip]?.includes(caseName(rule))).map((rule) => ({ ...rule, chip })),
  );
  const distinct = (list, key) => [...new Set(list.map((item) => item[key]))].toSorted();
  for (const name of distinct(cases, 'name')) {
    const own = cases.filter((rule) => rule.name === name);
    const rows = documented.filter((row) => row.name === name);
    expect(
      rows.map((row) => ({ ...row, chips: chipsIn(row.chips) })),
      name,
    ).toEqual([{ name, severities: distinct(own, 'severity'), chips: distinct(own, 'chip') }]);
  }
});

test("the other rules in docs/rules.md are just those that the simulator's code raises", () => {
  const inSpecs = Object.values(ALL_CHIPS).flatMap(({ description }) => description.rules.map(({ name }) => name));
  const raised = ['sim', 'inputs']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith('.ts') && !file.includes('.test'))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/\b(?:rule: |note\(\s*|error\(\s*board,\s*)'([a-z-]+)'/g)].map(
        ([, name]) => name,
      ),
    );
  const others = documented.map(({ name }) => name).filter((name) => !inSpecs.includes(name));
  expect(others.toSorted()).toEqual([...new Set(raised)].toSorted());
});

test('the rule that docs/rules.md shows works in a chip of your own', async () => {
  const [, rules] = /```yaml\n([^`]*)```/.exec(readFileSync('docs/rules.md', 'utf8'));
  const chip = await compileChip(checkText(`format: 1\nchip: mine\ntitle: Mine\nextends: [ks0741]\n${rules}`));
  const findingsAt = (volume) => {
    const simulation = new Simulation(chip);
    simulation.command([0x81, volume]);
    return simulation.findings().map(({ rule }) => rule);
  };
  expect(findingsAt(48)).not.toContain('bright-volume');
  expect(findingsAt(49)).toContain('bright-volume');
});
