// What can reach a pin or a voltage. The rest of a chip only serves findings.

import { type Declarations, SCAN_SIGNALS, type Wire } from '../declarations.js';
import { negated } from '../language/build.js';
import { RAM, type Reads } from '../language/reads.js';
import { partsOf } from '../language/walk.js';
import type { Block, ClockedBlock, Netlist, Step } from './netlist.js';
import { allWrites, operandsOfStep, ownSteps } from './steps.js';

const isSeen = ({ kind, name }: Wire): boolean =>
  kind === 'output' || SCAN_SIGNALS.includes(name) || /^V(OUT|\d)$/.test(name);

/** The names of the live registers, among others. */
export function findLive(
  chip: Declarations,
  processes: readonly ClockedBlock[],
  blocks: readonly Block[],
  flow: Reads,
): Set<string> {
  const live = flow.reads([
    ...[chip.seg, chip.com].flatMap(({ data, level }) => [...partsOf(data), ...partsOf(level)]),
    ...Object.values(chip.dataOut),
    ...chip.busDrives.flatMap(({ when, level, defined }) => [when, level, defined]),
    chip.oscillator.hz,
    ...chip.wires.filter(isSeen).map(({ value }) => value),
  ]);
  for (const name of [RAM, ...chip.registers.flatMap((register) => (register.isDecoders ? register.name : []))])
    live.add(name);
  // Whatever decides a write to something live is live too.
  let open = [
    ...[...ownSteps(blocks.flatMap(({ body }) => body))].map((step) => ({
      writes: allWrites([step]),
      reads: operandsOfStep(step),
    })),
    ...processes.map(({ block, clocks }) => ({
      writes: allWrites(block.body),
      reads: clocks.map(({ signal }) => signal),
    })),
  ];
  for (;;) {
    const needed = open.filter(({ writes }) => writes.some((name) => live.has(name)));
    if (needed.length === 0) return live;
    open = open.filter((each) => !needed.includes(each));
    for (const name of flow.reads(needed.flatMap(({ reads }) => reads))) live.add(name);
  }
}

/** The same chip without what only serves findings. */
export function withoutMonitors(netlist: Netlist): Netlist {
  const registers = netlist.registers.filter(({ isLive }) => isLive);
  const pruned = new Map<Block, Block>();
  const prunedBlock = (block: Block): Block => {
    const result = pruned.get(block) ?? { ...block, body: prune(block.body) };
    pruned.set(block, result);
    return result;
  };
  const prune = (body: readonly Step[]): Step[] =>
    body.flatMap((step): Step[] => {
      if (step.op === 'transfer') return registers.some(({ name }) => name === step.register.name) ? [step] : [];
      if (step.op === 'run')
        return prunedBlock(step.block).body.length > 0 ? [{ ...step, block: prunedBlock(step.block) }] : [];
      if (step.op !== 'if') return step.op === 'store' ? [step] : [];
      const [whenTrue, whenFalse] = [prune(step.whenTrue), prune(step.whenFalse)];
      if (whenTrue.length + whenFalse.length === 0) return [];
      // A row of the decoder keeps its place in the chain, even if it has no effect.
      if (whenTrue.length > 0 || step.note) return [{ ...step, whenTrue, whenFalse }];
      return [{ ...step, condition: negated(step.condition), whenTrue: whenFalse, whenFalse: [] }];
    });
  const processes = netlist.processes
    .map((process) => ({ ...process, block: prunedBlock(process.block) }))
    .filter(({ block, loadsLatch }) => loadsLatch || block.body.length > 0);
  return { ...netlist, registers, processes, blocks: [...pruned.values()].filter(({ body }) => body.length > 0) };
}
