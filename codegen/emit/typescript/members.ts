import { isInsideRam } from '../../language/build.js';
import type { Expr, PinBits } from '../../language/expression.js';
import type { Block, Netlist } from '../../lower/netlist.js';
import type { StateSpelling } from './expression.js';
import { camelCase, element, hexLiteral, variable } from './syntax.js';

const FIXED_MEMBERS = `now registers ram written connect preset apply tick load value oscillatorHz lineClock frameMark dataOut segData
  comData segDefined segLevel comLevel breaks ruleValues constructor reg next settings given observer pins unknownPins clocks dirty
  clockPins lastUnknown lastMoved lastFlips findFlips takeEdges
  store stores storeCount isInPowerSave latch loadLatch driverChanges RAM CLOCKS DECODER LATCH pinClocks stateClocks moveClocks riseOfClock awaitsFall runEdges commitDirty addressOf bus toString valueOf
  kept keptInRound round wiresUnderWay isKept keep`;

/** The names of the generated class's members, kept apart from each other and from its fixed ones. */
export class Members {
  private readonly taken = new Set(FIXED_MEMBERS.split(/\s+/));
  private readonly names = new Map<string, string>();
  readonly pins = new Map<string, PinBits>();

  constructor(private readonly netlist: Netlist) {
    for (const { name } of netlist.wires) this.wire(name);
  }

  private unique(key: string, wanted: string): string {
    let name = this.names.get(key) ?? wanted;
    if (this.names.has(key)) return name;
    while (this.taken.has(name)) name += '$';
    this.taken.add(name);
    this.names.set(key, name);
    return name;
  }

  wire(name: string): string {
    return this.unique(`wire ${name}`, name);
  }

  pin(pin: PinBits): string {
    const name = this.unique(`pin ${pin.name}`, pin.name);
    this.pins.set(name, pin);
    return name;
  }

  method({ kind, name }: Block): string {
    return this.unique(`${kind} ${name}`, camelCase(name));
  }

  /** How the model reads its own state. Wires in `hoisted` are in local variables. */
  spelling(hoisted: ReadonlySet<string> = new Set()): StateSpelling {
    return (expr, spell) => {
      const byteAt = (array: string, page: Expr, column: Expr): string =>
        isInsideRam(page, column, this.netlist.ram) === undefined
          ? element(`this.${array}`, `${spell.factor(page)} * ${this.netlist.ram.columns} + ${spell.term(column)}`)
          : `(this.${array}[this.addressOf(${spell.value(page)}, ${spell.value(column)})] ?? 0)`;
      if (expr.op === 'pin') return `this.${this.pin(expr.pin)}`;
      if (expr.op === 'unknown') {
        const { bit, width, name } = expr.pin;
        return `(this.unknownPins & ${hexLiteral((2 ** width - 1) << bit)} /* ${name} */ ? 1 : 0)`;
      }
      if (expr.op === 'given') return `this.given.${variable(expr.setting)}`;
      if (expr.op === 'ram') return byteAt('ram', expr.page, expr.column);
      if (expr.op === 'call' && expr.name === 'written') return byteAt('written', expr.args[0], expr.args[1]);
      if (expr.op !== 'name') return undefined;
      if (expr.role === 'register') return `this.reg.${expr.name}`;
      if (expr.role === 'wire') return hoisted.has(expr.name) ? variable(expr.name) : `this.${this.wire(expr.name)}`;
      if (expr.role === 'setting') return expr.name === 'bus' ? 'this.bus' : `this.settings.${variable(expr.name)}`;
      if (expr.role === 'fact') return `picture.${expr.name}`;
      return expr.role === 'now' ? 'this.now' : undefined;
    };
  }
}
