// The model's members that only read state: wires, pins, drivers and rules.

import { origin } from '../../diagnostics/source.js';
import type { Body, Expr } from '../../language/expression.js';
import { namesIn, partsOf } from '../../language/walk.js';
import { ExpressionSpeller } from './expression.js';
import { hexLiteral, stringLiteral, variable } from './syntax.js';
import type { ModelContext } from './transfers.js';

function writeGetter({ out }: ModelContext, name: string, value: string): void {
  out.block(`get ${name}(): number {`, () => out.line(`return ${value};`));
}

/** The `let` names that the body still needs after constants have been folded. */
function letLines({ lets, value }: Body, spell: ExpressionSpeller): string[] {
  const needed = namesIn([value], 'local');
  const lines = lets.toReversed().flatMap((binding) => {
    if (!needed.has(binding.name)) return [];
    for (const name of namesIn([binding.value], 'local')) needed.add(name);
    return `const ${variable(binding.name)} = ${spell.value(binding.value)};`;
  });
  return lines.reverse();
}

function writeDriverRow({ members, out }: ModelContext, method: string, count: number, body: Body | undefined): void {
  const wires = namesIn(partsOf(body), 'wire');
  const spell = new ExpressionSpeller(members.spelling(wires));
  out.block(`${method}(into: Uint8Array): void {`, () => {
    if (!body) return out.line('into.fill(1);');
    for (const name of wires) out.line(`const ${variable(name)} = this.${members.wire(name)};`);
    out.block(`for (let n = 0; n < ${count}; n++) {`, () =>
      out.line(...letLines(body, spell), `into[n] = ${spell.value(body.value)};`),
    );
  });
  out.gap();
}

function writeDrivers(context: ModelContext): void {
  const { netlist, spell, out } = context;
  for (const [prefix, output] of [
    ['seg', netlist.seg],
    ['com', netlist.com],
  ] as const) {
    out.gap();
    out.comment(`The ${output.name} drivers`, output.source, origin(output.at));
    writeDriverRow(context, `${prefix}Data`, output.count, output.data);
    if (prefix === 'seg') writeDriverRow(context, 'segDefined', output.count, output.defined);
    const parameter = namesIn(partsOf(output.level), 'local').has('data') ? 'data' : '_data';
    out.block(`${prefix}Level(${parameter}: number): number {`, () =>
      out.line(...letLines(output.level, spell), `return ${spell.value(output.level.value)};`),
    );
  }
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
  const signal = (name: string): string =>
    netlist.wires.some((wire) => wire.name === name)
      ? `this.${members.wire(name)}`
      : `this.value(${stringLiteral(name)})`;
  for (const wire of netlist.wires) {
    out.gap();
    out.comment(wire.source, origin(wire.at));
    writeGetter(context, members.wire(wire.name), spell.value(wire.value));
  }
  const { when, defined, level } = netlist.dataOut;
  const getters = {
    oscillatorHz: spell.value(netlist.oscillator.hz),
    lineClock: signal('CL'),
    frameMark: signal('FR'),
    isInPowerSave: signal('power_save'),
    dataOut: `${spell.test(when, 3)} ? (${spell.test(defined, 3)} ? ${spell.fitted(level, 8)} : -2) : -1`,
  };
  for (const [name, value] of Object.entries(getters)) {
    out.gap();
    writeGetter(context, name, value);
  }
  writeDrivers(context);
  writeRules(context);
  const inputs = netlist.pins.filter(
    ({ kind, name }) => kind === 'input' && !netlist.wires.some((wire) => wire.name === name),
  );
  writeSwitch(
    context,
    'value(name: string): number',
    'name',
    [
      ...netlist.wires.map(({ name }) => [`${stringLiteral(name)}:`, signal(name)] as const),
      ...inputs.map((pin) => [`${stringLiteral(pin.name)}:`, `this.${members.pin(pin)}`] as const),
    ],
    'this.registers[name]',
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
