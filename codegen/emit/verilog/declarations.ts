// Declares each parameter, table and wire when it is first named, so the module holds what it needs, in a legal order.

import type { DeclaredPin, Setting, Wire } from '../../declarations.js';
import { SCAN_SIGNALS } from '../../declarations.js';
import type { Problems } from '../../diagnostics/problems.js';
import { origin } from '../../diagnostics/source.js';
import { costlyAmong } from '../../language/chains.js';
import type { Expr, PinBits } from '../../language/expression.js';
import { NOW, Reads } from '../../language/reads.js';
import { bitsFor, constantOf, unionOf } from '../../language/types.js';
import type { Netlist } from '../../lower/netlist.js';
import { Writer } from '../writer.js';
import { type Namespace, Speller } from './expression.js';
import type { BitReader } from './instant-order.js';
import { readsLate } from './instant-order.js';
import {
  bitsOf,
  canBeNegative,
  comment,
  literal,
  Names,
  rangeOf,
  realLiteral,
  signalFor,
  stringLiteral,
  Variable,
} from './syntax.js';

type Name = Extract<Expr, { op: 'name' }>;

/** An entry of the module's parameter list or port list. */
export interface ListEntry {
  readonly code: string;
  readonly doc: string;
}

/**
 * Verilog has no nets of real numbers, so a real definition is written out wherever its name is used. If that would
 * expand more than this many definitions, a net holds the number's bits instead.
 */
export const MOST_SPELT_IN_PLACE = 50;

export class ModuleNames {
  readonly names = new Names();
  readonly parameters: ListEntry[] = [];
  readonly constants = new Writer();
  readonly functions = new Writer();
  readonly wires = new Writer();
  /** The nets and registers, for lint. */
  readonly signals: Variable[] = [];
  readonly outputWires: readonly Wire[];
  private readonly flow: Reads;
  private readonly costlyReals: ReadonlySet<string>;
  private readonly known = new Map<string, Variable>();

