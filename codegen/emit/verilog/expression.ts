// The spec's numbers are exact, but a Verilog expression takes its width from its context. So each operand is extended
// or cut to one explicit width, which is also what Verilator's lint asks for.

import { isInsideRam } from '../../language/build.js';
import type { Expr } from '../../language/expression.js';
import { COMPARISONS } from '../../language/operators.js';
import { bitsFor, literal as constant, constantOf } from '../../language/types.js';
import type { Netlist } from '../../lower/netlist.js';
import { bitsOf, canBeNegative, literal, realLiteral, type Variable } from './syntax.js';

type Of<Op> = Expr & { op: Op };

/** What an expression can name. Asking for something declares it. */
export interface Namespace {
  readonly netlist: Netlist;
  /** A name, pin or `given` that is a whole number or a level. */
  signal(expr: Expr): Variable;
  /** A name that is a real number: its spelling, or its definition to spell in its place. */
  real(expr: Of<'name'>): string | Expr;
  /** A call of a wire that depends on the time, or undefined for any other expression. */
  timed(expr: Expr): string | undefined;
  /** Refuses an expression whose text has grown too long to be of use. */
  tooLong(expr: Expr): never;
  wordIs(name: Of<'name'>, word: string): string;
  table(name: string): Variable;
  /** The function that keeps the low bits of a wider value. */
  truncation(from: number, to: number): string;
}

/** Some functions repeat their arguments, so the text multiplies when they are nested. */
const LONGEST_TEXT = 1 << 20;
const LOGIC = { and: '&&', or: '||' } as const;

/** Brackets round anything with an operator at its top level. */
export function operand(text: string): string {
  let top = text;
  for (let last = ''; last !== top; top = top.replace(/\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, '')) last = top;
  return /^[-^]| /.test(top) ? `(${text})` : text;
}

export const choice = (test: string, whenTrue: string, whenFalse: string): string =>
  `${operand(test)} ? ${operand(whenTrue)} : ${whenFalse}`;

export class Speller {
  constructor(private readonly scope: Namespace) {}

  bit(expr: Expr): string {
    return this.sized(expr, 1);
  }

  not(expr: Expr): string {
    return expr.op === 'not' ? this.bit(expr.operand) : `!${operand(this.bit(expr))}`;
  }

  /** Text of exactly `width` bits, whose value is the expression's modulo 2 ** width. */
  sized(expr: Expr, width: number): string {
    return this.bounded(this.spellSized(expr, width), expr);
  }

  real(expr: Expr): string {
    return this.bounded(this.spellReal(expr), expr);
  }

  private bounded(text: string, expr: Expr): string {
    return text.length > LONGEST_TEXT ? this.scope.tooLong(expr) : text;
  }

  private spellSized(expr: Expr, width: number): string {
    const timed = this.scope.timed(expr);
    if (timed) return this.resized(timed, bitsOf(expr.type), width, canBeNegative(expr.type));
    switch (expr.op) {
      case 'number':
        return literal(expr.value, width, /^0x/i.test(expr.text) ? 16 : /^0b/i.test(expr.text) ? 2 : undefined);
      case 'level':
        return expr.text;
      case 'name':
      case 'pin':
      case 'given':
        return this.select(this.scope.signal(expr), width);
      case 'unknown':
        return this.resized(`^${this.scope.signal(expr).read()} === 1'bx`, 1, width);
      case 'not':
        return this.resized(this.not(expr.operand), 1, width);
      case 'negate':
        return `-${operand(this.sized(expr.operand, width))}`;
      case 'binary':
        return this.binary(expr, width);
      case 'if':
        return choice(this.bit(expr.condition), this.sized(expr.whenTrue, width), this.sized(expr.whenFalse, width));
      case 'bits':
        return this.resized(this.bits(expr, Math.min(width, expr.width)), Math.min(width, expr.width), width);
      case 'table': {
        const table = this.scope.table(expr.table);
        const entry = `${table.name}(${this.sized(expr.index, this.tableIndexWidth(expr.table))})`;
        return this.resized(entry, table.width, width, table.isSigned);
      }
      case 'ram':
        return this.resized(this.cell('ram', 8, expr.page, expr.column), 8, width);
      case 'call':
        return this.call(expr, width);
      default:
        throw new Error(`no Verilog for ${expr.op}`);
    }
  }

