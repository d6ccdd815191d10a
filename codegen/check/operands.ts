import type { Problems } from '../diagnostics/problems.js';
import type { Expr, Type, WholeType } from '../language/expression.js';
import { constantOf, unionOf } from '../language/types.js';

function describe(type: Type): string {
  if (type.kind === 'whole')
    return type.min < 0 ? `a number from ${type.min} to ${type.max}` : `${type.width} bits wide`;
  return type.kind === 'real' ? 'a real number' : `a ${type.kind}`;
}

export function needNumber(expr: Expr, problems: Problems): Expr {
  const isNumber = expr.type.kind === 'whole' || expr.type.kind === 'real';
  return isNumber
    ? expr
    : problems.fail(expr.at, `expected a number, but this is ${describe(expr.type)}`, 'Compare it with == or !=.');
}

export function needWhole({ type, at }: Expr, problems: Problems): WholeType {
  if (type.kind === 'whole') return type;
  return problems.fail(
    at,
    `expected a whole number, but this is ${describe(type)}`,
    'Note that / gives a real number. >> halves a whole one.',
  );
}

export function needUnsigned(expr: Expr, problems: Problems): WholeType {
  const type = needWhole(expr, problems);
  return type.min >= 0
    ? type
    : problems.fail(expr.at, `this can be as low as ${type.min}, and must not be negative`, 'Limit it with max(…, 0).');
}

export function needBit(expr: Expr, problems: Problems): Expr {
  const { type } = expr;
  if (type.kind === 'whole' && type.min >= 0 && type.max <= 1) return expr;
  return problems.fail(
    expr.at,
    `expected one bit, but this is ${describe(type)}`,
    'Compare it with something, as in … != 0.',
  );
}

export function needConstant(expr: Expr, problems: Problems): number {
  const value =
    constantOf(expr) ?? problems.fail(expr.at, 'expected a constant', 'Only numbers and params can be used here.');
  return Number.isFinite(value) ? value : problems.fail(expr.at, 'this constant is not a finite number');
}

export function needCount(expr: Expr, min: number, max: number, problems: Problems): number {
  needWhole(expr, problems);
  const value = needConstant(expr, problems);
  return value >= min && value <= max ? value : problems.fail(expr.at, `${value} is outside ${min}..${max}`);
}

/** Checks that a value fits the register or input that it goes to. A width of 0 means a time stamp. */
export function needFit(expr: Expr, width: number, target: string, problems: Problems): Expr {
  if (width === 0) return needNumber(expr, problems);
  const type = needWhole(expr, problems);
  if (type.width <= width) return expr;
  return problems.fail(
    expr.at,
    `${type.width} bits do not fit in ${target}, which has ${width}`,
    `Take the bits that you mean, as in (…)[${width - 1}:0].`,
  );
}

/** The type of a choice among `options`, which must be all numbers or all levels. */
export function commonType(options: readonly Expr[], problems: Problems): Type {
  if (options.every(({ type }) => type.kind === 'level')) return { kind: 'level' };
  return unionOf(options.map((option) => needNumber(option, problems).type));
}
