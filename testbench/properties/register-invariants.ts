import type { Invariant, Observation } from '../contract.js';
import type { Subject } from '../subject.js';

/** Invariants of any chip, built from its reset lists and from what each instruction may change. */
export function registerInvariants({ chip, testbench }: Subject): Invariant[] {
  const { hardReset, softReset, everyCommandChanges, instructions } = testbench;
  const kept = chip.description.registers
    .filter(({ group, width }) => group === 'control' && width > 0)
    .map(({ name }) => name);

  const holds = (
    step: Observation,
    values: Readonly<Record<string, number>>,
    mayChange: readonly string[],
  ): ReturnType<Invariant['check']> => {
    for (const name of kept) {
      const [now, before] = [step.now.value(name), step.past.value(name)];
      if (name in values && now !== values[name])
        return { claim: `${name} == ${values[name]}`, values: { [name]: now } };
      if (!(name in values) && now !== before && !mayChange.includes(name))
        return { claim: `unchanged(${name})`, values: { [name]: now, [`past$${name}`]: before } };
    }
    return mayChange.includes('(ram)') || step.ramUnchanged() === 1 || { claim: 'unchanged(ram)', values: {} };
  };

  return [
    {
      name: 'hard-reset',
      source: 'Reset Circuit',
      after: ['reset-pulse'],
      check: (step) => holds(step, hardReset, []),
    },
    ...(softReset
      ? [
          {
            name: 'soft-reset',
            source: 'Reset Circuit',
            after: [softReset.instruction],
            check: (step: Observation) => holds(step, softReset.values, everyCommandChanges),
          },
        ]
      : []),
    {
      name: 'own-registers',
      source: 'Instruction table',
      after: Object.keys(instructions),
      check: (step) => holds(step, {}, [...everyCommandChanges, ...instructions[step.event].changes]),
    },
  ];
}
