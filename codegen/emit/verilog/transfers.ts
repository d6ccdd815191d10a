// Processes, actions, instructions and the decoder, as tasks of non-blocking assignments.
import type { Cited, Expr, Field, Instruction, Process, Statement } from '../../form.js';
import { origin } from '../../problems.js';
import { Writer } from '../writer.js';
import type { Declarations } from './declarations.js';
import type { Speller } from './expression.js';
import { comment, literal, Variable } from './syntax.js';

type Inputs = readonly { readonly name: string; readonly width: number }[];

/** Spells a call from the function that spells each argument. Inputs that the task does not read are left out. */
type Task = (argument: (index: number) => string) => string;

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** `head` and then the statements, in begin and end unless they are one plain line. */
function governed(head: string, lines: readonly string[]): string[] {
  if (lines.length === 1 && !lines[0].startsWith('if ')) return [`${head} ${lines[0]}`];
  return lines.length === 0 ? [`${head} ;`] : [`${head} begin`, ...indent(lines), 'end'];
}

function branch(test: string, whenTrue: readonly string[], whenFalse: readonly string[], isChain = false): string[] {
  const first = governed(`if (${test})`, whenTrue);
  if (whenFalse.length === 0) return first;
  const [opening, ...rest] = isChain ? [`else ${whenFalse[0]}`, ...whenFalse.slice(1)] : governed('else', whenFalse);
  return first.length > 1 ? [...first.slice(0, -1), `end ${opening}`, ...rest] : [...first, opening, ...rest];
}

function fieldFrom({ pieces }: Field, bytes: readonly Variable[]): string {
  const parts = pieces.map(({ byte, low, width }) => bytes[byte].read(low, width));
  return parts.length > 1 ? `{${parts.join(', ')}}` : parts[0];
}

export class Tasks {
  readonly out = new Writer();
  private readonly tasks = new Map<string, Task>();

  constructor(private readonly declarations: Declarations) {}

  /** Whether the statements change anything that can reach a pin or a voltage. The rest only serves findings. */
  matter(body: readonly Statement[]): boolean {
    const { flow } = this.declarations;
    return [...flow.writes(body)].some((name) => flow.live.has(name));
  }

  /** The statement that runs a process. */
  process(process: Process): string {
    const { bus, name, scan, edges, body } = process;
    const heading = `On ${edges.map((edge) => `${edge.direction} ${edge.name}`).join(', ')}`;
    const wanted = [scan ? 'scan' : 'on', ...(bus ? [bus] : []), name].join('_');
    return this.task('process', wanted, heading, process, [], (spell) => this.lines(body, spell))(String);
  }

