// What the RAM of any display must do. These find the address instructions by trial, and look at the RAM itself,
// so they need neither reads nor the spec's `stimulus`.
import { RAM } from '../../codegen/language/reads.js';
import type { Chip, Instruction } from '../../sim/contract.js';
import { hex } from '../../sim/text/quantities.js';
import type { Command } from '../stimulus/arbitraries.js';
import { waysInto } from '../stimulus/modes.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { cellName } from './differences.js';
import { type Check, type PropertyResult, replayable, skip } from './property.js';
import { afterReset, commandOf, plainInstructions, samplesOf, stepOf, TrialBoard } from './trials.js';

type Route = readonly Pick<Command, 'bytes' | 'instruction'>[];

/** Script lines that write to one cell by two addresses. */
interface Alias {
  readonly steps: readonly string[];
  /**
   * True if both addresses are inside the RAM. Otherwise the chip may just be wrapping an address that it does not
   * have.
   */
  readonly isCertain: boolean;
}

const WIDEST_SWEEP = 1024;
/** A register that takes this many values in a run of data is a counter, and not a flag. */
const COUNTER_VALUES = 3;

/** Sends data after all sorts of commands, and notes where it lands. */
class AddressMap {
  readonly aliases: Alias[] = [];
  /** For each cell at which a run of data can start, the commands that address it. */
  readonly routes = new Map<number, Route>();
  readonly reached = new Set<number>();
  private readonly trial: TrialBoard;
  private readonly registers: readonly string[];
  private landed: number | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly start: Scenario,
  ) {
    const { chip } = subject;
    this.trial = new TrialBoard(chip, start);
    this.trial.board.listeners.push({
      ramWritten: (device, address) => {
        if (device === 0) this.landed = address;
      },
    });
    this.registers = chip.description.registers
      .filter(({ group, width, job }) => ['control', 'monitor'].includes(group) && width > 0 && job !== 'decoder')
      .map(({ name }) => name);
    this.visit([]);
    for (const instruction of plainInstructions(chip)) this.sweep(instruction);
  }

  private get state(): number[] {
    const { registers } = this.trial.board.primary.core;
    return this.registers.map((name) => registers[name]);
  }

  private write(byte = 0): number | undefined {
    this.landed = undefined;
    this.trial.host.data([byte]);
    return this.landed;
  }

  private probe(route: Route): { state: string; cell?: number } {
    this.trial.attempt(route);
    return { state: this.state.join(), cell: this.write() };
  }

  /** What a cell holds after this byte is sent to it. */
  stored(route: Route, byte: number): number {
    this.trial.attempt(route);
    return this.trial.board.primary.core.ram[this.write(byte) ?? -1];
  }

  /** Script lines that send each byte from a fresh start. */
  stepsFor(...writes: readonly (readonly [Route, number])[]): string[] {
    return writes.flatMap(([route, byte]) => [...this.start.steps, ...route.map(stepOf), `data ${hex(byte)}`]);
  }

  /** Sends a run of data, up to the first byte that is dropped or lands on a cell for the second time. */
  private visit(route: Route): void {
    const cells = new Map<number, number>();
    const states: number[][] = [];
    this.trial.attempt(route);
    for (;;) {
      states.push(this.state);
      const cell = this.write();
      if (cell === undefined || (cells.size === 0 && this.reached.has(cell))) return;
      const earlier = cells.get(cell);
      if (earlier !== undefined) {
        this.judgeReturn(route, states, earlier);
        return;
      }
      if (cells.size === 0) this.routes.set(cell, route);
      cells.set(cell, cells.size);
      this.reached.add(cell);
    }
  }

  /** A run of data may return to a cell only if its address counters have returned to the same values too. */
  private judgeReturn(route: Route, states: number[][], earlier: number): void {
    const length = states.length;
    for (let more = 0; more < COUNTER_VALUES; more++) {
      states.push(this.state);
      this.write();
    }
    const moved = this.registers.flatMap((_, index) =>
      states[earlier][index] === states[length - 1][index] ? [] : index,
    );
    const isCounter = (index: number): boolean => new Set(states.map((state) => state[index])).size >= COUNTER_VALUES;
    const isCertain = length <= this.subject.chip.description.segCount;
    if (isCertain ? moved.some(isCounter) : moved.some((index) => this.isWide(index))) {
      const first = this.stepsFor([route, 0xa5]);
      this.aliases.push({ isCertain, steps: [...first, `data 5a${length > 2 ? `*${length - 1}` : ''}`] });
    }
  }

  private isWide(index: number): boolean {
    return this.subject.chip.description.registers.some(
      ({ name, width }) => name === this.registers[index] && width > 1,
    );
  }

  /** Tries every value of each field, if the instruction moves the data or the spec says that it does. */
  private sweep(instruction: Instruction): void {
    const { page, column } = this.subject.testbench.stimulus;
    const way = waysInto(this.subject.chip, instruction).slice(0, 1);
    const idle = this.probe(way);
    const moves = samplesOf(instruction).some((command) => this.probe([...way, command]).cell !== idle.cell);
    if (!moves && ![page, ...column].includes(instruction.name)) return;
    this.visit([...way, commandOf(instruction)]);
    for (const { name, width } of instruction.fields) {
      const tried = Array.from({ length: Math.min(2 ** width, WIDEST_SWEEP) }, (_, value) => {
        const route = [...way, commandOf(instruction, { [name]: value })];
        this.visit(route);
        return { route, ...this.probe(route) };
      });
      for (const [value, { route, state, cell }] of tried.entries()) {
        const other = tried.slice(0, value).find((earlier) => earlier.cell === cell);
        const wasRefused =
          instruction.legal !== undefined && [state, other?.state].includes(idle.state) && state === other?.state;
        if (cell === undefined || !other || wasRefused) continue;
        const isCertain = this.isInside(tried[0].cell, tried[1].cell, value);
        if (isCertain || state !== other.state)
          this.aliases.push({ isCertain, steps: this.stepsFor([other.route, 0xa5], [route, 0x5a]) });
      }
    }
  }

  /**
   * Whether a field's value addresses a place inside the RAM. The distance between the cells for its values 0 and 1
   * shows how far each step moves.
   */
  private isInside(first: number | undefined, second: number | undefined, value: number): boolean {
    const { ramColumns, ramPages, iconCom } = this.subject.chip.description;
    if (first === undefined || second === undefined || first === second) return false;
    const stride = Math.abs(second - first);
    return stride * value < ramColumns * (stride < ramColumns ? 1 : ramPages - Number(iconCom >= 0));
  }
}

