import { RAM } from '../../codegen/language/reads.js';
import { Board } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import { parseScript } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Example } from '../contract.js';
import type { Subject } from '../subject.js';
import { scriptsOf } from './ac-limits.js';
import { excused, type Failure, type PropertyResult, resultOf, skip } from './property.js';

export function playExample(chip: Chip, { origin, name, script: lines }: Example): Board {
  const script = parseScript(lines.join('\n'), `${origin}, example ${name}`);
  const board = new Board(chip, boardOptionsOf(script, chip.description));
  new Player(board).play(script);
  return board;
}

function firstMiss(chip: Chip, example: Example): Failure | undefined {
  for (const script of scriptsOf(chip, example)) {
    const board = playExample(chip, { ...example, script });
    const miss = board.findings.all.find(({ rule }) => rule === 'expect');
    if (!miss) continue;
    const steps = script.slice(0, miss.line).filter((line) => !/^\s*bus\s/i.test(line));
    const claimed = /^Expected (\w+)/.exec(miss.message)?.slice(1);
    return {
      reads: claimed?.map((name) => (name === 'ram' ? RAM : name)),
      signals: claimed,
      message: `${miss.message} See ${example.origin}${example.source && ` [${example.source}]`}.`,
      scenario: { bus: board.pins.bus.name, settings: {}, steps: [steps.join('\n')] },
    };
  }
}

export function checkExample(chip: Chip, example: Example): PropertyResult {
  const name = `example/${example.name}`;
  try {
    return excused(resultOf(name, 1, firstMiss(chip, example)), example.isAdvisory);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return excused({ name, runs: 1, passed: false, message: error.message }, example.isAdvisory);
  }
}

/** Runs each of the datasheet's examples as a property with one run. `onHeld` is called for each that passes. */
export function* checkExamples(
  { chip, testbench }: Subject,
  onHeld?: (example: Example) => void,
): Generator<PropertyResult> {
  if (testbench.examples.length === 0)
    yield skip(
      'examples',
      "The spec has none, so nothing checks its opcodes and figures. Restate the datasheet's under 'examples'.",
    );
  for (const example of testbench.examples) {
    const result = checkExample(chip, example);
    if (result.passed && !result.noLongerHolds) onHeld?.(example);
    yield result;
  }
}
