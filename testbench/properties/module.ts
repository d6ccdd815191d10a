// Properties of a module: each select reaches its own chip, and each chip has its own place on the glass.
import fc from 'fast-check';
import type { Board } from '../../sim/board/board.js';
import { maskOf } from '../../sim/buses/pin-layout.js';
import { look } from '../../sim/glass/sight.js';
import { portableSteps } from '../stimulus/arbitraries.js';
import { upTo } from '../stimulus/covering-array.js';
import { playScenario, type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { controlRegisters } from './differences.js';
import { type Campaign, type Check, type PropertyResult, resultOf, search, skip } from './property.js';
import { sameBytes } from './watch.js';

/** The chip that a scenario's last `select` of one chip names, from 0, and the place of that step. */
function lastSelect({ steps }: Scenario): { chosen: number; at: number } {
  const at = steps.findLastIndex((step) => /^select \d+$/.test(step));
  return { at, chosen: at < 0 ? -1 : Number(steps[at].split(' ')[1]) - 1 };
}

function sameChip(a: Board, inA: number, b: Board, inB: number): boolean {
  const [x, y] = [a.devices[inA].core, b.devices[inB].core];
  return (
    sameBytes(x.ram, y.ram) &&
    sameBytes(x.written, y.written) &&
    controlRegisters(a).every((name) => x.registers[name] === y.registers[name])
  );
}

/**
 * Traffic to one chip must move only that chip's select pin, have the same effect as it would on the first chip, and
 * leave the other chips unchanged.
 */
function reachesOwnChip({ chip }: Subject): Check {
  const selects = chip.description.module?.selects ?? [];
  return (scenario) => {
    const { chosen, at } = lastSelect(scenario);
    if (at < 0) return undefined;
    const { board, play } = setUp(chip, scenario);
    let moved = 0;
    for (const step of scenario.steps.slice(0, at)) play(step);
    board.listeners.push({
      pins() {
        moved |= board.levels ^ board.pins.idle;
      },
    });
    for (const step of scenario.steps.slice(at)) play(step);
    const toFirst = playScenario(chip, { ...scenario, steps: scenario.steps.with(at, 'select 1') });
    const toNone = playScenario(chip, { ...scenario, steps: scenario.steps.slice(0, at) });
    const faults = selects.flatMap((pin, index) => {
      if (index === chosen)
        return sameChip(board, index, toFirst, 0) ? [] : 'did not do to it what it does to the first chip';
      if (moved & maskOf(board.pins.find(pin))) return `moved ${pin}`;
      return sameChip(board, index, toNone, index) ? [] : `changed chip ${index + 1}`;
    });
    if (faults.length === 0) return undefined;
    return {
      scenario,
      claims: 'property=own-select',
      message: `Traffic for chip ${chosen + 1}, behind ${selects[chosen]}, ${faults.join(' and ')}.`,
    };
  };
}

/** The chips under whose parts of the glass something changes after a scenario's last `select`. */
function partsChanged({ chip }: Subject, scenario: Scenario): number[] {
  const { selects = [], across = 1 } = chip.description.module ?? {};
  const [before, after] = [scenario.steps.slice(0, lastSelect(scenario).at), scenario.steps].map(
    (steps) => look(playScenario(chip, { ...scenario, steps })).glass,
  );
  const [width, height] = [
    after.width / Math.min(across, selects.length),
    after.height / Math.ceil(selects.length / across),
  ];
  const partOf = (pixel: number): number =>
    Math.floor(pixel / after.width / height) * across + Math.floor((pixel % after.width) / width);
  const changed = upTo(after.shades.length).filter(
    (pixel) => before.shades[pixel] !== after.shades[pixel] || before.undefinedRam[pixel] !== after.undefinedRam[pixel],
  );
  return [...new Set(changed.map(partOf))];
}

/** The glass is cut into equal parts, in reading order. Data for one chip shows in that chip's part alone. */
function showsInOwnPlace(subject: Subject): Check {
  return (scenario) => {
    const { chosen, at } = lastSelect(scenario);
    const parts = at < 0 ? [chosen] : partsChanged(subject, scenario);
    if (parts.length === 1 && parts[0] === chosen) return undefined;
    const where = parts.length > 0 ? `in the place of chip ${parts.map((part) => part + 1).join(' and ')}` : 'nowhere';
    return { scenario, claims: 'property=own-place', message: `Data for chip ${chosen + 1} shows ${where}.` };
  };
}

export function moduleChecks(subject: Subject): Record<string, Check> {
  if (!subject.chip.description.module) return {};
  return { 'own-select': reachesOwnChip(subject), 'own-place': showsInOwnPlace(subject) };
}

export function* checkModule(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  const { module, buses } = subject.chip.description;
  if (!module) return;
  const checks = moduleChecks(subject);
  const lightUp = ['reset', 'select all', ...(subject.testbench.stimulus.corners['light-up'] ?? [])];
  const toChip = (bus: string, index: number, steps: readonly string[]): Scenario => ({
    bus,
    settings: {},
    steps: [...lightUp, `select ${index + 1}`, ...steps],
  });
  const marks = module.selects.map((_, index) => toChip(buses[0].name, index, ['data 0f 33 55 ff']));
  const traffic = fc
    .tuple(
      fc.constantFrom(...buses),
      fc.nat(module.selects.length - 1),
      fc.noBias(fc.array(portableSteps(subject), { maxLength: 20, size: 'max' })),
    )
    .map(([bus, index, steps]) => toChip(bus.name, index, steps.flat()));
  const selecting = search(checks['own-select'], traffic, { ...campaign, runs: campaign.runs / 10 }, { fixed: marks });
  yield resultOf('own-select', selecting.runs, selecting.failure);

  // Shrinking is off, because a smaller scenario would leave the glass blank and so fail for another reason.
  const placing = search(
    checks['own-place'],
    fc.constant(marks[0]),
    { ...campaign, runs: 0, shrinks: false },
    { fixed: marks },
  );
  const isDark =
    placing.failure && !placing.failure.hasStopped && marks.every((mark) => partsChanged(subject, mark).length === 0);
  yield isDark
    ? skip(
        'own-place',
        "No data shows on the glass. Add the corner 'light-up' under 'stimulus', with the commands that light it.",
      )
    : resultOf('own-place', placing.runs, placing.failure);
}
