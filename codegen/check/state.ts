// What a chip remembers: its registers and its RAM.
import type { Register } from '../declarations.js';
import type { Form } from '../form.js';
import type { Expr } from '../language/expression.js';
import { literal, REAL, unsigned } from '../language/types.js';
import { subexpressions } from '../language/walk.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { needConstant, needCount, needFit } from './operands.js';
import { named, type Scope } from './scope.js';

/** The registers in which the decoder keeps an instruction that is under way, each with what it holds. */
function decoderRegisters(spec: Item): [name: string, doc: string][] {
  const longest = Math.max(...spec.items('instructions').map((item) => item.list('bits').length), 2);
  const kept = Array.from({ length: longest - 2 }, (_, index): [string, string] => [
    `operand_${index + 1}`,
    `Its byte ${index + 2}, while a later one is due`,
  ]);
  return [
    ['pending', 'The instruction that waits for a further byte, counted from 1'],
    ['opcode', 'The first byte of that instruction'],
    ...kept,
    ...(kept.length > 0 ? [['operand_count', 'How many of its operand bytes have come'] as [string, string]] : []),
  ];
}

function checkRegister(item: Item, scope: Scope): Register {
  const { problems } = scope;
  const widthText = item.need('width').scalar;
  const width = widthText.text === 'time' ? 0 : needCount(checkExpression(widthText, scope), 1, 24, problems);
  const value = (key: string): Expr | undefined => {
    const text = item.child(key)?.scalar;
    return text && needFit(checkExpression(text, scope), width, item.name, problems);
  };
  const [reset, initial] = [value('reset'), value('initial')];
  if (item.flag('soft-reset')) item.need('reset');
  if (reset) needConstant(reset, problems);
  const state =
    initial &&
    [...subexpressions(initial)].find(
      (part) => part.op === 'pin' || (part.op === 'name' && part.role !== 'param' && part.role !== 'setting'),
    );
  if (state) problems.fail(state.at, 'an initial value can only use params and settings');
  return {
    ...item.cited,
    doc: item.text('doc') ?? '',
    width,
    reset,
    initial,
    softReset: item.flag('soft-reset'),
    isKey: item.flag('shown') || undefined,
  };
}

export function declareRegisters(spec: Item, scope: Scope): Map<string, () => Register> {
  const registers = new Map<string, () => Register>();
  const declare = (name: string, at: Item['at'], register: () => Register): void => {
    registers.set(name, register);
    scope.declare(name, at, (used) =>
      named(name, 'register', register().width ? unsigned(register().width) : REAL)(used),
    );
  };
  const { at } = spec.child('decoder') ?? spec;
  for (const [name, doc] of scope.problems.attempt(() => decoderRegisters(spec)) ?? []) {
    declare(name, at, () => ({
      name,
      doc,
      at,
      source: '',
      width: 8,
      reset: literal(0, at),
      softReset: false,
      isDecoders: true,
    }));
  }
  for (const item of spec.items('registers'))
    declare(
      item.name,
      item.at,
      scope.lazily(item.name, item.at, () => checkRegister(item, scope)),
    );
  return registers;
}

export function checkRam(spec: Item, scope: Scope): Form['ram'] {
  const item = spec.need('ram');
  const size = (key: string, max: number): number =>
    needCount(checkExpression(item.need(key).scalar, scope), 1, max, scope.problems);
  return { ...item.cited, pages: size('pages', 256), columns: size('columns', 4096) };
}

export function checkBusy(spec: Item): Form['busyUntil'] {
  const times = spec.items('registers').filter((register) => register.text('width') === 'time');
  const busy = spec.child('busy');
  return busy?.oneOf(
    busy.need('until').scalar,
    times.map(({ name }) => name),
    'time register',
  );
}
