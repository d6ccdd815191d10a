import type { Table } from '../declarations.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Expr, Type } from '../language/expression.js';
import { BINARY, COMPARISONS, LEVELS } from '../language/operators.js';
import { parseExpression, type Syntax } from '../language/parser.js';
import { BIT, bitsFor, constantOf, literal, REAL, unionOf, unsigned, whole } from '../language/types.js';
import type { Text } from '../load/tree.js';
import { checkCall } from './functions.js';
import { commonType, needBit, needCount, needNumber, needUnsigned, needWhole } from './operands.js';
import { decide, rangeOf } from './ranges.js';
import type { Scope } from './scope.js';

type SyntaxOf<Kind> = Extract<Syntax, { kind: Kind }>;

const MAX_WHOLE = 2 ** 31 - 1;
const PICOSECONDS: Readonly<Record<string, number>> = { ns: 1e3, us: 1e6, ms: 1e9, s: 1e12 };

function checkNumber({ text, at }: SyntaxOf<'number'>, problems: Problems): Expr {
  const [, digits, unit] = /^([\d.]+)(ns|us|ms|s)$/.exec(text) ?? [];
  const value = unit ? Math.round(Number(digits) * PICOSECONDS[unit]) : Number(text);
  if (!Number.isFinite(value))
    problems.fail(at, `'${text}' is not a number`, 'Write it like 12, 0x0c, 0b1100, 2.1 or 100us.');
  if (/^0\d/.test(text))
    problems.fail(at, `'${text}' starts with 0, but would be decimal`, 'Write 0b… for binary, or drop the zero.');
  if (unit || text.includes('.') || value > MAX_WHOLE || !Number.isInteger(value)) {
    return { op: 'number', value, text, type: { kind: 'real', constant: value }, at };
  }
  // A binary number keeps its leading zeros, which cat() needs.
  return {
    op: 'number',
    value,
    text,
    type: whole(value, value, /^0b/i.test(text) ? text.length - 2 : bitsFor(value)),
    at,
  };
}

function checkUnary({ operator, operand: syntax, at }: SyntaxOf<'unary'>, scope: Scope): Expr {
  const operand = checkSyntax(syntax, scope);
  const constant = constantOf(operand);
  if (operator === 'not') {
    needBit(operand, scope.problems);
    return constant === undefined ? { op: 'not', operand, type: BIT, at } : literal(1 - constant, at);
  }
  const { type } = needNumber(operand, scope.problems);
  if (type.kind === 'whole') return { op: 'negate', operand, type: whole(0 - type.max, 0 - type.min, type.width), at };
  return { op: 'negate', operand, type: { kind: 'real', constant: constant && -constant }, at };
}

function checkWordComparison(left: Expr, right: Expr, problems: Problems): void {
  if (left.type.kind !== right.type.kind) problems.fail(right.at, `a ${left.type.kind} cannot be compared with this`);
  const [word, other] = left.op === 'word' ? [left, right] : [right, left];
  if (word.op === 'word' && other.type.kind === 'word' && !other.type.choices.includes(word.text)) {
    problems.fail(word.at, `'${word.text}' is not one of the choices`, didYouMean(word.text, other.type.choices));
  }
}

function checkBinary({ operator, operatorAt, at, ...sides }: SyntaxOf<'binary'>, scope: Scope): Expr {
  const { problems } = scope;
  const [left, right] = [checkSyntax(sides.left, scope), checkSyntax(sides.right, scope)];
  const [a, b] = [constantOf(left), constantOf(right)];
  const constant = a === undefined || b === undefined ? undefined : BINARY[operator](a, b);
  const node = { op: 'binary', operator, operatorAt, left, right, at } as const;

  if (operator === 'and' || operator === 'or') {
    for (const side of [left, right]) needBit(side, problems);
    const decisive = Number(operator === 'or');
    if (a === decisive || b === decisive) return literal(decisive, at);
    return a !== undefined ? right : b !== undefined ? left : { ...node, type: BIT };
  }
  if ((operator === '==' || operator === '!=') && (left.type.kind === 'word' || left.type.kind === 'level')) {
    checkWordComparison(left, right, problems);
    return { ...node, type: BIT };
  }
  const [x, y] = [needNumber(left, problems).type, needNumber(right, problems).type];
  const bothWhole = x.kind === 'whole' && y.kind === 'whole';
  if (COMPARISONS.has(operator)) {
    const settled = constant ?? (bothWhole ? decide(operator, x, y) : undefined);
    return settled === undefined ? { ...node, type: BIT } : literal(settled, at);
  }
  const isArithmetic = '+-*/'.includes(operator);
  if (operator === '/' || (isArithmetic && !bothWhole)) return { ...node, type: { kind: 'real', constant } };

  const leftType = isArithmetic || operator === '&' ? needWhole(left, problems) : needUnsigned(left, problems);
  const rightType = isArithmetic ? needWhole(right, problems) : needUnsigned(right, problems);
  if (operator === '%' && rightType.min === 0)
    problems.fail(right.at, 'this divisor can be 0', 'Limit it with max(…, 1).');
  if ((operator === '>>' || operator === '<<') && rightType.max > 31)
    problems.fail(right.at, 'this shift can be more than 31 bits');
  const type = constant === undefined ? rangeOf(operator, leftType, rightType) : whole(constant, constant);
  if (Math.max(type.max, -type.min) > MAX_WHOLE)
    problems.fail(at, 'this can need more than 31 bits', 'Multiply by 1.0 to work with real numbers.');
  return { ...node, type };
}

