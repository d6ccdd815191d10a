import type { Form } from '../../codegen/form.js';
import { inDependencyOrder } from '../../codegen/language/chains.js';
import type { Body, Expr } from '../../codegen/language/expression.js';
import { BINARY, LEVELS } from '../../codegen/language/operators.js';
import type { Wiring } from '../../sim/contract.js';

export type Locals = Readonly<Record<string, number>>;

/** What an expression can read. */
export interface ChipState {
  readonly now: number;
  readonly pins: number;
  readonly unknown: number;
  readonly wiring: Wiring;
  readonly registers: Readonly<Record<string, number>>;
  readonly ram: Uint8Array;
  readonly written: Uint8Array;
  /** Goes up whenever anything else here changes, so that a wire is only worked out once in between. */
  readonly version: number;
}

/** Hears which way each guard went. A guard is known by its condition. */
export type GuardListener = (condition: Expr, outcome: boolean, locals: Locals) => void;

const NO_LOCALS: Locals = {};

type Calculation = (on: Evaluator, locals: Locals) => number;

/** -1 outside the RAM. */
function addressOf({ ram: { pages, columns } }: Form, page: number, column: number): number {
  return page >= 0 && page < pages && column >= 0 && column < columns ? page * columns + column : -1;
}

function wordOf(expr: Expr, { wiring }: ChipState): string {
  if (expr.op !== 'name') return expr.op === 'word' ? expr.text : '';
  return expr.name === 'bus' ? wiring.bus : String(wiring.values[expr.name]);
}

/** Turns each expression of a spec into a function once, since walking it at every pin change is several times slower. */
class Calculations {
  readonly definitions: ReadonlyMap<string, Expr>;
  /** Where an evaluator keeps the value of each param and wire. */
  private readonly slots: ReadonlyMap<string, number>;
  private readonly known = new Map<Expr, Calculation>();

  constructor(private readonly form: Form) {
    this.definitions = new Map([...form.params, ...form.wires].map(({ name, value }) => [name, value]));
    this.slots = new Map([...this.definitions.keys()].map((name, slot) => [name, slot]));
    // Compile the definitions in dependency order, so that a long chain of them does not recurse.
    for (const { definition } of inDependencyOrder([...form.params, ...form.wires])) this.of(definition.value);
  }

  of(expr: Expr): Calculation {
    let calculation = this.known.get(expr);
    if (!calculation) {
      calculation = this.build(expr);
      this.known.set(expr, calculation);
    }
    return calculation;
  }

  private build(expr: Expr): Calculation {
    switch (expr.op) {
      case 'number':
      case 'level': {
        const value = expr.op === 'number' ? expr.value : LEVELS.indexOf(expr.text);
        return () => value;
      }
      case 'name':
        return this.name(expr);
      case 'pin':
      case 'unknown': {
        const [bit, mask] = [expr.pin.bit, (1 << expr.pin.width) - 1];
        if (expr.op === 'pin') return ({ state }) => (state.pins >> bit) & mask;
        return ({ state }) => Math.sign((state.unknown >> bit) & mask);
      }
      case 'given':
        return ({ state }) => Number(state.wiring.given.has(expr.setting));
      case 'not':
      case 'negate': {
        const operand = this.of(expr.operand);
        return expr.op === 'not' ? (on, locals) => 1 - operand(on, locals) : (on, locals) => -operand(on, locals);
      }
      case 'binary':
        return this.binary(expr);
      case 'if': {
        const { condition } = expr;
        const [test, whenTrue, whenFalse] = [condition, expr.whenTrue, expr.whenFalse].map((part) => this.of(part));
        return (on, locals) => (on.noted(condition, test(on, locals), locals) ? whenTrue : whenFalse)(on, locals);
      }
      case 'bits': {
        const [operand, low, values] = [this.of(expr.operand), this.of(expr.low), 1 << expr.width];
        return (on, locals) => (operand(on, locals) >> low(on, locals)) % values;
      }
      case 'table':
        return this.choice(expr.index, this.form.tables.find(({ name }) => name === expr.table)?.values ?? []);
      case 'ram':
        return this.cell('ram', expr.page, expr.column);
      case 'call':
        return this.call(expr);
      default:
        throw new Error(`${expr.op} has no value outside an invariant`);
    }
  }

