import type { Example, Field, Invariant, TableRow } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import { negated } from '../../language/build.js';
import { type Expr, PICTURE_FUNCTIONS } from '../../language/expression.js';
import { constantOf } from '../../language/types.js';
import { letsFor, namesIn, subexpressions } from '../../language/walk.js';
import type { Netlist } from '../../lower/netlist.js';
import { type OutputFile, Writer } from '../writer.js';
import { clausesOf, type ShownValue, valuesOf } from './clauses.js';
import { importConstants } from './constants.js';
import { ATOM, ExpressionSpeller } from './expression.js';
import { dataLiteral, memberAccess, propertyKey, startFile, stringLiteral, variable } from './syntax.js';

/** Spells reads of one view of the chip, and notes each name in `reads` so that it is fetched once, outside any loop. */
function spellerFor(view: 'now' | 'past', reads: Map<string, string>): ExpressionSpeller {
  return new ExpressionSpeller((expr, spell) => {
    const fetch = (name: string, code: string): string => {
      const local = view === 'past' ? `past$${variable(name)}` : variable(name);
      reads.set(local, code);
      return local;
    };
    const list = (args: readonly Expr[]): string => args.map((arg) => spell.value(arg)).join(', ');
    if (expr.op === 'pin') return fetch(expr.pin.name, `step.${view}.pins(${expr.pin.bit}, ${expr.pin.width})`);
    if (expr.op === 'unknown')
      return fetch(`unknown$${expr.pin.name}`, `step.${view}.unknown(${expr.pin.bit}, ${expr.pin.width})`);
    if (expr.op === 'given') return fetch(`given$${expr.setting}`, `step.given(${stringLiteral(expr.setting)})`);
    if (expr.op === 'ram') return `step.${view}.ram(${list([expr.page, expr.column])})`;
    if (expr.op === 'name') {
      if (expr.role === 'param' || expr.role === 'local') return undefined;
      if (expr.role === 'fact') return fetch(expr.name, `step.${expr.name}`);
      if (expr.role === 'now') return fetch(expr.name, `step.${view}.time`);
      const reader = expr.role !== 'setting' ? `${view}.value` : expr.type.kind === 'word' ? 'choice' : 'setting';
      return fetch(expr.name, `step.${reader}(${stringLiteral(expr.name)})`);
    }
    if (expr.op !== 'call') return undefined;
    if (expr.name === 'past') return spellerFor('past', reads).value(expr.args[0], ATOM);
    if (expr.name === 'ram_unchanged') return fetch(expr.name, 'step.ramUnchanged()');
    if (['written', 'SEG', 'COM'].includes(expr.name))
      return `step.${view}.${expr.name.toLowerCase()}(${list(expr.args)})`;
    return PICTURE_FUNCTIONS.includes(expr.name) ? `step.${expr.name}(${list(expr.args)})` : undefined;
  });
}

const fetchLines = (reads: Map<string, string>): string[] =>
  [...reads].map(([name, code]) => `const ${name} = ${code};`);

function writeInvariant(out: Writer, invariant: Invariant): void {
  const { name, source, after, counters, lets, isAdvisory } = invariant;
  const applies = invariant.when && constantOf(invariant.when);
  const when = applies === undefined ? invariant.when : undefined;
  const reads = new Map<string, string>();
  const spell = spellerFor('now', reads);
  const clauses = clausesOf(invariant);
  const exprs = [...(when ? [when] : []), ...clauses.map(({ value }) => value)];
  const letLines = letsFor(exprs, lets).map(
    (binding) => `const ${variable(binding.name)} = ${spell.value(binding.value)};`,
  );
  const guard = when && spell.test(when);
  const guardsLoops = when && counters.length > 0 && namesIn([when], 'local').size === 0;
  const entry = ({ text, value, isByte }: ShownValue): string => {
    const plain = spell.value(value);
    const code = isByte ? `step.asByte(${plain})` : value.type.kind === 'level' ? `step.asLevel(${plain})` : plain;
    return code === text ? code : `${propertyKey(text)}: ${code}`;
  };
  const claims = clauses.map((clause) => {
    const values = [
      ...counters.map(({ name: counter }) =>
        variable(counter) === counter ? counter : `${propertyKey(counter)}: ${variable(counter)}`,
      ),
      ...valuesOf(clause, lets).map(entry),
    ];
    return {
      broken: spell.test(negated(clause.value)),
      verdict: `{ claim: ${stringLiteral(clause.text)}, origin: ${stringLiteral(origin(clause.value.at))}, values: {${values.length > 0 ? ` ${[...new Set(values)].join(', ')} ` : ''}} }`,
    };
  });
  const claimed = clauses.map(({ value }) => value);
  const signals = [...claimed, ...letsFor(claimed, lets).map(({ value }) => value)]
    .flatMap((expr) => [...subexpressions(expr)])
    .flatMap((part) =>
      part.op === 'pin'
        ? part.pin.name
        : part.op === 'name' && ['register', 'wire'].includes(part.role)
          ? part.name
          : [],
    );

  const writeClaims = (): void => {
    out.line('fired = true;');
    for (const { broken, verdict } of claims) out.block(`if (${broken}) {`, () => out.line(`return ${verdict};`));
  };
  const writeLoops = (depth: number): void => {
    const counter = counters[depth] && variable(counters[depth].name);
    if (counter) {
      out.block(`for (let ${counter} = 0; ${counter} < ${counters[depth].limit}; ${counter}++) {`, () =>
        writeLoops(depth + 1),
      );
      return;
    }
    out.line(...letLines);
    if (guard && !guardsLoops) out.block(`if (${guard}) {`, writeClaims);
    else writeClaims();
  };
  out.comment(origin(invariant.at));
  out.block(
    '{',
    () => {
      out.line(`name: ${stringLiteral(name)},`, `source: ${stringLiteral(source)},`, `after: ${dataLiteral(after)},`);
      out.line(`signals: ${dataLiteral([...new Set(signals)])},`);
      if (isAdvisory) out.line('isAdvisory: true,');
      if (applies === 0) return out.line('check: () => false,');
      out.block(
        'check(step) {',
        () => {
          out.line(...fetchLines(reads), 'let fired = false;');
          if (guardsLoops) out.block(`if (${guard}) {`, () => writeLoops(0));
          else writeLoops(0);
          out.line('return fired;');
        },
        '},',
      );
    },
    '},',
  );
}

