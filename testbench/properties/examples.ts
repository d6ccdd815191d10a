import { Board } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import { parseScript } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import { InputError } from '../../sim/text/input-error.js';
import type { Example } from '../contract.js';
import type { Subject } from '../subject.js';
import { type PropertyResult, resultOf } from './property.js';

export function playExample(chip: Chip, { origin, name, script: lines }: Example, withExpectations = true): Board {
  const script = parseScript(lines.join('\n'), `${origin}, example ${name}`);
  const board = new Board(chip, boardOptionsOf(script, chip.description));
  new Player(board).play({
    ...script,
    statements: script.statements.filter(({ kind }) => withExpectations || kind !== 'expect'),
  });
  return board;
}

/** The datasheet's examples, each as a property with one run. */
export function* checkExamples({ chip, testbench }: Subject): Generator<PropertyResult> {
  for (const example of testbench.examples) {
    const name = `example/${example.name}`;
    try {
      const board = playExample(chip, example);
      const miss = board.findings.all.find(({ rule }) => rule === 'expect');
      const steps = example.script.slice(0, miss?.line).filter((line) => !/^\s*bus\s/i.test(line));
      yield resultOf(
        name,
        1,
        miss && {
          message: `${miss.message} See ${example.origin}${example.source && ` [${example.source}]`}.`,
          scenario: { bus: board.pins.bus.name, settings: {}, steps },
        },
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { name, runs: 1, passed: false, message: error.message };
    }
  }
}
