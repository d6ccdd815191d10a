import type { Problems } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import {
  type Expr,
  type FunctionName,
  INVARIANT_FUNCTIONS,
  PICTURE_FUNCTIONS,
  type Type,
} from '../language/expression.js';
import type { Syntax } from '../language/parser.js';
import { BIT, REAL, unsigned, whole } from '../language/types.js';
import { subexpressions } from '../language/walk.js';
import { LIMITS } from '../limits.js';
import { commonType, needBit, needCount, needNumber, needUnsigned, needWhole } from './operands.js';
import { unknownOf } from './roles.js';
import type { Scope } from './scope.js';

type Call = Extract<Syntax, { kind: 'call' }>;
type Check = (syntax: Syntax, scope: Scope) => Expr;
type Typing = (args: readonly Expr[], problems: Problems, at: Span) => Type;

const numbersTo =
  (type: Type): Typing =>
  (args, problems) => {
    for (const arg of args) needNumber(arg, problems);
    return type;
  };

const indexesTo =
  (type: Type): Typing =>
  (args, problems) => {
    for (const arg of args) needWhole(arg, problems);
    return type;
  };

const extreme =
  (pick: (...values: number[]) => number): Typing =>
  (args, problems) => {
    if (
      commonType(
        args.map((arg) => needNumber(arg, problems)),
        problems,
      ).kind !== 'whole'
    )
      return REAL;
    const types = args.map((arg) => needWhole(arg, problems));
    return whole(pick(...types.map(({ min }) => min)), pick(...types.map(({ max }) => max)));
  };

const concatenation: Typing = (args, problems, at) => {
  let total = 0;
  for (const arg of args) {
    const { max, width } = needUnsigned(arg, problems);
    if (max >= 2 ** width)
      problems.fail(arg.at, `this can carry out of its ${width} bits`, 'Take the bits that you mean, as in (…)[3:0].');
    total += width;
  }
  return total <= 31 ? unsigned(total) : problems.fail(at, 'this is more than 31 bits wide');
};

const selection: Typing = ([index, ...options], problems) => {
  const { max } = needUnsigned(index, problems);
  if (max >= options.length)
    problems.fail(index.at, `this can be ${max}, but there are ${options.length} options`, 'Add the missing ones.');
  return commonType(options, problems);
};

/**
 * The value as it was before the step. A `let` holds only its present value, so `past` cannot read one. A loop's
 * counter is allowed, since it does not change with time.
 */
function earlier(value: Expr, scope: Scope): Expr {
  const parts = [...subexpressions(value)];
  // unchanged() reads its value twice, so each one inside another doubles the work.
  if (parts.length > LIMITS.partsInPast)
    scope.problems.fail(
      value.at,
      'unchanged() is nested too deeply',
      'Use it once, round the value that must not change.',
    );
  const local = parts.find(
    (part) => part.op === 'name' && (part.role === 'fact' || (part.role === 'local' && !scope.isCounter(part.name))),
  );
  if (local) scope.problems.fail(local.at, "past() can only read the chip's own state");
  return { op: 'call', name: 'past', args: [value], type: value.type, at: value.at };
}

interface BuiltInFunction {
  /** How to write its arguments, which also gives their number. */
  readonly usage: string;
  /** What an editor says of it. */
  readonly help: string;
  /** Checks the arguments and gives the type of the result. `checkSpecial` takes the functions that have none. */
  readonly typing?: Typing;
}