function checkIf(syntax: SyntaxOf<'if'>, scope: Scope): Expr {
  const condition = needBit(checkSyntax(syntax.condition, scope), scope.problems);
  const [whenTrue, whenFalse] = [checkSyntax(syntax.whenTrue, scope), checkSyntax(syntax.whenFalse, scope)];
  const type = commonType([whenTrue, whenFalse], scope.problems);
  const settled = constantOf(condition);
  if (settled !== undefined) return settled ? whenTrue : whenFalse;
  return { op: 'if', condition, whenTrue, whenFalse, type, at: syntax.at };
}

function takeBits(operand: Expr, low: Expr, width: number, at: Span, problems: Problems): Expr {
  const type = needUnsigned(operand, problems);
  const available = Math.max(type.width, bitsFor(type.max));
  const highest = needUnsigned(low, problems).max + width - 1;
  if (highest >= available)
    problems.fail(
      at,
      `bit ${highest} is outside a value of ${available} bits`,
      `Its bits are ${available - 1} down to 0.`,
    );
  return { op: 'bits', operand, low, width, type: unsigned(width), at };
}

/** The page and column of `ram[page, column]` or `written(page, column)`. */
export function checkAddress(parts: readonly Syntax[], at: Span, scope: Scope): { page: Expr; column: Expr } {
  if (parts.length !== 2) scope.problems.fail(at, 'RAM takes a page and a column', 'Write ram[page, column].');
  const [page, column] = parts.map((part) => checkSyntax(part, scope));
  for (const part of [page, column]) needWhole(part, scope.problems);
  return { page, column };
}

const entryTypes = new WeakMap<Table, Type>();

function typeOfEntries(table: Table): Type {
  const type = entryTypes.get(table) ?? (table.values.length ? unionOf(table.values.map((value) => value.type)) : REAL);
  entryTypes.set(table, type);
  return type;
}

function checkIndex({ target, indexes, at }: SyntaxOf<'index'>, scope: Scope): Expr {
  const { problems } = scope;
  if (target.kind === 'name' && target.name === 'ram')
    return { op: 'ram', ...checkAddress(indexes, at, scope), type: unsigned(8), at };
  if (indexes.length > 1) problems.fail(at, 'only ram takes two indexes');
  const index = checkSyntax(indexes[0], scope);
  const table = target.kind === 'name' ? scope.tables.get(target.name)?.() : undefined;
  if (!table) return takeBits(checkSyntax(target, scope), index, 1, at, problems);
  const { max } = needUnsigned(index, problems);
  if (max >= table.values.length) {
    problems.fail(
      index.at,
      `this index can be ${max}, but ${table.name} has ${table.values.length} entries`,
      'Add the missing entries.',
    );
  }
  return {
    op: 'table',
    table: table.name,
    index,
    type: typeOfEntries(table),
    at,
  };
}

/** Gives names their meaning and every part its type, and drops branches that constants rule out. */
export function checkSyntax(syntax: Syntax, scope: Scope): Expr {
  const { at } = syntax;
  switch (syntax.kind) {
    case 'number':
      return checkNumber(syntax, scope.problems);
    case 'word':
      if (LEVELS.includes(syntax.text)) return { op: 'level', text: syntax.text, type: { kind: 'level' }, at };
      return { op: 'word', text: syntax.text, type: { kind: 'word', choices: [syntax.text] }, at };
    case 'name':
      return scope.lookUp(syntax.name, at);
    case 'unary':
      return checkUnary(syntax, scope);
    case 'binary':
      return checkBinary(syntax, scope);
    case 'if':
      return checkIf(syntax, scope);
    case 'index':
      return checkIndex(syntax, scope);
    case 'slice': {
      const high = needCount(checkSyntax(syntax.high, scope), 0, 30, scope.problems);
      const low = checkSyntax(syntax.low, scope);
      return takeBits(
        checkSyntax(syntax.target, scope),
        low,
        high - needCount(low, 0, high, scope.problems) + 1,
        at,
        scope.problems,
      );
    }
    case 'call':
      return checkCall(syntax, scope, checkSyntax);
  }
}

export function checkExpression(text: Text, scope: Scope, start?: number, end?: number): Expr {
  return checkSyntax(parseExpression(text, scope.problems, start, end), scope);
}

export function checkCondition(text: Text, scope: Scope, start?: number): Expr {
  return needBit(checkExpression(text, scope, start), scope.problems);
}
