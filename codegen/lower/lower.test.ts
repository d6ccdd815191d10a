import { expect, test } from 'vitest';
import { checkText, variantOf } from '../../files/spec-text.test-helper.js';
import { origin } from '../diagnostics/source.js';
import { lower } from './lower.js';
import { ownSteps, ownWrites } from './steps.js';

const netlist = lower(
  checkText(variantOf('s6b0717', 'instructions:\n  mine:\n    bits: [1110 0101]\n    do: ram[page, 3] <= 1')),
);
const block = (name) => netlist.blocks.find((each) => each.name === name);

test('the decoder, resets and actions are plain steps, each with a place in a spec', () => {
  const steps = [...ownSteps(netlist.blocks.flatMap(({ body }) => body))];
  expect(new Set(steps.map(({ op }) => op))).toEqual(new Set(['transfer', 'store', 'if', 'run', 'notify']));
  expect(steps.filter(({ at }) => !/\.yaml:\d+$/.test(origin(at)))).toEqual([]);
});

test('the soft reset is a transfer to each register that asks for one', () => {
  expect(ownWrites(block('soft_reset').body).toSorted().join(' ')).toBe(
    'column indicator indicator_state modify_read page ratio_code ratio_set shl start_line volume wrapped',
  );
});

test('a store that can miss the RAM is guarded by its bounds', () => {
  const [{ op, condition, whenTrue, at }] = block('do-mine').body;
  expect([op, condition.left.name, condition.operator, condition.right.value]).toEqual(['if', 'page', '<', 9]);
  expect([whenTrue[0].op, origin(at)]).toEqual(['store', 'my.yaml:7']);
});
