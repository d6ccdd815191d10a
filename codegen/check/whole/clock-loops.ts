import type { Dataflow } from '../../dataflow.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Process } from '../../form.js';
/** A process that can, through others, clock itself might never settle. */
export function checkClockLoops(form: Form, flow: Dataflow, problems: Problems): void {
  const clockReads = new Map(
    form.processes.map((process) => [process, flow.reads(process.edges.flatMap(({ signal }) => signal ?? []))]),
  );
  const wakes = new Map(
    form.processes.map((process) => {
      const writes = [...flow.writes(process.body)];
      return [process, form.processes.filter((other) => writes.some((name) => clockReads.get(other)?.has(name)))];
    }),
  );
  for (const process of form.processes) {
    const reached = new Set<Process>(wakes.get(process));
    for (const next of reached) for (const other of wakes.get(next) ?? []) reached.add(other);
    if (reached.has(process))
      problems.add(
        process.at,
        `${process.name} can change its own clock`,
        'Clock it from a pin, from OSC, or from a register that it does not lead to.',
      );
  }
  const clocks = new Set(
    form.processes.flatMap(({ bus, edges }) => edges.map(({ direction, name }) => `${bus} ${direction} ${name}`)),
  );
  if (clocks.size > 30) problems.add(form.processes[0].at, 'a chip can have at most 30 clock edges');
}
