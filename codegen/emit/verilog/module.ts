// The digital part of a chip as one Verilog-2005 module.

import type { DeclaredPin, Register } from '../../declarations.js';
import { Problems } from '../../diagnostics/problems.js';
import { LEVELS } from '../../language/operators.js';
import { literal as constant } from '../../language/types.js';
import { withoutMonitors } from '../../lower/liveness.js';
import type { Netlist } from '../../lower/netlist.js';
import { folded } from '../fold.js';
import { type OutputFile, Writer } from '../writer.js';
import { writeClocking } from './clocking.js';
import type { ListEntry } from './constants.js';
import { ModuleDeclarations } from './declarations.js';
import { writeOutputs } from './drivers.js';
import { comment, literal, remarked } from './syntax.js';
import { Tasks } from './transfers.js';

/** The file, with what a testbench must know to connect to it. */
export interface VerilogModule extends OutputFile {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly registers: readonly Register[];
  /** The straps that are ports. `outputs` names the wires that are ports. */
  readonly straps: readonly DeclaredPin[];
  readonly outputs: readonly string[];
  /** The Verilog name of a pin, register or wire of the spec. */
  identifier(name: string): string;
}

function writeList(out: Writer, entries: readonly ListEntry[]): void {
  out.indented(() =>
    out.line(...entries.map(({ code, doc }, index) => remarked(code + (index < entries.length - 1 ? ',' : ''), doc))),
  );
}

function writeState(declarations: ModuleDeclarations, registers: readonly Register[], out: Writer): void {
  const spell = declarations.speller();
  const { pages, columns } = declarations.netlist.ram;
  for (const { name, width, reset, initial = reset, doc, at } of registers) {
    const signal = declarations.nets.stored(name, width || 1);
    const value = initial ?? constant(0, at);
    const start = width ? spell.sized(value, width) : spell.real(value);
    out.line(
      remarked(`${width ? 'reg' : 'real'} ${signal.declaration} = ${start};`, width ? doc : `${doc}, in picoseconds`),
    );
  }
  const size = `[0:${pages - 1}][0:${columns - 1}]`;
  out.line(
    '',
    '// Display RAM, by page and byte. It starts as 0, but a byte that was never written reads as x on the bus.',
    `reg [7:0] ram ${size};`,
    `reg written ${size};`,
    'integer ram_row, ram_byte;',
    'initial',
    `  for (ram_row = 0; ram_row < ${pages}; ram_row = ram_row + 1)`,
    `    for (ram_byte = 0; ram_byte < ${columns}; ram_byte = ram_byte + 1) begin`,
    "      ram[ram_row][ram_byte] = 8'd0;",
    "      written[ram_row][ram_byte] = 1'b0;",
    '    end',
  );
}

/** A spec does not say whether these signals have pins, so their descriptions must be true either way. */
const SCAN_DOCS: Readonly<Record<string, string>> = {
  CL: 'Scan timing: the line clock',
  FR: 'Scan timing: the frame signal',
  M: 'Scan timing: the drive polarity',
};

function portsOf(declarations: ModuleDeclarations, pins: readonly DeclaredPin[]): ListEntry[] {
  const { netlist, outputWires } = declarations;
  const isDriven = ({ name, role }: DeclaredPin): boolean =>
    (role === 'data' && !netlist.buses[0].isWriteOnly) ||
    netlist.busDrives.some(({ bit }) => declarations.inputs.pinAt(bit).name === name) ||
    outputWires.some((wire) => wire.name === name);
  const directionOf = (pin: DeclaredPin): string =>
    pin.kind === 'output' ? 'output' : isDriven(pin) ? 'inout' : 'input';
  const codes = (count: number): string => `[3*${count}-1:0]`;
  return [
    ...pins.map((pin) => ({
      code: `${directionOf(pin)} wire ${declarations.nets.stored(pin.name, pin.width).declaration}`,
      doc: pin.doc,
    })),
    { code: 'input wire OSC', doc: 'The oscillator. Supply it all the time; the chip gates it' },
    ...outputWires
      .filter(({ kind }) => kind === 'wire')
      .map((wire) => ({
        code: `output wire ${declarations.wire(wire).declaration}`,
        doc: SCAN_DOCS[wire.name],
      })),
    {
      code: `output wire ${codes(netlist.seg.count)} SEG`,
      doc: 'SEG[3*n +: 3] is the level of pin n: 0..4 for V0..V4, 5 for VSS',
    },
    {
      code: `output wire ${codes(netlist.com.count)} COM`,
      doc: `The same for the COM pins${netlist.hasIconRow ? ', with COMS last' : ''}`,
    },
  ];
}

