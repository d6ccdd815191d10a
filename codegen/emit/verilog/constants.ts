import type { Setting, Table } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import type { Expr } from '../../language/expression.js';
import { bitsFor, constantOf, unionOf } from '../../language/types.js';
import type { Netlist } from '../../lower/netlist.js';
import { Writer } from '../writer.js';
import type { Speller } from './expression.js';
import {
  bitsOf,
  canBeNegative,
  comment,
  literal,
  type Names,
  rangeOf,
  realLiteral,
  stringLiteral,
  Variable,
} from './syntax.js';

/** An entry of the module's parameter list or port list. */
export interface ListEntry {
  readonly code: string;
  readonly doc: string;
}

/**
 * What does not change during a run. Settings become the module's parameters, params become localparams, and tables
 * become functions. Each is declared when it is first asked for.
 */
export class Constants {
  readonly parameters: (ListEntry & { readonly name: string })[] = [];
  readonly localparams = new Writer();
  readonly functions = new Writer();
  private readonly known = new Map<string, Variable>();

  constructor(
    private readonly netlist: Netlist,
    private readonly names: Names,
    private readonly speller: () => Speller,
  ) {}

  setting(name: string, type: 'integer' | 'real'): Variable {
    const { sameAs, doc } = this.settingNamed(name);
    const value = Number(this.settingNamed(sameAs ?? name).default ?? 0);
    return this.parameter(name, type, type === 'real' ? realLiteral(value) : String(value), doc);
  }

  given(setting: string): Variable {
    return this.parameter(`${setting}_given`, '[0:0]', "1'b0", `1 if the board gives ${setting}`, 1);
  }

  settingNamed(name: string): Setting {
    return this.netlist.settings.find((setting) => setting.name === name) as Setting;
  }

  param(expr: Expr & { op: 'name' }): Variable {
    return this.once(`param ${expr.name}`, () => {
      const name = this.names.of('spec', expr.name);
      const value = constantOf(expr);
      const definition = this.netlist.params.find((param) => param.name === expr.name)?.value as Expr;
      const spell = this.speller();
      const text = expr.type.kind === 'whole' ? (value ?? spell.sized(definition, 32)) : spell.real(definition);
      this.localparams.line(`localparam ${expr.type.kind === 'whole' ? 'integer' : 'real'} ${name} = ${text};`);
      return new Variable(name, 32, true);
    });
  }

  private parameter(setting: string, type: string, value: string, doc: string, width = 32): Variable {
    return this.once(`parameter ${setting}`, () => {
      const name = this.names.of('parameter', setting.toUpperCase());
      this.parameters.push({ name, code: `parameter ${type} ${name} = ${value}`, doc });
      return new Variable(name, width, width === 32);
    });
  }

  choiceIs(
    { name, doc, choices = [], default: usual }: Pick<Setting, 'name' | 'doc' | 'choices' | 'default'>,
    word: string,
  ): string {
    const longest = Math.max(...choices.map((choice) => choice.length));
    const help = `${doc}: ${choices.map(stringLiteral).join(' or ')}`;
    return `${this.parameter(name, `[8*${longest}-1:0]`, stringLiteral(String(usual)), help).name} == ${stringLiteral(word)}`;
  }

  table(name: string): Variable {
    return this.once(`table ${name}`, () => {
      const { values, source, at } = this.netlist.tables.find((table) => table.name === name) as Table;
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

  /** The name of a function that keeps the low bits of a value. */
  truncation(from: number, to: number): string {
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

  private once(key: string, declare: () => Variable): Variable {
    const constant = this.known.get(key) ?? declare();
    this.known.set(key, constant);
    return constant;
  }
}
