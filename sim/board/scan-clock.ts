import { maskOf } from '../buses/pin-layout.js';
import { InputError } from '../text/input-error.js';
import type { Device } from './device.js';
import { needFinite, OSCILLATOR } from './finite.js';
import type { Nets } from './nets.js';

/** A stretch of the scan after which everything repeats. */
interface Cycle {
  readonly steps: number;
  readonly frames: number;
}

/** No two steps are less than a nanosecond apart. */
const FASTEST_RATE = 1e9;
/** Below this many steps, looking for the cycle costs more than it saves. */
const WORTH_SKIPPING = 10_000;
/** Several times the longest cycle of any real setting: 198 frames of 129 lines at 15 PWM. */
const LONGEST_SEARCH = 3_000_000;

/** Steps the display side of a board: the primary chip's oscillator or an external clock, and the nets from there. */
export class ScanClock {
  /** When the next step is due, in picoseconds. Infinity while nothing clocks the scan. */
  nextAt = Infinity;
  period = 0;
  /** Steps in a second. Unlike `period`, it is not rounded, which could push a frame rate just past its limit. */
  rate = 0;
  private onOscillator = false;
  private readonly primary: Device;
  private readonly external?: { readonly mask: number; readonly hz: number };
  private readonly scanRegisters: readonly string[];

  constructor(
    private readonly devices: readonly Device[],
    private readonly nets: Nets,
    private readonly maySkip: boolean,
  ) {
    this.primary = devices[0];
    const { description, settings } = this.primary;
    const clocked = description.inputs.find(({ clock }) => clock && Number(settings.values[clock]) > 0);
    this.external = clocked?.clock ? { mask: maskOf(clocked), hz: Number(settings.values[clocked.clock]) } : undefined;
    this.scanRegisters = description.registers.filter(({ group }) => group === 'scan').map(({ name }) => name);
  }

  /** Follows a change in the oscillator. */
  retune(now: number): void {
    const oscillator = this.primary.core.oscillatorHz;
    needFinite(this.primary.description, this.primary.core, OSCILLATOR, oscillator);
    this.onOscillator = oscillator > 0;
    // An external clock takes two steps to a cycle: one for each edge.
    const hz = this.onOscillator ? oscillator : 2 * (this.external?.hz ?? 0);
    this.rate = Math.min(hz, FASTEST_RATE);
    const period = hz > 0 ? Math.round(1e12 / this.rate) : 0;
    if (period !== this.period) this.nextAt = period > 0 ? now + period : Infinity;
    this.period = period;
  }

  /** Takes one step of the scan, and leaves the board's time as it is. */
  step(): void {
    const { primary, external } = this;
    if (this.onOscillator) primary.core.tick();
    else if (external) primary.driveOwned(external.mask, ~primary.levels & external.mask);
    if (this.devices.length > 1) this.stepFurtherChips();
  }

  private stepFurtherChips(): void {
    const { devices, external, primary } = this;
    for (let index = 1; index < devices.length; index++) {
      if (!devices[index].plan.sharesOscillator) continue;
      if (this.onOscillator) devices[index].core.tick();
      else if (external) devices[index].driveOwned(external.mask, primary.levels & external.mask);
    }
    this.nets.carryLevels();
  }

  /** Puts any external clock at the level that it has in this pin word, on every chip that it drives. */
  restoreClock(levels: number): void {
    const { external, primary } = this;
    if (!external) return;
    for (const device of this.devices)
      if (device === primary || device.plan.sharesOscillator) device.driveOwned(external.mask, levels & external.mask);
  }

  /** Takes every step that is due by `time`, skipping whole cycles. */
  runTo(time: number): void {
    if (time < this.nextAt) return;
    let left = Math.floor((time - this.nextAt) / this.period) + 1;
    this.nextAt += left * this.period;
    if (this.maySkip && left > WORTH_SKIPPING) {
      const { taken, cycle } = this.findCycle(left);
      if (!cycle && left > 10 * LONGEST_SEARCH)
        throw new InputError(
          `the scan of the ${this.primary.description.name} never repeats, so a long wait cannot be skipped. Check the frame signal and the scan processes in its spec.`,
        );
      left = cycle ? (left - taken) % cycle.steps : left - taken;
    }
    for (; left > 0; left--) this.step();
  }

  /**
   * Steps until a frame starts in a state in which one has started before. It then stands at the start of that frame.
   * `beforeStep` is called for each step from the first start of a frame on.
   */
  findCycle(budget = LONGEST_SEARCH, beforeStep?: () => void): { taken: number; cycle?: Cycle } {
    const { core, description } = this.primary;
    const seen = new Map<string, Cycle>();
    const limit = Math.min(budget, LONGEST_SEARCH);
    let mark = core.frameMark;
    let watcher: typeof beforeStep;
    for (let steps = 1; steps <= limit; steps++) {
      watcher?.();
      this.step();
      const wasMarked = mark;
      mark = core.frameMark;
      if (wasMarked || !mark) continue;
      watcher = beforeStep;
      const state = this.stateOfScan();
      const earlier = seen.get(state);
      const frames = seen.size * description.framesPerMark;
      if (earlier) return { taken: steps, cycle: { steps: steps - earlier.steps, frames: frames - earlier.frames } };
      seen.set(state, { steps, frames });
    }
    return { taken: limit };
  }

  private stateOfScan(): string {
    return this.devices
      .map(({ levels, core }) => [levels, ...this.scanRegisters.map((name) => core.registers[name]), core.latch.join()])
      .join();
  }
}
