import { Dataflow, lineClockOf } from '../dataflow.js';
import type { Form, Process } from '../form.js';
import { PINS, RAM, type Reads } from '../language/reads.js';
import { partsOf } from '../language/walk.js';
import { findBursts } from './bursts.js';
import { completeEffects } from './effects.js';
import { framesPerMark } from './frame-mark.js';
import { findLive } from './liveness.js';
import type { Clock, ClockedBlock, Netlist, PlacedRegister } from './netlist.js';
import { StatementLowering } from './statements.js';
import { allWrites, blocksUnder, ownWrites } from './steps.js';

function lowerProcesses(form: Form, flow: Reads): ClockedBlock[] {
  const { lower } = new StatementLowering(form);
  const clocks = new Map<string, Clock>();
  const clocksOf = ({ edges, bus }: Process): Clock[] =>
    edges.flatMap(({ direction, name, signal }) => {
      if (!signal) return [];
      const key = [direction, name, bus].join();
      const known = clocks.get(key);
      if (known) return known;
      const reads = flow.reads([signal]);
      const registers = form.registers.map((register) => register.name).filter((register) => reads.has(register));
      const clock = { direction, name, bus, signal, registers, followsPins: reads.has(PINS) || registers.length === 0 };
      clocks.set(key, clock);
      return clock;
    });
  return form.processes.map((process) => {
    const { bus, scan, edges, source, at } = process;
    const name = [scan ? 'scan' : 'on', ...(bus ? [bus] : []), process.name].join('-');
    const heading = `On ${edges.map((edge) => `${edge.direction} ${edge.name}`).join(', ')}`;
    return {
      block: { kind: 'process', name, heading, source, at, inputs: [], body: lower(process.body) },
      bus,
      scan,
      clocks: clocksOf(process),
      loadsLatch: scan && form.seg.latch.includes(process.name),
      onOscillator: edges.some(({ signal }) => !signal),
    };
  });
}

function placeRegisters(form: Form, processes: readonly ClockedBlock[], live: ReadonlySet<string>): PlacedRegister[] {
  const writtenBy = (isWanted: (process: ClockedBlock) => unknown): Set<string> =>
    new Set(processes.filter(isWanted).flatMap(({ block }) => ownWrites(block.body)));
  const [ofScan, ofBus] = [writtenBy(({ scan }) => scan), writtenBy(({ bus }) => bus)];
  const dividers = writtenBy(({ onOscillator }) => onOscillator);
  return form.registers.map((register) => {
    const { name } = register;
    const [isLive, isDivider] = [live.has(name), dividers.has(name)];
    const ownGroup = ofScan.has(name) ? 'scan' : ofBus.has(name) ? 'bus' : undefined;
    return { ...register, group: ownGroup ?? (isLive ? 'control' : 'monitor'), isLive, isDivider };
  });
}

/** The one pass between a checked spec and the back ends. */
export function lower(form: Form): Netlist {
  const { actions: _actions, decoder: _decoder, ...declarations } = form;
  const flow = new Dataflow(form);
  const processes = lowerProcesses(form, flow);
  const own = processes.map(({ block }) => block);
  const blocks = [...own, ...blocksUnder(own.flatMap(({ body }) => body))];
  return {
    ...declarations,
    registers: placeRegisters(form, processes, findLive(form, processes, blocks, flow)),
    clocks: [...new Set(processes.flatMap(({ clocks }) => clocks))],
    processes,
    blocks,
    // The checker lets one process store at most once.
    ramPorts: own.filter(({ body }) => allWrites(body).includes(RAM)).length,
    controlRegisters: flow.reads([
      form.oscillator.hz,
      ...form.rules.flatMap(({ moment, when }) => (moment === 'always' && when) || []),
      ...form.wires.filter(({ kind }) => kind === 'analog').map(({ value }) => value),
    ]),
    driverReads: flow.reads(
      [form.com.data, ...(form.seg.latch.length > 0 ? [] : [form.seg.data, form.seg.defined])].flatMap(partsOf),
    ),
    lineClock: lineClockOf(form),
    framesPerMark: framesPerMark(form, flow),
    bursts: findBursts(form, processes, flow),
    instructions: form.instructions.map(({ body: _body, ...row }) => row),
    effects: completeEffects(form, flow),
  };
}
