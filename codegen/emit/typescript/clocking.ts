// The model's methods that find edges, run their processes and commit the transfers together.
import { PINS } from '../../dataflow.js';
import type { Expr, Process } from '../../form.js';
import type { Writer } from '../writer.js';
import { negated } from './expression.js';
import { processesOnSclk } from './serial-clock.js';
import { hexLiteral, stringLiteral } from './syntax.js';
import { dirtyGroups, type ModelContext, processMethod } from './transfers.js';

/** One bit of the clock word: an edge that processes of one bus, or of all, wait on. */
interface Clock {
  readonly name: string;
  readonly bit: number;
  readonly bus?: string;
  /** True after the edge. */
  readonly level: Expr;
  readonly onPins: boolean;
  readonly registers: readonly string[];
}

const FIXED_DIRTY_BITS = ['RAM', 'CLOCKS'];
/** Past this, groups share a bit, which only commits more than it must. */
const LAST_DIRTY_BIT = 29;

const clockName = ({ bus }: Process, { direction, name }: Process['edges'][number]): string =>
  [direction, name, ...(bus ? ['on', bus.replaceAll('-', '_')] : [])].join('_');

function findClocks({ form, flow }: ModelContext): Clock[] {
  const clocks = new Map<string, Clock>();
  for (const process of form.processes) {
    for (const edge of process.edges) {
      const { signal, direction } = edge;
      const name = clockName(process, edge);
      if (!signal || clocks.has(name)) continue;
      const reads = flow.reads([signal]);
      const registers = form.registers.map(({ name }) => name).filter((register) => reads.has(register));
      clocks.set(name, {
        name,
        bit: clocks.size,
        bus: process.bus,
        level: direction === 'rise' ? signal : negated(signal),
        onPins: reads.has(PINS) || registers.length === 0,
        registers,
      });
    }
  }
  return [...clocks.values()];
}

export function writeClockConstants(context: ModelContext): void {
  const { out } = context;
  // A bundler writes an enum's values in place, and would leave an object's to be looked up on every edge.
  const write = (name: string, keys: readonly string[]): void =>
    out.block(`enum ${name} {`, () =>
      out.line(...keys.map((key, bit) => `${key} = 1 << ${Math.min(bit, LAST_DIRTY_BIT)},`)),
    );
  out.gap();
  out.comment('Each edge that a process waits on has a bit, which is 1 while its signal is at the level after it.');
  write(
    'Clock',
    findClocks(context).map(({ name }) => name),
  );
  out.gap();
  out.comment('What has run on this edge, and so has registers to commit.');
  write('Dirty', [...FIXED_DIRTY_BITS, ...dirtyGroups(context).map(({ name }) => name)]);
}

function writeForBuses(out: Writer, buses: readonly string[], writeBody: (bus: string) => void): void {
  if (buses.length === 0) return;
  out.block('switch (this.bus) {', () => {
    for (const bus of buses) {
      out.line(`case ${stringLiteral(bus)}:`);
      out.indented(() => {
        writeBody(bus);
        out.line('break;');
      });
    }
  });
}

function writeClockWord({ form, spell, out }: ModelContext, method: string, clocks: readonly Clock[]): void {
  const add = (bus: string | undefined): void => {
    for (const { name, level } of clocks.filter((clock) => clock.bus === bus))
      out.line(`if (${spell.test(level)}) clocks |= Clock.${name};`);
  };
  const buses = form.buses.map(({ name }) => name).filter((name) => clocks.some(({ bus }) => bus === name));
  const mask = clocks.reduce((bits, { bit }) => bits | (1 << bit), 0);
  out.gap();
  out.block(`private ${method}(): number {`, () => {
    if (clocks.length === 0) return out.line('return this.clocks;');
    out.line(`let clocks = this.clocks & ~${hexLiteral(mask)};`);
    add(undefined);
    writeForBuses(out, buses, add);
    out.line('return clocks;');
  });
}

/** The registers on which the oscillator, the voltages and the rules for every moment depend. */
function controlRegisters({ form, flow }: ModelContext): Set<string> {
  const always = form.rules.flatMap(({ moment, when }) => (moment === 'always' && when) || []);
  return flow.reads([
    form.oscillator.hz,
    ...always,
    ...form.wires.filter(({ kind }) => kind === 'analog').map(({ value }) => value),
  ]);
}

const commitLines = (registers: readonly string[]): string[] =>
  registers.map((name) => `this.reg.${name} = this.next.${name};`);

