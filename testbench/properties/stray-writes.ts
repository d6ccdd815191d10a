// `own-registers` ignores any register that a bus process writes, since that is the bus's own state. If a mistake made
// a bus process write a control register, that register would drop out of the check, so it is checked here instead.
import { isAnnouncer } from '../../sim/buses/index.js';
import { scenarios } from '../stimulus/arbitraries.js';
import { directedScenarios } from '../stimulus/directed.js';
import { setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Campaign, type Check, excused, type PropertyResult, resultOf, search } from './property.js';

const STEP_OF = { data: 'data-write', read: 'data-read', status: 'status-read' };

/** The bus's registers that the stated effects give to an instruction which does not frame data. */
function settingsOnTheBus({ chip, testbench: { effects } }: Subject): string[] {
  const { buses, registers } = chip.description;
  const stated = chip.instructions.flatMap(({ name }) =>
    !effects || effects.unstated.includes(name) || isAnnouncer(buses, name) ? [] : (effects.changes[name] ?? []),
  );
  return registers.flatMap(({ name, group }) => (group === 'bus' && stated.includes(name) ? name : []));
}

function keepsSettings({ chip, testbench: { effects } }: Subject, names: readonly string[]): Check {
  const { changes = {}, resets = {} } = effects ?? {};
  return (scenario) => {
    const { board, play } = setUp(chip, scenario);
    const { core } = board.primary;
    let done: string[] = [];
    board.listeners.push({
      pins() {
        if (~board.levels & board.pins.reset) done.push('reset-pulse');
      },
      transfer({ kind, instruction }) {
        done.push(...(kind === 'command' ? ['every-command', chip.instructions[instruction]?.name] : [STEP_OF[kind]]));
      },
    });
    for (const [index, step] of scenario.steps.entries()) {
      const before = { ...core.registers };
      done = [];
      play(step);
      const mayChange = done.flatMap((event) => [...(changes[event] ?? []), ...Object.keys(resets[event] ?? {})]);
      const name = names.find((each) => core.registers[each] !== before[each] && !mayChange.includes(each));
      if (name)
        return {
          message: `${name} went from ${before[name]} to ${core.registers[name]}, and 'effects' does not let this step change it. A process of a bus writes it.`,
          scenario: {
            ...scenario,
            steps: [...scenario.steps.slice(0, index + 1), ...(board.devices.length > 1 ? ['select 1'] : [])],
          },
          claims: `${name}=${before[name]}`,
          reads: [name],
        };
    }
  };
}

/** There is nothing to check, and no result, where no bus process writes such a register. */
export function* checkStrayWrites(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  const names = settingsOnTheBus(subject);
  if (names.length === 0) return;
  const fixed = directedScenarios(subject);
  const { runs, failure } = search(keepsSettings(subject, names), scenarios(subject), campaign, { fixed });
  yield excused(resultOf('bus-keeps-settings', runs, failure), subject.testbench.effects?.isAdvisory);
}
