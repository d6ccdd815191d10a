import type { Bus, DeclaredPin } from '../../declarations.js';
import type { PinBits } from '../../language/expression.js';
import type { Netlist } from '../../lower/netlist.js';
import type { Constants } from './constants.js';
import { type BitReader, readsLate } from './instant-order.js';
import type { ModuleNets } from './nets.js';
import { comment, literal, Variable } from './syntax.js';

/** The wires through which the logic reads the input pins and the straps. */
export class InputWires {
  constructor(
    private readonly netlist: Netlist,
    private readonly nets: ModuleNets,
    private readonly constants: Constants,
  ) {}

  /** The wire that is high while the straps choose this bus. */
  bus(name: string): Variable {
    return this.nets.once(`bus ${name}`, () => {
      const { buses } = this.netlist;
      const differ = (a: Bus, b: Bus): boolean =>
        a === b || Object.keys(a.straps).some((strap) => a.straps[strap] === 1 - b.straps[strap]);
      const straps = Object.entries(buses.find((bus) => bus.name === name)?.straps ?? {});
      const choices = buses.map((bus) => bus.name);
      const test = buses.every((a) => buses.every((b) => differ(a, b)))
        ? straps.map(([strap, level]) => (level ? '' : '!') + this.nets.stored(strap, 1).read()).join(' && ') || "1'b1"
        : this.constants.choiceIs(
            { name: 'bus', doc: 'The bus, since no straps choose it', choices, default: choices[0] },
            name,
          );
      const signal = new Variable(this.nets.names.of('bus', `bus_${name}`), 1);
      this.nets.out.line(`wire ${signal.name} = ${test};`);
      return signal;
    });
  }

  /** A pin, or a role such as SCLK, which is a wire from part of a pin. */
  pin({ name, bit, width }: PinBits): Variable {
    const pin = this.pinAt(bit);
    const port = this.inOrder(pin);
    if (name === pin.name || name === `${pin.name}_in`) return port;
    return this.nets.once(`role ${name}`, () => {
      const signal = new Variable(this.nets.names.of('spec', name), width);
      this.nets.out.line(`wire ${signal.declaration} = ${port.read(bit - pin.bit, width)};`);
      return signal;
    });
  }

  pinAt(bit: number): DeclaredPin {
    return this.netlist.pins.filter((pin) => pin.kind === 'input' && bit >= pin.bit && bit < pin.bit + pin.width)[0];
  }

  /** A pin as it was just before this instant. */
  private before({ name, width, idle }: DeclaredPin): Variable {
    return this.nets.once(`before ${name}`, () => {
      const port = this.nets.stored(name, width).read();
      const held = new Variable(this.nets.names.of('before', `${name}_before`), width);
      this.nets.out.line(
        `reg ${held.declaration} = ${literal(idle, width)};`,
        `always @(${port}) ${held.name} <= ${port};`,
      );
      return held;
    });
  }

  /** A pin as the logic sees it. */
  private inOrder(pin: DeclaredPin): Variable {
    const port = this.nets.stored(pin.name, pin.width);
    const read: BitReader = (bit) => {
      const owner = this.pinAt(bit);
      const [now, before] = [this.nets.stored(owner.name, owner.width), this.before(owner)].map((whole) =>
        whole.read(bit - owner.bit, 1),
      );
      return { now, before };
    };
    return this.nets.once(`in order ${pin.name}`, () => {
      const late = this.netlist.buses.flatMap((bus) => {
        const condition = readsLate(pin, bus, read);
        return condition ? `(${this.bus(bus.name).read()} && ${condition})` : [];
      });
      if (late.length === 0) return port;
      const seen = new Variable(this.nets.names.of('seen', `${pin.name}_seen`), pin.width);
      const before = this.before(pin).read();
      this.nets.out.line(
        comment(`${pin.name} is read as it was before a strobe edge that comes in the same instant.`),
        `wire ${seen.declaration} = ${late.join(' || ')} ? ${before} : ${port.read()};`,
      );
      return seen;
    });
  }
}
