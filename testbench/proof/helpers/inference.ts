import { allWrites } from '../../../codegen/lower/steps.js';
import type { Subject } from '../../subject.js';
import type { OpenBus } from '../model/bus.js';
import type { Solver } from '../smt/solver.js';
import { candidatesFor, type Helper } from './candidates.js';
import { type Induction, induce } from './induction.js';
import { valuesSeen } from './samples.js';

/** The helpers of each bus. A bound that the simulator has passed, or that failed on another bus, is not tried. */
export function inferHelpers(buses: readonly OpenBus[], subject: Subject, solver: Solver): Induction[] {
  const seen = valuesSeen(subject);
  const failed = new Set<string>();
  return buses.map((bus) => {
    const { processes, registers } = bus.netlist;
    const writesOf = (isOwn: boolean): string[] =>
      allWrites(
        processes.flatMap((process) => (process.bus && (process.bus === bus.name) === isOwn ? process.block.body : [])),
      );
    const [own, others] = [writesOf(true), writesOf(false)];
    const differsByBus = registers.flatMap(({ name, group }) =>
      group === 'bus' || own.includes(name) !== others.includes(name) ? name : [],
    );
    const mayHold = ({ text, register = '', allows, clearsWhile }: Helper): boolean => {
      if (clearsWhile || !register || differsByBus.includes(register)) return true;
      return !failed.has(text) && (!allows || (seen.get(register) ?? []).every(allows));
    };
    const induction = induce(bus, candidatesFor(bus).filter(mayHold), solver);
    for (const { text } of induction.failed) failed.add(text);
    return induction;
  });
}
