// The model's getters for wires.
import { origin } from '../../diagnostics/source.js';
import { costlyAmong } from '../../language/chains.js';
import { ExpressionSpeller } from './expression.js';
import type { ModelContext } from './transfers.js';

/** A wire that would cost more reads of wires than this keeps its value. Below it, working a value out again is quicker. */
const MOST_READS = 500;

function writeMemory({ out }: ModelContext, size: number): void {
  out.gap();
  out.comment(
    'Long chains of wires keep their values until the outermost of them returns, so each is worked out once.',
  );
  out.line(
    `private readonly kept = new Float64Array(${size});`,
    `private readonly keptInRound = new Float64Array(${size});`,
    'private round = 0;',
    'private wiresUnderWay = 0;',
    '',
  );
  out.block('private isKept(slot: number): boolean {', () =>
    out.line(
      'if (this.wiresUnderWay === 0) this.round++;',
      'if (this.keptInRound[slot] === this.round) return true;',
      'this.wiresUnderWay++;',
      'return false;',
    ),
  );
  out.gap();
  out.block('private keep(slot: number, value: number): number {', () =>
    out.line(
      'this.wiresUnderWay--;',
      'this.keptInRound[slot] = this.round;',
      'this.kept[slot] = value;',
      'return value;',
    ),
  );
}

export function writeWires(context: ModelContext): void {
  const { netlist, members, spell, out } = context;
  const slots = new Map([...costlyAmong(netlist.wires, MOST_READS)].map((name, slot) => [name, slot]));
  // A getter takes three times the stack of a method, so a long chain goes through methods.
  const methodOf = (name: string): string => `${members.wire(name)}$kept`;
  const usual = members.spelling();
  const inChain = new ExpressionSpeller((expr, speller) =>
    expr.op === 'name' && expr.role === 'wire' && slots.has(expr.name)
      ? `this.${methodOf(expr.name)}()`
      : usual(expr, speller),
  );
  const member = (signature: string, value: string): void =>
    out.block(`${signature}(): number {`, () => out.line(`return ${value};`));
  for (const { name, source, at, value } of netlist.wires) {
    const slot = slots.get(name);
    out.gap();
    out.comment(source, origin(at));
    member(`get ${members.wire(name)}`, slot === undefined ? spell.value(value) : `this.${methodOf(name)}()`);
    if (slot === undefined) continue;
    out.gap();
    member(
      `private ${methodOf(name)}`,
      `this.isKept(${slot}) ? (this.kept[${slot}] as number) : this.keep(${slot}, ${inChain.value(value)})`,
    );
  }
  if (slots.size > 0) writeMemory(context, slots.size);
}
