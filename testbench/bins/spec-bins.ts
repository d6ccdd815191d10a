// The bins that follow from a spec's own structure.
import { resetTransfers } from '../../codegen/dataflow.js';
import type { Register } from '../../codegen/declarations.js';
import { origin, textOf } from '../../codegen/diagnostics/source.js';
import type { Form, Statement } from '../../codegen/form.js';
import { constantOf } from '../../codegen/language/types.js';
import { type Fork, forksOf, statementsOf } from '../behaviour.js';
import type { Bin, BinGoal } from './bin.js';
import { triggersOf } from './terms.js';

/** Registers up to this wide are state machines, whose every value is a bin. */
export const STATE_BITS = 3;

const bin = (group: string, name: string, goal: BinGoal): Bin => ({ group, name, goal, hit: false });

function instructionBins({ instructions }: Form): Bin[] {
  return instructions.flatMap((instruction) => [
    bin('instructions', `instruction ${instruction.name}`, { kind: 'instruction', instruction }),
    ...instruction.fields.flatMap(({ name, width }) =>
      [0, 2 ** width - 1].map((value) =>
        bin('field extremes', `${instruction.name} with ${name}=${value}`, {
          kind: 'instruction',
          instruction,
          field: { name, value },
        }),
      ),
    ),
  ]);
}

function guardBins(form: Form): Bin[] {
  const byText = new Map<string, Fork[]>();
  for (const fork of forksOf(form)) {
    const { at } = fork.condition;
    const text = `${origin(at)}: ${textOf(at).replace(/\s+/g, ' ')}`;
    byText.set(text, [...(byText.get(text) ?? []), fork]);
  }
  return [...byText].flatMap(([text, forks]) =>
    [false, true].map((outcome) => bin('guards', `${text} is ${outcome}`, { kind: 'guard', forks, outcome })),
  );
}

/** The values that transfers can change a register to, judged by their ranges. */
function targetsOf(register: Register, statements: readonly Statement[]): number[] {
  const ranges = statements.flatMap((statement) =>
    statement.op === 'transfer' && statement.register === register && statement.value.type.kind === 'whole'
      ? statement.value.type
      : [],
  );
  const values = Array.from({ length: 2 ** register.width }, (_, value) => value).filter((value) =>
    ranges.some(({ min, max }) => value >= min && value <= max),
  );
  return values.length === 1 && values[0] === (register.reset ? constantOf(register.reset) : 0) ? [] : values;
}

function changeBins(form: Form): Bin[] {
  const statements = [...statementsOf(form), ...resetTransfers(form, false)];
  return form.registers
    .filter(({ width }) => width > 0 && width <= STATE_BITS)
    .flatMap((register) =>
      targetsOf(register, statements).map((value) =>
        bin('state transitions', `${register.name} goes to ${value}`, { kind: 'change', register, value }),
      ),
    );
}

function ruleBins(form: Form): Bin[] {
  const all = triggersOf(form);
  return form.rules.flatMap(({ name }) => {
    const triggers = all.filter(({ rule }) => rule === name);
    // A chip can inherit a rule that nothing in it reports.
    return triggers.length > 0 ? bin('rules', `rule ${name}`, { kind: 'rule', triggers }) : [];
  });
}

export function specBins(form: Form): Bin[] {
  return [
    ...instructionBins(form),
    ...guardBins(form),
    ...changeBins(form),
    ...ruleBins(form),
    ...form.invariants.map((invariant) =>
      bin('invariants', `invariant ${invariant.name} applies`, { kind: 'invariant', invariant }),
    ),
  ];
}
