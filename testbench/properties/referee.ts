// Lets a script say `expect invariant=NAME` or `expect property=NAME`, which is how a counterexample fails again.
import type { Form } from '../../codegen/form.js';
import { specPathOf } from '../../files/chips.js';
import { checkSpecFile } from '../../files/specs.js';
import type { Board } from '../../sim/board/board.js';
import type { Referee } from '../../sim/script/expect.js';
import type { ScriptStatement } from '../../sim/script/parse.js';
import { InputError, quote, suggest } from '../../sim/text/input-error.js';
import { agrees, interpreted } from '../reference/comparison.js';
import { compileSubject, type Subject } from '../subject.js';
import { addressChecks } from './addresses.js';
import { isExplained } from './explanation.js';
import { generalChecks } from './general.js';
import { allInvariants, appliesAfter, isOnPicture, isOnScan } from './invariants.js';
import { judge, ScanJudge } from './judge.js';
import { movesOnePixel, ONE_PIXEL } from './pixels.js';
import { type Check, guarded } from './property.js';
import { Watch } from './watch.js';

/** The properties that judge a whole scenario. Each plays it on boards of its own. */
function checksOf(subject: Subject, form: Form): Map<string, Check> {
  return new Map(
    Object.entries({
      ...generalChecks(subject),
      ...addressChecks(subject),
      [ONE_PIXEL]: movesOnePixel(subject),
      'blank-glass-is-explained': isExplained(subject),
      'equals-interpreter': agrees(subject.chip, interpreted(subject.chip, form)),
    }),
  );
}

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
    const check = guarded(find('property', name, checksOf(subject, form)));
    const failure = check({ bus: board.pins.bus.name, settings, slave: slave?.place, steps });
    return failure && `${name} is broken. ${failure.message}`;
  };
  return {
    before(statement) {
      // Pin lines in a row share an instant, so they are one step.
      const sameInstant = statement.kind === 'pin' && previous?.kind === 'pin' ? steps.splice(-1) : [];
      steps.push([...sameInstant, lines[statement.line - 1].trim()].join('\n'));
      previous = statement;
      watch.before(statement.kind);
      scan.failures.clear();
    },
    judge: ([kind, name]) => (kind.toLowerCase() === 'invariant' ? judgeInvariant(name) : judgeProperty(name)),
  };
}
