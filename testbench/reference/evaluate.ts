import type { Form } from '../../codegen/form.js';
import type { Body, Expr } from '../../codegen/language/expression.js';
import { BINARY, LEVELS } from '../../codegen/language/operators.js';
import type { Wiring } from '../../sim/contract.js';

export type Locals = Readonly<Record<string, number>>;

/** What an expression can read. */
export interface State {
  readonly now: number;
  readonly pins: number;
  readonly unknown: number;
  readonly wiring: Wiring;
  readonly registers: Readonly<Record<string, number>>;
  readonly ram: Uint8Array;
  readonly written: Uint8Array;
}

/** Hears which way each guard went. A guard is known by its condition. */
export type GuardListener = (condition: Expr, outcome: boolean) => void;

/** Works out expressions by walking them. It shares no code with the emitters, which is what makes it a check on them. */
export class Evaluator {
  private readonly definitions: ReadonlyMap<string, Expr>;
  private readonly tables: ReadonlyMap<string, readonly Expr[]>;

  constructor(
    private readonly form: Form,
    private readonly state: State,
    private readonly probe?: GuardListener,
  ) {
    this.definitions = new Map([...form.params, ...form.wires].map(({ name, value }) => [name, value]));
    this.tables = new Map(form.tables.map(({ name, values }) => [name, values]));
  }

  definition(name: string): Expr | undefined {
    return this.definitions.get(name);
  }

  /** -1 outside the RAM. */
  address(page: Expr, column: Expr, locals: Locals): number {
    const { pages, columns } = this.form.ram;
    const [y, x] = [this.value(page, locals), this.value(column, locals)];
    return y >= 0 && y < pages && x >= 0 && x < columns ? y * columns + x : -1;
  }

  guard(condition: Expr, locals: Locals): boolean {
    const outcome = this.value(condition, locals) !== 0;
    this.probe?.(condition, outcome);
    return outcome;
  }

  body({ lets, value }: Body, given: Locals): number {
    const locals = { ...given };
    for (const binding of lets) locals[binding.name] = this.value(binding.value, locals);
    return this.value(value, locals);
  }

  value(expr: Expr, locals: Locals): number {
    const { state } = this;
    switch (expr.op) {
      case 'number':
        return expr.value;
      case 'level':
        return LEVELS.indexOf(expr.text);
      case 'name':
        if (expr.role === 'register') return state.registers[expr.name];
        if (expr.role === 'setting') return Number(state.wiring.values[expr.name]);
        if (expr.role === 'now') return state.now;
        return expr.role === 'local' || expr.role === 'fact'
          ? locals[expr.name]
          : this.value(this.definitions.get(expr.name) as Expr, locals);
      case 'pin':
        return (state.pins >> expr.pin.bit) & ((1 << expr.pin.width) - 1);
      case 'unknown':
        return Math.sign((state.unknown >> expr.pin.bit) & ((1 << expr.pin.width) - 1));
      case 'given':
        return Number(state.wiring.given.has(expr.setting));
      case 'not':
        return 1 - this.value(expr.operand, locals);
      case 'negate':
        return -this.value(expr.operand, locals);
      case 'binary':
        if (expr.left.type.kind === 'word')
          return Number((this.word(expr.left) === this.word(expr.right)) === (expr.operator === '=='));
        return BINARY[expr.operator](this.value(expr.left, locals), this.value(expr.right, locals));
      case 'if':
        return this.value(this.guard(expr.condition, locals) ? expr.whenTrue : expr.whenFalse, locals);
      case 'bits':
        return (this.value(expr.operand, locals) >> this.value(expr.low, locals)) % (1 << expr.width);
      case 'table':
        return this.value((this.tables.get(expr.table) ?? [])[this.value(expr.index, locals)], locals);
      case 'ram':
        return state.ram[this.address(expr.page, expr.column, locals)] ?? 0;
      case 'call':
        return this.call(expr, locals);
      default:
        throw new Error(`${expr.op} has no value outside an invariant`);
    }
  }

  private word(expr: Expr): string {
    if (expr.op !== 'name') return expr.op === 'word' ? expr.text : '';
    return expr.name === 'bus' ? this.state.wiring.bus : String(this.state.wiring.values[expr.name]);
  }

  private call({ name, args }: Extract<Expr, { op: 'call' }>, locals: Locals): number {
    if (name === 'written') return this.state.written[this.address(args[0], args[1], locals)] ?? 0;
    if (name === 'pick') return this.value(args[1 + this.value(args[0], locals)], locals);
    const values = args.map((arg) => this.value(arg, locals));
    if (name === 'cat')
      return args.reduce(
        (high, { type }, index) => high * 2 ** (type.kind === 'whole' ? type.width : 0) + values[index],
        0,
      );
    if (name === 'near') return Number(Math.abs(values[0] - values[1]) < 1e-6);
    return Math[name as 'min' | 'max'](...values);
  }
}
