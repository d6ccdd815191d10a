import type { Register, Wire } from '../declarations.js';
import type { Form } from '../form.js';
import type { Expr } from '../language/expression.js';
import { literal, REAL, unsigned } from '../language/types.js';
import { subexpressions } from '../language/walk.js';
import { checkCondition, checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { commonType, needConstant, needCount, needFit, needNumber, needUnsigned, needWhole } from './operands.js';
import { hasLevel } from './pins.js';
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

/** A pin that the chip can drive reads as the chip's level then, and as the board's otherwise. */
function checkPinLevel(item: Item, scope: Scope): Expr {
  const drive = item.child('drive');
  const pin = scope.pins.get(item.name);
  const level = checkCondition((drive ?? item).need('level').scalar, scope);
  if (!drive || !pin) return level;
  const outside: Expr = { op: 'pin', pin: { ...pin, name: `${pin.name}_in` }, type: unsigned(1), at: item.at };
  const condition = checkCondition(drive.need('when').scalar, scope);
  return {
    op: 'if',
    condition,
    whenTrue: level,
    whenFalse: outside,
    type: commonType([level, outside], scope.problems),
    at: drive.at,
  };
}

function checkReport(item: Item, value: Expr): Wire['report'] {
  const heading = item.text('reported-as');
  if (heading === undefined) return undefined;
  const words = item.list('words').map(({ text }) => text);
  const { max } = needUnsigned(value, item.problems);
  if (max >= words.length) item.problems.fail(item.at, `${item.name} can be ${max}, but has ${words.length} words`);
  return { heading, words };
}

export function declareWires(spec: Item, scope: Scope): (() => Wire)[] {
  const declare = (item: Item, kind: Wire['kind'], check: () => Expr): (() => Wire) => {
    const wire = scope.lazily(item.name, item.at, (): Wire => {
      const value = check();
      return { ...item.cited, kind, value, report: checkReport(item, value) };
    });
    scope.declare(item.name, item.at, (at) =>
      named(item.name, 'wire', kind === 'analog' && wire() ? REAL : wire().value.type)(at),
    );
    return wire;
  };
  const value = (item: Item): Expr =>
    checkExpression((item.node.kind === 'text' ? item : item.need('is')).scalar, scope);
  const wholeValue = (item: Item): Expr => {
    const expr = value(item);
    needWhole(expr, scope.problems);
    return expr;
  };
  return [
    ...spec
      .items('pins')
      .filter(hasLevel)
      .map((item) =>
        declare(item, item.text('kind') === 'strap' ? 'wire' : 'output', () => checkPinLevel(item, scope)),
      ),
    ...spec.items('wires').map((item) => declare(item, 'wire', () => wholeValue(item))),
    ...spec.items('analog').map((item) => declare(item, 'analog', () => needNumber(value(item), scope.problems))),
  ];
}

export function checkRam(spec: Item, scope: Scope): Form['ram'] {
  const item = spec.need('ram');
  const size = (key: string, max: number): number =>
    needCount(checkExpression(item.need(key).scalar, scope), 1, max, scope.problems);
  return { ...item.cited, pages: size('pages', 256), columns: size('columns', 4096) };
}

export function checkDataOut(spec: Item, scope: Scope): Form['dataOut'] {
  const drive = spec
    .items('pins')
    .find((pin) => pin.text('role') === 'data')
    ?.child('drive');
  const never = literal(0, spec.at);
  if (!drive) return { when: never, level: never, defined: never };
  return {
    when: checkCondition(drive.need('when').scalar, scope),
    level: needFit(checkExpression(drive.need('level').scalar, scope), 8, 'the data bus', scope.problems),
    defined: checkCondition(drive.need('defined').scalar, scope),
  };
}

/** A chip without one has its scan clocked from a pin. */
export function checkOscillator(spec: Item, scope: Scope): Form['oscillator'] {
  const item = spec.child('oscillator');
  if (item) return { ...item.cited, hz: needNumber(checkExpression(item.need('hz').scalar, scope), scope.problems) };
  const onOscillator = spec.items('scan').some((process) => process.list('on').some(({ text }) => /\bOSC$/.test(text)));
  if (onOscillator) spec.need('oscillator');
  return { name: 'oscillator', at: spec.at, source: '', hz: literal(0, spec.at) };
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
