// The model's methods that find edges, run their processes and commit the transfers together.
import { PINS } from '../../dataflow.js';
import type { Expr, Process } from '../../form.js';
import { camelCase, hexLiteral, stringLiteral } from './syntax.js';
import { dirtyGroups, type ModelContext, processMethod } from './transfers.js';

/** One bit of the clock word: a signal that processes of one bus, or of all, wait on. */
interface Clock {
  readonly name: string;
  readonly bit: number;
  readonly bus?: string;
  readonly signal: Expr;
  readonly onPins: boolean;
  readonly onState: boolean;
}

/** One bit is for RAM. Past that, groups share the last bit, which only commits more than it must. */
const LAST_DIRTY_BIT = 29;

const clockName = ({ bus }: Process, signal: string): string =>
  bus ? `bus_${bus.replaceAll('-', '_')}_${signal}` : signal;

function findClocks({ form, flow }: ModelContext): Clock[] {
  const clocks = new Map<string, Clock>();
  for (const process of form.processes) {
    for (const { name: signalName, signal } of process.edges) {
      const name = clockName(process, signalName);
      if (!signal || clocks.has(name)) continue;
      const reads = flow.reads([signal]);
      const onState = form.registers.some((register) => reads.has(register.name));
      clocks.set(name, {
        name,
        bit: clocks.size,
        bus: process.bus,
        signal,
        onPins: reads.has(PINS) || !onState,
        onState,
      });
    }
  }
  return [...clocks.values()];
}

export function writeClockConstants(context: ModelContext): void {
  const { out } = context;
  const write = (name: string, bits: (readonly [string, number])[]): void =>
    out.block(`const ${name} = {`, () => out.line(...bits.map(([key, bit]) => `${key}: 1 << ${bit},`)), '} as const;');
  out.gap();
  out.comment('Each signal that a process waits on is one bit of a word, so one comparison finds every edge.');
  write(
    'Clock',
    findClocks(context).map(({ name, bit }) => [name, bit]),
  );
  out.gap();
  out.comment('What has run on this edge, and so has registers to commit.');
  write('Dirty', [
    ['RAM', 0],
    ...dirtyGroups(context).map(({ name }, index) => [name, Math.min(index + 1, LAST_DIRTY_BIT)] as const),
  ]);
}

function writeClockWord({ form, spell, out }: ModelContext, method: string, clocks: readonly Clock[]): void {
  const add = (bus: string | undefined): void => {
    for (const { name, signal } of clocks.filter((clock) => clock.bus === bus))
      out.line(`if (${spell.test(signal)}) clocks |= Clock.${name};`);
  };
  const buses = form.buses.filter(({ name }) => clocks.some(({ bus }) => bus === name));
  const mask = clocks.reduce((bits, { bit }) => bits | (1 << bit), 0);
  out.gap();
  out.block(`private ${method}(): number {`, () => {
    if (clocks.length === 0) return out.line('return this.clocks;');
    out.line(`let clocks = this.clocks & ~${hexLiteral(mask)};`);
    add(undefined);
    if (buses.length > 0) {
      out.block('switch (this.bus) {', () => {
        for (const { name } of buses) {
          out.line(`case ${stringLiteral(name)}:`);
          out.indented(() => {
            add(name);
            out.line('break;');
          });
        }
      });
    }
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

function writeEdges(context: ModelContext): void {
  const { form, flow, out } = context;
  const control = controlRegisters(context);
  const condition = (process: Process): string =>
    process.edges
      .flatMap(({ direction, name, signal }) =>
        signal ? `${direction === 'rise' ? 'rose' : 'fell'} & Clock.${clockName(process, name)}` : [],
      )
      .join(' || ');
  const processes = form.processes.filter(condition);
  out.gap();
  out.comment('Every process reads the old state. Only when all have run do their transfers take effect.');
  out.block('private runEdges(rose: number, fell: number): void {', () => {
    for (const process of processes) out.line(`if (${condition(process)}) this.${processMethod(context, process)}();`);
    out.gap();
    for (const process of processes) {
      const registers = flow.ownWrites(process.body);
      if (registers.length === 0) continue;
      out.block(`if (${condition(process)}) {`, () => {
        out.line(...commitLines(registers));
        if (!process.scan && registers.some((name) => control.has(name))) out.line('this.dirty |= Dirty.DECODER;');
      });
    }
    out.line('if (this.dirty !== 0) this.commitDirty();');
  });

  const groups = dirtyGroups(context);
  const controlGroups = groups.filter(
    ({ name, registers }) => name === 'DECODER' || registers.some((register) => control.has(register)),
  );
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
    out.line(
      `if (dirty & (${controlGroups.map(({ name }) => `Dirty.${camelCase(name)}`).join(' | ')})) this.observer.controlChanged();`,
    );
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
  method('apply(levels: number, unknown: number)', ...setPins, 'this.settle(this.pinClocks());');
  method(
    'tick()',
    ...onTick.map((process) => `this.${processMethod(context, process)}();`),
    ...commitLines(flow.ownWrites(onTick.flatMap(({ body }) => body))),
    'this.settle(this.stateClocks());',
  );
  out.gap();
  out.comment('A commit can move a clock that is derived from registers, so this goes on until none moves.');
  out.block('private settle(first: number): void {', () => {
    out.block('for (let clocks = first; clocks !== this.clocks; clocks = this.stateClocks()) {', () =>
      out.line(
        'const before = this.clocks;',
        'this.clocks = clocks;',
        'this.runEdges(clocks & ~before, before & ~clocks);',
      ),
    );
  });
  writeClockWord(
    context,
    'pinClocks',
    clocks.filter(({ onPins }) => onPins),
  );
  writeClockWord(
    context,
    'stateClocks',
    clocks.filter(({ onState }) => onState),
  );
  writeEdges(context);
}
