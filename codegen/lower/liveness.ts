// Finds what is live, which means that it can affect a pin or a voltage. The rest of a chip exists only to raise
// findings.

import { type Declarations, SCAN_SIGNALS, type Wire } from '../declarations.js';
import { negated } from '../language/build.js';
import { RAM, type Reads } from '../language/reads.js';
import { partsOf } from '../language/walk.js';
import type { Block, ClockedBlock, Netlist, Step } from './netlist.js';
import { operandsOfStep, ownSteps } from './steps.js';

const isSeen = ({ kind, name }: Wire): boolean =>
  kind === 'output' || SCAN_SIGNALS.includes(name) || /^V(OUT|\d)$/.test(name);

function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The steps that write each register or RAM, and what leads to each step or block: an `if`, a block or a `run`. */
function ownership(blocks: readonly Block[]) {
  const writersOf = new Map<string, Step[]>();
  const ownersOf = new Map<Step | Block, (Step | Block)[]>();
  for (const block of blocks) {
    for (const step of block.body) addTo(ownersOf, step, block);
    for (const step of ownSteps(block.body)) {
      if (step.op === 'if') for (const inner of [...step.whenTrue, ...step.whenFalse]) addTo(ownersOf, inner, step);
      else if (step.op === 'run') addTo(ownersOf, step.block, step);
      else if (step.op !== 'notify') addTo(writersOf, step.op === 'store' ? RAM : step.register.name, step);
    }
  }
  return { writersOf, ownersOf };
}

/** A set that includes the name of every live register. It holds other things too. */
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
  const { writersOf, ownersOf } = ownership(blocks);
  const clocksOf = new Map(processes.map(({ block, clocks }) => [block, clocks.map(({ signal }) => signal)]));
  const decisive = new Set<Step | Block>();
  for (const name of live) {
    const waiting: (Step | Block)[] = [...(writersOf.get(name) ?? [])];
    for (const part of waiting) {
      if (decisive.has(part)) continue;
      decisive.add(part);
      flow.addReads('op' in part ? operandsOfStep(part) : (clocksOf.get(part) ?? []), live);
      for (const owner of ownersOf.get(part) ?? []) waiting.push(owner);
    }
  }
  return live;
}

/** The same chip without the registers and steps that exist only to raise findings. */
export function withoutMonitors(netlist: Netlist): Netlist {
  const registers = netlist.registers.filter(({ isLive }) => isLive);
  const liveNames = new Set(registers.map(({ name }) => name));
  const pruned = new Map<Block, Block>();
  const prunedBlock = (block: Block): Block => {
    const result = pruned.get(block) ?? { ...block, body: prune(block.body) };
    pruned.set(block, result);
    return result;
  };
  const prune = (body: readonly Step[]): Step[] =>
    body.flatMap((step): Step[] => {
      if (step.op === 'transfer') return liveNames.has(step.register.name) ? [step] : [];
      if (step.op === 'run')
        return prunedBlock(step.block).body.length > 0 ? [{ ...step, block: prunedBlock(step.block) }] : [];
      if (step.op !== 'if') return step.op === 'store' ? [step] : [];
      const [whenTrue, whenFalse] = [prune(step.whenTrue), prune(step.whenFalse)];
      if (whenTrue.length + whenFalse.length === 0) return [];
      // A row of the decoder stays in the chain of tests even if nothing is left of its body, so that the chain still
      // reads like the instruction table.
      if (whenTrue.length > 0 || step.note) return [{ ...step, whenTrue, whenFalse }];
      return [{ ...step, condition: negated(step.condition), whenTrue: whenFalse, whenFalse: [] }];
    });
  const processes = netlist.processes
    .map((process) => ({ ...process, block: prunedBlock(process.block) }))
    .filter(({ block, loadsLatch }) => loadsLatch || block.body.length > 0);
  return { ...netlist, registers, processes, blocks: [...pruned.values()].filter(({ body }) => body.length > 0) };
}
