import type { Device } from './device.js';
import type { Net } from './plan.js';

/** Carries signals between the chips of a board. */
export class Nets {
  private readonly toPins: readonly Extract<Net, { pin: number }>[];
  private readonly toSupplies: readonly Extract<Net, { setting: string }>[];

  constructor(
    private readonly devices: readonly Device[],
    nets: readonly Net[],
  ) {
    this.toPins = nets.filter((net) => 'pin' in net);
    this.toSupplies = nets.filter((net) => 'setting' in net);
  }

  /** Call it after anything that can move an output. */
  carryLevels(): void {
    const { devices, toPins } = this;
    for (let index = 0; index < toPins.length; index++) {
      const { from, signal, to, pin } = toPins[index];
      devices[to].driveOwned(pin, devices[from].core.value(signal));
    }
  }

  /** Call it after anything that can change a voltage. */
  carrySupplies(): void {
    if (this.toSupplies.length === 0) return;
    for (const device of this.devices) {
      const feeds = this.toSupplies.filter(({ to }) => to === device.index);
      if (feeds.length === 0) continue;
      device.supply(feeds.map(({ from, signal, setting }) => [setting, this.devices[from].core.value(signal)]));
    }
  }
}
