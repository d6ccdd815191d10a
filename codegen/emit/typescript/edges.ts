// The model's methods that run the processes of some edges, and then commit their transfers together.

import { RAM } from '../../language/reads.js';
import type { Clock, ClockedBlock, Netlist } from '../../lower/netlist.js';
import { allWrites, ownWrites } from '../../lower/steps.js';
import type { Writer } from '../writer.js';
import { stringLiteral } from './syntax.js';
import { dirtyGroups, type ModelContext } from './transfers.js';

export const clockName = ({ direction, name, bus }: Clock): string =>
  [direction, name, ...(bus ? ['on', bus.replaceAll('-', '_')] : [])].join('_');

export const commitLines = (registers: readonly string[]): string[] =>
  registers.map((name) => `this.reg.${name} = this.next.${name};`);

const clockRegisters = ({ clocks }: Netlist): Set<string> => new Set(clocks.flatMap(({ registers }) => registers));

const touches = (registers: readonly string[], set: ReadonlySet<string>): boolean =>
  registers.some((name) => set.has(name));

export function writeForBuses(out: Writer, buses: readonly string[], writeBody: (bus: string) => void): void {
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

export function writeEdges(context: ModelContext): void {
  const { netlist, members, out } = context;
  const { bursts, driverReads, controlRegisters: control } = netlist;
  const clocking = clockRegisters(netlist);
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
}

/** Commits the registers of the actions and instructions that have run, and the RAM writes. */
export function writeCommitDirty(context: ModelContext): void {
  const { netlist, out } = context;
  const { driverReads, controlRegisters: control } = netlist;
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
    out.line(`if (${anyDirty('CLOCKS', clockRegisters(netlist))}) this.moveClocks(this.stateClocks());`);
  });
}
