// The netlist's blocks, as tasks of non-blocking assignments.

import { origin } from '../../diagnostics/source.js';
import type { Block, Step } from '../../lower/netlist.js';
import { Writer } from '../writer.js';
import type { ModuleDeclarations } from './declarations.js';
import type { Speller } from './expression.js';
import { comment, Variable } from './syntax.js';

/**
 * Writes a call of a task, given a function that writes each argument. Inputs that the task does not read are left out.
 */
type Task = (argument: (index: number) => string) => string;

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** `head` and then the statements, in begin and end unless they are one plain line. */
function governed(head: string, lines: readonly string[]): string[] {
  if (lines.length === 1 && !/^(if |\/\/)/.test(lines[0])) return [`${head} ${lines[0]}`];
  return lines.length === 0 ? [`${head} ;`] : [`${head} begin`, ...indent(lines), 'end'];
}

function branch(test: string, whenTrue: readonly string[], whenFalse: readonly string[], isChain: boolean): string[] {
  const first = governed(`if (${test})`, whenTrue);
  if (whenFalse.length === 0) return first;
  const [opening, ...rest] = isChain ? [`else ${whenFalse[0]}`, ...whenFalse.slice(1)] : governed('else', whenFalse);
  return first.length > 1 ? [...first.slice(0, -1), `end ${opening}`, ...rest] : [...first, opening, ...rest];
}

export class Tasks {
  readonly out = new Writer();
  private readonly tasks = new Map<Block, Task>();

  constructor(private readonly declarations: ModuleDeclarations) {}

  /** Writes a block's task the first time that it is asked for. */
  of(block: Block): Task {
    const known = this.tasks.get(block);
    if (known) return known;
    const { declarations, out } = this;
    const { kind, heading, source, at, inputs, body } = block;
    const name = declarations.names.of(kind, block.name);
    const variables = inputs.map((input) => new Variable(declarations.names.of('local', input.name), input.width));
    const locals = new Map(inputs.map((input, index) => [input.name, variables[index]]));
    const lines = this.lines(body, declarations.speller(locals, '$time'));
    const read = variables.filter(({ isRead }) => isRead);
    const partly = read.filter(({ isAllRead }) => !isAllRead).map((variable) => variable.name);
    const list = (items: readonly string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');
    const statements = partly.length > 0 ? [`unused = &{${partly.join(', ')}};`, ...lines] : lines;
    out.gap();
    out.line(
      comment(heading, source, origin(at)),
      `task ${name}${list(read.map(({ declaration }) => `input ${declaration}`))};`,
      ...indent([
        ...(partly.length > 0 ? ['reg unused;'] : []),
        ...(statements.length === 1 ? statements : ['begin', ...indent(statements), 'end']),
      ]),
      'endtask',
    );
    const task: Task = (argument) => `${name}${list(read.map((variable) => argument(variables.indexOf(variable))))};`;
    this.tasks.set(block, task);
    return task;
  }

  private lines(body: readonly Step[], spell: Speller): string[] {
    return body.flatMap((step) => this.step(step, spell));
  }

  private step(step: Step, spell: Speller): string[] {
    switch (step.op) {
      case 'transfer': {
        const { register, value } = step;
        const text = register.width ? spell.sized(value, register.width) : spell.real(value);
        return [`${this.declarations.names.of('spec', register.name)} <= ${text};`];
      }
      case 'store': {
        const { indexes } = spell.address(step.page, step.column);
        return [`ram${indexes} <= ${spell.sized(step.value, 8)};`, `written${indexes} <= 1'b1;`];
      }
      case 'run':
        return [this.of(step.block)((index) => spell.sized(step.args[index], step.block.inputs[index].width))];
      case 'if': {
        const { condition, whenTrue, whenFalse, note } = step;
        const isChain = whenFalse.length === 1 && whenFalse[0].op === 'if';
        const first = [...(note ? [comment(note)] : []), ...this.lines(whenTrue, spell)];
        return branch(spell.bit(condition), first, this.lines(whenFalse, spell), isChain);
      }
      case 'notify':
        return [];
    }
  }
}
