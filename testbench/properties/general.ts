// Properties of any chip that compare two runs, or a run with the encoder.
import fc from 'fast-check';
import type { Board } from '../../sim/board/board.js';
import type { Transfer } from '../../sim/board/listener.js';
import { parseRuns } from '../../sim/script/parse.js';
import { type DecodedCommand, decodeCommand, isAvailable } from '../../sim/text/instructions.js';
import { commandStep, commandSteps, pictureScenarios, portableSteps, scenarios } from '../stimulus/arbitraries.js';
import { playScenario, type Scenario, setUp } from '../stimulus/scenario.js';
import { boardSettings } from '../stimulus/settings.js';
import type { Subject } from '../subject.js';
import { controlRegisters, stateDifference } from './differences.js';
import { type Campaign, type Check, type PropertyResult, replayable, search, skip } from './property.js';
import { afterReset, waitAfterReset } from './trials.js';

/** What only a host that breaks the bus's rules can cause. */
const HOST_FAULTS = [
  'timing',
  'busy',
  'partial-byte',
  'data-run-aborted',
  'floating-input',
  'bus-contention',
  'read-too-early',
];

function bytesOf(step: string): number[] {
  return step.startsWith('cmd ')
    ? parseRuns(step.slice(4).split('#')[0]).flatMap(([byte, count]) => Array(count).fill(byte))
    : [];
}

const failing = (scenario: Scenario, message: string | undefined, heading: string) =>
  message ? { scenario, message: `${heading}: ${message}.` } : undefined;

/** What a step's bytes would mean to a board now. There is no answer while it waits for an operand. */
function meaningTo({ chip, primary: { core } }: Board, step: string): DecodedCommand | undefined {
  const bytes = bytesOf(step);
  const command = bytes.length > 0 && !core.registers.pending ? decodeCommand(chip, core.registers, bytes) : undefined;
  return command?.bytes.length === bytes.length ? command : undefined;
}

function dontCareBits({ chip, testbench }: Subject): Check {
  return (scenario) => {
    const [{ board: noisy, play: playNoisy }, { board: clean, play: playClean }] = [
      setUp(chip, scenario),
      setUp(chip, scenario),
    ];
    for (const step of scenario.steps) {
      const command = meaningTo(noisy, step);
      const ignored = command?.instruction && testbench.instructions[command.instruction.name].ignored;
      playNoisy(step);
      playClean(ignored ? commandStep(command.bytes.map((byte, index) => byte & ~ignored[index])) : step);
    }
    return failing(
      scenario,
      stateDifference(noisy, clean, controlRegisters(noisy)),
      "With the don't-care bits set and with them clear",
    );
  };
}

function sameOnEveryBus({ chip }: Subject): Check {
  return (scenario) => {
    const first = playScenario(chip, scenario);
    for (const { name } of chip.description.buses.filter((bus) => bus.name !== scenario.bus)) {
      const difference = stateDifference(
        first,
        playScenario(chip, { ...scenario, bus: name }),
        controlRegisters(first),
      );
      if (difference) return failing(scenario, difference, `On ${scenario.bus} and on ${name}`);
    }
  };
}

/** The disassembler, the encoder and the chip's own decoder agree on every instruction. */
function encodeDecode({ chip, testbench }: Subject): Check {
  return (scenario) => {
    const { board, play } = setUp(chip, scenario);
    let last: Transfer | undefined;
    board.listeners.push({
      transfer: (transfer) => {
        last = transfer;
      },
    });
    for (const step of scenario.steps) {
      const named = chip.instructions.find(({ name }) => step.endsWith(`# ${name}`));
      // Shrinking can take away the command that set the mode.
      if (named && !isAvailable(named, board.primary.core.registers)) continue;
      const { instruction, fields, bytes = [] } = meaningTo(board, step) ?? {};
      play(step);
      if (!named) continue;
      if (!instruction || !fields || instruction !== named) return failing(scenario, step, 'The disassembler misreads');
      const { ignored } = testbench.instructions[instruction.name];
      if (instruction.encode(fields).some((byte, index) => byte !== (bytes[index] & ~ignored[index])))
        return failing(scenario, step, 'Decoding and encoding again changes');
      if (!last || chip.instructions[last.instruction] !== instruction)
        return failing(scenario, step, 'The chip does not decode');
    }
  };
}

