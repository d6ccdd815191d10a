import type { Dataflow } from '../dataflow.js';
import type { Effects } from '../declarations.js';
import type { Form } from '../form.js';
import { constantOf } from '../language/types.js';
import { substatements } from '../walk.js';

/** The spec's effects, completed from its behaviour wherever it states none. */
export interface CompletedEffects extends Effects {
  /** The steps whose effects come from the behaviour alone, and so cannot show a slip in it. */
  readonly unstated: readonly string[];
}

function changedByEveryCommand(form: Form, flow: Dataflow): string[] {
  const bodies = form.actions
    .map(({ body }) => [...substatements(body)])
    .filter((all) => all.some(({ op }) => op === 'decode'));
  return [...flow.writes(bodies.flat().filter(({ op }) => op === 'transfer' || op === 'call'))];
}

export function completeEffects(form: Form, flow: Dataflow): CompletedEffects {
  const { effects, instructions, registers } = form;
  const added = new Set(effects.addedRegisters);
  const isAdded = (name: string): boolean => added.has(name);
  const resetValues = (isSoft: boolean): [string, number][] =>
    registers.flatMap(({ name, reset, softReset }) =>
      reset && (softReset || !isSoft) ? [[name, constantOf(reset) ?? 0] as [string, number]] : [],
    );
  const softResets = instructions.filter(({ body }) =>
    body.some((statement) => statement.op === 'reset' && statement.isSoft),
  );
  const derivedResets = new Map([
    ['reset-pulse', resetValues(false)],
    ...softResets.map(({ name }) => [name, resetValues(true)] as const),
  ]);
  const derivedChanges = new Map([
    ['every-command', changedByEveryCommand(form, flow)],
    ...instructions.map(({ name, body }) => [name, [...flow.writes(body)]] as const),
  ]);

  const resets = { ...effects.resets };
  for (const [step, values] of derivedResets)
    resets[step] = {
      ...Object.fromEntries(values.filter(([name]) => !resets[step] || isAdded(name))),
      ...resets[step],
    };
  const changes = { ...effects.changes };
  for (const step of new Set([...derivedChanges.keys(), ...Object.keys(changes)])) {
    const derived = derivedChanges.get(step) ?? effects.addedRegisters;
    // A reset with stated values may change only those registers, and any that the user's spec added.
    changes[step] = changes[step]
      ? [...changes[step], ...derived.filter(isAdded)]
      : step in resets
        ? derived.filter((name) => !effects.resets[step] || isAdded(name))
        : derived;
  }
  const steps = [
    'reset-pulse',
    ...instructions.map(({ name }) => name),
    'data-write',
    ...(constantOf(form.dataOut.when) === 0 ? [] : ['data-read', 'status-read']),
    // Whatever is listed here is excused for every instruction, so a derived list must not pass in silence.
    ...(changes['every-command'].length > 0 ? ['every-command'] : []),
  ];
  return {
    ...effects,
    changes,
    resets,
    unstated: steps.filter((step) => !(step in effects.changes || step in effects.resets)),
  };
}
