// The model's methods that hold transfers: processes, actions, instructions and the decoder.
import type { Dataflow } from '../../dataflow.js';
import type { Cited, Field, Form, Instruction, Process, Statement } from '../../form.js';
import { origin } from '../../problems.js';
import { expressionsOf, subexpressions, substatements } from '../../walk.js';
import type { Writer } from '../writer.js';
import type { ExpressionSpeller } from './expression.js';
import type { Members } from './members.js';
import { camelCase, hexLiteral, variable } from './syntax.js';

/** What every part of the model's emitter works with. */
export interface ModelContext {
  readonly form: Form;
  readonly flow: Dataflow;
  readonly members: Members;
  readonly spell: ExpressionSpeller;
  readonly out: Writer;
}

/** Registers that are committed together, once an action or the decoder has flagged them. */
export interface DirtyGroup {
  readonly name: string;
  readonly registers: readonly string[];
}

export function dirtyGroups({ form, flow }: ModelContext): DirtyGroup[] {
  const { unknown, illegal, ignoredBits } = form.decoder;
  const decoded = [...form.instructions.flatMap(({ body }) => body), ...unknown, ...illegal, ...ignoredBits];
  return [
    { name: 'DECODER', registers: ['pending', 'opcode', ...flow.ownWrites(decoded)] },
    ...form.actions.map(({ name, body }) => ({ name: camelCase(name), registers: flow.ownWrites(body) })),
  ].filter(({ registers }) => registers.length > 0);
}

export function processMethod({ members }: ModelContext, { bus, name, scan }: Process): string {
  return members.method('process', scan ? 'scan' : 'on', ...(bus ? [bus] : []), name);
}

/** A field's value, from the variables that hold the instruction's bytes. */
export function fieldFrom({ pieces }: Field, bytes: readonly string[]): string {
  let shift = 0;
  const parts = pieces.toReversed().map(({ byte, low, width }) => {
    const bits =
      width === 8 ? bytes[byte] : `${low ? `(${bytes[byte]} >> ${low})` : bytes[byte]} & ${hexLiteral(2 ** width - 1)}`;
    const part = shift ? `((${bits}) << ${shift})` : pieces.length > 1 ? `(${bits})` : bits;
    shift += width;
    return part;
  });
  return parts.reverse().join(' | ');
}

function writeStatement(context: ModelContext, statement: Statement): void {
  const { form, members, spell, out } = context;
  switch (statement.op) {
    case 'transfer':
      out.line(`this.next.${statement.register.name} = ${spell.fitted(statement.value, statement.register.width)};`);
      break;
    case 'store':
      out.line(
        `this.storeAddress = this.addressOf(${spell.value(statement.page)}, ${spell.value(statement.column)});`,
        `this.storeValue = ${spell.fitted(statement.value, 8)};`,
        'this.dirty |= Dirty.RAM;',
      );
      break;
    case 'call': {
      const inputs = form.actions.find(({ name }) => name === statement.action)?.inputs ?? [];
      const args = statement.args.map((arg, index) => spell.fitted(arg, inputs[index].width));
      out.line(`this.${members.method('action', statement.action)}(${args.join(', ')});`);
      break;
    }
    case 'decode':
      out.line(`this.decode(${spell.fitted(statement.byte, 8)});`);
      break;
    case 'observe':
      out.line(`this.observer.data(${spell.fitted(statement.byte, 8)});`);
      break;
    case 'report':
      out.line(
        `this.observer.report(${form.rules.findIndex(({ name }) => name === statement.rule)}); // ${statement.rule}`,
      );
      break;
    case 'if':
      writeIf(context, statement, 'if');
  }
}

function writeIf(context: ModelContext, statement: Extract<Statement, { op: 'if' }>, opening: string): void {
  const { out, spell } = context;
  const { condition, whenTrue, whenFalse } = statement;
  out.line(`${opening} (${spell.test(condition)}) {`);
  out.indented(() => writeBody(context, whenTrue));
  if (whenFalse.length === 1 && whenFalse[0].op === 'if') writeIf(context, whenFalse[0], '} else if');
  else if (whenFalse.length > 0) out.block('} else {', () => writeBody(context, whenFalse));
  else out.line('}');
}

function writeBody(context: ModelContext, body: readonly Statement[]): void {
  for (const statement of body) writeStatement(context, statement);
}

