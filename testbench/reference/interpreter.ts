import { lineClockOf } from '../../codegen/dataflow.js';
import type { Field } from '../../codegen/declarations.js';
import type { Span } from '../../codegen/diagnostics/source.js';
import type { Form, Instruction, Process, Statement } from '../../codegen/form.js';
import { RAM } from '../../codegen/language/reads.js';
import type { Core, Observer, PictureFacts, Wiring } from '../../sim/contract.js';
import { type ChipState, Evaluator, type GuardListener, type Locals } from './evaluate.js';

/** Hears what a run of the interpreter exercises, for coverage. */
export interface CoverageListener {
  readonly guard: GuardListener;
  instruction(instruction: Instruction, fields: Locals): void;
  change(register: string, value: number): void;
  reported?(statement: Statement): void;
  /** A rule's `when` is being judged. */
  rule?(name: string): void;
  /** A transfer to a register or to `RAM`, whether or not it changes anything. */
  write?(target: string, at: Span): void;
}

const wrap = (value: number, width: number): number =>
  width === 0 ? value : ((value % 2 ** width) + 2 ** width) % 2 ** width;

function fieldValue({ pieces }: Field, bytes: readonly number[]): number {
  return pieces.reduce((high, { byte, low, width }) => high * 2 ** width + wrap(bytes[byte] >> low, width), 0);
}

/** A core that runs a spec directly, as plainly as can be. The generated code must agree with it. */
export class Interpreter implements Core, ChipState {
  version = 0;
  pins = 0;
  unknown = 0;
  readonly registers: Record<string, number> = {};
  readonly ram: Uint8Array;
  readonly written: Uint8Array;
  private readonly evaluate: Evaluator;
  private readonly onOscillator: readonly Process[];
  /** The edges that wake processes, each with the level that its signal had at the last look. */
  private readonly watched: readonly { process: Process; signal: () => number; wakesAt: number; level?: number }[];
  private readonly latched: Uint8Array;
  /** The state that the SEG latch was last loaded from. The latch's contents are worked out only when they are read. */
  private latchSource: ChipState | undefined = undefined;
  private time = 0;
  private looks = 0;
  private commits: (() => void)[] = [];

  constructor(
    private readonly form: Form,
    public wiring: Wiring,
    private readonly observer: Observer,
    private readonly listener?: CoverageListener,
  ) {
    this.ram = new Uint8Array(form.ram.pages * form.ram.columns);
    this.written = new Uint8Array(this.ram.length);
    this.latched = new Uint8Array(form.seg.latch.length > 0 ? form.seg.count : 0);
    this.evaluate = new Evaluator(form, this, listener?.guard);
    const processes = form.processes.filter(({ bus }) => bus === undefined || bus === wiring.bus);
    this.watched = processes.flatMap((process) =>
      process.edges.flatMap(({ signal, direction }) =>
        signal
          ? { process, signal: this.evaluate.reader(signal), wakesAt: Number(direction === 'rise'), level: undefined }
          : [],
      ),
    );
    this.onOscillator = processes.filter(({ edges }) => edges.some(({ signal }) => !signal));
    for (const { name, initial, reset, width } of form.registers) {
      const start = initial ?? reset;
      this.registers[name] = start ? wrap(this.evaluate.value(start, {}), width) : 0;
    }
    this.version++;
    this.woken();
  }

  get now(): number {
    return this.time;
  }

  set now(time: number) {
    this.time = time;
    this.version++;
  }

  connect(wiring: Wiring): void {
    this.wiring = wiring;
    this.version++;
  }

  preset(levels: number, unknown: number): void {
    this.setPins(levels, unknown);
    this.woken();
  }

  load(registers: Readonly<Record<string, number>>): void {
    Object.assign(this.registers, registers);
    this.version++;
    this.woken();
  }

  apply(levels: number, unknown: number): void {
    this.setPins(levels, unknown);
    this.settle(this.woken());
  }

  tick(): void {
    this.settle(this.onOscillator);
  }

  private setPins(levels: number, unknown: number): void {
    this.pins = levels;
    this.unknown = unknown;
    this.version++;
  }

