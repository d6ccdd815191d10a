// Lets a script say `expect invariant=NAME` or `expect property=NAME`, which is how a counterexample fails again.
import { specPathOf } from '../../files/chips.js';
import { checkSpecFile } from '../../files/specs.js';
import type { Board } from '../../sim/board/board.js';
import type { Referee } from '../../sim/script/expect.js';
import type { ScriptStatement } from '../../sim/script/parse.js';
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import { compileSubject } from '../subject.js';
import { allInvariants, appliesAfter, isOnPicture, isOnScan } from './invariants.js';
import { judge, ScanJudge } from './judge.js';
import { guarded } from './property.js';
import { scenarioChecks } from './replay.js';
import { Watch } from './watch.js';

function find<Value>(kind: string, name: string, known: ReadonlyMap<string, Value>): Value {
  const value = known.get(name.toLowerCase());
  if (!value) throw new InputError(`there is no ${kind} ${quote(name)}. ${suggest(name, [...known.keys()])}`);
  return value;
}

/** `claimed` has the names that the script's `text` asks about. */
export async function loadReferee(
  chipSource: string,
  board: Board,
  text: string,
  claimed: readonly string[],
): Promise<Referee> {
  const form = checkSpecFile(await specPathOf(chipSource));
  const subject = await compileSubject(form);
  const invariants = new Map(allInvariants(subject).map((invariant) => [invariant.name, invariant]));
  const watch = new Watch(board);
  const scan = new ScanJudge(
    board,
    [...invariants.values()].filter((invariant) => isOnScan(invariant) && claimed.includes(invariant.name)),
  );
  const lines = text.split('\n');
  const steps: string[] = [];
  let previous: ScriptStatement | undefined;
  watch.before('');

  const judgeInvariant = (name: string): string | undefined => {
    const invariant = find('invariant', name, invariants);
    if (isOnScan(invariant)) return scan.failures.get(invariant.name)?.message;
    watch.after();
    const verdict = (isOnPicture(invariant) || appliesAfter(invariant, watch.event)) && judge(invariant, watch);
    return typeof verdict === 'object' ? verdict.message : undefined;
  };
  const judgeProperty = (name: string): string | undefined => {
    const { settings = {}, slave } = board.options;
    const check = guarded(find('property', name, scenarioChecks(subject, form)));
    const failure = check({ bus: board.pins.bus.name, settings, slave: slave?.place, steps });
    return failure && `${name} is broken. ${failure.message}`;
  };
  return {
    before(statement) {
      // Pin lines in a row share an instant, so they are one step.
      const sameInstant = statement.kind === 'pin' && previous?.kind === 'pin' ? steps.splice(-1) : [];
      steps.push([...sameInstant, lines[statement.line - 1].trim()].join('\n'));
      previous = statement;
      if (sameInstant.length > 0) return;
      watch.before(statement.kind);
      scan.failures.clear();
    },
    judge([kind, name]) {
      previous = undefined;
      return kind.toLowerCase() === 'invariant' ? judgeInvariant(name) : judgeProperty(name);
    },
  };
}
