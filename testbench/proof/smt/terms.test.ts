import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BINARY } from '../../../codegen/language/operators.js';
import { FUNCTIONS, isEqual, operate } from '../model/operators.js';
import { sharedSolver } from '../solver.test-helper.js';
import { real, realVariable } from './reals.js';
import { and, flag, not } from './term.js';
import { asWhole, countOf, isValue, whole, wholeVariable } from './wholes.js';

/** What the solver makes of `term` once the unknowns have these values. It must have no other choice. */
async function solved(term, ...facts) {
  return (await sharedSolver()).session((session) => {
    session.assert(...facts);
    session.define([term]);
    expect(session.check()).toBe('sat');
    const [value] = session.values([term]);
    if (term.sort !== 'real') expect(session.check(not(isEqual(term, whole(value))))).toBe('unsat');
    return value;
  });
}

const inRange = (least, most) =>
  fc
    .array(fc.integer({ min: least, max: most }), { minLength: 3, maxLength: 3 })
    .map((three) => three.sort((a, b) => a - b));
const [signed, unsigned] = [inRange(-300, 300), inRange(0, 300)];
const OPERANDS = { '%': [unsigned, inRange(1, 70)], '<<': [unsigned, inRange(0, 9)], '>>': [unsigned, inRange(0, 12)] };

test.each(['+', '-', '*', '%', '<<', '>>', '&', '|', '^', '==', '<', '>='])(
  'the solver works out %s as the simulator does, whatever the bounds',
  async (operator) => {
    const pairs = fc.sample(fc.tuple(...(OPERANDS[operator] ?? [signed, signed]), fc.boolean()), {
      seed: 1,
      numRuns: 8,
    });
    for (const [[aMin, a, aMax], [bMin, b, bMax], isFixed] of pairs) {
      const [x, y] = [wholeVariable('x', aMin, aMax), isFixed ? whole(b) : wholeVariable('y', bMin, bMax)];
      const value = await solved(asWhole(operate(operator, x, y)), isValue(x, a), isValue(y, b));
      expect(value, `${a} ${operator} ${b}`).toBe(BINARY[operator](a, b) + 0);
    }
  },
);

test.each([0, 1, 2, 5])('a count of %i comes out', async (count) => {
  const truths = Array.from({ length: 5 }, (_, at) => flag(`truth ${at}`));
  expect(await solved(countOf(truths), ...truths.map((truth, at) => (at < count ? truth : not(truth))))).toBe(count);
});

test('a product or quotient of a whole number and a real one is exact', async () => {
  const [n, x] = [wholeVariable('n', -40, 90), realVariable('x')];
  const facts = [isValue(n, -25), isEqual(x, real(2.1))];
  expect(await solved(operate('*', n, x), ...facts)).toBeCloseTo(-52.5, 9);
  expect(await solved(operate('/', x, n), ...facts)).toBeCloseTo(-0.084, 9);
  expect(await solved(FUNCTIONS.round(operate('*', n, x)), ...facts)).toBe(-52);
});

test('two forms of one equation are seen to be equal, and a slip in one is not', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map(realVariable);
  const gain = operate('*', operate('+', real(1), operate('/', b, a)), c);
  const differs = (other) => and(operate('>', a, real(0)), not(isEqual(gain, other)));
  (await sharedSolver()).session((session) => {
    expect(session.check(differs(operate('/', operate('*', c, operate('+', a, b)), a)))).toBe('unsat');
    expect(session.check(differs(operate('/', operate('*', c, operate('+', a, b)), b)))).toBe('sat');
  });
});
