// The model's methods that take pin changes and oscillator cycles, and find the edges that they cause.

import { negated } from '../../language/build.js';
import { PINS, Reads } from '../../language/reads.js';
import { pinsReadBy } from '../../lower/bursts.js';
import type { Clock } from '../../lower/netlist.js';
import { ownWrites } from '../../lower/steps.js';
import { clockName, commitLines, writeCommitDirty, writeEdges, writeForBuses } from './edges.js';
import { hexLiteral, stringLiteral } from './syntax.js';
import { dirtyGroups, type ModelContext } from './transfers.js';

const FIXED_DIRTY_BITS = ['RAM', 'CLOCKS', 'LATCH'];
/** Past this, groups share a bit, which only commits more than it must. */
const LAST_DIRTY_BIT = 29;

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
  writeCommitDirty(context);
}
