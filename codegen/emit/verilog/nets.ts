import { Writer } from '../writer.js';
import { Names, Variable } from './syntax.js';

/** The module's nets and registers. Each is declared once, when it is first asked for. */
export class ModuleNets {
  readonly names = new Names();
  /** The module's section of wires. */
  readonly out = new Writer();
  private readonly known = new Map<string, Variable>();

  /** In the order of their declarations. */
  get all(): Variable[] {
    return [...new Set(this.known.values())];
  }

  once(key: string, declare: () => Variable): Variable {
    const net = this.known.get(key) ?? declare();
    this.known.set(key, net);
    return net;
  }

  /** A pin or a register. */
  stored(name: string, width: number): Variable {
    return this.once(`spec ${name}`, () => new Variable(this.names.of('spec', name), width));
  }
}
