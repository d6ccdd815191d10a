import type { Binding, Body, Expr, PinBits } from '../../../codegen/language/expression.js';
import { LEVELS } from '../../../codegen/language/operators.js';
import type { Netlist } from '../../../codegen/lower/netlist.js';
import { real } from '../smt/reals.js';
import { and, boolean, FALSE, implies, isConstant, ite, make, not, or, type Term } from '../smt/term.js';
import {
  arithmetic,
  asBool,
  asWhole,
  atMost,
  bitsOf,
  bounded,
  chosenBy,
  countOf,
  equal,
  fromBits,
  isValue,
  less,
  whole,
  wrapped,
} from '../smt/wholes.js';
import { asType, choice, FUNCTIONS, isEqual, operate } from './operators.js';
import type { OpenSettings } from './settings.js';
import { registerOf, type State, type Store } from './state.js';

export type LocalTerms = Readonly<Record<string, Term>>;

/** A chip on one bus. */
export interface Circuit {
  readonly netlist: Netlist;
  readonly bus: string;
  readonly settings: OpenSettings;
  /** The params and wires. */
  readonly definitions: ReadonlyMap<string, Expr>;
  view(state: State): View;
}

const isAt = (store: Store, page: Term, column: Term): Term =>
  and(store.when, equal(store.page, page), equal(store.column, column));

/** Turns expressions into terms, in one state. An invariant's view also has the state that `past` reads. */
export class View {
  private readonly named = new Map<string, Term>();

  constructor(
    private readonly circuit: Circuit,
    readonly state: State,
    private readonly past: State = state,
  ) {}

  truth(expr: Expr, locals: LocalTerms = {}): Term {
    return asBool(this.value(expr, locals));
  }

  number(expr: Expr, locals: LocalTerms = {}): Term {
    return asWhole(this.value(expr, locals));
  }

  withLets(lets: readonly Binding[], given: LocalTerms): LocalTerms {
    const locals = { ...given };
    for (const { name, value } of lets) locals[name] = this.value(value, locals);
    return locals;
  }

  /** A param, a wire or a register. */
  valueNamed(name: string): Term {
    const definition = this.circuit.definitions.get(name);
    const term = this.named.get(name) ?? (definition ? this.value(definition, {}) : registerOf(this.state, name));
    this.named.set(name, term);
    return term;
  }

  value(expr: Expr, locals: LocalTerms = {}): Term {
    const { state, circuit } = this;
    switch (expr.op) {
      case 'number':
        return (expr.type.kind === 'real' ? real : whole)(expr.value);
      case 'level':
        return whole(LEVELS.indexOf(expr.text));
      case 'name':
        if (expr.role === 'setting') return circuit.settings.named(expr.name).value;
        if (expr.role === 'now') return state.now;
        if (expr.role === 'fact' && expr.name === 'db_driven') return not(isValue(this.dataOut, -1));
        return expr.role === 'local' || expr.role === 'fact' ? locals[expr.name] : this.valueNamed(expr.name);
      case 'pin':
        return expr.pin.width === 1 ? state.levels[expr.pin.bit] : fromBits(slice(state.levels, expr.pin));
      case 'unknown':
        return or(...slice(state.unknown, expr.pin));
      case 'given':
        return circuit.settings.named(expr.setting).isGiven;
      case 'not':
        return not(this.truth(expr.operand, locals));
      case 'negate':
        return operate('-', whole(0), this.value(expr.operand, locals));
      case 'binary':
        if (expr.left.type.kind === 'word') return this.compareWords(expr.left, expr.operator, expr.right, locals);
        return operate(expr.operator, this.value(expr.left, locals), this.value(expr.right, locals));
      case 'if': {
        const condition = this.truth(expr.condition, locals);
        if (isConstant(condition)) return this.value(condition.min ? expr.whenTrue : expr.whenFalse, locals);
        return choice(condition, this.value(expr.whenTrue, locals), this.value(expr.whenFalse, locals));
      }
      case 'bits':
        return wrapped(arithmetic('>>', this.number(expr.operand, locals), this.number(expr.low, locals)), expr.width);
      case 'table': {
        const [table] = circuit.netlist.tables.filter(({ name }) => name === expr.table);
        return this.picked(expr, expr.index, table.values, locals);
      }
      case 'ram':
        return this.cell(this.number(expr.page, locals), this.number(expr.column, locals)).byte;
      case 'count':
        return countOf(
          Array.from({ length: expr.limit }, (_, n) =>
            this.truth(expr.condition, { ...locals, [expr.counter]: whole(n) }),
          ),
        );
      case 'call':
        return this.call(expr, locals);
      default:
        throw new Error(`${expr.op} has no value of its own`);
    }
  }

  private isWord(expr: Expr, word: string, locals: LocalTerms): Term {
    const { bus, settings, definitions } = this.circuit;
    if (expr.op === 'if') {
      const [a, b] = [expr.whenTrue, expr.whenFalse].map((branch) => this.isWord(branch, word, locals));
      return ite(this.truth(expr.condition, locals), a, b);
    }
    if (expr.op !== 'name') return boolean(expr.op === 'word' && expr.text === word);
    if (expr.name === 'bus') return boolean(bus === word);
    const definition = definitions.get(expr.name);
    if (definition) return this.isWord(definition, word, locals);
    const { setting, value } = settings.named(expr.name);
    return isValue(value, setting.choices?.indexOf(word) ?? -1);
  }