  private task(
    kind: string,
    wanted: string,
    heading: string,
    item: Cited,
    inputs: Inputs,
    body: (spell: Speller, inputs: readonly Variable[]) => string[],
  ): Task {
    const { declarations, out } = this;
    const name = declarations.names.of(kind, wanted);
    const known = this.tasks.get(name);
    if (known) return known;
    const signals = inputs.map((input) => new Variable(declarations.names.of('local', input.name), input.width));
    const lines = body(
      declarations.speller(new Map(inputs.map((input, index) => [input.name, signals[index]])), '$time'),
      signals,
    );
    const read = signals.filter(({ isRead }) => isRead);
    const partly = read.filter(({ isAllRead }) => !isAllRead).map((signal) => signal.name);
    const list = (items: readonly string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');
    const statements = partly.length > 0 ? [`unused = &{${partly.join(', ')}};`, ...lines] : lines;
    out.gap();
    out.line(comment(heading, item.source, origin(item.at)));
    out.line(
      `task ${name}${list(read.map(({ declaration }) => `input ${declaration}`))};`,
      ...indent([
        ...(partly.length > 0 ? ['reg unused;'] : []),
        ...(statements.length === 1 ? statements : ['begin', ...indent(statements), 'end']),
      ]),
      'endtask',
    );
    const task: Task = (argument) => `${name}${list(read.map((signal) => argument(signals.indexOf(signal))))};`;
    this.tasks.set(name, task);
    return task;
  }

  private lines(body: readonly Statement[], spell: Speller): string[] {
    return body
      .filter((statement) => this.matter([statement]))
      .flatMap((statement) => this.statement(statement, spell));
  }

  private statement(statement: Statement, spell: Speller): string[] {
    const { form, names } = this.declarations;
    switch (statement.op) {
      case 'transfer': {
        const { register, value } = statement;
        return [
          `${names.of('spec', register.name)} <= ${register.width ? spell.sized(value, register.width) : spell.real(value)};`,
        ];
      }
      case 'store': {
        const { indexes, exists } = spell.address(statement.page, statement.column);
        const lines = [`ram${indexes} <= ${spell.sized(statement.value, 8)};`, `written${indexes} <= 1'b1;`];
        return exists ? branch(exists, lines, []) : lines;
      }
      case 'call': {
        const [action] = form.actions.filter(({ name }) => name === statement.action);
        const task = this.task('action', action.name, '', action, action.inputs, (inner) =>
          this.lines(action.body, inner),
        );
        return [task((index) => spell.sized(statement.args[index], action.inputs[index].width))];
      }
      case 'decode':
        return [this.decoder()(() => spell.sized(statement.byte, 8))];
      case 'if':
        return this.branches(statement.condition, statement.whenTrue, statement.whenFalse, spell);
      default:
        return [];
    }
  }

  private branches(
    condition: Expr,
    whenTrue: readonly Statement[],
    whenFalse: readonly Statement[],
    spell: Speller,
  ): string[] {
    if (!this.matter(whenTrue)) return branch(spell.not(condition), this.lines(whenFalse, spell), []);
    const otherwise = whenFalse.filter((statement) => this.matter([statement]));
    const isChain = otherwise.length === 1 && otherwise[0].op === 'if';
    return branch(spell.bit(condition), this.lines(whenTrue, spell), this.lines(otherwise, spell), isChain);
  }

  /** The call that carries out an instruction, or nothing if it has no effect. */
  private run(instruction: Instruction, bytes: readonly Variable[]): string[] {
    const { name, title, fields, body, legal } = instruction;
    const { illegal } = this.declarations.form.decoder;
    if (!this.matter(legal ? [...body, ...illegal] : body)) return [];
    const task = this.task('instruction', `do_${name}`, title, instruction, fields, (spell) =>
      legal ? this.branches(legal, body, illegal, spell) : this.lines(body, spell),
    );
    return [task((index) => fieldFrom(fields[index], bytes))];
  }

  private decoder(): Task {
    const { declarations } = this;
    const { decoder, instructions } = declarations.form;
    const [pending, opcode] = ['pending', 'opcode'].map((name) => declarations.stored(name, 8));
    const arm = (label: string, lines: readonly string[], instruction: Instruction): string[] => {
      const [opening, ...rest] = governed(`${label}:`, lines);
      return [`${opening} ${comment(instruction.bits.map(({ text }) => text).join(', '), instruction.name)}`, ...rest];
    };
    return this.task(
      'decoder',
      'decode_byte',
      'The instruction decoder',
      decoder,
      [{ name: 'code', width: 8 }],
      (spell, [code]) => {
        const firstBytes = instructions.flatMap((instruction, index) => {
          const pattern = [7, 6, 5, 4, 3, 2, 1, 0].map((bit) =>
            (instruction.mask >> bit) & 1 ? String((instruction.opcode >> bit) & 1) : '?',
          );
          const waits = [`${pending.name} <= ${literal(index + 1, 8)};`, `${opcode.name} <= ${code.read()};`];
          return arm(
            `8'b${pattern.toSpliced(4, 0, '_').join('')}`,
            instruction.bits.length > 1 ? waits : this.run(instruction, [code]),
            instruction,
          );
        });
        const secondBytes = instructions.flatMap((instruction, index) => {
          if (instruction.bits.length === 1) return [];
          const ignored = instruction.ignored[1] ? this.lines(decoder.ignoredBits, spell) : [];
          const noted =
            ignored.length > 0
              ? branch(`|(${code.read()} & ${literal(instruction.ignored[1], 8, 16)})`, ignored, [])
              : [];
          return arm(literal(index + 1, 8), [...noted, ...this.run(instruction, [opcode, code])], instruction);
        });
        return branch(
          `${pending.read()} == 8'd0`,
          [
            `casez (${code.read()})`,
            ...indent([...firstBytes, ...governed('default:', this.lines(decoder.unknown, spell))]),
            'endcase',
          ],
          [`${pending.name} <= 8'd0;`, `case (${pending.name})`, ...indent([...secondBytes, 'default: ;']), 'endcase'],
        );
      },
    );
  }
}
