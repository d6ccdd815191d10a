import type { Invariant, Observation } from '../contract.js';
import type { Subject } from '../subject.js';
import { type PropertyResult, skip } from './property.js';
import { someOf } from './unrestated.js';

/** Invariants of any chip, built from what its spec says that each reset gives and each step may change. */
export function registerInvariants({ chip, testbench }: Subject): Invariant[] {
  const { changes = {}, resets = {}, isAdvisory } = testbench.effects ?? {};
  const kept = chip.description.registers
    .filter(({ group, width, job }) => group === 'control' && width > 0 && job !== 'decoder')
    .map(({ name }) => name);

  const check = (step: Observation): ReturnType<Invariant['check']> => {
    const values = resets[step.event] ?? {};
    const sendsCommand = !['reset-pulse', 'data-read', 'status-read'].includes(step.event);
    const mayChange = [...(changes[step.event] ?? []), ...(sendsCommand ? changes['every-command'] : [])];
    for (const name of kept) {
      const [now, before] = [step.now.value(name), step.past.value(name)];
      if (name in values && now !== values[name])
        return { claim: `${name} == ${values[name]}`, values: { [name]: now } };
      if (!(name in values) && now !== before && !mayChange.includes(name))
        return { claim: `unchanged(${name})`, values: { [name]: now, [`past(${name})`]: before } };
    }
    return mayChange.includes('(ram)') || step.ramUnchanged() === 1 || { claim: 'unchanged(ram)', values: {} };
  };

  const steps = {
    'hard-reset': ['reset-pulse'],
    'soft-reset': Object.keys(resets).filter((step) => step !== 'reset-pulse'),
    'own-registers': Object.keys(changes).filter((step) => step !== 'every-command' && !(step in resets)),
  };
  return Object.entries(steps).flatMap(([name, after]) =>
    after.length > 0 ? { name, source: '', after, isAdvisory, check } : [],
  );
}

/** Says where those invariants take their answer from the behaviour that they check. */
export function* unstatedEffects({ testbench }: Subject): Generator<PropertyResult> {
  const unstated = testbench.effects?.unstated ?? [];
  if (unstated.length === 0) return;
  yield skip(
    'stated-effects',
    `For ${someOf(unstated)}, own-registers and the resets check only the generator, as their lists come from the behaviour itself. State them under 'effects'.`,
  );
}
