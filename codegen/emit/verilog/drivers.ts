// The SEG and COM outputs, and the data bus.

import type { BusDrive, Output } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import { costlyAmong } from '../../language/chains.js';
import type { Body, Expr } from '../../language/expression.js';
import { whole } from '../../language/types.js';
import type { Writer } from '../writer.js';
import { MOST_SPELT_IN_PLACE, type ModuleDeclarations } from './declarations.js';
import { choice, operand } from './expression.js';
import { comment, literal, SETTLE, signalFor, Variable } from './syntax.js';

/** The wires for the `let` names that a body needs, and then the statement that `finish` makes of its value. */
function bodyLines(
  declarations: ModuleDeclarations,
  { lets, value }: Body,
  width: number,
  subject: string,
  source: Variable,
  finish: (value: string) => string,
): string[] {
  const locals = new Map<string, Variable | Expr>([[subject, source]]);
  const isReal = ({ type }: Expr): boolean => type.kind === 'real';
  const costly = costlyAmong(
    lets.filter((binding) => isReal(binding.value)),
    MOST_SPELT_IN_PLACE,
  );
  for (const { name, value: definition } of lets) {
    const net = (): string => declarations.names.of('local', name);
    if (isReal(definition)) locals.set(name, costly.has(name) ? new Variable(net(), 64) : definition);
    else locals.set(name, signalFor(net(), definition.type));
  }
  const spell = declarations.speller(locals);
  const lines = [finish(spell.sized(value, width))];
  const partly: string[] = [];
  for (const { name, value: definition } of lets.toReversed()) {
    const signal = locals.get(name);
    if (!(signal instanceof Variable) || !signal.isRead) continue;
    const text = isReal(definition) ? `$realtobits(${spell.real(definition)})` : spell.sized(definition, signal.width);
    lines.unshift(`wire ${signal.declaration} = ${text};`);
    if (!signal.isAllRead) partly.push(signal.name);
  }
  return partly.length > 0 ? [...lines, `wire unused = &{${partly.join(', ')}};`] : lines;
}

function writeDrivers(declarations: ModuleDeclarations, port: 'SEG' | 'COM', output: Output, out: Writer): void {
  const { names } = declarations;
  const { type } = output.data.value;
  const values = Math.max(2, type.kind === 'whole' ? type.max + 1 : 0);
  const [levels, levelLoop, driverLoop] = ['level_for', 'levels', 'drivers'].map((name) =>
    names.of('drivers', `${port.toLowerCase()}_${name}`),
  );
  const [data, n] = ['data', 'n'].map((name) => new Variable(names.of('local', name), 32));
  const own = signalFor(names.of('drivers', 'driver_data'), whole(0, values - 1));
  const latched = new Variable(names.of('drivers', 'latched_data'), own.width);
  const isLatched = output.latch.length > 0;
  const latchLines = isLatched
    ? [
        `reg ${latched.declaration} = ${literal(0, own.width)};`,
        'always @(latch_loads) begin',
        ...[...SETTLE, `if (latch_started) ${latched.name} <= ${own.name};`].map((line) => `  ${line}`),
        'end',
      ]
    : [];
  const loop = ({ name }: Variable, count: number, label: string, lines: readonly string[]): void =>
    out.block(
      `for (${name} = 0; ${name} < ${count}; ${name} = ${name} + 1) begin : ${label}`,
      () => out.line(...lines),
      'end',
    );

  out.gap();
  out.line(
    comment(
      `The ${port} drivers: the level for each data value, and then each pin's data`,
      output.source,
      origin(output.at),
    ),
  );
  out.line(`wire [2:0] ${levels} [0:${values - 1}];`);
  out.block(
    'generate',
    () => {
      loop(
        data,
        values,
        levelLoop,
        bodyLines(declarations, output.level, 3, 'data', data, (level) => `assign ${levels}[${data.name}] = ${level};`),
      );
      loop(n, output.count, driverLoop, [
        ...bodyLines(declarations, output.data, own.width, 'n', n, (value) => `wire ${own.declaration} = ${value};`),
        ...latchLines,
        `assign ${port}[3*${n.name} +: 3] = ${levels}[${(isLatched ? latched : own).name}];`,
      ]);
    },
    'endgenerate',
  );
}

function serialDrive(declarations: ModuleDeclarations, { bus, bit, when, level, defined }: BusDrive): string {
  const spell = declarations.speller();
  const pin = declarations.inputs.pinAt(bit);
  const target = declarations.names.of('spec', pin.name) + (pin.width > 1 ? `[${bit - pin.bit}]` : '');
  const drives = `${declarations.inputs.bus(bus).read()} && ${operand(spell.bit(when))}`;
  return `assign ${target} = ${choice(drives, choice(spell.bit(defined), spell.bit(level), "1'bx"), "1'bz")};`;
}

export function writeOutputs(declarations: ModuleDeclarations, out: Writer): void {
  const { netlist, names } = declarations;
  const spell = declarations.speller();
  const { when, defined, level } = netlist.dataOut;
  const [data] = netlist.pins.filter(({ role }) => role === 'data');
  if (!netlist.buses[0].isWriteOnly) {
    const drives = spell.bit(when);
    const value = choice(spell.bit(defined), spell.sized(level, data.width), `${data.width}'bx`);
    out.line(
      '// A value that the datasheet leaves undefined, such as the dummy read, is x.',
      `assign ${names.of('spec', data.name)} = ${choice(drives, value, `${data.width}'bz`)};`,
      '',
    );
  }
  for (const drive of netlist.busDrives) out.line(serialDrive(declarations, drive), '');
  out.line(`genvar ${names.of('local', 'data')}, ${names.of('local', 'n')};`);
  writeDrivers(declarations, 'SEG', netlist.seg, out);
  writeDrivers(declarations, 'COM', netlist.com, out);
}