function writeEdges(context: ModelContext, clocks: readonly Clock[]): void {
  const { form, flow, out } = context;
  const control = controlRegisters(context);
  const clocking = new Set(clocks.flatMap(({ registers }) => registers));
  const touches = (registers: readonly string[], set: ReadonlySet<string>): boolean =>
    registers.some((name) => set.has(name));
  const condition = (process: Process): string =>
    process.edges.flatMap((edge) => (edge.signal ? `edges & Clock.${clockName(process, edge)}` : [])).join(' || ');
  const writeCommit = ({ body, scan }: Process): void => {
    const registers = flow.ownWrites(body);
    out.line(...commitLines(registers));
    if (!scan && touches(registers, control)) out.line('this.dirty |= Dirty.DECODER;');
    if (touches(registers, clocking)) out.line('this.dirty |= Dirty.CLOCKS;');
  };
  const processes = form.processes.filter(condition);
  out.gap();
  out.comment('Every process reads the old state. Only when all have run do their transfers take effect.');
  out.block('private runEdges(edges: number): void {', () => {
    for (const process of processes) out.line(`if (${condition(process)}) this.${processMethod(context, process)}();`);
    out.gap();
    for (const process of processes.filter(({ body }) => flow.ownWrites(body).length > 0))
      out.block(`if (${condition(process)}) {`, () => writeCommit(process));
    out.line('if (this.dirty !== 0) this.commitDirty();');
  });

  const onSclk = processesOnSclk(form, flow);
  if (onSclk) {
    out.gap();
    out.comment('The same for a run of serial bits, in which this is the only edge that a process waits on.');
    out.block('riseOfSclk(levels: number): void {', () => {
      out.line('this.pins = levels;');
      writeForBuses(out, [...onSclk.keys()], (bus) => {
        for (const process of onSclk.get(bus) ?? []) out.line(`this.${processMethod(context, process)}();`);
        onSclk.get(bus)?.forEach(writeCommit);
      });
      out.line('if (this.dirty !== 0) this.commitDirty();');
    });
  }

  const groups = dirtyGroups(context);
  const anyDirty = (always: string, set: ReadonlySet<string>): string => {
    const names = new Set([always, ...groups.flatMap(({ name, registers }) => (touches(registers, set) ? name : []))]);
    return `dirty & (${[...names].map((name) => `Dirty.${name}`).join(' | ')})`;
  };
  out.gap();
  out.block('private commitDirty(): void {', () => {
    out.line('const dirty = this.dirty;', 'this.dirty = 0;');
    for (const { name, registers } of groups)
      out.block(`if (dirty & Dirty.${name}) {`, () => out.line(...commitLines(registers)));
    out.block('if (dirty & Dirty.RAM && this.storeAddress >= 0) {', () =>
      out.line(
        'this.ram[this.storeAddress] = this.storeValue;',
        'this.written[this.storeAddress] = 1;',
        'this.observer.ramWritten(this.storeAddress);',
      ),
    );
    out.line(`if (${anyDirty('DECODER', control)}) this.observer.controlChanged();`);
    out.comment('These can move a clock that is derived from registers.');
    out.line(`if (${anyDirty('CLOCKS', clocking)}) this.moveClocks(this.stateClocks());`);
  });
}

export function writeClocking(context: ModelContext): void {
  const { form, flow, out } = context;
  const clocks = findClocks(context);
  const setPins = ['this.pins = levels;', 'this.unknownPins = unknown;'];
  const resync = ['this.clocks = this.pinClocks();', 'this.clocks = this.stateClocks();'];
  const method = (signature: string, ...lines: string[]): void => {
    out.gap();
    out.block(`${signature}: void {`, () => out.line(...lines));
  };
  const onTick = form.processes.filter(({ edges }) => edges.some(({ signal }) => !signal));

  method('preset(levels: number, unknown: number)', ...setPins, ...resync);
  method(
    'load(registers: Readonly<Record<string, number>>)',
    'Object.assign(this.reg, registers);',
    'Object.assign(this.next, registers);',
    ...resync,
  );
  method('apply(levels: number, unknown: number)', ...setPins, 'this.moveClocks(this.pinClocks());');
  method(
    'tick()',
    ...onTick.map((process) => `this.${processMethod(context, process)}();`),
    ...commitLines(flow.ownWrites(onTick.flatMap(({ body }) => body))),
    'this.moveClocks(this.stateClocks());',
  );
  method(
    'private moveClocks(clocks: number)',
    'const edges = clocks & ~this.clocks;',
    'this.clocks = clocks;',
    'if (edges !== 0) this.runEdges(edges);',
  );
  writeClockWord(
    context,
    'pinClocks',
    clocks.filter(({ onPins }) => onPins),
  );
  writeClockWord(
    context,
    'stateClocks',
    clocks.filter(({ registers }) => registers.length > 0),
  );
  writeEdges(context, clocks);
}
