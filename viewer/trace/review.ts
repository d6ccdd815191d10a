import type { Finding } from '../../sim/findings/findings.js';
import { pathOf } from '../../sim/trace/probes.js';
import type { TimeWindow } from '../../sim/trace/sampler.js';
import type { TraceDocument } from '../trace-page.js';
import { type Colours, readColours } from './colours.js';
import { Moment } from './model/moment.js';
import type { Pixel } from './model/pixel.js';
import type { Run } from './model/run.js';
import { type ShownSignal, signalOf, signalsAt, Tracks } from './model/signals.js';
import { findingTime } from './model/wording.js';

const NARROWEST_VIEW = 1000;
/** Room at each end, so that the first and last edges do not lie on the frame. */
const MARGIN = 0.01;
/** The rows that a page opens with. The line clock leads the scan's signals, as it does in the datasheets. */
const FIRST_SIGNALS = [/^bus\./, /^registers\.(page|column)$/, /^scan\.CL$/, /^scan\.(?!CL$)[A-Z]+$/, /^analog\.V0$/];

/** What the user is looking at. Every panel draws itself from this, once a frame after a change. */
export class Review {
  view: TimeWindow = { from: 0, to: 1 };
  cursor: number;
  marker: number | undefined = undefined;
  pixel: Pixel | undefined = undefined;
  finding: Finding | undefined = undefined;
  signals: readonly ShownSignal[];
  /** The chosen pixel's signals. */
  pixelSignals: readonly ShownSignal[];
  colours: Colours = readColours();
  readonly tracks: Tracks;
  readonly scriptLines: readonly string[];
  private latest: Moment;
  private readonly painters: (() => void)[] = [];
  private isDue = false;

  constructor(
    readonly run: Run,
    readonly document: TraceDocument,
  ) {
    this.tracks = new Tracks(run);
    this.scriptLines = document.script.split('\n');
    this.cursor = run.to;
    this.latest = new Moment(run, run.to);
    const { probes } = this.latest;
    const asked = probes.all.filter((probe) => document.signals?.includes(pathOf(probe)));
    const usual = FIRST_SIGNALS.flatMap((path) => probes.all.filter((probe) => path.test(pathOf(probe))));
    this.signals = [...new Set([...asked, ...usual])].map(signalOf);
    this.pixelSignals = signalsAt(probes, { com: 0, seg: 0, comDevice: 0, segDevice: 0 });
    this.fit();
  }

  /** The board at the cursor. */
  get moment(): Moment {
    if (this.latest.time !== this.cursor) this.latest = new Moment(this.run, this.cursor, this.latest);
    return this.latest;
  }

  get span(): number {
    return this.view.to - this.view.from;
  }

  onChange(paint: () => void): void {
    this.painters.push(paint);
  }

  changed(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.tracks.prepare([...this.signals, ...this.pixelSignals], this.view);
      for (const paint of this.painters) paint();
    });
  }

  setView(from: number, wanted: number): void {
    const { run } = this;
    const span = Math.max(NARROWEST_VIEW, Math.min(wanted, (run.to - run.from) / (1 - 2 * MARGIN)));
    const start = Math.max(run.from - span * MARGIN, Math.min(from, run.to - span * (1 - MARGIN)));
    this.view = { from: start, to: start + span };
    this.changed();
  }

  fit(): void {
    this.setView(-Infinity, Infinity);
  }

  /** Keeps `around` where it is on the screen. */
  zoom(factor: number, around = this.isInView(this.cursor) ? this.cursor : this.view.from + this.span / 2): void {
    const span = Math.max(NARROWEST_VIEW, this.span * factor);
    this.setView(around - ((around - this.view.from) * span) / this.span, span);
  }

  /** Shows a stretch with `room` times its length on each side. */
  frame({ from, to }: TimeWindow, room: number): void {
    const span = (to - from) * (1 + 2 * room) || this.span;
    this.setView((from + to - span) / 2, span);
  }

  setCursor(time: number): void {
    this.cursor = this.within(time);
    this.changed();
  }

  setMarker(time: number | undefined): void {
    this.marker = time === undefined ? undefined : this.within(time);
    this.changed();
  }

  /** Moves the cursor, and the view too if it has to. */
  goTo(time: number): void {
    this.setCursor(time);
    if (!this.isInView(this.cursor)) this.setView(this.cursor - this.span / 2, this.span);
  }

  /** Puts the cursor on the latching edge of the byte at `time`, with a few bytes around it on view. */
  showByte(time: number): void {
    const { bytes, latches } = this.run.bus;
    const index = latches.indexAt(time);
    if (index >= 0 && latches.times[index] === time) this.frame({ from: bytes.times[index], to: time }, 4);
    this.goTo(time);
  }

  showFinding(finding: Finding): void {
    const time = findingTime(finding);
    this.finding = finding;
    this.changed();
    if (!this.holds(time)) return;
    const { measuredNs, requiredNs = 0 } = finding;
    if (measuredNs === undefined) {
      this.showByte(time);
      return;
    }
    const from = time - Math.abs(Math.round(measuredNs * 1000));
    this.setCursor(time);
    this.setMarker(from);
    this.frame({ from, to: Math.max(time, from + requiredNs * 1000) }, 2);
  }

  showPixel(pixel: Pixel): void {
    this.pixel = pixel;
    this.pixelSignals = signalsAt(this.moment.probes, pixel);
    this.goTo(pixel.writtenAt ?? this.cursor);
  }

  toggleSignal(signal: ShownSignal): void {
    const others = this.signals.filter(({ path }) => path !== signal.path);
    this.signals = others.length < this.signals.length ? others : [...others, signal];
    this.changed();
  }

  holds(time: number): boolean {
    return time >= this.run.from && time <= this.run.to;
  }

  private isInView(time: number): boolean {
    return time >= this.view.from && time <= this.view.to;
  }

  private within(time: number): number {
    return Math.max(this.run.from, Math.min(this.run.to, Math.round(time)));
  }
}
