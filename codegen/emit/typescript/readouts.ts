// The model's members that only read state: wires, pins, drivers and rules.

import type { Output } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import type { Body, Expr } from '../../language/expression.js';
import { constantOf, literal } from '../../language/types.js';
import { letsFor, namesIn, partsOf } from '../../language/walk.js';
import { CHOICE, type ExpressionSpeller } from './expression.js';
import { hexLiteral, stringLiteral, variable } from './syntax.js';
import { fetchWires, type ModelContext } from './transfers.js';
import { writeWires } from './wires.js';

function writeGetter({ out }: ModelContext, name: string, value: string): void {
  out.block(`get ${name}(): number {`, () => out.line(`return ${value};`));
}

/** The `let` names that the bodies still need after constants have been folded. */
function letLines(bodies: readonly Body[], spell: ExpressionSpeller): string[] {
  const lets = new Map(bodies.flatMap((body) => body.lets).map((binding) => [binding.name, binding]));
  const values = bodies.map(({ value }) => value);
  return letsFor(values, [...lets.values()]).map(
    ({ name, value }) => `const ${variable(name)} = ${spell.value(value)};`,
  );
}

/** A loop over a row of drivers, with the wires that it reads fetched once. */
function writeDriverLoop(
  context: ModelContext,
  count: number,
  bodies: readonly Body[],
  statement: (spell: ExpressionSpeller) => string,
): void {
  const { out } = context;
  const spell = fetchWires(context, namesIn(bodies.flatMap(partsOf), 'wire'));
  out.block(`for (let n = 0; n < ${count}; n++) {`, () => out.line(...letLines(bodies, spell), statement(spell)));
}

function writeSegData(context: ModelContext): void {
  const { netlist, out } = context;
  const { count, data, defined, latch, at } = netlist.seg;
  const isDefined: Body = defined ?? { lets: [], value: literal(1, at) };
  const reader = (method: string, body: Body, fromLatch: string): void => {
    out.block(`${method}(into: Uint8Array): void {`, () => {
      if (latch.length > 0) out.line(`for (let n = 0; n < ${count}; n++) into[n] = ${fromLatch};`);
      else writeDriverLoop(context, count, [body], (spell) => `into[n] = ${spell.value(body.value)};`);
    });
    out.gap();
  };
  reader('segData', data, '(this.latch[n] as number) & 0x0f');
  reader('segDefined', isDefined, '(this.latch[n] as number) >> 4');
  out.block('loadLatch(): void {', () => {
    if (latch.length === 0) return out.comment('This chip has no latch.');
    writeDriverLoop(
      context,
      count,
      [data, isDefined],
      (spell) => `this.latch[n] = ${spell.factor(isDefined.value)} * 0x10 + ${spell.factor(data.value)};`,
    );
    out.line('this.driverChanges++;');
  });
}

function writeDrivers(context: ModelContext): void {
  const { netlist, spell, out } = context;
  const { seg, com } = netlist;
  const writeLevel = (prefix: string, { level }: Output): void => {
    const parameter = namesIn(partsOf(level), 'local').has('data') ? 'data' : '_data';
    out.gap();
    out.block(`${prefix}Level(${parameter}: number): number {`, () =>
      out.line(...letLines([level], spell), `return ${spell.value(level.value)};`),
    );
  };
  out.gap();
  out.comment('The SEG drivers', seg.source, origin(seg.at));
  writeSegData(context);
  writeLevel('seg', seg);
  out.gap();
  out.comment('The COM drivers', com.source, origin(com.at));
  out.block('comData(into: Uint8Array): void {', () =>
    writeDriverLoop(context, com.count, [com.data], (inLoop) => `into[n] = ${inLoop.value(com.data.value)};`),
  );
  writeLevel('com', com);
}