  private spellReal(expr: Expr): string {
    const { type } = expr;
    const known = constantOf(expr);
    if (known !== undefined && (expr.op === 'number' || type.kind === 'whole') && expr.op !== 'name')
      return realLiteral(known);
    if (type.kind === 'whole') {
      const bits = this.sized(expr, 32);
      return `$itor(${canBeNegative(type) ? `$signed(${bits})` : bits})`;
    }
    const real = (part: Expr): string => operand(this.real(part));
    if (expr.op === 'name') {
      const meaning = this.scope.real(expr);
      return typeof meaning === 'string' ? meaning : real(meaning);
    }
    if (expr.op === 'negate') return `-${real(expr.operand)}`;
    if (expr.op === 'binary') return `${real(expr.left)} ${expr.operator} ${real(expr.right)}`;
    if (expr.op === 'if') return choice(this.bit(expr.condition), real(expr.whenTrue), real(expr.whenFalse));
    if (expr.op === 'table')
      return `${this.scope.table(expr.table).name}(${this.sized(expr.index, this.tableIndexWidth(expr.table))})`;
    if (expr.op !== 'call') throw new Error(`no Verilog for ${expr.op}`);
    const [x] = expr.args;
    if (expr.name === 'abs') return choice(`${real(x)} < 0.0`, `-${real(x)}`, real(x));
    if (expr.name === 'sqrt') return `$sqrt(${this.real(x)})`;
    return expr.name === 'round' ? `$floor(${real(x)} + 0.5)` : this.selection(expr, real);
  }

  private tableIndexWidth(name: string): number {
    return bitsFor((this.scope.netlist.tables.find((table) => table.name === name)?.values.length ?? 1) - 1);
  }

  /** The indexes of a RAM cell, and the test that it exists, which is empty if it always does. */
  address(page: Expr, column: Expr): { indexes: string; exists: string } {
    const { pages, columns } = this.scope.netlist.ram;
    const parts = [[page, pages] as const, [column, columns] as const];
    const exists = isInsideRam(page, column, this.scope.netlist.ram);
    return {
      indexes: parts.map(([index, count]) => `[${this.sized(index, bitsFor(count - 1))}]`).join(''),
      exists: exists ? this.bit(exists) : '',
    };
  }

  private cell(array: string, width: number, page: Expr, column: Expr): string {
    const { indexes, exists } = this.address(page, column);
    return exists ? choice(exists, array + indexes, literal(0, width)) : array + indexes;
  }

  private select(signal: Variable, width: number): string {
    if (width <= signal.width) return signal.read(0, width);
    if (!signal.isSigned) return this.resized(signal.read(), signal.width, width);
    return `{{${width - signal.width}{${signal.read(signal.width - 1, 1)}}}, ${signal.read()}}`;
  }

  private resized(text: string, from: number, to: number, isSigned = false): string {
    if (from === to) return text;
    if (from > to) return `${this.scope.truncation(from, to)}(${text})`;
    const widened = `{${literal(0, to - from)}, ${text}}`;
    const sign = literal(2 ** (from - 1), to, 16);
    return isSigned ? `(${widened} ^ ${sign}) - ${sign}` : widened;
  }

  private compare(operator: string, left: Expr, right: Expr): string {
    if (left.op === 'word' && right.op === 'word')
      return literal(Number((left.text === right.text) === (operator === '==')), 1);
    const [word, name] = left.op === 'word' ? [left, right] : [right, left];
    if (word.op === 'word' && name.op === 'name') {
      const test = this.scope.wordIs(name, word.text);
      return operator === '==' ? test : `!${operand(test)}`;
    }
    const types = [left.type, right.type];
    const isSigned = types.some(canBeNegative);
    const width = Math.max(...types.map((type) => bitsOf(type, isSigned)));
    const side = (expr: Expr): string => {
      if (types.some(({ kind }) => kind !== 'whole' && kind !== 'level')) return operand(this.real(expr));
      return isSigned ? `$signed(${this.sized(expr, width)})` : operand(this.sized(expr, width));
    };
    return `${side(left)} ${operator} ${side(right)}`;
  }

