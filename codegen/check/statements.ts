import type { Register } from '../declarations.js';
import { Abandoned } from '../diagnostics/problems.js';
import type { Span } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Action, Statement } from '../form.js';
import type { Expr } from '../language/expression.js';
import { parseStatement, type Syntax } from '../language/parser.js';
import { constantOf } from '../language/types.js';
import { figure, LIMITS } from '../limits.js';
import { type Mapping, type Node, spanInside, type Text } from '../load/tree.js';
import { substatements } from '../walk.js';
import { checkAddress, checkCondition, checkSyntax } from './expressions.js';
import { needFit } from './operands.js';
import type { Scope } from './scope.js';

/** What statements can name. */
export interface Targets {
  readonly registers: ReadonlyMap<string, () => Register>;
  readonly actions: ReadonlyMap<string, () => Action>;
  readonly rules: ReadonlySet<string>;
  /** How many statements the calls of inline actions have stood for so far. */
  readonly inlined: { count: number };
}

interface BuiltInAction {
  readonly inputs: Action['inputs'];
  statement(args: readonly Expr[], at: Span): Statement;
}

const BYTE_INPUT = [{ name: 'byte', width: 8 }];

export const BUILT_IN_ACTIONS = new Map<string, BuiltInAction>([
  ['hard_reset', { inputs: [], statement: (_, at) => ({ op: 'reset', isSoft: false, at }) }],
  ['soft_reset', { inputs: [], statement: (_, at) => ({ op: 'reset', isSoft: true, at }) }],
  ['decode', { inputs: BYTE_INPUT, statement: ([byte], at) => ({ op: 'decode', byte, at }) }],
  ['observe_data', { inputs: BYTE_INPUT, statement: ([byte], at) => ({ op: 'observe', byte, at }) }],
]);

function checkActionCall(
  { name, args: syntax, at }: Extract<Syntax, { kind: 'call' }>,
  scope: Scope,
  targets: Targets,
): Statement | readonly Statement[] {
  const { problems } = scope;
  const builtIn = BUILT_IN_ACTIONS.get(name);
  const { inputs } =
    builtIn ??
    targets.actions.get(name)?.() ??
    problems.fail(
      at,
      `unknown action '${name}'`,
      didYouMean(name, [...targets.actions.keys(), ...BUILT_IN_ACTIONS.keys()]),
    );
  if (syntax.length !== inputs.length) {
    problems.fail(
      at,
      `wrong number of inputs for ${name}()`,
      `Write ${name}(${inputs.map((input) => input.name).join(', ')}).`,
    );
  }
  const args = inputs.map((input, index) =>
    needFit(checkSyntax(syntax[index], scope), input.width, input.name, problems),
  );
  const action = targets.actions.get(name)?.();
  if (!action?.isInline) return builtIn?.statement(args, at) ?? { op: 'call', action: name, args, at };
  if (targets.inlined.count > LIMITS.inlinedTransfers) throw new Abandoned();
  targets.inlined.count += [...substatements(action.body)].length;
  if (targets.inlined.count > LIMITS.inlinedTransfers)
    problems.fail(
      at,
      `with this call, inline actions stand for more than the limit of ${figure(LIMITS.inlinedTransfers)} transfers`,
      `Each call is a copy. Take 'inline: true' off ${name}.`,
    );
  return action.body;
}

function checkSimple(text: Text, scope: Scope, targets: Targets): Statement | readonly Statement[] {
  const { problems } = scope;
  const at = spanInside(text, 0, text.text.length);
  const rule = /^report\s+([\w/-]+)\s*$/.exec(text.text)?.[1];
  if (rule !== undefined) {
    if (!targets.rules.has(rule))
      problems.fail(at, `no rule without 'when' is named '${rule}'`, didYouMean(rule, targets.rules));
    return { op: 'report', rule, at };
  }
  const { target, value } = parseStatement(text, problems);
  if (target.kind === 'call') return checkActionCall(target, scope, targets);
  if (value && target.kind === 'index' && target.target.kind === 'name' && target.target.name === 'ram') {
    const address = checkAddress(target.indexes, target.at, scope);
    return { op: 'store', ...address, value: needFit(checkSyntax(value, scope), 8, 'a RAM byte', problems), at };
  }
  if (!value || target.kind !== 'name')
    return problems.fail(
      target.at,
      'only a whole register or a RAM byte can be written',
      'Keep the other bits with cat().',
    );
  const register =
    targets.registers.get(target.name)?.() ??
    problems.fail(
      target.at,
      `no register is named '${target.name}'`,
      didYouMean(target.name, targets.registers.keys()),
    );
  return {
    op: 'transfer',
    register,
    value: needFit(checkSyntax(value, scope), register.width, register.name, problems),
    at,
  };
}

function checkBranches(mapping: Mapping, scope: Scope, targets: Targets): Statement[] {
  const entries = [...mapping.entries.values()];
  let rest: Statement[] = [];
  for (const [index, { key, value }] of [...entries.entries()].reverse()) {
    const body = checkTransfers(value, scope, targets);
    const isFinalElse = key.text === 'else' && index > 0 && index === entries.length - 1;
    const keyword = index === 0 ? 'if ' : 'else if ';
    if (isFinalElse) {
      rest = body;
    } else if (key.text.startsWith(keyword)) {
      const condition = scope.problems.attempt(() => checkCondition(key, scope, keyword.length));
      const settled = condition && constantOf(condition);
      if (settled === 1) rest = body;
      else if (condition && settled === undefined)
        rest = [
          {
            op: 'if',
            condition,
            whenTrue: body,
            whenFalse: rest,
            at: spanInside(key, keyword.length, key.text.length),
          },
        ];
    } else {
      scope.problems.add(
        key.at,
        `expected '${keyword}…' here`,
        "The order is if, else if, else. Start a new list item for another 'if'.",
      );
    }
  }
  return rest;
}

export function checkTransfers(node: Node | undefined, scope: Scope, targets: Targets): Statement[] {
  if (!node || node.kind === 'null') return [];
  if (node.kind === 'list') return node.items.flatMap((item) => checkTransfers(item, scope, targets));
  if (node.kind === 'mapping') return checkBranches(node, scope, targets);
  return scope.problems.attempt(() => [checkSimple(node, scope, targets)].flat()) ?? [];
}
