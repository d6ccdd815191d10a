import { resetTransfers } from '../dataflow.js';
import type { Action, Form, Statement } from '../form.js';
import { isInsideRam } from '../language/build.js';
import { literal } from '../language/types.js';
import { lowerDecoder } from './decoder.js';
import type { Block, Step } from './netlist.js';

/** Turns statements into steps. Actions, both resets and the decoder each become one block, however often they are used. */
export class StatementLowering {
  private readonly blocks = new Map<string, Block>();
  private readonly actions: ReadonlyMap<string, Action>;
  private readonly ruleIndexes: ReadonlyMap<string, number>;

  constructor(private readonly form: Form) {
    this.actions = new Map(form.actions.map((action) => [action.name, action]));
    this.ruleIndexes = new Map(form.rules.map(({ name }, index) => [name, index]));
  }

  readonly lower = (body: readonly Statement[]): Step[] => body.map(this.step, this);

  private step(statement: Statement): Step {
    const { form } = this;
    const { at } = statement;
    switch (statement.op) {
      case 'transfer':
        return statement;
      case 'store': {
        const condition = isInsideRam(statement.page, statement.column, form.ram);
        return condition ? { op: 'if', condition, whenTrue: [statement], whenFalse: [], at } : statement;
      }
      case 'if':
        return { ...statement, whenTrue: this.lower(statement.whenTrue), whenFalse: this.lower(statement.whenFalse) };
      case 'call':
        return { op: 'run', block: this.action(statement.action), args: statement.args, at };
      case 'reset':
        return { op: 'run', block: this.reset(statement.isSoft), args: [], at };
      case 'decode':
        return {
          op: 'run',
          block: this.once('decode', () => lowerDecoder(form, this.lower)),
          args: [statement.byte],
          at,
        };
      case 'observe':
        return { op: 'notify', event: 'data', args: [statement.byte], at };
      case 'report': {
        const rule = this.ruleIndexes.get(statement.rule) as number;
        return { op: 'notify', event: 'report', args: [literal(rule, at)], note: statement.rule, at };
      }
    }
  }

  private action(name: string): Block {
    return this.once(name, () => {
      const action = this.actions.get(name) as Action;
      return { ...action, kind: 'action', heading: name, body: this.lower(action.body) };
    });
  }

  private reset(isSoft: boolean): Block {
    const name = isSoft ? 'soft_reset' : 'hard_reset';
    return this.once(name, () => {
      const body = this.lower(resetTransfers(this.form, isSoft));
      return {
        kind: 'action',
        name,
        heading: name,
        source: '',
        at: (body.at(-1) ?? this.form.decoder).at,
        inputs: [],
        body,
      };
    });
  }

  private once(key: string, make: () => Block): Block {
    const block = this.blocks.get(key) ?? make();
    this.blocks.set(key, block);
    return block;
  }
}