  private binary(expr: Of<'binary'>, width: number): string {
    const { operator, left, right } = expr;
    if (COMPARISONS.has(operator)) return this.resized(this.compare(operator, left, right), 1, width);
    if (operator === 'and' || operator === 'or') {
      const needsNoBrackets = (side: Expr): boolean =>
        side.op === 'binary' &&
        (side.operator === operator || (side.type.kind === 'whole' && COMPARISONS.has(side.operator)));
      const sides = [left, right].map((side) => (needsNoBrackets(side) ? this.bit(side) : operand(this.bit(side))));
      return this.resized(sides.join(` ${LOGIC[operator]} `), 1, width);
    }
    // For % and >>, the low bits of the result depend on the high bits of the operands, so those cannot be cut off
    // first.
    const exact =
      operator === '%' || operator === '>>'
        ? Math.max(width, bitsOf(left.type), operator === '%' ? bitsOf(right.type) : 0)
        : width;
    const second = this.sized(right, operator === '<<' || operator === '>>' ? bitsOf(right.type) : exact);
    return this.resized(`${operand(this.sized(left, exact))} ${operator} ${operand(second)}`, exact, width);
  }

  private bits({ operand: source, low }: Of<'bits'>, width: number): string {
    const from = constantOf(low);
    const part = (size: number): string => `[${this.sized(low, bitsFor(size - 1))}${width > 1 ? ` +: ${width}` : ''}]`;
    if (from === 0) return this.sized(source, width);
    if (source.op === 'ram') {
      const { indexes, exists } = this.address(source.page, source.column);
      const selected = `ram${indexes}${part(8)}`;
      return exists ? choice(exists, selected, literal(0, width)) : selected;
    }
    if ((source.op === 'name' || source.op === 'pin') && !this.scope.timed(source)) {
      const signal = this.scope.signal(source);
      return from === undefined ? signal.read() + part(signal.width) : signal.read(from, width);
    }
    const all = Math.max(width, bitsOf(source.type));
    return this.resized(
      `${operand(this.sized(source, all))} >> ${operand(this.sized(low, bitsOf(low.type)))}`,
      all,
      width,
    );
  }

  /** `pick`, `min` and `max`, which all give one of their arguments. */
  private selection({ name, args }: Of<'call'>, spell: (option: Expr) => string): string {
    const [index] = args;
    const options =
      name === 'pick' ? args.slice(1, index.type.kind === 'whole' ? index.type.max + 2 : undefined) : args;
    const wins = (option: Expr, at: number): string =>
      name === 'pick'
        ? this.compare('==', index, constant(at, index.at))
        : options
            .slice(at + 1)
            .map((other) => this.compare(name === 'min' ? '<' : '>', option, other))
            .join(' && ');
    const last = spell(options[options.length - 1]);
    return options.slice(0, -1).reduceRight((rest, option, at) => choice(wins(option, at), spell(option), rest), last);
  }

  private call(expr: Of<'call'>, width: number): string {
    const { name, args } = expr;
    if (name === 'written') return this.resized(this.cell('written', 1, args[0], args[1]), 1, width);
    if (name === 'near') {
      const [a, b] = args.map((arg) => operand(this.real(arg)));
      return this.resized(`${a} - ${b} < 1e-6 && ${b} - ${a} < 1e-6`, 1, width);
    }
    if (name !== 'cat') return this.selection(expr, (option) => this.sized(option, width));
    let left = width;
    const parts = args.toReversed().flatMap((arg) => {
      const kept = Math.min(left, arg.type.kind === 'whole' ? arg.type.width : 0);
      left -= kept;
      return kept > 0 ? this.sized(arg, kept) : [];
    });
    return `{${[...(left > 0 ? [literal(0, left)] : []), ...parts.reverse()].join(', ')}}`;
  }
}
