// Searches for commands that make a chip show its RAM. It tries each command, and keeps those that bring the chip
// nearer to that.
import type { Board } from '../../sim/board/board.js';
import { LEVEL_NAMES } from '../../sim/trace/drivers.js';
import type { Command } from '../stimulus/arbitraries.js';
import type { Scenario } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { afterReset, plainInstructions, samplesOf, stepOf, TrialBoard } from './trials.js';

/** Steps of the display clock that cover a line with all its PWM pulses. */
const LINE_STEPS = 64;
const MOST_TRIALS = 4000;
const SOME_CLOCK_HZ = 10_000;
const FULL_DRIVE = ['V0', 'VSS'].map((name) => LEVEL_NAMES.indexOf(name));

interface Brightness {
  readonly score: number;
  /** The SEG pins follow the RAM. */
  readonly isLit: boolean;
  /** The glass also has its voltages, and each value of SEG data has its own shade. */
  readonly isBest: boolean;
}

/** Measures how well the chip shows its RAM. This advances the scan and overwrites the RAM. */
function brightnessOf({ primary: { core, description }, scan }: Board): Brightness {
  const pulses = new Uint8Array(description.segDataValues);
  for (let step = 0; step < LINE_STEPS; step++) {
    for (let data = 0; data < pulses.length; data++) pulses[data] += Number(FULL_DRIVE.includes(core.segLevel(data)));
    scan.step();
  }
  const [clear, set] = [0, 0xff].map((byte) => {
    const data = new Uint8Array(description.segCount);
    core.ram.fill(byte);
    core.written.fill(1);
    core.loadLatch();
    core.segData(data);
    return data;
  });
  const needs = [
    scan.period > 0,
    !core.isInPowerSave,
    clear.some((data, seg) => data !== set[seg]),
    clear.some((data, seg) => pulses[data] !== pulses[set[seg]]),
  ];
  const voltages = ['V0', 'V1'].filter((name) => core.value(name) > 0).length;
  const shades = new Set(pulses).size;
  const isLit = needs.every(Boolean);
  return {
    score: (needs.filter(Boolean).length * 20 + shades) * 3 + voltages,
    isLit,
    isBest: isLit && voltages === 2 && shades === pulses.length,
  };
}

function lightFrom({ chip }: Subject, start: Scenario): Scenario | undefined {
  const trial = new TrialBoard(chip, start);
  const commands = plainInstructions(chip).flatMap(samplesOf);
  let trials = 0;
  const after = (sent: readonly Command[]): Brightness => {
    trials++;
    trial.attempt(sent);
    return brightnessOf(trial.board);
  };
  let route: Command[] = [];
  let best = after(route);
  const goesOn = (): boolean => !best.isBest && trials < MOST_TRIALS;
  /** Tries each command after `lead`, and says whether any helped. */
  const improves = (lead: readonly Command[]): boolean => {
    const before = best;
    for (const command of commands) {
      if (!goesOn()) break;
      const longer = [...route, ...(best === before ? lead : []), command];
      const brightness = after(longer);
      if (brightness.score > best.score) [route, best] = [longer, brightness];
    }
    return best !== before;
  };
  // If no single command helps, try pairs, since one harmless command may enter a mode in which another helps.
  const improvesInTwo = (): boolean =>
    commands.some((lead) => goesOn() && after([...route, lead]).score === best.score && improves([lead]));
  while (goesOn()) if (!improves([]) && !improvesInTwo()) break;
  return best.isLit ? { ...start, steps: [...start.steps, ...route.map(stepOf)] } : undefined;
}

/** A scenario that ends with the RAM on the glass. It starts from the corner `light-up`, if there is one. */
export function lightUp(subject: Subject): Scenario | undefined {
  const { inputs, module } = subject.chip.description;
  const corner = subject.testbench.stimulus.corners['light-up'] ?? [];
  const clocks = Object.fromEntries(inputs.flatMap(({ clock }) => (clock ? [[clock, SOME_CLOCK_HZ]] : [])));
  const on = (settings: Scenario['settings']): Scenario | undefined => {
    const start = afterReset(subject.chip, settings);
    return lightFrom(subject, { ...start, steps: [...start.steps, ...corner, ...(module ? ['select 1'] : [])] });
  };
  return on({}) ?? (Object.keys(clocks).length > 0 ? on(clocks) : undefined);
}
