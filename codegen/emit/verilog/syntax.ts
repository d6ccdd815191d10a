// Spelling in Verilog: names, widths, literals and comments.
import type { Type } from '../../language/expression.js';
import { bitsFor } from '../../language/types.js';
import { DIRECTIVE } from '../fold.js';
import { commentText } from '../writer.js';

/**
 * Verilator reads every file as SystemVerilog and turns port names into C++, so this has the keywords of Verilog,
 * SystemVerilog and C++.
 */
const KEYWORDS =
  `accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin
  bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config
  const constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do
  edge else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule
  endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually expect
  export extends extern final first_match for force foreach forever fork forkjoin function generate genvar global highz0
  highz1 if iff ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input inside
  instance int integer interconnect interface intersect join join_any join_none large let liblist library local
  localparam logic longint macromodule mailbox matches medium modport module nand negedge nettype new nexttime nmos nor
  noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority process
  program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
  randomize randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
  rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared semaphore sequence shortint shortreal
  showcancelled signed small soft solve specify specparam static std string strong strong0 strong1 struct super supply0
  supply1 sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1
  tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var
  vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor
  abort asm auto catch char compl concept delete double explicit false far float friend goto inline interrupt list long
  map mutable namespace near operator override private public queue register requires set short sizeof stack switch
  template throw true try typeid typename using vector volatile`.split(/\s+/);

/** The names that the emitter itself declares. */
const OWN_NAMES =
  `OSC SEG COM V0 V1 V2 V3 V4 VSS ram written clocks clocks_before rose fell started now oscillator_runs latch_loads latch_started load_latch
  index value unused unused_bits ram_row ram_byte`.split(/\s+/);

/** Gives each thing a unique name that is not a keyword, by adding `_` where needed. */
export class Names {
  private readonly taken = new Set([...KEYWORDS, ...OWN_NAMES]);
  private readonly given = new Map<string, string>();

  /** `kind` tells apart things that the spec may call the same, such as a wire and an instruction. */
  of(kind: string, wanted: string): string {
    const key = `${kind} ${wanted}`;
    let name = this.given.get(key);
    if (name) return name;
    name = wanted.replaceAll('-', '_').replace(/^\d/, '_$&');
    while (this.taken.has(name)) name += '_';
    this.taken.add(name);
    this.given.set(key, name);
    return name;
  }
}

/** A net, register or parameter. It remembers which bits were read, so that lint can be told about the others. */
export class Variable {
  private readonly bitsRead = new Set<number>();

  constructor(
    readonly name: string,
    readonly width: number,
    readonly isSigned = false,
  ) {}

  /** `[7:0] name` */
  get declaration(): string {
    return `${this.isSigned ? 'signed ' : ''}${rangeOf(this.width)}${this.name}`;
  }

  get isRead(): boolean {
    return this.bitsRead.size > 0;
  }

  get isAllRead(): boolean {
    return this.bitsRead.size === this.width;
  }

  read(low = 0, width = this.width): string {
    for (let bit = low; bit < low + width; bit++) this.bitsRead.add(bit);
    if (width === this.width) return this.name;
    return `${this.name}[${width > 1 ? `${low + width - 1}:` : ''}${low}]`;
  }
}

export const rangeOf = (width: number): string => (width > 1 ? `[${width - 1}:0] ` : '');

export const canBeNegative = (type: Type): boolean => type.kind === 'whole' && type.min < 0;

/** The bits that hold every value of a type, with a sign bit if asked. A level is its code. */
export function bitsOf(type: Type, signed = canBeNegative(type)): number {
  if (type.kind !== 'whole') return 3;
  return Math.max(bitsFor(type.min), bitsFor(type.max)) + Number(signed);
}

/** A signal for values of a type. It keeps leading zeros, which the spec may select. */
export function signalFor(name: string, type: Type): Variable {
  return new Variable(name, Math.max(bitsOf(type), type.kind === 'whole' ? type.width : 0), canBeNegative(type));
}

/** `value` modulo 2 ** width. */
export function literal(value: number, width: number, radix: 2 | 10 | 16 = width === 1 ? 2 : 10): string {
  const digits = BigInt.asUintN(width, BigInt(value)).toString(radix);
  const padded = radix === 10 ? digits : digits.padStart(Math.ceil(width / Math.log2(radix)), '0');
  return `${width}'${{ 2: 'b', 10: 'd', 16: 'h' }[radix]}${padded}`;
}

export function realLiteral(value: number): string {
  const text = Math.abs(value) >= 1000 && value % 1000 === 0 ? value.toExponential() : String(value);
  return /[.e]/.test(text) ? text.replace('+', '') : `${text}.0`;
}

/** The schema allows only letters, digits and `-` in a word. */
export const stringLiteral = (word: string): string => `"${word}"`;

/** `// text`, from the parts that are not empty. Text that a tool would take for a directive is put in quotes. */
export function comment(...parts: (string | undefined)[]): string {
  const text = parts
    .map((part) => commentText(part ?? ''))
    .filter(Boolean)
    .join(' · ')
    .replaceAll(' · ', '  ·  ');
  return DIRECTIVE.test(text) ? `// '${text}'` : `// ${text}`;
}

/** `code // text` */
export const remarked = (code: string, text: string): string => (text ? `${code} ${comment(text)}` : code);

/** The first lines of a block that reads wires. */
export const SETTLE = [
  '`ifndef VERILATOR',
  '#0; // Lets the wires settle first, as Verilator does by itself.',
  '`endif',
];
