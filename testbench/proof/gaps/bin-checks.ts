// Whether a script hits a bin, judged by the same watchers that measure the testbench's coverage.
import type { Form } from '../../../codegen/form.js';
import { conclude } from '../../../sim/verdict/outcome.js';
import type { Bin, BinGoal } from '../../bins/bin.js';
import { DEAF, RuleTerms } from '../../bins/rule-terms.js';
import { Coverage } from '../../coverage.js';
import type { Check } from '../../properties/property.js';
import { agrees, interpreted } from '../../reference/comparison.js';
import { crossesOf, pairName, registersAfter } from '../../stimulus/crosses.js';
import { playScenario, type Scenario, scriptOf } from '../../stimulus/scenario.js';
import type { Subject } from '../../subject.js';
import { useCheck } from '../claims.js';

type Kind<Name extends BinGoal['kind']> = Extract<BinGoal, { kind: Name }>;

/** The script ends with the claim that the missing example would make. */
function termCheck({ trigger, term }: Kind<'term'>, { chip }: Subject, form: Form): Check {
  const finding = trigger.rule;
  const terms = new RuleTerms(form, chip, ({ expr }) => expr === term.expr);
  const [bin] = terms.bins;
  const claims = `${term.holdsBack ? 'no-finding' : 'finding'}=${finding}`;
  return (scenario) => {
    bin.hit = false;
    terms.play(
      { name: finding, source: '', origin: '', script: [scriptOf(scenario, form.name), `expect ${claims}`] },
      DEAF,
    );
    const message = `That term alone decides ${finding} here. If the datasheet agrees, make the script an example.`;
    return bin.hit ? { scenario, claims, message } : undefined;
  };
}

function crossCheck({ corner, lacking = '' }: Kind<'cross'>, subject: Subject): Check {
  const [a, b] = crossesOf(subject).pairs.get(lacking) ?? ['', ''];
  const lines = subject.testbench.stimulus.corners[corner];
  return (scenario) => {
    const endsWithCorner = scenario.steps.slice(-lines.length).join('\n') === lines.join('\n');
    const isHit = endsWithCorner && pairName(a, b, registersAfter(subject, scenario)) === lacking;
    return isHit ? { scenario, message: `The corner ends with ${lacking}.` } : undefined;
  };
}

function invariantCheck({ invariant }: Kind<'invariant'>, subject: Subject): Check {
  const [tested] = subject.testbench.invariants.filter(({ name }) => name === invariant.name);
  return useCheck(subject, tested);
}

export function binCheck({ name, goal }: Bin, subject: Subject, form: Form): Check {
  if (goal.kind === 'term') return termCheck(goal, subject, form);
  if (goal.kind === 'cross') return crossCheck(goal, subject);
  if (goal.kind === 'invariant') return invariantCheck(goal, subject);
  const { chip } = subject;
  const coverage = new Coverage(form, subject);
  const bin = coverage.binNamed(name);
  const isRule = goal.kind === 'rule';
  const play: (scenario: Scenario) => unknown = isRule
    ? (scenario) => conclude(playScenario(coverage.watchingRules(chip), scenario))
    : agrees(chip, interpreted(chip, form, coverage));
  return (scenario) => {
    bin.hit = false;
    play(scenario);
    const message = `The ${isRule ? 'simulator' : 'interpreter'} hit it in this script.`;
    return bin.hit ? { scenario, message } : undefined;
  };
}
