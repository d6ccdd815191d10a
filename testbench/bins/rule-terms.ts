// Whether each term of a rule's condition has an example that would fail without it.
import type { Rule } from '../../codegen/declarations.js';
import { origin, textOf } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import type { Expr } from '../../codegen/language/expression.js';
import { Board } from '../../sim/board/board.js';
import type { Chip } from '../../sim/contract.js';
import { look } from '../../sim/glass/sight.js';
import { type Pair, parseScript, type ScriptStatement } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import type { Example } from '../contract.js';
import { Evaluator, type Locals } from '../reference/evaluate.js';
import { type CoverageListener, Interpreter } from '../reference/interpreter.js';
import type { Bin } from './bin.js';
import { fires, type RuleTerm, type Trigger, triggersOf } from './terms.js';

/** A finding names a rule without its case. */
export const findingOf = (rule: string): string => rule.split('/')[0];

const ignore = (): void => {};
/** For playing an example that should count towards no other bin. */
export const DEAF: CoverageListener = { guard: ignore, instruction: ignore, change: ignore };

/** A term's text, with its brackets balanced, since its span in the source can end inside a bracket. */
function wordsOf({ at }: Expr): string {
  const text = textOf(at).replace(/\s+/g, ' ');
  let [depth, lowest] = [0, 0];
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    lowest = Math.min(lowest, depth);
  }
  return '('.repeat(-lowest) + text + ')'.repeat(depth - lowest);
}

function binName({ rule }: Trigger, { expr, neutral, holdsBack }: RuleTerm): string {
  const [claim, effect] = holdsBack ? ['no-finding', 'keeps it quiet'] : ['finding', 'trips it'];
  const situation = `only '${wordsOf(expr)}' being ${!neutral} ${effect}`;
  return `${origin(expr.at)}: rule ${rule} needs an example with ${claim}=${rule} in which ${situation}`;
}

/** Which findings a run has had, and which it would have had with one term left out. */
class Outcomes {
  constructor(
    private readonly fired = new Set<Trigger>(),
    private readonly firedWithout = new Set<RuleTerm>(),
  ) {}

  note(trigger: Trigger, evaluate: Evaluator, locals: Locals): void {
    const isTrue = (term: Expr): boolean => evaluate.value(term, locals) !== 0;
    if (fires(trigger, isTrue)) this.fired.add(trigger);
    for (const term of trigger.terms) if (fires(trigger, isTrue, term)) this.firedWithout.add(term);
  }

  copy(): Outcomes {
    return new Outcomes(new Set(this.fired), new Set(this.firedWithout));
  }

  /** The terms that decide whether any of these triggers fires. The calls of an inline action share their terms. */
  decisive(triggers: readonly Trigger[]): Expr[] {
    const firesWithout = (expr: Expr, trigger: Trigger): boolean => {
      const term = trigger.terms.find((own) => own.expr === expr);
      return term ? this.firedWithout.has(term) : this.fired.has(trigger);
    };
    const hasFired = triggers.some((trigger) => this.fired.has(trigger));
    return triggers
      .flatMap(({ terms }) => terms.map(({ expr }) => expr))
      .filter((expr) => triggers.some((trigger) => firesWithout(expr, trigger)) !== hasFired);
  }
}

/** The rules that a claim is about: those of one finding, one case of it, or all that surely have one severity. */
function rulesClaimedBy([key, text]: Pair, { rules }: Form): string[] {
  const word = text.toLowerCase();
  const hasSeverity = ({ severity, assumedSeverity, assumes }: Rule): boolean =>
    severity === word && !assumedSeverity && (severity !== 'error' || assumes.length === 0);
  const isClaimed = (rule: Rule): boolean =>
    [rule.name, findingOf(rule.name)].includes(word) || (/^no-/i.test(key) && hasSeverity(rule));
  return /^(no-)?finding$/i.test(key) ? rules.filter(isClaimed).map(({ name }) => name) : [];
}

export class RuleTerms {
  private readonly triggers: readonly Trigger[];
  /** A guard with several reports under it has one bin for each term, named after the first. */
  private readonly byTerm = new Map<Expr, Bin>();