function parameters(
  inputs: readonly { name: string }[],
  body: readonly Statement[],
  legal?: Instruction['legal'],
): string {
  const exprs = [...[...substatements(body)].flatMap(expressionsOf), ...(legal ? [legal] : [])];
  const used = new Set(
    exprs.flatMap((expr) => [...subexpressions(expr)]).map((part) => part.op === 'name' && part.name),
  );
  return inputs.map(({ name }) => `${used.has(name) ? '' : '_'}${variable(name)}: number`).join(', ');
}

function writeMethod({ out }: ModelContext, item: Cited, heading: string, signature: string, body: () => void): void {
  out.gap();
  out.comment(heading, item.source, origin(item.at));
  out.block(`private ${signature}: void {`, body);
}

function writeDecoder(context: ModelContext): void {
  const { form, members, out } = context;
  const run = (instruction: Instruction, bytes: string[]): string =>
    `this.${members.method('instruction', 'do', instruction.name)}(${instruction.fields.map((field) => fieldFrom(field, bytes)).join(', ')});`;

  writeMethod(context, form.decoder, 'The instruction decoder', 'decode(byte: number)', () => {
    out.line(
      'this.dirty |= Dirty.DECODER;',
      'if (this.reg.pending !== 0) {',
      '  this.decodeSecond(this.reg.opcode, byte);',
    );
    for (const [index, instruction] of form.instructions.entries()) {
      const { mask, opcode, bits } = instruction;
      out.line(`} else if (${mask === 0xff ? 'byte' : `(byte & ${hexLiteral(mask)})`} === ${hexLiteral(opcode)}) {`);
      out.indented(() => {
        out.comment(bits[0].text, instruction.name, origin(bits[0].at));
        out.line(`this.observer.command(byte, ${index}, 0);`);
        if (bits.length === 1) out.line(run(instruction, ['byte']));
        else out.line(`this.next.pending = ${index + 1};`, 'this.next.opcode = byte;');
      });
    }
    out.block('} else {', () => {
      out.line('this.observer.command(byte, -1, 0);');
      writeBody(context, form.decoder.unknown);
    });
  });

  const twoByte = [...form.instructions.entries()].filter(([, { bits }]) => bits.length > 1);
  const usesFirst = twoByte.some(([, { fields }]) => fields.some(({ pieces }) => pieces[0].byte === 0));
  out.gap();
  out.block(`private decodeSecond(${usesFirst ? '' : '_'}first: number, second: number): void {`, () => {
    out.line('this.observer.command(second, this.reg.pending - 1, 1);', 'this.next.pending = 0;');
    out.block('switch (this.reg.pending) {', () => {
      for (const [index, instruction] of twoByte) {
        out.line(`case ${index + 1}:`);
        out.indented(() => {
          out.comment(
            instruction.bits.map(({ text }) => text).join(', '),
            instruction.name,
            origin(instruction.bits[1].at),
          );
          if (instruction.ignored[1])
            out.block(`if (second & ${hexLiteral(instruction.ignored[1])}) {`, () =>
              writeBody(context, form.decoder.ignoredBits),
            );
          out.line(run(instruction, ['first', 'second']), 'break;');
        });
      }
    });
  });
}

export function writeTransferMethods(context: ModelContext): void {
  const { form, flow, members, spell, out } = context;
  for (const process of form.processes) {
    const edges = process.edges.map(({ direction, name }) => `${direction} ${name}`).join(', ');
    writeMethod(context, process, `On ${edges}`, `${processMethod(context, process)}()`, () =>
      writeBody(context, process.body),
    );
  }
  for (const action of form.actions) {
    const signature = `${members.method('action', action.name)}(${parameters(action.inputs, action.body)})`;
    writeMethod(context, action, action.name, signature, () => {
      if (flow.ownWrites(action.body).length > 0) out.line(`this.dirty |= Dirty.${camelCase(action.name)};`);
      writeBody(context, action.body);
    });
  }
  writeDecoder(context);
  for (const instruction of form.instructions) {
    const { name, title, fields, body, legal } = instruction;
    writeMethod(
      context,
      instruction,
      title,
      `${members.method('instruction', 'do', name)}(${parameters(fields, body, legal)})`,
      () => {
        if (!legal) return writeBody(context, body);
        out.line(`if (${spell.test(legal)}) {`);
        out.indented(() => writeBody(context, body));
        out.block('} else {', () => writeBody(context, form.decoder.illegal));
      },
    );
  }
}