  constructor(
    readonly netlist: Netlist,
    private readonly problems: Problems,
  ) {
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
        name === 'bus' ? this.bus(word).read() : this.choiceIs(this.settingNamed(name), word),
      table: (name) => this.table(name),
      truncation: (from, to) => this.truncation(from, to),
    };
    return new Speller(scope);
  }

  /** A pin or a register. */
  stored(name: string, width: number): Variable {
    return this.net(`spec ${name}`, () => new Variable(this.names.of('spec', name), width));
  }

  /** The wire that is high while the straps choose this bus. */
  bus(name: string): Variable {
    return this.net(`bus ${name}`, () => {
      const { buses } = this.netlist;
      const differ = (a: Netlist['buses'][number], b: Netlist['buses'][number]): boolean =>
        a === b || Object.keys(a.straps).some((strap) => a.straps[strap] === 1 - b.straps[strap]);
      const straps = Object.entries(buses.find((bus) => bus.name === name)?.straps ?? {});
      const choices = buses.map((bus) => bus.name);
      const test = buses.every((a) => buses.every((b) => differ(a, b)))
        ? straps.map(([strap, level]) => (level ? '' : '!') + this.stored(strap, 1).read()).join(' && ') || "1'b1"
        : this.choiceIs({ name: 'bus', doc: 'The bus, since no straps choose it', choices, default: choices[0] }, name);
      const signal = new Variable(this.names.of('bus', `bus_${name}`), 1);
      this.wires.line(`wire ${signal.name} = ${test};`);
      return signal;
    });
  }

  wire(wire: Wire): Variable {
    const { name, value } = wire;
    const pin = this.netlist.pins.find((candidate) => candidate.name === name);
    if (pin?.kind === 'strap') return this.stored(name, 1);
    return this.net(`spec ${name}`, () => {
      const signal = signalFor(this.names.of('spec', name), value.type);
      const spell = this.speller();
      const text =
        pin?.kind === 'input' && value.op === 'if'
          ? `(${spell.bit(value.condition)}) ? (${spell.bit(value.whenTrue)}) : 1'bz`.replace(
              /\((\w+)\) (?=[?:])/g,
              '$1 ',
            )
          : spell.sized(value, signal.width);
      const opening = this.outputWires.includes(wire) ? `assign ${signal.name}` : `wire ${signal.declaration}`;
      this.wires.line(`${opening} = ${text}; ${comment(wire.source, origin(wire.at))}`);
      return signal;
    });
  }

  private once(key: string, declare: () => Variable): Variable {
    const signal = this.known.get(key) ?? declare();
    this.known.set(key, signal);
    return signal;
  }

  private net(key: string, declare: () => Variable): Variable {
    const signal = this.once(key, declare);
    if (!this.signals.includes(signal)) this.signals.push(signal);
    return signal;
  }

  private wireNamed(name: string): Wire {
    return this.netlist.wires.find((wire) => wire.name === name) as Wire;
  }

  private settingNamed(name: string): Setting {
    return this.netlist.settings.find((setting) => setting.name === name) as Setting;
  }

  private signal(expr: Expr): Variable {
    if (expr.op === 'pin' || expr.op === 'unknown') return this.pin(expr.pin);
    if (expr.op === 'given')
      return this.parameter(`${expr.setting}_given`, '[0:0]', "1'b0", `1 if the board gives ${expr.setting}`, 1);
    const { name, role, type } = expr as Name;
    if (role === 'register') return this.stored(name, type.kind === 'whole' ? type.width : 0);
    if (role === 'wire') return this.wire(this.wireNamed(name));
    if (role === 'param') return this.param(expr as Name);
    if (this.netlist.pins.some((pin) => pin.name === name)) return this.stored(name, 1);
    const setting = this.settingNamed(name);
    return this.parameter(name, 'integer', String(this.defaultOf(setting)), setting.doc);
  }

  private real(expr: Name): string | Expr {
    const { name, role } = expr;
    if (role === 'register') return this.stored(name, 1).read();
    if (role === 'wire') {
      const wire = this.wireNamed(name);
      const isNet = this.costlyReals.has(name) && !this.flow.reads([expr]).has(NOW);
      return isNet ? `$bitstoreal(${this.bitsOfReal(wire).read()})` : wire.value;
    }
    if (role === 'param') return this.param(expr).name;
    const setting = this.settingNamed(name);
    return this.parameter(name, 'real', realLiteral(this.defaultOf(setting)), setting.doc).name;
  }

  private bitsOfReal({ name, value, source, at }: Wire): Variable {
    return this.net(`spec ${name}`, () => {
      const signal = new Variable(this.names.of('spec', name), 64);
      const text = this.speller().real(value);
      this.wires.line(`wire ${signal.declaration} = $realtobits(${text}); ${comment(source, origin(at))}`);
      return signal;
    });
  }

  private defaultOf({ sameAs, default: own }: Setting): number {
    return Number((sameAs ? this.settingNamed(sameAs).default : own) ?? 0);
  }

  /** A pin, or a role such as SCLK, which is a wire from part of a pin. */
  private pin({ name, bit, width }: PinBits): Variable {
    const pin = this.pinAt(bit);
    const port = this.inOrder(pin);
    if (name === pin.name || name === `${pin.name}_in`) return port;
    return this.net(`role ${name}`, () => {
      const signal = new Variable(this.names.of('spec', name), width);
      this.wires.line(`wire ${signal.declaration} = ${port.read(bit - pin.bit, width)};`);
      return signal;
    });
  }

  pinAt(bit: number): DeclaredPin {
    return this.netlist.pins.filter((pin) => pin.kind === 'input' && bit >= pin.bit && bit < pin.bit + pin.width)[0];
  }

  /** A pin as it was just before this instant. */
  private before({ name, width, idle }: DeclaredPin): Variable {
    return this.net(`before ${name}`, () => {
      const port = this.stored(name, width).read();
      const held = new Variable(this.names.of('before', `${name}_before`), width);
      this.wires.line(
        `reg ${held.declaration} = ${literal(idle, width)};`,
        `always @(${port}) ${held.name} <= ${port};`,
      );
      return held;
    });
  }

  /** A pin as the logic sees it. */
  private inOrder(pin: DeclaredPin): Variable {
    const port = this.stored(pin.name, pin.width);
    const read: BitReader = (bit) => {
      const owner = this.pinAt(bit);
      const [now, before] = [this.stored(owner.name, owner.width), this.before(owner)].map((whole) =>
        whole.read(bit - owner.bit, 1),
      );
      return { now, before };
    };
    return this.net(`in order ${pin.name}`, () => {
      const late = this.netlist.buses.flatMap((bus) => {
        const condition = readsLate(pin, bus, read);
        return condition ? `(${this.bus(bus.name).read()} && ${condition})` : [];
      });
      if (late.length === 0) return port;
      const seen = new Variable(this.names.of('seen', `${pin.name}_seen`), pin.width);
      const before = this.before(pin).read();
      this.wires.line(
        comment(`${pin.name} is read as it was before a strobe edge that comes in the same instant.`),
        `wire ${seen.declaration} = ${late.join(' || ')} ? ${before} : ${port.read()};`,
      );
      return seen;
    });
  }

  private param(expr: Name): Variable {
    return this.once(`param ${expr.name}`, () => {
      const name = this.names.of('spec', expr.name);
      const value = constantOf(expr);
      const definition = this.netlist.params.find((param) => param.name === expr.name)?.value as Expr;
      const spell = this.speller();
      const text = expr.type.kind === 'whole' ? (value ?? spell.sized(definition, 32)) : spell.real(definition);
      this.constants.line(`localparam ${expr.type.kind === 'whole' ? 'integer' : 'real'} ${name} = ${text};`);
      return new Variable(name, 32, true);
    });
  }

  private parameter(setting: string, type: string, value: string, doc: string, width = 32): Variable {
    return this.once(`parameter ${setting}`, () => {
      const name = this.names.of('parameter', setting.toUpperCase());
      this.parameters.push({ code: `parameter ${type} ${name} = ${value}`, doc });
      return new Variable(name, width, width === 32);
    });
  }

  private choiceIs(
    { name, doc, choices = [], default: usual }: Pick<Setting, 'name' | 'doc' | 'choices' | 'default'>,
    word: string,
  ): string {
    const longest = Math.max(...choices.map((choice) => choice.length));
    const help = `${doc}: ${choices.map(stringLiteral).join(' or ')}`;
    return `${this.parameter(name, `[8*${longest}-1:0]`, stringLiteral(String(usual)), help).name} == ${stringLiteral(word)}`;
  }

  /** A wire that depends on the time becomes a function, since a continuous assignment would not follow the time. */
  private timedWire({ name, value, source, at }: Wire): string {
    return this.once(`timed ${name}`, () => {
      const signal = new Variable(this.names.of('spec', name), bitsOf(value.type));
      const text = this.speller(new Map(), 'now').sized(value, signal.width);
      this.wires.line(comment(source, origin(at)));
      this.wires.block(
        `function ${signal.declaration}(input real now);`,
        () => this.wires.line(`${signal.name} = ${text};`),
        'endfunction',
      );
      return signal;
    }).name;
  }

  private table(name: string): Variable {
    return this.once(`table ${name}`, () => {
      const { values, source, at } = this.netlist.tables.find(
        (table) => table.name === name,
      ) as Netlist['tables'][number];
      const type = unionOf(values.map((value) => value.type));
      const signal = new Variable(this.names.of('spec', name), bitsOf(type), canBeNegative(type));
      const spell = this.speller();
      const indexWidth = bitsFor(values.length - 1);
      const entries = values.map((value, index) => {
        const label = index === values.length - 1 ? 'default' : literal(index, indexWidth);
        return `${label}: ${signal.name} = ${type.kind === 'whole' ? spell.sized(value, signal.width) : spell.real(value)};`;
      });
      const out = this.functions;
      out.gap();
      out.line(comment(source, origin(at)));
      out.block(
        `function ${type.kind === 'whole' ? rangeOf(signal.width) : 'real '}${signal.name}(input ${rangeOf(indexWidth)}index);`,
        () => out.block('case (index)', () => out.line(...entries), 'endcase'),
        'endfunction',
      );
      return signal;
    });
  }

  private truncation(from: number, to: number): string {
    return this.once(`truncation ${from} ${to}`, () => {
      const name = this.names.of('truncation', `low_${to}_of_${from}`);
      const out = this.functions;
      out.gap();
      out.block(
        `function ${rangeOf(to)}${name}(input ${rangeOf(from)}value);`,
        () => out.line(`reg ${rangeOf(from - to)}unused;`, `{unused, ${name}} = value;`),
        'endfunction',
      );
      return new Variable(name, to);
    }).name;
  }
}
