import type { Form } from '../../codegen/form.js';
import type { Board } from '../../sim/board/board.js';
import type { Chip, PictureFacts } from '../../sim/contract.js';
import { NO_PICTURE } from '../../sim/findings/wording.js';
import { stateDifference } from '../properties/differences.js';
import { type Campaign, type Check, type PropertyResult, replayable, search } from '../properties/property.js';
import { scenarios } from '../stimulus/arbitraries.js';
import { directedScenarios } from '../stimulus/directed.js';
import { setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type CoverageListener, Interpreter } from './interpreter.js';

/** Stands in for a measured picture, which would take the interpreter too long. */
const SOME_PICTURE: PictureFacts = {
  ...NO_PICTURE,
  frame_hz: 80,
  data_shown: 5,
  darkest: 0,
  glass_v0: 11,
  on_shade: 0.5,
};

/** The same chip, with the interpreter for its core. */
export function interpreted(chip: Chip, form: Form, probe?: CoverageListener): Chip {
  return { ...chip, create: (wiring, observer) => new Interpreter(form, wiring, observer, probe) };
}

/** What a chip shows beside its registers and signals: after every step, and then in full at the end. */
function readings(
  { primary: { core, description }, reads, findings }: Board,
  inFull: boolean,
): Record<string, unknown> {
  let segLevels = '';
  for (let data = 0; data < description.segDataValues; data++) segLevels += core.segLevel(data);
  const quick = {
    'the SEG levels': segLevels,
    'the COM levels': `${core.comLevel(0)}${core.comLevel(1)}`,
    DB: core.dataOut,
    oscillator: core.oscillatorHz,
    'the last read': reads.at(-1),
    'the count of each finding': findings.all.map(({ count }) => count).join(),
  };
  if (!inFull) return quick;
  const row = (method: 'segData' | 'segDefined' | 'comData', length: number): string => {
    const into = new Uint8Array(length);
    core[method](into);
    return into.join('');
  };
  return {
    findings: findings.all.map(({ message, timeNs, count }) => `${message} At ${timeNs} ns, x${count}`),
    ...quick,
    'SEG data': row('segData', description.segCount),
    'SEG definedness': row('segDefined', description.segCount),
    'COM data': row('comData', description.comCount),
    ...Object.fromEntries(
      description.rules.map(({ name }, rule) => [
        `rule ${rule}, ${name},`,
        [core.breaks(rule, SOME_PICTURE), ...core.ruleValues(rule, SOME_PICTURE)],
      ]),
    ),
  };
}

/** Plays a scenario on both chips, and compares them after every step. */
export function agrees(chip: Chip, reference: Chip): Check {
  const names = [...chip.description.registers, ...chip.description.signals].map(({ name }) => name);
  return (scenario) => {
    const sides = [setUp(chip, scenario), setUp(reference, scenario)];
    for (let played = 0; played <= scenario.steps.length; played++) {
      if (played > 0) for (const { play } of sides) play(scenario.steps[played - 1]);
      const [ours, theirs] = sides.map(({ board }) => readings(board, played === scenario.steps.length));
      const key = Object.keys(ours).find(
        (name) => ours[name] !== theirs[name] && JSON.stringify(ours[name]) !== JSON.stringify(theirs[name]),
      );
      const difference =
        stateDifference(sides[0].board, sides[1].board, names) ??
        (key && `${key} is ${JSON.stringify(ours[key])} against ${JSON.stringify(theirs[key])}`);
      if (difference)
        return {
          message: `In the generated code and the interpreter, ${difference}.`,
          scenario: { ...scenario, steps: scenario.steps.slice(0, played) },
        };
    }
  };
}

export function checkAgainstInterpreter(
  subject: Subject,
  form: Form,
  campaign: Campaign,
  probe?: CoverageListener,
): PropertyResult {
  const { runs, failure } = search(
    agrees(subject.chip, interpreted(subject.chip, form, probe)),
    scenarios(subject),
    campaign,
    { fixed: directedScenarios(subject) },
  );
  return replayable('equals-interpreter', runs, failure);
}
