import type { Device } from '../board/device.js';
import type { Core } from '../contract.js';
import { levelVoltages } from '../glass/integrator.js';

/** The names of the level codes. */
export const LEVEL_NAMES: readonly string[] = ['V0', 'V1', 'V2', 'V3', 'V4', 'VSS'];

export function comName(com: number, iconCom: number): string {
  return com === iconCom ? 'COMS' : `COM${com}`;
}

/** One chip's COM and SEG outputs. Their data is fetched only when it may have changed. */
export class Drivers {
  private readonly core: Core;
  private readonly segData: Uint8Array;
  private readonly comData: Uint8Array;
  private levels: number[] | undefined = undefined;
  private fetchedAt = -1;

  constructor({ core, description }: Device) {
    this.core = core;
    this.segData = new Uint8Array(description.segCount);
    this.comData = new Uint8Array(description.comCount);
  }

  hostActed(): void {
    this.levels = undefined;
  }

  com(pin: number): number {
    this.fetch();
    return this.core.comLevel(this.comData[pin]);
  }

  seg(pin: number): number {
    this.fetch();
    return this.core.segLevel(this.segData[pin]);
  }

  volts(level: number): number {
    this.levels ??= levelVoltages(this.core);
    return this.levels[level];
  }

  private fetch(): void {
    const { driverChanges } = this.core;
    if (driverChanges === this.fetchedAt) return;
    this.core.segData(this.segData);
    this.core.comData(this.comData);
    this.fetchedAt = driverChanges;
  }
}
