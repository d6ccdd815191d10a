import type { Chip } from '../../sim/contract.js';

/** The same chip, but `onRule` hears the index of each rule from which a finding is worded. */
export function notingRules(chip: Chip, onRule: (index: number) => void): Chip {
  const create: Chip['create'] = (wiring, observer) => {
    const core = chip.create(wiring, observer);
    const ruleValues = core.ruleValues.bind(core);
    core.ruleValues = (rule, picture) => {
      onRule(rule);
      return ruleValues(rule, picture);
    };
    return core;
  };
  return { ...chip, create };
}
