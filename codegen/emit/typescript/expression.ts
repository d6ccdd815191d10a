import type { Expr } from '../../language/expression.js';
import { COMPARISONS } from '../../language/operators.js';
import type { BinaryOperator } from '../../language/parser.js';
import { subexpressions } from '../../language/walk.js';
import { element, hexLiteral, stringLiteral, variable } from './syntax.js';

/** Source text, with how tightly it binds and whether it is a boolean rather than 0 or 1. */
interface Code {
  readonly text: string;
  readonly strength: number;
  readonly isBoolean?: boolean;
}

/** Spells whatever reads state, which differs between the model and a testbench. Undefined leaves it to the default. */
export type StateSpelling = (expr: Expr, spell: ExpressionSpeller) => string | undefined;

/** How tightly some forms bind, on the same scale as the operators below. */
export const CHOICE = 2;
const UNARY = 14;
export const ATOM = 17;
const OPERATORS: Readonly<Record<BinaryOperator, readonly [text: string, strength: number]>> = {
  or: ['||', 3],
  and: ['&&', 4],
  '|': ['|', 5],
  '^': ['^', 6],
  '&': ['&', 7],
  '==': ['===', 8],
  '!=': ['!==', 8],
  '<': ['<', 9],
  '<=': ['<=', 9],
  '>': ['>', 9],
  '>=': ['>=', 9],
  '<<': ['<<', 10],
  '>>': ['>>', 10],
  '+': ['+', 11],
  '-': ['-', 11],
  '*': ['*', 12],
  '/': ['/', 12],
  '%': ['%', 12],
};
const BIT_OPERATORS = new Set(['|', '^', '&', '<<', '>>']);

const atom = (text: string): Code => ({ text, strength: ATOM });

function within({ text, strength }: Code, weakest: number): string {
  return strength >= weakest ? text : `(${text})`;
}

export class ExpressionSpeller {
  constructor(private readonly state: StateSpelling) {}

  /** As a number or a word. */
  value(expr: Expr, weakest = 0): string {
    const code = this.code(expr);
    return within(code.isBoolean ? { text: `${within(code, CHOICE + 1)} ? 1 : 0`, strength: CHOICE } : code, weakest);
  }

  /** As something to test. */
  test(expr: Expr, weakest = 0): string {
    return within(this.code(expr), weakest);
  }

  /** As a factor in a product. */
  factor(expr: Expr): string {
    return this.value(expr, OPERATORS['*'][1]);
  }

  /** As a term in a sum. */
  term(expr: Expr): string {
    return this.value(expr, OPERATORS['+'][1]);
  }

  /** As a value of `width` bits, wrapped only where it might not fit. */
  fitted(expr: Expr, width: number): string {
    const fits = width === 0 || (expr.type.kind === 'whole' && expr.type.min >= 0 && expr.type.max < 2 ** width);
    return fits ? this.value(expr) : `${this.value(expr, UNARY)} & ${hexLiteral(2 ** width - 1)}`;
  }

  private code(expr: Expr): Code {
    const state = this.state(expr, this);
    if (state !== undefined) return atom(state);
    switch (expr.op) {
      case 'number':
        if (/^0[xb]/i.test(expr.text)) return atom(expr.text.toLowerCase());
        return atom(
          /s$/.test(expr.text)
            ? `${expr.value.toExponential().replace('+', '')} /* ${expr.text} */`
            : String(expr.value),
        );
      case 'word':
        return atom(stringLiteral(expr.text));
      case 'level':
        return atom(`Level.${expr.text}`);
      case 'name':
        return atom(variable(expr.name));
      case 'not':
        return { text: `!${this.test(expr.operand, UNARY + 1)}`, strength: UNARY, isBoolean: true };
      case 'negate':
        return { text: `-${this.value(expr.operand, ATOM)}`, strength: UNARY };
      case 'binary':
        return this.binary(expr);
      case 'if':
        return {
          text: `${this.test(expr.condition, CHOICE + 1)} ? ${this.value(expr.whenTrue, CHOICE + 1)} : ${this.value(expr.whenFalse)}`,
          strength: CHOICE,
        };
      case 'bits': {
        const operand = this.value(expr.operand, UNARY);
        const low = this.value(expr.low, UNARY);
        const mask = expr.width === 1 ? '1' : hexLiteral(2 ** expr.width - 1);
        return { text: `${low === '0' ? operand : `(${operand} >> ${low})`} & ${mask}`, strength: OPERATORS['&'][1] };
      }
      case 'table':
        return atom(element(variable(expr.table), this.value(expr.index)));
      case 'count':
        return atom(
          `Array.from({ length: ${expr.limit} }).filter((_, ${variable(expr.counter)}) => ${this.test(expr.condition)}).length`,
        );
      case 'call':
        return this.call(expr);
      default:
        throw new Error(`no spelling for ${expr.op}`);
    }
  }

  private binary({ operator, left, right }: Extract<Expr, { op: 'binary' }>): Code {
    const [text, strength] = OPERATORS[operator];
    if (operator === 'and' || operator === 'or') {
      // Brackets round && inside ||, for the reader.
      const side = (expr: Expr): string =>
        this.test(expr, expr.op === 'binary' && expr.operator === operator ? strength : OPERATORS['=='][1]);
      return { text: `${side(left)} ${text} ${side(right)}`, strength, isBoolean: true };
    }
    const isComparison = COMPARISONS.has(operator);
    const weakest = BIT_OPERATORS.has(operator) ? UNARY : isComparison ? OPERATORS['+'][1] : strength;
    const rightWeakest = weakest === strength ? weakest + 1 : weakest;
    return {
      text: `${this.value(left, weakest)} ${text} ${this.value(right, rightWeakest)}`,
      strength,
      isBoolean: isComparison,
    };
  }

  private call({ name, args }: Extract<Expr, { op: 'call' }>): Code {
    if (name === 'near')
      return {
        text: `Math.abs(${this.factor(args[0])} - ${this.factor(args[1])}) < 1e-6`,
        strength: OPERATORS['<'][1],
        isBoolean: true,
      };
    if (name === 'pick') {
      const [index, ...options] = args;
      if (index.op === 'number') return this.code(options[index.value] ?? options[options.length - 1]);
      // Each arm repeats the index, so a pick inside it would double the code at every level.
      if ([...subexpressions(index)].some((part) => part.op === 'call' && part.name === 'pick'))
        return atom(element(`[${options.map((option) => this.value(option)).join(', ')}]`, this.value(index)));
      const arms = options.map((option, at) =>
        at === options.length - 1
          ? this.value(option, UNARY)
          : `${this.value(index, UNARY)} === ${at} ? ${this.value(option, UNARY)}`,
      );
      return { text: arms.join(' : '), strength: CHOICE };
    }
    if (name !== 'cat') return atom(`Math.${name}(${args.map((arg) => this.value(arg)).join(', ')})`);
    let shift = 0;
    const parts = args.toReversed().map((arg) => {
      const part = shift > 0 ? `(${this.value(arg, UNARY)} << ${shift})` : this.value(arg, UNARY);
      shift += arg.type.kind === 'whole' ? arg.type.width : 0;
      return part;
    });
    return { text: parts.reverse().join(' | '), strength: OPERATORS['|'][1] };
  }
}
