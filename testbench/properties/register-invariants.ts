import type { Invariant, Observation } from '../contract.js';
import type { Subject } from '../subject.js';
import { type PropertyResult, skip } from './property.js';
import { someOf } from './unrestated.js';

/** What a step is required to do to the control registers and the RAM. */
export interface Duties {
  readonly values: Readonly<Record<string, number>>;
  readonly unchanged: readonly string[];
  readonly keepsRam: boolean;
}

/** A register that only serves findings is no part of a datasheet, so it is watched only if stated effects name it. */
function watchedRegisters({ chip, testbench }: Subject): string[] {
  const { changes = {}, unstated = [] } = testbench.effects ?? {};
  const named = Object.entries(changes).flatMap(([step, names]) =>
    step === 'every-command' || unstated.includes(step) ? [] : names,
  );
  return chip.description.registers
    .filter(({ name, group }) => group === 'control' || (group === 'monitor' && named.includes(name)))
    .flatMap(({ name, width, job }) => (width > 0 && job !== 'decoder' ? name : []));
}

export function dutiesAfter(subject: Subject, event: string): Duties {
  const { changes = {}, resets = {} } = subject.testbench.effects ?? {};
  const watched = watchedRegisters(subject);
  const values = Object.fromEntries(Object.entries(resets[event] ?? {}).filter(([name]) => watched.includes(name)));
  const sendsCommand = !['reset-pulse', 'data-read', 'status-read'].includes(event);
  const mayChange = [...(changes[event] ?? []), ...(sendsCommand ? changes['every-command'] : [])];
  const unchanged = watched.filter((name) => !(name in values) && !mayChange.includes(name));
  return { values, unchanged, keepsRam: !mayChange.includes('(ram)') };
}

/** Invariants of any chip, built from what its spec says that each reset gives and each step may change. */
export function registerInvariants(subject: Subject): Invariant[] {
  const { changes = {}, resets = {}, isAdvisory } = subject.testbench.effects ?? {};
  const duties = new Map<string, Duties>();

  const check = (step: Observation): ReturnType<Invariant['check']> => {
    const due = duties.get(step.event) ?? dutiesAfter(subject, step.event);
    duties.set(step.event, due);
    for (const [name, value] of Object.entries(due.values))
      if (step.now.value(name) !== value)
        return { claim: `${name} == ${value}`, values: { [name]: step.now.value(name) } };
    for (const name of due.unchanged) {
      const [now, before] = [step.now.value(name), step.past.value(name)];
      if (now !== before) return { claim: `unchanged(${name})`, values: { [name]: now, [`past(${name})`]: before } };
    }
    return !due.keepsRam || step.ramUnchanged() === 1 || { claim: 'unchanged(ram)', values: {} };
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

/**
 * Reports as skipped the steps with no stated effects, for which the invariants above can only compare the behaviour
 * with itself.
 */
export function* unstatedEffects({ testbench }: Subject): Generator<PropertyResult> {
  const unstated = testbench.effects?.unstated ?? [];
  if (unstated.length === 0) return;
  yield skip(
    'stated-effects',
    `For ${someOf(unstated)}, own-registers and the resets check only the generator, as their lists come from the behaviour itself. State them under 'effects'.`,
  );
}
