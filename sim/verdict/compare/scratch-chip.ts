// Experiments on a scratch copy of a chip. They find out what a register is for, so that nothing here names one.
import type { Board } from '../../board/board.js';
import type { Core } from '../../contract.js';
import { measurePictures, type Picture } from '../../glass/picture.js';
import type { Host } from '../../host/host.js';
import { type Attempt, controlOf, scratchHost, tryEveryByte } from '../../host/trials.js';

export type Registers = Core['registers'];

/** What a chip does with some registers and a fixed pattern in its RAM. */
export interface Observation {
  readonly picture: Picture;
  /** The share of full drive on each scanned row, in the order of the COM pins. The icon row is left out. */
  readonly rows: ReadonlyMap<number, Float64Array>;
  readonly values: Readonly<Record<string, number>>;
}

export class ScratchChip {
  private readonly host: Host;
  private readonly core: Core;
  private readonly afterReset: Registers;
  private landed: number[] = [];

  constructor(board: Board) {
    this.host = scratchHost(board);
    this.core = this.host.board.primary.core;
    this.host.reset();
    this.afterReset = controlOf(this.host.board);
    this.host.board.listeners.push({ ramWritten: (_, address) => this.landed.push(address) });
  }

  /** The control registers among these. */
  control(registers: Registers): Registers {
    return Object.fromEntries(Object.keys(this.afterReset).map((name) => [name, registers[name]]));
  }

  private load(registers: Registers): void {
    // A byte that was still due would swallow the next command.
    this.core.load({ ...this.idleDecoder(), ...this.control(registers) });
    this.host.board.controlChanged();
  }

  private idleDecoder(): Registers {
    const decoder = this.host.board.chip.description.registers.filter(({ job }) => job === 'decoder');
    return Object.fromEntries(decoder.map(({ name }) => [name, 0]));
  }

  /** The control registers after a command. */
  after(registers: Registers, bytes: readonly number[]): Registers {
    this.load(registers);
    this.host.command(...bytes);
    return controlOf(this.host.board);
  }

  everyByte(registers: Registers): Attempt[] {
    this.load(registers);
    return tryEveryByte(this.host, this.control(registers));
  }

  /** Whether this register has a say in where data bytes go. */
  steersData(name: string): boolean {
    const landing = (value: number): string => {
      this.load({ ...this.afterReset, [name]: value });
      this.landed = [];
      this.host.data([0, 0]);
      return this.landed.join();
    };
    return landing(0) !== landing(1);
  }

  observe(registers: Registers, names: readonly string[]): Observation {
    const { core, host } = this;
    const { segCount, comCount, iconCom } = host.board.chip.description;
    // With noise for a picture, no two rows are alike, whatever the firmware drew.
    let noise = 1;
    for (let address = 0; address < core.ram.length; address++) {
      noise = (noise * 48271) % 0x7fffffff;
      core.ram[address] = noise >> 8;
    }
    core.written.fill(1);
    this.load(registers);
    const [picture] = measurePictures(host.board);
    const coms = Array.from({ length: comCount }, (_, com) => com);
    const scanned = coms.filter((com) => com !== iconCom && picture.selectedSteps[com] > 0);
    return {
      picture,
      rows: new Map(scanned.map((com) => [com, picture.share.subarray(com * segCount, (com + 1) * segCount)])),
      values: Object.fromEntries(names.map((name) => [name, core.value(name)])),
    };
  }
}
