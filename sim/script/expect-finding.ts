// The claims `finding=NAME` and `no-finding=NAME`. A name is a rule, one case of a rule, or a severity.
import type { Board } from '../board/board.js';
import type { Rule } from '../contract.js';
import { type Finding, SEVERITIES } from '../findings/findings.js';
import { SIMULATOR_RULES } from '../findings/own-rules.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import type { Outcome } from '../verdict/outcome.js';

/** The simulator's own rules have no cases: in `timing/tCYS`, the second part is a parameter. */
function checkName(text: string, rules: readonly Rule[]): void {
  const [rule, ...rest] = text.toLowerCase().split('/');
  const known = [...new Set([...rules.map(({ name }) => name), ...SIMULATOR_RULES, ...SEVERITIES])];
  if (!known.includes(rule)) throw new InputError(`there is no rule ${quote(text)}. ${suggest(text, known)}`);
  if (rest.length === 0 || SIMULATOR_RULES.some((own) => own === rule)) return;
  const cases = rules.flatMap((each) => (each.name === rule && each.case) || []);
  if (cases.some((name) => name.toLowerCase() === rest.join('/'))) return;
  const advice = cases.length > 0 ? `Choose from ${cases.join(', ')}.` : 'It has no cases.';
  throw new InputError(`${rule} has no case ${quote(rest.join('/'))}. ${advice}`);
}

/** Every name that a claim can give this finding, in lower case. */
function namesOf({ rule, severity, case: ruleCase, parameter, measure }: Finding): string[] {
  const parts = [ruleCase, parameter, measure].filter((part) => part !== undefined);
  return [rule, severity, ...parts.map((part) => `${rule}/${part}`.toLowerCase())];
}

/** Whether a finding of this rule or severity can come from judging the final state, which is slow. */
function canComeAtEnd(wanted: string, rules: readonly Rule[]): boolean {
  if (['picture-not-checked', 'warning', 'note'].includes(wanted)) return true;
  return rules.some(({ name, severity, at }) => at === 'end' && (name === wanted || severity === wanted));
}

/** Why the claim does not hold, if it does not. */
export function judgeFinding(
  isWanted: boolean,
  text: string,
  board: Board,
  outcome: () => Outcome,
): string | undefined {
  const name = text.toLowerCase();
  const { rules } = board.chip.description;
  checkName(text, rules);
  const findings = canComeAtEnd(name.split('/')[0], rules) ? outcome().findings : board.findings.all;
  const found = findings.find((finding) => finding.rule !== 'expect' && namesOf(finding).includes(name));
  if (isWanted) return found ? undefined : `Expected the finding ${text}, and there is none.`;
  return found && `Expected no ${text}, but there is ${found.rule}: ${found.message}`;
}
