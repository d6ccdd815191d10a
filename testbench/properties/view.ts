import type { ChipDescription, Core } from '../../sim/contract.js';
import type { ChipView } from '../contract.js';

/** A core as invariants read it. */
export class CoreView implements ChipView {
  levels = 0;
  unknownPins = 0;
  time = 0;
  private readonly segs: Uint8Array;
  private readonly coms: Uint8Array;
  private hasDrivers = false;

  constructor(
    readonly core: Core,
    private readonly description: ChipDescription,
  ) {
    this.segs = new Uint8Array(description.segCount);
    this.coms = new Uint8Array(description.comCount);
  }

  /** Call it when the core has moved on. */
  refresh(time: number, levels: number, unknown: number): void {
    this.time = time;
    this.levels = levels;
    this.unknownPins = unknown;
    this.hasDrivers = false;
  }

  value(name: string): number {
    return this.core.registers[name] ?? this.core.value(name);
  }

  pins(bit: number, width: number): number {
    return (this.levels >> bit) & (2 ** width - 1);
  }

  unknown(bit: number, width: number): number {
    return Number(((this.unknownPins >> bit) & (2 ** width - 1)) !== 0);
  }

  ram(page: number, column: number): number {
    return this.byteOf(this.core.ram, page, column);
  }

  written(page: number, column: number): number {
    return this.byteOf(this.core.written, page, column);
  }

  seg(n: number): number {
    this.readDrivers();
    return this.core.segLevel(this.segs[n]);
  }

  com(n: number): number {
    this.readDrivers();
    return this.core.comLevel(this.coms[n]);
  }

  private byteOf(bytes: Uint8Array, page: number, column: number): number {
    const { ramColumns } = this.description;
    return column >= 0 && column < ramColumns ? (bytes[page * ramColumns + column] ?? 0) : 0;
  }

  private readDrivers(): void {
    if (this.hasDrivers) return;
    this.core.segData(this.segs);
    this.core.comData(this.coms);
    this.hasDrivers = true;
  }
}
