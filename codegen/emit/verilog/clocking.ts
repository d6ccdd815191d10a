// The one always block, which finds edges and runs their processes.

import { compared } from '../../language/build.js';
import type { Expr } from '../../language/expression.js';
import { constantOf } from '../../language/types.js';
import { subexpressions } from '../../language/walk.js';
import type { Clock } from '../../lower/netlist.js';
import type { Writer } from '../writer.js';
import type { ModuleDeclarations } from './declarations.js';
import { choice, operand, type Speller } from './expression.js';
import { literal, SETTLE } from './syntax.js';
import type { Tasks } from './transfers.js';

function both(a: string, b: string): string {
  if (a === "1'b1") return b;
  return b === "1'b1" ? a : `${operand(a)} && ${operand(b)}`;
}

/** Whether a frequency is above 0. The OSC input stands for a real-valued setting, so that counts as running. */
function runs(hz: Expr, spell: Speller): string {
  const fixed = constantOf(hz);
  if (fixed !== undefined) return literal(Number(fixed > 0), 1);
  if (hz.op === 'if') {
    const [whenTrue, whenFalse] = [runs(hz.whenTrue, spell), runs(hz.whenFalse, spell)];
    const test = spell.bit(hz.condition);
    return whenFalse === "1'b0" ? both(test, whenTrue) : choice(test, whenTrue, whenFalse);
  }
  const isUnsigned = ({ type }: Expr): boolean => type.kind === 'whole' && type.min >= 0;
  if (hz.op === 'binary' && hz.operator === '*' && isUnsigned(hz.left) && isUnsigned(hz.right))
    return both(runs(hz.left, spell), runs(hz.right, spell));
  const isSet = [...subexpressions(hz)].some(
    (part) => part.op === 'name' && part.role === 'setting' && part.type.kind === 'real',
  );
  if (isSet || (hz.type.kind === 'whole' && hz.type.min > 0)) return "1'b1";
  return spell.bit(compared(hz, '>', 0));
}

export function writeClocking(declarations: ModuleDeclarations, tasks: Tasks, out: Writer): void {
  const { netlist, names } = declarations;
  const spell = declarations.speller();
  const clocks = new Map<string, string>();
  const edgeTest = (direction: Clock['direction'], name: string, level: () => string, bus?: string): string => {
    const bit = names.of('clock', `CLOCK_${bus ? `${bus}_` : ''}${name}`);
    clocks.set(bit, [...(bus ? [declarations.inputs.bus(bus).read()] : []), level()].join(' && '));
    return `${direction === 'rise' ? 'rose' : 'fell'}[${bit}]`;
  };
  const calls = netlist.processes.map((process) => {
    const tests = [
      ...(process.onOscillator ? [`${edgeTest('rise', 'OSC', () => 'OSC')} && oscillator_runs`] : []),
      ...process.clocks.map(({ direction, name, signal, bus }) =>
        edgeTest(direction, name, () => spell.bit(signal), bus),
      ),
    ];
    const call = tasks.of(process.block)(String);
    return `if (${tests.join(' || ')}) ${process.loadsLatch ? `begin ${call} load_latch; end` : call}`;
  });
  const word = `[${clocks.size - 1}:0]`;

  if (netlist.seg.latch.length > 0) {
    out.line(
      '// The SEG latch takes its data whenever latch_loads changes, which is just after the transfers of the edge.',
    );
    out.line("reg latch_loads = 1'b0, latch_started = 1'b0;");
    out.block('task load_latch;', () => out.line("{latch_loads, latch_started} <= {!latch_loads, 1'b1};"), 'endtask');
    out.gap();
  }
  out.line(
    '// OSC counts only while this is high.',
    `wire oscillator_runs = ${runs(netlist.oscillator.hz, spell)};`,
    '',
  );
  out.line('// Each signal that a process waits on is one bit of a word.');
  out.line(...[...clocks.keys()].map((name, bit) => `localparam ${name} = ${bit};`));
  const bits = [...clocks].map(([name, level], bit) => `${level}${bit > 0 ? ',' : ''} // ${name}`);
  out.block(`wire ${word} clocks = {`, () => out.line(...bits.reverse()), '};');
  out.line(
    `reg ${word} clocks_before;`,
    "reg started = 1'b0;",
    `wire ${word} rose = clocks & ~clocks_before;`,
    `wire ${word} fell = ~clocks & clocks_before;`,
    '',
    '// Registers have several clocks, so one block holds every process. All read the old state, and where two write',
    '// one register in one instant, the later wins. The first levels of the pins are no edge.',
  );
  out.block(
    'always @(clocks) begin',
    () => {
      out.line(...SETTLE);
      out.line("started <= 1'b1;", 'clocks_before <= clocks;');
      out.block('if (started) begin', () => out.line(...calls), 'end');
    },
    'end',
  );
}