/** Plays a scenario, and gives each cell that it stores to, with the data byte and what the cell holds after the step. */
function storesOf(chip: Chip, scenario: Scenario): { cell: number; byte: number; held: number }[] {
  const { board, play } = setUp(chip, scenario);
  const fresh: { cell: number; byte: number }[] = [];
  let byte = 0;
  board.listeners.push({
    transfer: (transfer) => {
      byte = transfer.byte ?? 0;
    },
    ramWritten: (device, cell) => device === 0 && fresh.push({ cell, byte }),
  });
  return scenario.steps.flatMap((step) => {
    play(step);
    return fresh.splice(0).map((store) => ({ ...store, held: board.primary.core.ram[store.cell] }));
  });
}

export function addressChecks({ chip }: Subject): Record<'distinct-addresses' | 'data-is-stored', Check> {
  return {
    'distinct-addresses': (scenario) => {
      const cells = new Set<number>();
      for (const { cell } of storesOf(chip, scenario)) {
        if (cells.has(cell))
          return {
            scenario,
            message: `Two addresses are one cell: both lead to ${cellName(chip.description, cell)}.`,
            reads: [RAM],
          };
        cells.add(cell);
      }
    },
    'data-is-stored': (scenario) => {
      const sent = new Map<string, number>();
      for (const { cell, byte, held } of storesOf(chip, scenario)) {
        const other = sent.get(`${cell} ${held}`) ?? byte;
        if (other !== byte) {
          const message = `The data 0x${hex(other)} and 0x${hex(byte)} both leave 0x${hex(held)} in ${cellName(chip.description, cell)}.`;
          return { scenario, message, reads: [RAM] };
        }
        sent.set(`${cell} ${held}`, byte);
      }
    },
  };
}

export function* checkAddresses(subject: Subject): Generator<PropertyResult> {
  const { ramPages, ramColumns } = subject.chip.description;
  const start = afterReset(subject.chip);
  const map = new AddressMap(subject, start);
  const checks = addressChecks(subject);
  const [route] = map.routes.values();
  if (!route) {
    for (const name of Object.keys(checks))
      yield skip(
        name,
        'Data never reached the RAM, after a reset or after any one instruction. Add examples that expect ram[page][column].',
      );
    return;
  }
  const judged = (name: keyof typeof checks, runs: number, steps?: readonly string[]): PropertyResult =>
    replayable(name, runs, steps && checks[name]({ ...start, steps }));

  const missed = ramPages * ramColumns - map.reached.size;
  const alias = map.aliases.find(({ isCertain }) => isCertain) ?? (missed > 0 ? map.aliases[0] : undefined);
  yield judged('distinct-addresses', map.routes.size, alias?.steps);
  if (missed > 0 && !alias) {
    const first = Array.from({ length: ramPages * ramColumns }).findIndex((_, cell) => !map.reached.has(cell));
    yield skip(
      'distinct-addresses/unreached',
      `No instruction and run of data reached ${missed} of the ${ramPages * ramColumns} RAM bytes, such as ${cellName(subject.chip.description, first)}. Check the size of 'ram' and the address of the store, or add examples that write there.`,
    );
  }

  const held = Array.from({ length: 256 }, (_, byte) => map.stored(route, byte));
  const lost = held.findIndex((value, byte) => held.indexOf(value) < byte);
  yield judged(
    'data-is-stored',
    held.length,
    lost < 0 ? undefined : map.stepsFor([route, held.indexOf(held[lost])], [route, lost]),
  );
}
