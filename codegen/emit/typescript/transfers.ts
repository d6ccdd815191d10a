// The model's methods that hold transfers: one for each block of the netlist.

import { origin } from '../../diagnostics/source.js';
import type { Expr } from '../../language/expression.js';
import { namesIn, subexpressions } from '../../language/walk.js';
import type { Block, Netlist, Step } from '../../lower/netlist.js';
import { operandsOfStep, ownSteps, ownWrites } from '../../lower/steps.js';
import type { Writer } from '../writer.js';
import { ExpressionSpeller } from './expression.js';
import type { Members } from './members.js';
import { reachableBlocks } from './reachable.js';
import { variable } from './syntax.js';

/** What every part of the model's emitter works with. */
export interface ModelContext {
  readonly netlist: Netlist;
  readonly members: Members;
  readonly spell: ExpressionSpeller;
  readonly out: Writer;
}

/** Writes a local variable for each wire, and returns a speller that reads those in place of the getters. */
export function fetchWires({ members, out }: ModelContext, wires: ReadonlySet<string>): ExpressionSpeller {
  for (const name of wires) out.line(`const ${variable(name)} = this.${members.wire(name)};`);
  return new ExpressionSpeller(members.spelling(wires));
}

/** The flag under which a block's registers are committed. The decoder and its instructions share one. */
function dirtyFlag({ members }: ModelContext, block: Block): string {
  return block.kind === 'action' ? members.method(block) : 'DECODER';
}

/** The registers that are committed together under each flag. A process commits its own registers itself. */
export function dirtyGroups(context: ModelContext): Map<string, string[]> {
  const groups = new Map<string, string[]>([['DECODER', []]]);
  for (const block of context.netlist.blocks.filter(({ kind }) => kind !== 'process')) {
    const flag = dirtyFlag(context, block);
    const registers = new Set([...(groups.get(flag) ?? []), ...ownWrites(block.body)]);
    if (registers.size > 0) groups.set(flag, [...registers]);
  }
  return groups;
}

function writeStep(context: ModelContext, step: Step): void {
  const { netlist, members, spell, out } = context;
  switch (step.op) {
    case 'transfer':
      out.line(`this.next.${step.register.name} = ${spell.fitted(step.value, step.register.width)};`);
      break;
    case 'store':
      out.line(
        `this.store(${spell.factor(step.page)} * ${netlist.ram.columns} + ${spell.term(step.column)}, ${spell.fitted(step.value, 8)});`,
      );
      break;
    case 'run': {
      const args = step.args.map((arg, index) => spell.fitted(arg, step.block.inputs[index].width));
      out.line(`this.${members.method(step.block)}(${args.join(', ')});`);
      break;
    }
    case 'notify': {
      const args = step.args.map((arg) =>
        arg.op === 'number' && step.event !== 'data' ? spell.value(arg) : spell.fitted(arg, 8),
      );
      out.line(`this.observer.${step.event}(${args.join(', ')});${step.note ? ` // ${step.note}` : ''}`);
      break;
    }
    case 'if':
      writeIf(context, step, 'if');
  }
}

function writeIf(context: ModelContext, step: Extract<Step, { op: 'if' }>, opening: string): void {
  const { out, spell } = context;
  const { condition, whenTrue, whenFalse, note } = step;
  out.line(`${opening} (${spell.test(condition)}) {`);
  out.indented(() => {
    if (note) out.comment(note);
    writeBody(context, whenTrue);
  });
  if (whenFalse.length === 1 && whenFalse[0].op === 'if') writeIf(context, whenFalse[0], '} else if');
  else if (whenFalse.length > 0) out.block('} else {', () => writeBody(context, whenFalse));
  else out.line('}');
}

function writeBody(context: ModelContext, body: readonly Step[]): void {
  for (const step of body) writeStep(context, step);
}

/** No wire changes while a block runs, so one that it reads again is fetched once. That lets the JIT inline more. */
function repeatedWires(operands: readonly Expr[]): Set<string> {
  const reads = operands
    .flatMap((operand) => [...subexpressions(operand)])
    .flatMap((part) => (part.op === 'name' && part.role === 'wire' ? part.name : []));
  const seen = new Set<string>();
  return new Set(reads.filter((name) => seen.has(name) || !seen.add(name)));
}

export function writeTransferMethods(context: ModelContext): void {
  const { netlist, members, out } = context;
  for (const [block, body] of reachableBlocks(netlist)) {
    const { kind, heading, source, at, inputs } = block;
    const operands = [...ownSteps(body)].flatMap(operandsOfStep);
    const used = namesIn(operands, 'local');
    const hoisted = repeatedWires(operands);
    for (const { name } of inputs) hoisted.delete(name);
    const parameters = inputs.map(({ name }) => `${used.has(name) ? '' : '_'}${variable(name)}: number`);
    const setsFlag = kind === 'action' ? ownWrites(body).length > 0 : kind === 'decoder';
    out.gap();
    out.comment(heading, source, origin(at));
    out.block(`private ${members.method(block)}(${parameters.join(', ')}): void {`, () => {
      if (setsFlag) out.line(`this.dirty |= Dirty.${dirtyFlag(context, block)};`);
      writeBody({ ...context, spell: fetchWires(context, hoisted) }, body);
    });
  }
}
