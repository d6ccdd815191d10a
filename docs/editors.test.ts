import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../cli/stnsim.test-helper.js';
import { variantOf } from '../files/spec-text.test-helper.js';

const [{ args, problemMatcher }] = JSON.parse(
  /^```json\n(.*?)^```/ms.exec(readFileSync('docs/editors.md', 'utf8'))[1],
).tasks;

/** What VS Code makes of a task's output. */
function problemsIn(output) {
  const { regexp, ...groups } = problemMatcher.pattern;
  return output.split('\n').flatMap((line) => {
    const match = new RegExp(regexp).exec(line);
    const parts = match && Object.entries(groups).map(([name, group]) => [name, match[group] ?? problemMatcher[name]]);
    return parts ? Object.fromEntries(parts) : [];
  });
}

test("the VS Code task's pattern finds each error and warning once, and not their related places", () => {
  const { stnsim } = workspace({
    'bad.yaml': variantOf('pcd8544', 'instructions: { extra: { bits: [0000 0000] } }'),
    'warns.yaml': variantOf('ks0741', 'wires: { frame_parity: "1" }'),
  });
  const outputOf = (file) => stnsim(`${args[0]} ${file}`).stderr;
  const errors = outputOf('bad.yaml');
  expect(errors).toMatch(/^ +\S*pcd8544.yaml:\d+:\d+: nop is/m);
  const error = { line: '4', column: '33', severity: 'error', message: 'extra overlaps nop: both match 00' };
  expect(problemsIn(errors)).toEqual([{ file: 'bad.yaml', ...error }]);
  expect(problemsIn(errors.replace(/^bad/, 'C:\\My specs\\bad'))).toEqual([
    { file: 'C:\\My specs\\bad.yaml', ...error },
  ]);
  expect(problemsIn(outputOf('warns.yaml'))).toContainEqual({
    file: 'warns.yaml',
    line: '3',
    column: '1',
    severity: 'warning',
    message: expect.stringMatching(/^spec\S+ does not fit/),
  });
});
