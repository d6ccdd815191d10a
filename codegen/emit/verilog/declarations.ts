// Gives each name in an expression its Verilog. A wire is declared when it is first named, so the module holds only what
// it needs, in a legal order.

import { SCAN_SIGNALS, type Wire } from '../../declarations.js';
import type { Problems } from '../../diagnostics/problems.js';
import { origin } from '../../diagnostics/source.js';
import { costlyAmong } from '../../language/chains.js';
import type { Expr } from '../../language/expression.js';
import { NOW, Reads } from '../../language/reads.js';
import type { Netlist } from '../../lower/netlist.js';
import { Constants } from './constants.js';
import { choice, type Namespace, Speller } from './expression.js';
import { InputWires } from './inputs.js';
import { ModuleNets } from './nets.js';
import { bitsOf, comment, signalFor, Variable } from './syntax.js';

type Name = Extract<Expr, { op: 'name' }>;

/**
 * Verilog has no nets of real numbers, so a real definition is written out wherever its name is used. If that would
 * expand more than this many definitions, a net holds the number's bits instead.
 */
export const MOST_SPELT_IN_PLACE = 50;

export class ModuleDeclarations {
  readonly nets = new ModuleNets();
  readonly names = this.nets.names;
  readonly constants: Constants;
  readonly inputs: InputWires;
  readonly outputWires: readonly Wire[];
  private readonly flow: Reads;
  private readonly costlyReals: ReadonlySet<string>;
  private readonly timedWires = new Set<string>();

  constructor(
    readonly netlist: Netlist,
    private readonly problems: Problems,
  ) {
    this.constants = new Constants(netlist, this.names, () => this.speller());
    this.inputs = new InputWires(netlist, this.nets, this.constants);
    this.flow = new Reads(netlist.wires);
    this.costlyReals = costlyAmong(
      netlist.wires.filter(({ kind }) => kind === 'analog'),
      MOST_SPELT_IN_PLACE,
    );
    // The names that a user sees are reserved first, so that no internal name takes them.
    this.names.of('module', netlist.name);
    for (const { name } of [...netlist.pins, ...netlist.registers, ...netlist.wires, ...netlist.params])
      this.names.of('spec', name);
    this.outputWires = netlist.wires.filter(
      ({ kind, name }) => kind === 'output' || (kind === 'wire' && SCAN_SIGNALS.includes(name)),
    );
  }

  /**
   * `now` is the Verilog text for the time. It is absent in a continuous assignment, since the passing of time does not
   * make Verilog evaluate one again.
   */
  speller(locals: ReadonlyMap<string, Variable | Expr> = new Map(), now?: string): Speller {
    const time = ({ at }: Expr): string =>
      now ??
      this.problems.fail(at, 'in Verilog, an output cannot depend on the time', 'Latch the value in a register.');
    const scope: Namespace = {
      netlist: this.netlist,
      signal: (expr) => {
        const local = expr.op === 'name' && expr.role === 'local' && locals.get(expr.name);
        return local instanceof Variable ? local : this.signal(expr);
      },
      real: (expr) => {
        if (expr.role !== 'local') return expr.role === 'now' ? time(expr) : this.real(expr);
        const local = locals.get(expr.name);
        return local instanceof Variable ? `$bitstoreal(${local.read()})` : (local as Expr);
      },
      tooLong: ({ at }) =>
        this.problems.fail(at, 'in Verilog, this would be longer than 1 MB', 'Give its inner parts names under wires.'),
      timed: (expr) =>
        expr.op === 'name' && expr.role === 'wire' && this.flow.reads([expr]).has(NOW)
          ? `${this.timedWire(this.wireNamed(expr.name))}(${time(expr)})`
          : undefined,
      wordIs: ({ name }, word) =>
        name === 'bus'
          ? this.inputs.bus(word).read()
          : this.constants.choiceIs(this.constants.settingNamed(name), word),
      table: (name) => this.constants.table(name),
      truncation: (from, to) => this.constants.truncation(from, to),
    };
    return new Speller(scope);
  }

  wire(wire: Wire): Variable {
    const { name, value } = wire;
    const pin = this.netlist.pins.find((candidate) => candidate.name === name);
    if (pin?.kind === 'strap') return this.nets.stored(name, 1);
    return this.nets.once(`spec ${name}`, () => {
      const signal = signalFor(this.names.of('spec', name), value.type);
      const spell = this.speller();
      const text =
        pin?.kind === 'input' && value.op === 'if'
          ? choice(spell.bit(value.condition), spell.bit(value.whenTrue), "1'bz")
          : spell.sized(value, signal.width);
      const opening = this.outputWires.includes(wire) ? `assign ${signal.name}` : `wire ${signal.declaration}`;
      this.nets.out.line(`${opening} = ${text}; ${comment(wire.source, origin(wire.at))}`);
      return signal;
    });
  }

  private wireNamed(name: string): Wire {
    return this.netlist.wires.find((wire) => wire.name === name) as Wire;
  }

  private signal(expr: Expr): Variable {
    if (expr.op === 'pin' || expr.op === 'unknown') return this.inputs.pin(expr.pin);
    if (expr.op === 'given') return this.constants.given(expr.setting);
    const { name, role, type } = expr as Name;
    if (role === 'register') return this.nets.stored(name, type.kind === 'whole' ? type.width : 0);
    if (role === 'wire') return this.wire(this.wireNamed(name));
    if (role === 'param') return this.constants.param(expr as Name);
    if (this.netlist.pins.some((pin) => pin.name === name)) return this.nets.stored(name, 1);
    return this.constants.setting(name, 'integer');
  }

  private real(expr: Name): string | Expr {
    const { name, role } = expr;
    if (role === 'register') return this.nets.stored(name, 1).read();
    if (role === 'wire') {
      const wire = this.wireNamed(name);
      const isNet = this.costlyReals.has(name) && !this.flow.reads([expr]).has(NOW);
      return isNet ? `$bitstoreal(${this.bitsOfReal(wire).read()})` : wire.value;
    }
    return (role === 'param' ? this.constants.param(expr) : this.constants.setting(name, 'real')).name;
  }

  private bitsOfReal({ name, value, source, at }: Wire): Variable {
    return this.nets.once(`spec ${name}`, () => {
      const signal = new Variable(this.names.of('spec', name), 64);
      const text = this.speller().real(value);
      this.nets.out.line(`wire ${signal.declaration} = $realtobits(${text}); ${comment(source, origin(at))}`);
      return signal;
    });
  }

  /** A wire that depends on the time becomes a function, since a continuous assignment would not follow the time. */
  private timedWire({ name, value, source, at }: Wire): string {
    const signal = new Variable(this.names.of('spec', name), bitsOf(value.type));
    if (this.timedWires.has(name)) return signal.name;
    this.timedWires.add(name);
    const text = this.speller(new Map(), 'now').sized(value, signal.width);
    const { out } = this.nets;
    out.line(comment(source, origin(at)));
    out.block(
      `function ${signal.declaration}(input real now);`,
      () => out.line(`${signal.name} = ${text};`),
      'endfunction',
    );
    return signal.name;
  }
}