function writeSwitch(
  { out }: ModelContext,
  signature: string,
  subject: string,
  cases: readonly (readonly [string, string])[],
  otherwise: string,
): void {
  out.gap();
  out.block(`${signature} {`, () =>
    out.block(`switch (${subject}) {`, () => {
      for (const [label, value] of cases) out.line(`case ${label}`, `  return ${value};`);
      out.line('default:', `  return ${otherwise};`);
    }),
  );
}

function writeRules(context: ModelContext): void {
  const { netlist, spell } = context;
  const rules = netlist.rules.map((rule, index) => ({ ...rule, label: `${index}: // ${rule.name}` }));
  const picture = (exprs: readonly Expr[]): string =>
    `${namesIn(exprs, 'fact').size > 0 ? '' : '_'}picture: PictureFacts`;
  const judged = rules.flatMap(({ label, when }) => (when ? [{ label, when }] : []));
  writeSwitch(
    context,
    `breaks(rule: number, ${picture(judged.map(({ when }) => when))}): boolean`,
    'rule',
    judged.map(({ label, when }) => [label, `Boolean(${spell.test(when)})`]),
    'false',
  );
  const worded = rules
    .map(({ label, values, assumes }) => ({ label, exprs: [...values, ...assumes.map(({ value }) => value)] }))
    .filter(({ exprs }) => exprs.length > 0);
  writeSwitch(
    context,
    `ruleValues(rule: number, ${picture(worded.flatMap(({ exprs }) => exprs))}): number[]`,
    'rule',
    worded.map(({ label, exprs }) => [label, `[${exprs.map((expr) => spell.value(expr)).join(', ')}]`]),
    '[]',
  );
}

/** Call it last: it declares the pins that the other members turned out to read. */
export function writeReadouts(context: ModelContext): void {
  const { netlist, members, spell, out } = context;
  const wires = new Set(netlist.wires.map(({ name }) => name));
  const signal = (name: string): string =>
    wires.has(name) ? `this.${members.wire(name)}` : `this.value(${stringLiteral(name)})`;
  writeWires(context);
  const { when, defined, level } = netlist.dataOut;
  // dataOut is -1 while the chip does not drive the bus, and -2 while it drives a value that is not defined.
  const choice = (test: Expr, yes: string, no: string): string =>
    [no, yes][constantOf(test) ?? -1] ?? `${spell.test(test, CHOICE + 1)} ? ${yes} : ${no}`;
  const onSerialPin = netlist.busDrives
    .filter((drive) => constantOf(drive.when) !== 0)
    .map(
      (drive) =>
        `this.bus === ${stringLiteral(drive.bus)} && (${spell.test(drive.when)}) ? (${choice(drive.defined, spell.fitted(drive.level, 1), '-2')}) : `,
    );
  const getters = {
    oscillatorHz: spell.value(netlist.oscillator.hz),
    lineClock: signal(netlist.lineClock),
    frameMark: signal('FR'),
    isInPowerSave: signal('power_save'),
    dataOut: onSerialPin.join('') + choice(when, `(${choice(defined, spell.fitted(level, 8), '-2')})`, '-1'),
  };
  for (const [name, value] of Object.entries(getters)) {
    out.gap();
    writeGetter(context, name, value);
  }
  writeDrivers(context);
  writeRules(context);
  const inputs = netlist.pins.filter(({ kind, name }) => kind === 'input' && !wires.has(name));
  writeSwitch(
    context,
    'value(name: string): number',
    'name',
    [
      ...netlist.wires.map(({ name }) => [`${stringLiteral(name)}:`, signal(name)] as const),
      ...inputs.map((pin) => [`${stringLiteral(pin.name)}:`, `this.${members.pin(pin)}`] as const),
    ],
    'this.registers[name] as number',
  );
  for (const [name, { bit, width }] of members.pins) {
    out.gap();
    writeGetter(
      context,
      name,
      `${bit ? `(this.pins >> ${bit})` : 'this.pins'} & ${width === 1 ? 1 : hexLiteral(2 ** width - 1)}`,
    );
  }
}