  private compareWords(left: Expr, operator: string, right: Expr, locals: LocalTerms): Term {
    const words = left.type.kind === 'word' ? left.type.choices : [];
    const same = or(...words.map((word) => and(this.isWord(left, word, locals), this.isWord(right, word, locals))));
    return operator === '==' ? same : not(same);
  }

  private picked({ type }: Expr, index: Expr, options: readonly Expr[], locals: LocalTerms): Term {
    const at = this.number(index, locals);
    const option = (value: number): Term => asType(this.value(options[value], locals), type);
    return chosenBy(at, option, Math.max(at.min, 0), Math.min(at.max, options.length - 1));
  }

  private call(expr: Extract<Expr, { op: 'call' }>, locals: LocalTerms): Term {
    const { name, args } = expr;
    const { netlist } = this.circuit;
    if (name === 'past') return this.circuit.view(this.past).value(args[0], locals);
    if (name === 'pick') return this.picked(expr, args[0], args.slice(1), locals);
    if (name === 'ram_unchanged') return this.isRamUnchanged;
    const values = args.map((arg) => this.value(arg, locals));
    if (name in FUNCTIONS) return FUNCTIONS[name](...values);
    const numbers = values.map(asWhole);
    if (name === 'written') return this.cell(numbers[0], numbers[1]).isWritten;
    if (name === 'SEG') return this.body(netlist.seg.level, { data: this.segData(numbers[0]) });
    if (name === 'COM') return this.body(netlist.com.level, { data: this.body(netlist.com.data, { n: numbers[0] }) });
    if (name !== 'cat') throw new Error(`${name}() is about a whole frame`);
    return fromBits(
      args
        .toReversed()
        .flatMap(({ type }, at) => bitsOf(numbers[args.length - 1 - at], type.kind === 'whole' ? type.width : 0)),
    );
  }

  body({ lets, value }: Body, locals: LocalTerms): Term {
    return this.number(value, this.withLets(lets, locals));
  }

  /** What a SEG driver has. If there is a latch, that is what it last took, and `label` names what it held before. */
  private latched(body: Body, label: string, n: Term): Term {
    if (this.circuit.netlist.seg.latch.length === 0) return this.body(body, { n });
    return this.state.loads.reduce(
      (held, { when, from }) => ite(when, this.circuit.view(from).body(body, { n }), held),
      this.state.startedEmpty ? whole(0) : bounded('apply', [n], label, 0, mostOf(body)),
    );
  }

  segData(n: Term): Term {
    return this.latched(this.circuit.netlist.seg.data, 'SEG latch', n);
  }

  segDefined(n: Term): Term {
    const { defined } = this.circuit.netlist.seg;
    return defined ? this.latched(defined, 'SEG latch is defined', n) : whole(1);
  }

  /** A byte of RAM. It is 0 outside the RAM and where it was never written. */
  cell(page: Term, column: Term): { isWritten: Term; byte: Term } {
    const { pages, columns } = this.circuit.netlist.ram;
    const within = (index: Term, count: number): Term => and(atMost(whole(0), index), less(index, whole(count)));
    const isInside = and(within(page, pages), within(column, columns));
    let isWritten = this.state.startedEmpty ? FALSE : and(isInside, make('apply', 'bool', [page, column], 'written()'));
    let byte = ite(isWritten, bounded('apply', [page, column], 'ram()', 0, 0xff), whole(0));
    for (const store of this.state.stores) {
      const isHit = isAt(store, page, column);
      [isWritten, byte] = [or(isHit, isWritten), ite(isHit, store.value, byte)];
    }
    return { isWritten, byte };
  }

  /** Only a cell that was stored to since `past` can differ. */
  get isRamUnchanged(): Term {
    const before = this.circuit.view(this.past);
    return and(
      ...this.state.stores.slice(this.past.stores.length).map(({ when, page, column }) => {
        const [now, then] = [this.cell(page, column), before.cell(page, column)];
        return implies(when, and(then.isWritten, isEqual(now.byte, then.byte)));
      }),
    );
  }

  /** What the chip puts on its data pins, as `Core.dataOut` gives it: -1 for nothing, and -2 for an undefined value. */
  get dataOut(): Term {
    const { netlist, bus } = this.circuit;
    return [netlist.dataOut, ...netlist.busDrives.filter((drive) => drive.bus === bus)].reduce(
      (otherwise, { when, defined, level }) =>
        ite(this.truth(when), ite(this.truth(defined), wrapped(this.number(level), 8), whole(-2)), otherwise),
      whole(-1),
    );
  }
}

const slice = (word: readonly Term[], { bit, width }: PinBits): Term[] => word.slice(bit, bit + width);
const mostOf = ({ value }: Body): number => (value.type.kind === 'whole' ? value.type.max : 0);
