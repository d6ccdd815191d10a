// The model's methods that find edges, run their processes and commit the transfers together.

import { negated } from '../../language/build.js';
import { PINS, RAM, Reads } from '../../language/reads.js';
import { pinsReadBy } from '../../lower/bursts.js';
import type { Clock, ClockedBlock } from '../../lower/netlist.js';
import { allWrites, ownWrites } from '../../lower/steps.js';
import type { Writer } from '../writer.js';
import { hexLiteral, stringLiteral } from './syntax.js';
import { dirtyGroups, type ModelContext } from './transfers.js';

const FIXED_DIRTY_BITS = ['RAM', 'CLOCKS', 'LATCH'];
/** Past this, groups share a bit, which only commits more than it must. */
const LAST_DIRTY_BIT = 29;

const clockName = ({ direction, name, bus }: Clock): string =>
  [direction, name, ...(bus ? ['on', bus.replaceAll('-', '_')] : [])].join('_');

/** The bits of the pin word that can move any of these clocks. */
function pinsMoving({ netlist }: ModelContext, clocks: readonly Clock[]): number {
  const flow = new Reads(netlist.wires);
  return clocks.reduce((mask, { signal }) => mask | pinsReadBy(netlist, flow, signal), 0);
}

export function writeClockConstants(context: ModelContext): void {
  const { netlist, out } = context;
  // A bundler writes an enum's values in place, and would leave an object's to be looked up on every edge.
  const write = (name: string, keys: readonly string[]): void =>
    out.block(`enum ${name} {`, () =>
      out.line(...keys.map((key, bit) => `${key} = 1 << ${Math.min(bit, LAST_DIRTY_BIT)},`)),
    );
  out.gap();
  out.comment('Each edge that a process waits on has a bit, which is 1 while its signal is at the level after it.');
  write('Clock', context.netlist.clocks.map(clockName));
  out.gap();
  out.comment('What has run on this edge, and so has registers to commit.');
  write('Dirty', [...FIXED_DIRTY_BITS, ...dirtyGroups(context).keys()]);
  out.gap();
  out.comment('On each bus, the pins that can move a clock.');
  out.block(
    'const clockPinsOn: Readonly<Record<string, number>> = {',
    () => {
      for (const { name } of netlist.buses) {
        const clocks = netlist.clocks.filter(({ bus = name }) => bus === name);
        out.line(`${stringLiteral(name)}: ${hexLiteral(pinsMoving(context, clocks))},`);
      }
    },
    '};',
  );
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

function writeClockWord({ netlist, spell, out }: ModelContext, method: string, clocks: readonly Clock[]): void {
  const add = (bus: string | undefined): void => {
    for (const clock of clocks.filter((each) => each.bus === bus)) {
      const level = clock.direction === 'rise' ? clock.signal : negated(clock.signal);
      out.line(`if (${spell.test(level)}) clocks |= Clock.${clockName(clock)};`);
    }
  };
  const buses = netlist.buses.map(({ name }) => name).filter((name) => clocks.some(({ bus }) => bus === name));
  const mask = clocks.reduce((bits, clock) => bits | (1 << netlist.clocks.indexOf(clock)), 0);
  out.gap();
  out.block(`private ${method}(): number {`, () => {
    if (clocks.length === 0) return out.line('return this.clocks;');
    out.line(`let clocks = this.clocks & ~${hexLiteral(mask)};`);
    add(undefined);
    writeForBuses(out, buses, add);
    out.line('return clocks;');
  });
}

const commitLines = (registers: readonly string[]): string[] =>
  registers.map((name) => `this.reg.${name} = this.next.${name};`);

function writeEdges(context: ModelContext): void {
  const { netlist, members, out } = context;
  const { clocks, bursts, driverReads, controlRegisters: control } = netlist;
  const clocking = new Set(clocks.flatMap(({ registers }) => registers));
  const touches = (registers: readonly string[], set: ReadonlySet<string>): boolean =>
    registers.some((name) => set.has(name));
  const condition = (process: ClockedBlock): string =>
    process.clocks.map((clock) => `edges & Clock.${clockName(clock)}`).join(' || ');
  const writeCommit = ({ block, scan, loadsLatch }: ClockedBlock): void => {
    const registers = ownWrites(block.body);
    out.line(...commitLines(registers));
    if (!scan && touches(registers, control)) out.line('this.dirty |= Dirty.DECODER;');
    if (touches(registers, clocking)) out.line('this.dirty |= Dirty.CLOCKS;');
    if (touches(registers, driverReads)) out.line('this.driverChanges++;');
    if (loadsLatch) out.line('this.dirty |= Dirty.LATCH;');
  };
  const processes = netlist.processes.filter(condition);
  out.gap();
  out.comment('Every process reads the old state. Only when all have run do their transfers take effect.');
  out.block('private runEdges(edges: number): void {', () => {
    for (const process of processes) out.line(`if (${condition(process)}) this.${members.method(process.block)}();`);
    out.gap();
    for (const process of processes.filter(({ block, loadsLatch }) => loadsLatch || ownWrites(block.body).length > 0))
      out.block(`if (${condition(process)}) {`, () => writeCommit(process));
    out.line('if (this.dirty !== 0) this.commitDirty();');
  });

  const carriesBytes = ({ bus, block }: ClockedBlock): boolean =>
    bus !== undefined && allWrites(block.body).includes(RAM);
  const writeAlone = (together: readonly ClockedBlock[]): void => {
    for (const process of together) out.line(`this.${members.method(process.block)}();`);
    together.forEach(writeCommit);
  };
  out.gap();
  out.comment('The same, but quicker where an edge that carries bytes comes alone, as most do.');
  out.block('private takeEdges(edges: number): void {', () => {
    for (const clock of new Set(processes.filter(carriesBytes).flatMap((process) => process.clocks)))
      out.block(`if (edges === Clock.${clockName(clock)}) {`, () => {
        writeAlone(processes.filter((process) => process.clocks.includes(clock)));
        out.line('if (this.dirty !== 0) this.commitDirty();', 'return;');
      });
    out.line('this.runEdges(edges);');
  });

  if (bursts.size > 0) {
    out.gap();
    out.comment('The same for a run of serial bits, in which this is the only edge that a process waits on.');
    out.block('riseOfClock(levels: number): void {', () => {
      out.line('this.pins = levels;');
      writeForBuses(out, [...bursts.keys()], (bus) => writeAlone(bursts.get(bus)?.rises ?? []));
      out.line('if (this.dirty !== 0) this.commitDirty();');
    });
  }

  const guards = [...bursts.values()].flatMap(({ fallsMatterIf }) => fallsMatterIf);
  if (guards.length > 0) {
    const tests = new Set(guards.map((guard) => `Boolean(${context.spell.test(guard)})`));
    out.gap();
    out.block('get awaitsFall(): boolean {', () => out.line(`return ${[...tests].join(' || ')};`));
  }

  const groups = [...dirtyGroups(context)].filter(([, registers]) => registers.length > 0);
  const anyDirty = (always: string, set: ReadonlySet<string>): string => {
    const names = new Set([always, ...groups.flatMap(([name, registers]) => (touches(registers, set) ? name : []))]);
    return `dirty & (${[...names].map((name) => `Dirty.${name}`).join(' | ')})`;
  };
  out.gap();
  out.block('private commitDirty(): void {', () => {
    out.line('const dirty = this.dirty;', 'this.dirty = 0;');
    for (const [name, registers] of groups)
      out.block(`if (dirty & Dirty.${name}) {`, () => out.line(...commitLines(registers)));
    out.block('for (let port = 0; port < this.storeCount; port++) {', () =>
      out.line(
        'const address = (this.stores[port] as number) >> 8;',
        'this.ram[address] = (this.stores[port] as number) & 0xff;',
        'this.written[address] = 1;',
        'this.observer.ramWritten(address);',
      ),
    );
    out.line('this.storeCount = 0;', `if (${anyDirty('RAM', driverReads)}) this.driverChanges++;`);
    if (netlist.seg.latch.length > 0) out.line('if (dirty & Dirty.LATCH) this.loadLatch();');
    out.line(`if (${anyDirty('DECODER', control)}) this.observer.controlChanged();`);
    out.comment('These can move a clock that is derived from registers.');
    out.line(`if (${anyDirty('CLOCKS', clocking)}) this.moveClocks(this.stateClocks());`);
  });
}

export function writeClocking(context: ModelContext): void {
  const { netlist, members, out } = context;
  const { clocks } = netlist;
  const setPins = [
    'this.pins = levels;',
    'this.unknownPins = unknown;',
    ...(netlist.driverReads.has(PINS) ? ['this.driverChanges++;'] : []),
  ];
  const resync = ['this.clocks = this.pinClocks();', 'this.clocks = this.stateClocks();'];
  const method = (signature: string, ...lines: string[]): void => {
    out.gap();
    out.block(`${signature}: void {`, () => out.line(...lines));
  };
  const onTick = netlist.processes.filter(({ onOscillator }) => onOscillator);
  const dividers = ownWrites(onTick.flatMap(({ block }) => block.body));

  method('preset(levels: number, unknown: number)', ...setPins, 'this.lastUnknown = -1;', ...resync);
  method(
    'load(registers: Readonly<Record<string, number>>)',
    'Object.assign(this.reg, registers);',
    'Object.assign(this.next, registers);',
    'this.driverChanges++;',
    ...resync,
  );
  method(
    'apply(levels: number, unknown: number)',
    'const moved = (levels ^ this.pins) & this.clockPins;',
    ...setPins,
    'if (unknown !== this.lastUnknown || (moved !== 0 && moved !== this.lastMoved)) this.findFlips(moved);',
    'else if (moved === 0) return;',
    'this.moveClocks(this.clocks ^ this.lastFlips);',
  );
  // What these pins do to a clock depends on registers too, so it must be worked out each time.
  const mixed = pinsMoving(
    context,
    clocks.filter(({ registers }) => registers.length > 0),
  );
  const isRepeatable = `this.unknownPins === this.lastUnknown${mixed ? ` && (moved & ${hexLiteral(mixed)}) === 0` : ''}`;
  method(
    'private findFlips(moved: number)',
    'this.lastFlips = this.pinClocks() ^ this.clocks;',
    `this.lastMoved = ${isRepeatable} ? moved : 0;`,
    'this.lastUnknown = this.unknownPins;',
  );
  method(
    'tick()',
    ...onTick.map((process) => `this.${members.method(process.block)}();`),
    ...commitLines(dividers),
    ...(dividers.some((name) => netlist.driverReads.has(name)) ? ['this.driverChanges++;'] : []),
    ...(onTick.some(({ loadsLatch }) => loadsLatch) ? ['this.loadLatch();'] : []),
    'this.moveClocks(this.stateClocks());',
  );
  method(
    'private store(address: number, byte: number)',
    'this.stores[this.storeCount++] = (address << 8) | byte;',
    'this.dirty |= Dirty.RAM;',
  );
  method(
    'private moveClocks(clocks: number)',
    'const edges = clocks & ~this.clocks;',
    'this.clocks = clocks;',
    'if (edges !== 0) this.takeEdges(edges);',
  );
  writeClockWord(
    context,
    'pinClocks',
    clocks.filter(({ followsPins }) => followsPins),
  );
  writeClockWord(
    context,
    'stateClocks',
    clocks.filter(({ registers }) => registers.length > 0),
  );
  writeEdges(context);
}