  /** The processes whose edge has come since the last look. */
  private woken(): Process[] {
    const woken: Process[] = [];
    for (const edge of this.watched) {
      const level = edge.signal();
      if (level !== edge.level && level === edge.wakesAt && !woken.includes(edge.process)) woken.push(edge.process);
      edge.level = level;
    }
    return woken;
  }

  private settle(first: readonly Process[]): void {
    for (let running = first; running.length > 0; running = this.woken()) {
      for (const { body } of running) this.run(body, {});
      const { commits } = this;
      this.commits = [];
      for (const commit of commits) commit();
      if (running.some(({ scan, name }) => scan && this.form.seg.latch.includes(name))) this.loadLatch();
      if (commits.length > 0 && running.some(({ scan }) => !scan)) this.observer.controlChanged();
    }
  }

  private transfer(name: string, value: number): void {
    this.commits.push(() => {
      if (this.registers[name] !== value) this.listener?.change(name, value);
      this.registers[name] = value;
      this.version++;
    });
  }

  private run(body: readonly Statement[], locals: Locals): void {
    const { evaluate, form, observer } = this;
    for (const statement of body) {
      if (statement.op === 'transfer') {
        this.listener?.write?.(statement.register.name, statement.at);
        this.transfer(statement.register.name, wrap(evaluate.value(statement.value, locals), statement.register.width));
      } else if (statement.op === 'store') {
        const address = evaluate.address(statement.page, statement.column, locals);
        const byte = evaluate.value(statement.value, locals);
        if (address < 0) continue;
        this.listener?.write?.(RAM, statement.at);
        this.commits.push(() => this.store(address, byte));
      } else if (statement.op === 'if') {
        this.run(evaluate.guard(statement.condition, locals) ? statement.whenTrue : statement.whenFalse, locals);
      } else if (statement.op === 'call') {
        for (const { inputs, body: called } of form.actions.filter(({ name }) => name === statement.action)) {
          const given = inputs.map(({ name, width }, at) => [
            name,
            wrap(evaluate.value(statement.args[at], locals), width),
          ]);
          this.run(called, Object.fromEntries(given));
        }
      } else if (statement.op === 'reset') {
        for (const { name, reset, softReset, width, at } of form.registers) {
          if (!reset || (statement.isSoft && !softReset)) continue;
          this.listener?.write?.(name, at);
          this.transfer(name, wrap(evaluate.value(reset, {}), width));
        }
      } else if (statement.op === 'report') {
        this.listener?.reported?.(statement);
        observer.report(form.rules.findIndex(({ name }) => name === statement.rule));
      } else {
        const byte = wrap(evaluate.value(statement.byte, locals), 8);
        if (statement.op === 'observe') observer.data(byte);
        else this.decode(byte);
      }
    }
  }

  private store(address: number, byte: number): void {
    this.ram[address] = byte;
    this.written[address] = 1;
    this.version++;
    this.observer.ramWritten(address);
  }

  private decode(byte: number): void {
    const { instructions, decoder } = this.form;
    const { pending, opcode, operand_count: count = 0 } = this.registers;
    const matches = ({ mask, opcode: fixed, when }: Instruction): boolean =>
      (byte & mask) === fixed && (!when || this.evaluate.value(when, {}) !== 0);
    const index = pending > 0 ? pending - 1 : instructions.findIndex(matches);
    const instruction: Instruction | undefined = instructions[index];
    const between = Array.from({ length: count }, (_, at) => this.registers[`operand_${at + 1}`]);
    const bytes = pending > 0 ? [opcode, ...between, byte] : [byte];
    const part = bytes.length - 1;
    this.observer.command(byte, index, part);
    if (!instruction) {
      this.run(decoder.unknown, {});
      return;
    }
    const isWhole = bytes.length === instruction.bits.length;
    if (part > 0 && byte & instruction.ignored[part]) this.run(decoder.ignoredBits, {});
    if (part > 0 && instruction.bits.length > 2) this.transfer('operand_count', isWhole ? 0 : part);
    if (instruction.bits.length > 1) this.transfer('pending', isWhole ? 0 : index + 1);
    if (isWhole) this.execute(instruction, bytes);
    else this.transfer(part > 0 ? `operand_${part}` : 'opcode', byte);
  }

