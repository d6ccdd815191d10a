// Lets a goal see inside a step. Each place in the spec reports that it was entered, and with what state and names.
import type { Rule } from '../../../codegen/declarations.js';
import type { Form, Instruction, Statement } from '../../../codegen/form.js';
import { lower } from '../../../codegen/lower/lower.js';
import type { Netlist } from '../../../codegen/lower/netlist.js';
import type { Owner } from '../../behaviour.js';
import type { Happening } from '../model/bus.js';
import type { Notice } from '../model/machine.js';

/** A rule's name has no space, so no mark is taken for a rule. Formulas are never entered, and have no mark. */
function markOf(place: Owner): string | undefined {
  switch (place.kind) {
    case 'process':
      return `process ${place.process.bus} ${place.process.scan} ${place.process.name}`;
    case 'action':
      return `action ${place.action.name}`;
    case 'instruction':
    case 'legal':
      return `${place.kind} ${place.instruction.name}`;
    case 'decoder':
      return `decoder ${place.part}`;
  }
}

export const isEntered = (place: Owner): boolean => markOf(place) !== undefined;

/** The spec's netlist with the marks in it. They change no state. */
export function markedNetlist(form: Form): Netlist {
  const { at } = form.decoder;
  const marks: Rule[] = [];
  const marked = (place: Owner, body: readonly Statement[]): Statement[] => {
    const name = markOf(place) as string;
    const wording = { source: '', severity: 'note', message: '', fix: '', values: [], phrases: [], assumes: [] };
    marks.push({ ...wording, name, at, moment: 'report' });
    return [{ op: 'report', rule: name, at }, ...body];
  };
  const [unknown, illegal, ignoredBits] = (['unknown', 'illegal', 'ignoredBits'] as const).map((part) =>
    marked({ kind: 'decoder', part }, form.decoder[part]),
  );
  // An instruction is decoded before its `legal` is judged, so that test moves into the body, after a mark.
  const markInstruction = (instruction: Instruction): Instruction => {
    const { legal: condition } = instruction;
    const whenTrue = marked({ kind: 'instruction', instruction }, instruction.body);
    const body: Statement[] = condition ? [{ op: 'if', condition, whenTrue, whenFalse: illegal, at }] : whenTrue;
    return { ...instruction, legal: undefined, body: marked({ kind: 'legal', instruction }, body) };
  };
  const netlist = lower({
    ...form,
    processes: form.processes.map((process) => ({
      ...process,
      body: marked({ kind: 'process', process }, process.body),
    })),
    actions: form.actions.map((action) => ({ ...action, body: marked({ kind: 'action', action }, action.body) })),
    instructions: form.instructions.map(markInstruction),
    decoder: { ...form.decoder, unknown, illegal, ignoredBits },
    rules: [...form.rules, ...marks],
  });
  return { ...netlist, rules: form.rules, instructions: form.instructions };
}

export function entriesTo(place: Owner, { notices }: Happening): Notice[] {
  const mark = markOf(place);
  return notices.filter(({ rule }) => rule === mark);
}

/** The states in which processes ran, in order. With the state at its end, these are all that a step passes through. */
export function momentsOf({ notices }: Happening): Notice[] {
  return notices.filter(({ rule }) => rule?.startsWith('process '));
}
