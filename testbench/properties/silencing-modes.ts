// If a rule's condition reads a mode bit by mistake, firmware in that mode never gets the finding, and no other check
// would notice. So each such bit needs an example which shows that the rule is meant to be silent in that mode.
import { origin } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import { InputError } from '../../sim/text/input-error.js';
import { DEAF, findingOf, RuleTerms } from '../bins/rule-terms.js';
import type { RuleTerm } from '../bins/terms.js';
import type { Example } from '../contract.js';
import { crossesOf } from '../stimulus/crosses.js';
import type { Subject } from '../subject.js';
import { type Failure, type PropertyResult, resultOf, skip } from './property.js';

const NAME = 'silencing-modes';

/**
 * If a term is just a register, with or without `not`, gives that register and the value at which it keeps the rule
 * silent.
 */
function silencerOf({ expr, neutral, holdsBack }: RuleTerm): { bit: string; value: number } | undefined {
  const inner = expr.op === 'not' ? expr.operand : expr;
  if (!holdsBack || inner.op !== 'name' || inner.role !== 'register') return undefined;
  return { bit: inner.name, value: Number(neutral === (expr.op === 'not')) };
}

function claims(line: string, key: string, names: readonly string[]): boolean {
  const words = line.toLowerCase().split('#')[0].trim().split(/\s+/);
  return words[0] === 'expect' && names.some((name) => words.includes(`${key}=${name}`));
}

/**
 * Two variants of the lines before an example's claim of a finding: one with `steps` inserted after the last reset, and one with
 * them at the end.
 */
function variantsOf({ script }: Example, names: readonly string[], steps: readonly string[]): string[][] {
  const end = script.findIndex((line) => claims(line, 'finding', names));
  if (end < 0) return [];
  const lines = script.slice(0, end).filter((line) => !/^\s*expect\s/i.test(line));
  const start = lines.findLastIndex((line) => /^\s*(reset|set|bus|slave)\b/i.test(line)) + 1;
  return [...new Set([start, lines.length])].map((at) => lines.toSpliced(at, 0, ...steps));
}

/** Whether a script's claims on findings depend on the term. A script that cannot be played shows nothing. */
function dependsOn({ chip }: Subject, form: Form, { expr }: RuleTerm, script: readonly string[]): boolean {
  const terms = new RuleTerms(form, chip, (term) => term.expr === expr);
  try {
    terms.play({ name: NAME, source: '', origin: '', script }, DEAF);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return terms.bins.some(({ hit }) => hit);
}

function unmeantSilence(subject: Subject, form: Form, rule: string, term: RuleTerm): Failure | undefined {
  const { examples } = subject.testbench;
  const silencer = silencerOf(term);
  const steps = silencer && crossesOf(subject).stepsTo(silencer.bit, silencer.value);
  if (!silencer || !steps) return undefined;
  // An example may name this case of the rule, or the finding that all its cases give.
  const names = [rule, findingOf(rule)];
  const [trips, quiet] = [`finding=${rule}`, `no-finding=${rule}`];
  const isMeant = ({ script }: Example): boolean =>
    script.some((line) => claims(line, 'no-finding', names)) && dependsOn(subject, form, term, script);
  if (examples.some(isMeant)) return undefined;
  for (const example of examples) {
    const lines = variantsOf(example, names, steps).find((variant) =>
      dependsOn(subject, form, term, [...variant, `expect ${quiet}`]),
    );
    if (!lines) continue;
    const isBus = (line: string): boolean => /^\s*bus\s/i.test(line);
    return {
      message:
        `With ${silencer.bit}=${silencer.value}, the example ${example.name} no longer gives ${rule}, because of ` +
        `${origin(term.expr.at)}. If that is meant, add it as an example with ${quiet}.`,
      scenario: {
        bus: lines.find(isBus)?.trim().split(/\s+/)[1] ?? subject.chip.description.buses[0].name,
        settings: {},
        steps: [lines.filter((line) => !isBus(line)).join('\n')],
      },
      claims: trips,
    };
  }
}

/**
 * A missing example fails a built-in spec. A user's spec may be older than this check, so it is only told what to add.
 */
export function checkSilencingModes(subject: Subject, form: Form): PropertyResult {
  const { bins } = new RuleTerms(form, subject.chip);
  for (const { goal } of bins) {
    const failure = goal.kind === 'term' && unmeantSilence(subject, form, goal.trigger.rule, goal.term);
    if (failure) return form.files.at(-1)?.isBuiltIn ? resultOf(NAME, 1, failure) : skip(NAME, failure.message);
  }
  return resultOf(NAME, 1, undefined);
}