export const FUNCTIONS: ReadonlyMap<string, BuiltInFunction> = new Map([
  ['cat', { usage: 'high, low…', help: 'The bits joined, the first highest.', typing: concatenation }],
  ['pick', { usage: 'index, first, second…', help: 'The option with that number, from 0.', typing: selection }],
  ['min', { usage: 'a, b…', help: 'The least.', typing: extreme(Math.min) }],
  ['max', { usage: 'a, b…', help: 'The greatest.', typing: extreme(Math.max) }],
  ['abs', { usage: 'x', help: 'The magnitude, as a real number.', typing: numbersTo(REAL) }],
  ['sqrt', { usage: 'x', help: 'The square root.', typing: numbersTo(REAL) }],
  ['round', { usage: 'x', help: 'The nearest whole number, as a real number.', typing: numbersTo(REAL) }],
  ['near', { usage: 'a, b', help: 'Whether two numbers differ by less than 0.000001.', typing: numbersTo(BIT) }],
  ['written', { usage: 'page, column', help: 'Whether that RAM byte was ever written.', typing: indexesTo(BIT) }],
  ['unknown', { usage: 'pin', help: 'Whether the pin is at x or z.' }],
  ['given', { usage: 'setting', help: 'Whether the user gave it.' }],
  ['past', { usage: 'value', help: 'Its value before this step.' }],
  ['unchanged', { usage: 'value', help: 'Whether this step left it as it was.' }],
  ['count', { usage: 'counter, limit, condition', help: 'For how many values of the counter the condition holds.' }],
  ['SEG', { usage: 'n', help: 'The level on that SEG pin.', typing: indexesTo({ kind: 'level' }) }],
  ['COM', { usage: 'n', help: 'The level on that COM pin.', typing: indexesTo({ kind: 'level' }) }],
  ['scanned', { usage: 'com', help: 'Whether that row is scanned.', typing: indexesTo(BIT) }],
  [
    'share',
    {
      usage: 'com, seg',
      help: "The share of the row's time in which the pixel is fully driven.",
      typing: indexesTo(REAL),
    },
  ],
  ['rms', { usage: 'com, seg', help: "The pixel's RMS voltage.", typing: indexesTo(REAL) }],
  ['dc', { usage: 'com, seg', help: "The pixel's DC voltage.", typing: indexesTo(REAL) }],
]);

/** Checks the functions whose first argument is not a plain value, but a name or something to read at another time. */
function checkSpecial({ name, args, at }: Call, scope: Scope, check: Check): Expr {
  const { problems } = scope;
  const subject = args[0].kind === 'name' ? args[0].name : '';
  if (name === 'unknown') {
    if (scope.movingRoles.has(subject)) return unknownOf(scope.lookUp(subject, at));
    if (subject && !scope.pins.has(subject)) scope.failIfAbsent(subject, args[0].at);
    const pin =
      scope.pins.get(subject) ??
      problems.fail(args[0].at, 'expected an input pin', didYouMean(subject, scope.pins.keys()));
    return { op: 'unknown', pin, type: BIT, at };
  }
  if (name === 'count') {
    if (!subject) problems.fail(args[0].at, 'expected a name for the counter');
    const limit = needCount(check(args[1], scope), 1, 4096, problems);
    const inner = scope.inner();
    inner.declareCounter(subject, args[0].at, limit);
    return {
      op: 'count',
      counter: subject,
      limit,
      condition: needBit(check(args[2], inner), problems),
      type: whole(0, limit),
      at,
    };
  }
  if (name === 'unchanged' && subject === 'ram') return { op: 'call', name: 'ram_unchanged', args: [], type: BIT, at };
  const value = check(args[0], scope);
  if (name === 'past') return { ...earlier(value, scope), at };
  if (name === 'unchanged')
    return { op: 'binary', operator: '==', operatorAt: at, left: value, right: earlier(value, scope), type: BIT, at };
  if (value.op !== 'name' || value.role !== 'setting') return problems.fail(value.at, 'expected a setting');
  return { op: 'given', setting: value.name, type: BIT, at };
}

export function checkCall(call: Call, scope: Scope, check: Check): Expr {
  const { problems } = scope;
  const { name, at } = call;
  const { usage, typing } =
    FUNCTIONS.get(name) ?? problems.fail(at, `unknown function '${name}'`, didYouMean(name, FUNCTIONS.keys()));
  if ([...INVARIANT_FUNCTIONS, ...PICTURE_FUNCTIONS].includes(name) && !scope.extraFunctions.includes(name)) {
    problems.fail(
      at,
      `${name}() is only for invariants${PICTURE_FUNCTIONS.includes(name) ? " with 'after: [picture]'" : ''}`,
    );
  }
  const wanted = usage.split(',').length;
  if (call.args.length < wanted || (call.args.length > wanted && !usage.endsWith('…'))) {
    problems.fail(at, `wrong number of arguments for ${name}()`, `Write ${name}(${usage}).`);
  }
  if (!typing) return checkSpecial(call, scope, check);
  const args = call.args.map((arg) => check(arg, scope));
  return { op: 'call', name: name as FunctionName, args, type: typing(args, problems, at), at };
}