  private execute(instruction: Instruction, bytes: readonly number[]): void {
    const { fixed, legal, body } = instruction;
    const fields = Object.fromEntries(instruction.fields.map((field) => [field.name, fieldValue(field, bytes)]));
    const fits = fixed.every(({ mask, value }, at) => (bytes[at] & mask) === value);
    if (fits) this.listener?.instruction(instruction, fields);
    this.run(fits && (!legal || this.evaluate.guard(legal, fields)) ? body : this.form.decoder.illegal, fields);
  }

  value(name: string): number {
    const wire = this.evaluate.definition(name);
    if (wire) return this.evaluate.value(wire, {});
    const pin = this.form.pins.find((candidate) => candidate.name === name);
    return pin ? wrap(this.pins >> pin.bit, pin.width) : this.registers[name];
  }

  get oscillatorHz(): number {
    return this.evaluate.value(this.form.oscillator.hz, {});
  }

  get lineClock(): number {
    return this.value(lineClockOf(this.form));
  }

  get frameMark(): number {
    return this.value('FR');
  }

  get isInPowerSave(): number {
    return this.value('power_save');
  }

  get dataOut(): number {
    const serial = this.form.busDrives.find(({ bus }) => bus === this.wiring.bus);
    if (serial && this.evaluate.value(serial.when, {}))
      return this.evaluate.value(serial.defined, {}) ? this.evaluate.value(serial.level, {}) : -2;
    const [when, defined, level] = (['when', 'defined', 'level'] as const).map((key) =>
      this.evaluate.value(this.form.dataOut[key], {}),
    );
    return when ? (defined ? wrap(level, 8) : -2) : -1;
  }

  /** The interpreter does not track changes, so it claims one every time. */
  get driverChanges(): number {
    return this.looks++;
  }

  loadLatch(): void {
    if (this.latched.length === 0) return;
    const { now, pins, unknown, wiring, registers, ram, written } = this;
    this.latchSource = {
      version: 0,
      now,
      pins,
      unknown,
      wiring,
      registers: { ...registers },
      ram: ram.slice(),
      written: written.slice(),
    };
  }

  get latch(): Uint8Array {
    if (this.latchSource)
      this.latched.set(this.segsFrom(new Evaluator(this.form, this.latchSource, this.listener?.guard)));
    this.latchSource = undefined;
    return this.latched;
  }

  /** For each pin, its data plus 16 if that is defined. */
  private segsFrom(evaluate: Evaluator): number[] {
    const { count, data, defined } = this.form.seg;
    return Array.from(
      { length: count },
      (_, n) => evaluate.body(data, { n }) + 16 * (defined ? evaluate.body(defined, { n }) : 1),
    );
  }

  private get segs(): number[] {
    return this.latched.length > 0 ? [...this.latch] : this.segsFrom(this.evaluate);
  }

  segData(into: Uint8Array): void {
    into.set(this.segs.map((seg) => seg % 16));
  }

  segDefined(into: Uint8Array): void {
    into.set(this.segs.map((seg) => seg >> 4));
  }

  comData(into: Uint8Array): void {
    for (let n = 0; n < into.length; n++) into[n] = this.evaluate.body(this.form.com.data, { n });
  }

  segLevel(data: number): number {
    return this.evaluate.body(this.form.seg.level, { data });
  }

  comLevel(data: number): number {
    return this.evaluate.body(this.form.com.level, { data });
  }

  breaks(rule: number, picture: PictureFacts): boolean {
    const { name, when } = this.form.rules[rule];
    this.listener?.rule?.(name);
    return when !== undefined && this.evaluate.value(when, { ...picture }) !== 0;
  }

  ruleValues(rule: number, picture: PictureFacts): number[] {
    const { values, assumes } = this.form.rules[rule];
    return [...values, ...assumes.map(({ value }) => value)].map((expr) => this.evaluate.value(expr, { ...picture }));
  }
}