function moduleAdvice({ module }: Netlist): string[] {
  if (!module) return [];
  const { selects } = module;
  return [
    comment(`This is one of the module's ${selects.length} chips. Make an instance for each of ${selects.join(', ')},`),
    comment(
      `with that select on the port ${selects[0]} and the other inputs shared. The first one's COM drives the rows.`,
    ),
  ];
}

function writeModule(netlist: Netlist, problems: Problems): VerilogModule {
  const declarations = new ModuleDeclarations(netlist, problems);
  const { names, nets, constants, outputWires } = declarations;
  const { parameters } = constants;
  const name = names.of('module', netlist.name);
  const { registers } = netlist;
  const tasks = new Tasks(declarations);
  const [state, clocking, outputs] = [new Writer(), new Writer(), new Writer()];
  for (const wire of outputWires) declarations.wire(wire).read();
  writeState(declarations, registers, state);
  writeClocking(declarations, tasks, clocking);
  writeOutputs(declarations, outputs);
  // A strap that only the analog side reads does not become a port.
  const isRead = (pin: DeclaredPin): boolean => nets.all.some((net) => net.name === names.of('spec', pin.name));
  const pins = netlist.pins.filter((pin) => pin.kind !== 'strap' || isRead(pin));
  const ports = portsOf(declarations, pins);
  const unread = [
    ...nets.all.filter(({ isAllRead }) => !isAllRead).map((net) => net.name),
    'OSC',
    'oscillator_runs',
    'rose',
    'fell',
    'written[0][0]',
    ...LEVELS,
  ];

  const out = new Writer();
  const section = (title: string, ...parts: (Writer | string)[]): void => {
    const text = parts
      .map((part) => String(part).trimEnd())
      .filter(Boolean)
      .join('\n\n');
    if (text) out.line('', `// ---- ${title} ${'-'.repeat(100 - title.length)}`, '', text);
  };
  out.line(
    comment(`${netlist.name.toUpperCase()}: ${netlist.title || 'an LCD controller'}`),
    comment(`Generated by stnsim from ${netlist.files.at(-1)?.name}. Edit the spec, not this file.`),
    '//',
    '// A simulation model of the digital chip. Voltages, AC timing and findings stay in stnsim.',
    ...moduleAdvice(netlist),
    '',
    '`timescale 1ps / 1ps',
    '`default_nettype none',
    '',
  );
  out.line(`module ${name} ${parameters.length > 0 ? '#' : ''}(`);
  if (parameters.length > 0) {
    writeList(out, parameters);
    out.line(') (');
  }
  writeList(out, ports);
  out.line(');');
  out.indented(() => {
    const levels = `localparam [2:0] ${LEVELS.map((level, code) => `${level} = ${literal(code, 3)}`).join(', ')};`;
    section('Constants and tables', levels, constants.localparams, constants.functions);
    section('Registers and RAM', state);
    section('Wires', nets.out);
    section('Transfers', tasks.out);
    section('Clocks', clocking);
    section('Outputs', outputs);
    out.line(
      '',
      '// For lint: the logic above need not read every bit of these. Some only set voltages.',
      `wire unused_bits = &{${unread.join(', ')}};`,
    );
  });
  out.line('endmodule', '', '`default_nettype wire');
  return {
    path: `${name}.v`,
    text: folded(out.toString()),
    name,
    parameters: parameters.map((parameter) => parameter.name),
    registers,
    straps: pins.filter(({ kind }) => kind === 'strap'),
    outputs: outputWires.map((wire) => wire.name),
    identifier: (specName) => names.of('spec', specName),
  };
}

export function emitVerilog(netlist: Netlist): VerilogModule {
  const problems = new Problems();
  const module = problems.attempt(() => {
    try {
      return writeModule(withoutMonitors(netlist), problems);
    } catch (error) {
      // A wire or a task is declared when it is first needed, so a chain of many hundreds can use up the stack.
      if (!(error instanceof RangeError)) throw error;
      const at = { file: netlist.files[netlist.files.length - 1], start: 0, end: 1 };
      return problems.fail(
        at,
        'a chain of wires or transfers is too long to export to Verilog',
        'Shorten the longest.',
      );
    }
  });
  problems.throwIfAny();
  return module as VerilogModule;
}