  constructor(
    private readonly form: Form,
    private readonly chip: Chip,
    isCounted = (_: RuleTerm): boolean => true,
  ) {
    this.triggers = triggersOf(form);
    for (const trigger of this.triggers)
      for (const term of trigger.terms)
        if (term.expr.op !== 'number' && isCounted(term) && !this.byTerm.has(term.expr))
          this.byTerm.set(term.expr, {
            group: 'rule terms',
            name: binName(trigger, term),
            goal: { kind: 'term', trigger, term },
            hit: false,
          });
  }

  get bins(): Bin[] {
    return [...this.byTerm.values()];
  }

  /** The interpreter, noting each trigger at the moments when it is judged. Its evaluators go into `evaluators`. */
  private watchedChip(
    triggers: readonly Trigger[],
    outcomes: Outcomes,
    evaluators: Evaluator[],
    listener: CoverageListener,
  ): Chip {
    const { form } = this;
    const reports = triggers.filter(({ moment }) => moment === 'report');
    const create: Chip['create'] = (wiring, observer) => {
      let evaluate: Evaluator | undefined;
      const note = (trigger: Trigger, locals: Locals): void => evaluate && outcomes.note(trigger, evaluate, locals);
      const core = new Interpreter(form, wiring, observer, {
        instruction: (instruction, fields) => listener.instruction(instruction, fields),
        change: (register, value) => listener.change(register, value),
        guard(condition, outcome, locals) {
          listener.guard(condition, outcome, locals);
          for (const trigger of reports) if (trigger.guards[0]?.condition === condition) note(trigger, locals);
        },
        reported(statement) {
          for (const trigger of reports)
            if (trigger.statement === statement && trigger.guards.length === 0) note(trigger, {});
        },
        rule(name) {
          for (const trigger of triggers) if (trigger.rule === name && trigger.moment === 'always') note(trigger, {});
        },
      });
      evaluate = new Evaluator(form, core);
      evaluators.push(evaluate);
      return core;
    };
    return { ...this.chip, create };
  }

  /**
   * Plays a passing example in the interpreter, and marks as hit the terms that its claims about findings depend on.
   */
  play({ script: lines, name }: Example, listener: CoverageListener): void {
    const script = parseScript(lines.join('\n'), name);
    const claimedBy = (statement: ScriptStatement): string[][] =>
      (statement.kind === 'expect' ? statement.claims : []).map((claim) => rulesClaimedBy(claim, this.form));
    const claimed = script.statements.flatMap(claimedBy).flat();
    const triggers = this.triggers.filter(({ rule }) => claimed.includes(rule));
    const [outcomes, evaluators] = [new Outcomes(), [] as Evaluator[]];
    const options = boardOptionsOf(script, this.chip.description);
    const player = new Player(new Board(this.watchedChip(triggers, outcomes, evaluators, listener), options));
    // The interpreter is too slow to measure the glass, so a twin board runs the generated code for that, and catches
    // up only when it is needed.
    const twin = new Board(this.chip, options);
    const twinPlayer = new Player(twin);
    const twinIsDue: ScriptStatement[][] = [];
    let waiting: ScriptStatement[] = [];

    for (const statement of script.statements) {
      if (statement.kind !== 'expect') {
        waiting.push(statement);
        continue;
      }
      player.play({ file: name, statements: waiting });
      twinIsDue.push(waiting);
      waiting = [];
      let facts: Locals[] | undefined;
      const factsOf = (device: number): Locals =>
        new Proxy(
          {},
          {
            get: (_, fact: string) => {
              for (const statements of twinIsDue.splice(0)) twinPlayer.play({ file: name, statements });
              facts ??= look(twin).panes.map((pane) => ({ ...pane.facts }));
              return facts[device][fact];
            },
          },
        );
      for (const rules of claimedBy(statement)) {
        const same = triggers.filter(({ rule }) => rules.includes(rule));
        if (same.every(({ terms }) => terms.every(({ expr }) => this.byTerm.get(expr)?.hit !== false))) continue;
        const now = outcomes.copy();
        for (const trigger of same.filter(({ moment }) => moment === 'end'))
          for (const [device, evaluate] of evaluators.entries()) now.note(trigger, evaluate, factsOf(device));
        for (const expr of now.decisive(same)) {
          const bin = this.byTerm.get(expr);
          if (bin) bin.hit = true;
        }
      }
    }
    player.play({ file: name, statements: waiting });
  }
}