  private name({ name, role }: Extract<Expr, { op: 'name' }>): Calculation {
    if (role === 'register') return ({ state }) => state.registers[name];
    if (role === 'setting') return ({ state }) => Number(state.wiring.values[name]);
    if (role === 'now') return ({ state }) => state.now;
    if (role === 'local' || role === 'fact') return (_, locals) => locals[name];
    const definition = this.of(this.definitions.get(name) as Expr);
    const slot = this.slots.get(name) as number;
    return (on, locals) => {
      const { version } = on.state;
      if (on.versions[slot] !== version) {
        on.values[slot] = definition(on, locals);
        on.versions[slot] = version;
      }
      return on.values[slot];
    };
  }

  private binary({ operator, left, right }: Extract<Expr, { op: 'binary' }>): Calculation {
    if (left.type.kind === 'word')
      return ({ state }) => Number((wordOf(left, state) === wordOf(right, state)) === (operator === '=='));
    const [operate, first, second] = [BINARY[operator], this.of(left), this.of(right)];
    if (operator === 'and') return (on, locals) => first(on, locals) && second(on, locals);
    if (operator === 'or') return (on, locals) => first(on, locals) || second(on, locals);
    return (on, locals) => operate(first(on, locals), second(on, locals));
  }

  private choice(index: Expr, among: readonly Expr[]): Calculation {
    const [chosen, options] = [this.of(index), among.map((option) => this.of(option))];
    return (on, locals) => options[chosen(on, locals)](on, locals);
  }

  private cell(memory: 'ram' | 'written', page: Expr, column: Expr): Calculation {
    const [y, x] = [this.of(page), this.of(column)];
    return (on, locals) => on.state[memory][addressOf(this.form, y(on, locals), x(on, locals))] ?? 0;
  }

  private call({ name, args }: Extract<Expr, { op: 'call' }>): Calculation {
    if (name === 'written') return this.cell('written', args[0], args[1]);
    if (name === 'pick') return this.choice(args[0], args.slice(1));
    const parts = args.map((arg) => this.of(arg));
    if (name === 'cat') {
      const weights = args.map(({ type }) => 2 ** (type.kind === 'whole' ? type.width : 0));
      return (on, locals) => parts.reduce((high, part, index) => high * weights[index] + part(on, locals), 0);
    }
    if (name === 'near') return (on, locals) => Number(Math.abs(parts[0](on, locals) - parts[1](on, locals)) < 1e-6);
    const operate = Math[name as 'min' | 'max'];
    return (on, locals) => operate(...parts.map((part) => part(on, locals)));
  }
}

const calculationsOf = new WeakMap<Form, Calculations>();

/** Works out expressions on one state. It shares no code with the emitters, which is what makes it a check on them. */
export class Evaluator {
  /** The last value of each param and wire, and the version of the state that it was worked out from. */
  readonly values: number[];
  readonly versions: number[];
  private readonly calculations: Calculations;

  constructor(
    private readonly form: Form,
    readonly state: ChipState,
    private readonly probe?: GuardListener,
  ) {
    this.calculations = calculationsOf.get(form) ?? new Calculations(form);
    calculationsOf.set(form, this.calculations);
    this.values = Array(this.calculations.definitions.size).fill(Number.NaN);
    this.versions = Array(this.values.length).fill(-1);
  }

  definition(name: string): Expr | undefined {
    return this.calculations.definitions.get(name);
  }

  address(page: Expr, column: Expr, locals: Locals): number {
    return addressOf(this.form, this.value(page, locals), this.value(column, locals));
  }

  /** Tells the probe of a guard's value, and returns whether it holds. */
  noted(condition: Expr, value: number, locals: Locals): boolean {
    this.probe?.(condition, value !== 0, locals);
    return value !== 0;
  }

  guard(condition: Expr, locals: Locals): boolean {
    return this.noted(condition, this.value(condition, locals), locals);
  }

  body({ lets, value }: Body, given: Locals): number {
    const locals = { ...given };
    for (const binding of lets) locals[binding.name] = this.value(binding.value, locals);
    return this.value(value, locals);
  }

  /** For an expression with no locals that is read often. */
  reader(expr: Expr): () => number {
    const calculation = this.calculations.of(expr);
    return () => calculation(this, NO_LOCALS);
  }

  value(expr: Expr, locals: Locals): number {
    return this.calculations.of(expr)(this, locals);
  }
}
