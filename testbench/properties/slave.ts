// Properties of a master with a slave. Neither reads the spec's list of what is joined to what.
import fc from 'fast-check';
import type { Board } from '../../sim/board/board.js';
import type { ChipDescription } from '../../sim/contract.js';
import { measurePictures } from '../../sim/glass/picture.js';
import { round } from '../../sim/text/quantities.js';
import { pictureScenarios, portableSteps } from '../stimulus/arbitraries.js';
import { directedPictures } from '../stimulus/directed.js';
import { playScenario, type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Campaign, type Check, type PropertyResult, resultOf, search } from './property.js';

const DRIVE_LEVELS = ['V0', 'V1', 'V2', 'V3', 'V4'];
/** Steps of the display clock that a slave is made to miss. They are a few lines, even of a chip with PWM. */
const MISSED_STEPS = 37;
const SAME_VOLTS = 1e-4;
/** Together longer than two frames, so that each shared pin is seen at both levels. */
const TWO_FRAMES: readonly string[] = Array(12).fill('wait 2900us');

/** The inputs that a chip can also drive, and the drive levels if the slave takes any. */
function sharedSignals({ inputs, signals, cascade }: ChipDescription): string[] {
  const pins = inputs.filter(({ name, role }) => !role && signals.some((signal) => signal.name === name));
  return [...pins.map(({ name }) => name), ...(Object.keys(cascade?.levels ?? {}).length > 0 ? DRIVE_LEVELS : [])];
}

/** Whatever either chip is told, the slave has the master's clock, polarity, blanking and drive levels. */
function sharesSignals({ chip }: Subject): Check {
  const names = sharedSignals(chip.description);
  return (scenario) => {
    const { board, play } = setUp(chip, scenario);
    for (const [index, step] of scenario.steps.entries()) {
      play(step);
      for (const name of names) {
        const [master, slave] = board.devices.map(({ core }) => round(core.value(name), 4));
        if (Math.abs(master - slave) > SAME_VOLTS)
          return {
            message: `${name} is ${master} on the master and ${slave} on the slave. See the spec's 'cascade'.`,
            scenario: { ...scenario, steps: [...scenario.steps.slice(0, index + 1), 'select slave'] },
            claims: `${name}=${master}±${SAME_VOLTS}`,
          };
      }
    }
  };
}

/** Leaves the slave's scan behind the master's, as it is when the two come out of reset at different times. */
function holdSlaveBack({ chip, devices: [, { core }], scan }: Board): void {
  const names = chip.description.registers.flatMap(({ name, group }) => (group === 'scan' ? name : []));
  const before = Object.fromEntries(names.map((name) => [name, core.registers[name]]));
  for (let step = 0; step < MISSED_STEPS; step++) scan.step();
  core.load({ ...core.registers, ...before });
}

/**
 * A slave that gets the same traffic as its master must fall into step with the master's frame, and then show the same
 * picture on its own rows.
 */
function keepsStep({ chip }: Subject): Check {
  const { segCount } = chip.description;
  return (scenario) => {
    const board = playScenario(chip, scenario);
    holdSlaveBack(board);
    const [master, slave] = measurePictures(board).map(({ rms }) => rms);
    const pixel = master.findIndex((volts, at) => Math.abs(volts - slave[at]) > SAME_VOLTS);
    if (pixel < 0) return undefined;
    const place = `COM${Math.floor(pixel / segCount)} and SEG${pixel % segCount}`;
    return {
      scenario,
      claims: 'property=slave-keeps-step',
      message:
        `Both chips were told the same, and the slave started ${MISSED_STEPS} clock steps late. At ${place} ` +
        `the master gives ${round(master[pixel], 4)} V RMS and the slave ${round(slave[pixel], 4)}.`,
    };
  };
}

export function slaveChecks(subject: Subject): Record<string, Check> {
  if (!subject.chip.description.cascade) return {};
  return { 'slave-shares-signals': sharesSignals(subject), 'slave-keeps-step': keepsStep(subject) };
}

export function* checkSlave(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  if (!subject.chip.description.cascade) return;
  const onBoth = (scenario: Scenario): Scenario => ({
    ...scenario,
    slave: 'right',
    steps: ['select all', ...scenario.steps],
  });
  const lit = directedPictures(subject).map((picture) =>
    onBoth({ ...picture, steps: [...picture.steps, ...TWO_FRAMES] }),
  );
  const pictures = pictureScenarios(subject).map(onBoth);
  const toOneChip = fc.tuple(
    fc.constantFrom('select master', 'select slave'),
    portableSteps(subject),
    fc.nat(3000).map((microseconds) => `wait ${microseconds}us`),
  );
  const toldApart = fc
    .tuple(pictures, fc.noBias(fc.array(toOneChip, { maxLength: 30, size: 'max' })))
    .map(([picture, moves]) => ({ ...picture, steps: [...picture.steps, ...moves.flat(2)] }));
  const checks = slaveChecks(subject);
  for (const [name, arbitrary, share] of [
    ['slave-shares-signals', toldApart, 1 / 10],
    ['slave-keeps-step', pictures, 1 / 40],
  ] as const) {
    const { runs, failure } = search(
      checks[name],
      arbitrary,
      { ...campaign, runs: campaign.runs * share },
      { fixed: lit },
    );
    yield resultOf(name, runs, failure);
  }
}
