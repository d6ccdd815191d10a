import type { Dataflow } from '../../dataflow.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Process } from '../../form.js';
import { LIMITS } from '../../limits.js';

const edgesOf = ({ bus, edges }: Process) =>
  edges.map(({ direction, name, signal }) => [[bus, direction, name].join(), signal] as const);

/** Refuses a process that can trigger itself through other processes, since the chip might never settle. */
export function checkClockLoops(form: Form, flow: Dataflow, problems: Problems): void {
  const signals = new Map(form.processes.flatMap(edgesOf));
  if (signals.size > LIMITS.clockEdges) {
    problems.add(form.processes[0].at, `a chip can have at most ${LIMITS.clockEdges} clock edges`);
    return;
  }
  const edgeReads = [...signals].map(([edge, signal]) => ({ edge, reads: flow.reads(signal ? [signal] : []) }));
  const movedBy = ({ body }: Process): string[] => {
    const writes = [...flow.writes(body)];
    return edgeReads.flatMap(({ edge, reads }) => (writes.some((name) => reads.has(name)) ? edge : []));
  };
  const leadsTo = new Map(edgeReads.map(({ edge }) => [edge, new Set<string>()]));
  for (const process of form.processes)
    for (const moved of movedBy(process)) for (const [edge] of edgesOf(process)) leadsTo.get(edge)?.add(moved);
  for (const process of form.processes) {
    const reached = new Set(movedBy(process));
    for (const edge of reached) for (const next of leadsTo.get(edge) ?? []) reached.add(next);
    if (edgesOf(process).some(([edge]) => reached.has(edge)))
      problems.add(
        process.at,
        `${process.name} can change its own clock`,
        'Clock it from a pin, from OSC, or from a register that it does not lead to.',
      );
  }
}
