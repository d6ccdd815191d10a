// A search is slow, and its answers may be false, where settings are multiplied together. Most faults show without those.
import type { Goal } from '../goal.js';
import { OpenBus } from '../model/bus.js';
import { settingOf } from '../model/settings.js';
import { Reachable } from '../reachable.js';
import { partsOf, variablesOf } from '../smt/term.js';

/** The same chip without the optional settings that make the goal nonlinear. Undefined if there are none. */
export function onPlainBoards(reachable: Reachable, goal: Goal): Reachable | undefined {
  const { netlist, chip, name } = reachable.bus;
  const targets = reachable.obligations(goal).map(({ target }) => target);
  const multiplied = variablesOf(...partsOf(targets).filter(({ op }) => op === 'product')).map(settingOf);
  const settings = netlist.settings.map((setting) => ({
    ...setting,
    isLeftOut: multiplied.includes(setting.name) && setting.default === undefined && !setting.sameAs,
  }));
  if (!settings.some(({ isLeftOut }) => isLeftOut)) return undefined;
  return new Reachable(new OpenBus({ ...netlist, settings }, chip, name), reachable.helpers);
}