function skipAhead({ chip }: Subject): Check {
  const names = chip.description.registers.map(({ name }) => name);
  return (scenario) =>
    failing(
      scenario,
      stateDifference(playScenario(chip, scenario), playScenario(chip, scenario, { skipAhead: false }), names),
      'Skipping frames and stepping through them',
    );
}

function legalHost({ chip }: Subject): Check {
  return (given) => {
    const reset = ['reset', ...waitAfterReset(chip, given)].join('\n');
    const scenario = { ...given, steps: given.steps.map((step) => (step === 'reset' ? reset : step)) };
    const fault = playScenario(chip, scenario).findings.all.find(({ rule }) => HOST_FAULTS.includes(rule));
    return (
      fault && {
        scenario,
        message: `The host's own waveform gave ${fault.rule}: ${fault.message}`,
        claims: `no-finding=${fault.rule}`,
      }
    );
  };
}

export function generalChecks(subject: Subject): Record<string, Check> {
  return {
    'encode-decode': encodeDecode(subject),
    'dont-care-bits': dontCareBits(subject),
    'same-on-every-bus': sameOnEveryBus(subject),
    'host-timing-is-legal': legalHost(subject),
    'skip-ahead': skipAhead(subject),
  };
}

export function* checkGeneralProperties(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  const { description, instructions } = subject.chip;
  const onAnyBoard = (step: fc.Arbitrary<string[]>): fc.Arbitrary<Scenario> =>
    fc.record({
      bus: fc.constantFrom(...description.buses.map(({ name }) => name)),
      settings: boardSettings(description),
      steps: fc.noBias(fc.array(step, { maxLength: 25, size: 'max' })).map((groups) => groups.flat()),
    });
  const named = commandSteps(subject, instructions);
  const longWait = fc
    .tuple(pictureScenarios(subject), fc.integer({ min: 1, max: 3_000_000 }))
    .map(([scenario, microseconds]) => ({ ...scenario, steps: [...scenario.steps, `wait ${microseconds}us`] }));

  const properties: [string, fc.Arbitrary<Scenario>, number][] = [
    ['encode-decode', onAnyBoard(named), 1 / 4],
    ['dont-care-bits', onAnyBoard(portableSteps(subject)), 1 / 4],
    ['same-on-every-bus', onAnyBoard(portableSteps(subject)), 1 / 8],
    ['host-timing-is-legal', scenarios(subject, { faults: false, maxSteps: 20 }), 1 / 2],
    ['skip-ahead', fc.noBias(longWait), 1 / 20],
  ];
  const checks = generalChecks(subject);
  for (const [name, arbitrary, share] of properties) {
    if (name === 'same-on-every-bus' && description.buses.length === 1) {
      yield skip(name, "The chip has one bus. If its datasheet has another, add that under 'buses'.");
      continue;
    }
    const { runs, failure } = search(checks[name], arbitrary, { ...campaign, runs: campaign.runs * share });
    yield replayable(name, runs, failure);
  }
  const untimed = description.buses.filter(({ name }) => !description.timing.some(({ buses }) => buses.includes(name)));
  if (untimed.length > 0)
    yield skip(
      'host-timing-is-legal/limits',
      `There are no AC limits to meet on ${untimed.map(({ name }) => name).join(', ')}. Add the datasheet's table under 'timing'.`,
    );
  const [, wait] = afterReset(subject.chip).steps;
  if (wait)
    yield skip(
      'host-timing-is-legal/reset-time',
      `The chip is still busy after a reset, and its timing does not say for how long, so each reset was followed by '${wait}'. Add 'reset-time' under 'timing'.`,
    );
}
