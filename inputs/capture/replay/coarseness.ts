import type { PinLayout } from '../../../sim/buses/pin-layout.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { formatHz } from '../../../sim/text/quantities.js';
import { SECOND } from '../time-units.js';
import { FrameCounter } from './frame-counter.js';
import { EDGES_LOOKED_AHEAD, type PinListener } from './pin-word.js';

const FEWEST_PULSES = 8;
const SOME = 0.1;
const MOST = 0.5;
const NEARLY_ALL = 0.95;

class PulseCount {
  all = 0;
  singles = 0;

  add(isSingle: boolean): void {
    this.all++;
    if (isSingle) this.singles++;
  }

  /** The share that last one sample. */
  get singleShare(): number {
    return this.singles / Math.max(this.all, FEWEST_PULSES);
  }
}

/** Looks through a sampled capture for signs that clock or strobe pulses fell between its samples. */
export class Coarseness implements PinListener {
  private readonly highs = new PulseCount();
  private readonly lows = new PulseCount();
  private readonly dataBits = new PulseCount();
  private levels = 0;
  private edges = 0;
  private strobeAt = Number.NEGATIVE_INFINITY;
  private dataAt = Number.NEGATIVE_INFINITY;
  private readonly frames: FrameCounter;

  constructor(
    private readonly pins: PinLayout,
    private readonly samplePeriod: number,
  ) {
    this.frames = new FrameCounter(pins);
  }

  get done(): boolean {
    return this.edges >= EDGES_LOOKED_AHEAD;
  }

  start(levels: number): void {
    this.levels = levels;
  }

  drive(timePs: number, levels: number): void {
    const { pins } = this;
    const changed = this.levels ^ levels;
    const was = pins.isSelected(this.levels);
    const is = pins.isSelected(levels);
    // A pulse that began after this time lasted one sample.
    const singleAfterPs = timePs - 1.5 * this.samplePeriod;
    if (pins.isSerial) this.frames.step(this.levels, levels);
    this.levels = levels;
    if (!was && !is) return;
    if (changed & pins.strobe) {
      (levels & pins.strobe ? this.lows : this.highs).add(this.strobeAt > singleAfterPs);
      this.strobeAt = timePs;
      this.edges++;
    }
    if (!pins.isSerial) return;
    if (changed & pins.data) {
      this.dataBits.add(this.dataAt > singleAfterPs);
      this.dataAt = timePs;
    }
  }

  /**
   * A pulse longer than a sample is never missed, and shows as one sample or two. So single samples alone prove
   * nothing: bytes must also be short of bits, or, where that cannot be seen, hardly a pulse may reach two samples.
   */
  judge(): FindingText | undefined {
    const selections = this.frames.transfers;
    const brokenSelections = selections - this.frames.whole;
    const strobeShare = Math.max(this.highs.singleShare, this.lows.singleShare);
    const rate = formatHz(SECOND / this.samplePeriod);
    const [strobe] = this.pins.describe(this.pins.strobe);
    const common = {
      rule: 'capture-too-coarse',
      fix: `Capture again at a higher rate, or slow the bus, so that each ${strobe} pulse lasts two samples or more.`,
      source: '',
    };
    // A clock near a multiple of the sample rate looks slow. Its data may not, and hardly a transfer survives.
    const often = Math.max(strobeShare, this.dataBits.singleShare) >= SOME;
    const ever = this.highs.singles + this.lows.singles + this.dataBits.singles >= FEWEST_PULSES;
    if (brokenSelections > 0 && (often || ever) && brokenSelections >= (often ? SOME : MOST) * selections) {
      const message = `At ${rate} the capture is too coarse to decode: pulses last one sample, and ${brokenSelections} of ${selections} transfers lack bits. Do not trust the picture or the other findings.`;
      return { ...common, severity: 'error', message };
    }
    const doubt = (sign: string): FindingText => ({
      ...common,
      severity: 'warning',
      message: `At ${rate} the capture may be too coarse to decode: ${sign}.`,
    });
    if (selections === 0 && strobeShare >= NEARLY_ALL)
      return doubt('pulses last one sample, so others may have been missed');
    if (this.dataBits.all > Math.max(this.edges, FEWEST_PULSES))
      return doubt('the data changes more often than the clock, unless the two are swapped');
  }
}
