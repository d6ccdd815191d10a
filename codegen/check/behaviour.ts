import type { Edge } from '../declarations.js';
import type { Action, Form, Instruction, Process, Statement } from '../form.js';
import { unsigned } from '../language/types.js';
import { spanInside, type Text } from '../load/tree.js';
import { checkEncoding, checkOverlaps } from './encodings.js';
import { checkCondition, checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { Modes } from './modes.js';
import { needCount } from './operands.js';
import { named, type Scope } from './scope.js';
import { BUILT_IN_ACTIONS, checkTransfers, type Targets } from './statements.js';

type Behaviour = Pick<Form, 'actions' | 'processes' | 'instructions' | 'decoder'>;

function withInputs(inputs: Action['inputs'], item: Item, scope: Scope): Scope {
  const inner = scope.inner();
  for (const { name, width } of inputs) inner.declare(name, item.at, named(name, 'local', unsigned(width)));
  return inner;
}

function checkAction(item: Item, scope: Scope, targets: Targets): Action {
  const inputs = item.items('inputs').map((input) => ({
    name: input.name,
    width: needCount(checkExpression(input.scalar, scope), 1, 24, scope.problems),
  }));
  const isInline = item.flag('inline');
  if (isInline && inputs.length > 0) scope.problems.fail(item.at, 'an inline action cannot have inputs');
  return {
    ...item.cited,
    isInline,
    inputs,
    body: checkTransfers(item.child('do')?.node, withInputs(inputs, item, scope), targets),
  };
}

function checkEdge(text: Text, scan: boolean, scope: Scope): Edge {
  const [, direction, name] =
    /^(rise|fall) +(\w+)$/.exec(text.text) ??
    scope.problems.fail(text.at, 'this is not an edge', "Write 'rise NAME' or 'fall NAME'.");
  if (name === 'OSC' && (direction !== 'rise' || !scan))
    scope.problems.fail(text.at, "OSC can only be used as 'rise OSC', under scan");
  const signal = name === 'OSC' ? undefined : checkCondition(text, scope, direction.length);
  return { direction: direction as Edge['direction'], name, signal, at: spanInside(text, 0, text.text.length) };
}

function checkProcess(item: Item, place: Pick<Process, 'bus' | 'scan'>, scope: Scope, targets: Targets): Process {
  const body = checkTransfers(item.child('do')?.node, scope, targets);
  item.need('on');
  return { ...item.cited, ...place, body, edges: item.list('on').map((text) => checkEdge(text, place.scan, scope)) };
}

function textsUnder(node: Item['node'] | undefined): string[] {
  if (node?.kind === 'list') return node.items.flatMap(textsUnder);
  if (node?.kind === 'mapping') return [...node.entries].flatMap(([key, { value }]) => [key, ...textsUnder(value)]);
  return node?.kind === 'text' ? [node.text] : [];
}

function checkInstruction(item: Item, modes: Modes, scope: Scope, targets: Targets): Instruction {
  item.need('bits');
  const encoding = checkEncoding(item);
  const inner = withInputs(encoding.fields, item, scope);
  if (encoding.ignored.some(Boolean))
    inner.explainAbsence('x', {
      message: "x marks the bits that the chip ignores, so there is no field 'x'",
      fix: 'Write the bits of the field with another letter, and use that.',
      related: [],
    });
  const legal = item.child('legal')?.scalar;
  const when = item.child('when')?.scalar;
  const body = checkTransfers(item.child('do')?.node, inner, targets);
  // Judged on the text, because constants may have ruled out the only branch that uses a field.
  const words = new Set([legal?.text, ...textsUnder(item.child('do')?.node)].join(' ').match(/\w+/g));
  for (const { name, pieces } of encoding.fields.filter((field) => !words.has(field.name))) {
    scope.problems.add(
      encoding.bits[pieces[0].byte].at,
      `nothing uses the field '${name}' of ${item.name}`,
      "Use it in 'do', or mark its bits with x.",
    );
  }
  const condition = legal && checkCondition(legal, inner);
  const canFail = condition && !(condition.type.kind === 'whole' && condition.type.min === 1);
  return {
    ...item.cited,
    ...encoding,
    title: item.text('title') ?? item.name,
    ...(canFail && { legal: condition, legalText: legal?.text }),
    ...(when && { when: modes.check(when), whenText: when.text }),
    body,
  };
}

/** Everything that holds transfers: actions, processes, instructions and the decoder's own cases. */
export function checkBehaviour(spec: Item, scope: Scope, registers: Targets['registers']): Behaviour {
  const { problems } = scope;
  const actions = new Map<string, () => Action>();
  const rules = spec
    .items('rules')
    .filter((rule) => !rule.child('when'))
    .map(({ name }) => name);
  const targets: Targets = { registers, actions, rules: new Set(rules), inlined: { count: 0 } };

  for (const item of spec.items('actions')) {
    if (BUILT_IN_ACTIONS.has(item.name))
      problems.add(item.at, `the action '${item.name}' is built in`, 'Choose another name.');
    else
      actions.set(
        item.name,
        scope.lazily(`${item.name}()`, item.at, () => checkAction(item, scope, targets)),
      );
  }

  const processesOf = (parent: Item, key: string, bus?: string): Process[] =>
    problems.each(parent.items(key), (item) =>
      checkProcess(item, { bus, scan: key === 'scan' }, bus ? scope.ofBus(bus) : scope, targets),
    );
  const modes = new Modes(scope);
  const instructions = problems.each(spec.items('instructions'), (item) =>
    checkInstruction(item, modes, scope, targets),
  );
  problems.attempt(() => checkOverlaps(instructions, modes, problems));
  const decoder = spec.child('decoder') ?? spec;
  const hook = (key: string): Statement[] => checkTransfers(decoder.child(key)?.node, scope, targets);
  return {
    actions: problems.each(actions.values(), (action) => action()),
    processes: [
      ...spec.items('buses').flatMap((bus) => processesOf(bus, 'processes', bus.name)),
      ...processesOf(spec, 'scan'),
      ...processesOf(spec, 'processes'),
    ],
    instructions,
    decoder: {
      ...decoder.cited,
      unknown: hook('unknown'),
      illegal: hook('illegal'),
      ignoredBits: hook('ignored-bits'),
    },
  };
}