/** A field's extremes, and the values on both sides of each bound that `legal` puts on it. */
function cornersOf({ name, width }: Field, { legal }: TableRow): number[] {
  const top = 2 ** width - 1;
  const bounds = [...(legal ? subexpressions(legal) : [])].flatMap((part) => {
    if (part.op !== 'binary') return [];
    const isField = (side: Expr): boolean => side.op === 'name' && side.name === name;
    const other = isField(part.left) ? part.right : isField(part.right) ? part.left : undefined;
    return other?.type.kind === 'whole' ? [other.type.min - 1, other.type.min, other.type.max, other.type.max + 1] : [];
  });
  return [...new Set([0, ...bounds, top])].filter((value) => value >= 0 && value <= top).sort((a, b) => a - b);
}

function writeInstruction(out: Writer, instruction: TableRow): void {
  const { name, fields, ignored } = instruction;
  const arbitrary = (field: Field): string => {
    const any = `fc.nat(${2 ** field.width - 1})`;
    return `${field.name}: ${field.width > 2 ? `fc.oneof(${any}, fc.constantFrom(${cornersOf(field, instruction).join(', ')}))` : any}`;
  };
  out.block(
    `${propertyKey(name)}: {`,
    () => {
      out.line(`fields: (fc) => fc.record(${fields.length > 0 ? `{ ${fields.map(arbitrary).join(', ')} }` : '{}'}),`);
      out.line(`ignored: ${dataLiteral(ignored)},`, `changes: effects.changes${memberAccess(name)},`);
    },
    '},',
  );
}

function describeExample({ name, source, script, limits, isAdvisory, at }: Example): object {
  return { name, source, origin: origin(at), script: script.split('\n'), limits, isAdvisory: isAdvisory || undefined };
}

/** The chip's own part of its testbench: arbitraries, reset lists, invariants and examples. */
export function emitTestbench(netlist: Netlist): OutputFile {
  const out = new Writer();
  const { addedRegisters: _, ...effects } = netlist.effects;
  const softReset = Object.keys(effects.resets).find((step) => step !== 'reset-pulse');
  out.line(`const effects = ${dataLiteral(effects)};`, '');
  out.block(
    'export const testbench: Testbench = {',
    () => {
      out.block(
        'instructions: {',
        () => {
          for (const instruction of netlist.instructions) writeInstruction(out, instruction);
        },
        '},',
      );
      out.line(
        'effects,',
        "everyCommandChanges: effects.changes['every-command'],",
        `stimulus: ${dataLiteral(netlist.stimulus)},`,
      );
      out.line("hardReset: effects.resets['reset-pulse'],");
      if (softReset)
        out.block(
          'softReset: {',
          () =>
            out.line(`instruction: ${stringLiteral(softReset)},`, `values: effects.resets${memberAccess(softReset)},`),
          '},',
        );
      out.block(
        'invariants: [',
        () => {
          for (const invariant of netlist.invariants) writeInvariant(out, invariant);
        },
        '],',
      );
      out.line(`examples: ${dataLiteral(netlist.examples.map(describeExample))},`);
    },
    '};',
  );

  const head = startFile(netlist, 'arbitraries, reset lists, invariants and datasheet examples.');
  head.gap();
  head.line("import type { Testbench } from 'stnsim/testbench';");
  importConstants(head, netlist, out.toString());
  return { path: 'testbench.ts', text: `${head}\n${out}` };
}
