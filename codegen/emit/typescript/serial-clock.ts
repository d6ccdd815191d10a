import type { Dataflow } from '../../dataflow.js';
import type { Edge, Expr, Form, Process } from '../../form.js';
import { subexpressions } from '../../walk.js';

function readsPinAt(form: Form, flow: Dataflow, signal: Expr, bits: readonly number[]): boolean {
  const names = flow.reads([signal]);
  return [signal, ...form.wires.filter(({ name }) => names.has(name)).map(({ value }) => value)]
    .flatMap((expr) => [...subexpressions(expr)])
    .some(
      (part) => part.op === 'pin' && bits.some((bit) => bit >= part.pin.bit && bit < part.pin.bit + part.pin.width),
    );
}

/** For each serial bus, the processes on the rise of SCLK. Nothing if SCLK or SID can make any other edge. */
export function processesOnSclk(form: Form, flow: Dataflow): Map<string, Process[]> | undefined {
  const byBus = new Map<string, Process[]>();
  for (const { name, roles } of form.buses.filter(({ protocol }) => protocol === 'serial')) {
    const isRise = ({ direction, signal }: Edge): boolean =>
      direction === 'rise' && signal?.op === 'pin' && signal.pin.bit === roles.SCLK && signal.pin.width === 1;
    const processes = form.processes.filter(({ bus = name }) => bus === name);
    const others = processes.flatMap(({ edges }) => edges.filter((edge) => !isRise(edge)));
    if (others.some(({ signal }) => signal && readsPinAt(form, flow, signal, [roles.SCLK, roles.SID])))
      return undefined;
    byBus.set(
      name,
      processes.filter(({ edges }) => edges.some(isRise)),
    );
  }
  return byBus.size > 0 ? byBus : undefined;
}
