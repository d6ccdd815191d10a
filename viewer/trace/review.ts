import type { Finding } from '../../sim/findings/findings.js';
import { pathOf } from '../../sim/trace/probes.js';
import type { TimeWindow } from '../../sim/trace/sampler.js';
import type { TraceDocument } from '../trace-page.js';
import { type Colours, readColours } from './colours.js';
import { culpritsOf } from './model/culprits.js';
import { firstRows } from './model/first-rows.js';
import { Moment } from './model/moment.js';
import { type Occurrence, occurrenceAt } from './model/occurrences.js';
import type { Pixel } from './model/pixel.js';
import { FRAMES_RUN_ON, type Run } from './model/run.js';
import { type Radix, type ShownSignal, signalOf, signalsAt, Tracks } from './model/signals.js';

const NARROWEST_VIEW = 1000;
/** Room at each end, so that the first and last edges do not lie on the frame. */
const MARGIN = 0.01;
const MARKER_NAMES = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The chosen finding, and which time that it happened. `occurrence` is missing if the page holds none. */
interface Focus {
  readonly finding: Finding;
  readonly index: number;
  readonly occurrence?: Occurrence;
  /** The paths of the pins that it is about. */
  readonly pins: readonly string[];
}

/** What the user is looking at. Every panel draws itself from this, once a frame after a change. */
export class Review {
  view: TimeWindow = { from: 0, to: 1 };
  cursor: number;
  /** The time of each marker by its letter, with the latest last. */
  readonly markers = new Map<string, number>();
  radix: Radix = 'auto';
  pixel: Pixel | undefined = undefined;
  focus: Focus | undefined = undefined;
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
    this.cursor = run.inputEnd;
    this.latest = new Moment(run, run.inputEnd);
    const { probes } = this.latest;
    this.fit();
    this.signals = firstRows(probes, document.signals ?? [], this.tracks, this.view);
    this.pixelSignals = signalsAt(probes, { com: 0, seg: 0, comDevice: 0, segDevice: 0 });
  }

  /** The board at the cursor. */
  get moment(): Moment {
    if (this.latest.time !== this.cursor) this.latest = new Moment(this.run, this.cursor, this.latest);
    return this.latest;
  }

  get span(): number {
    return this.view.to - this.view.from;
  }

  get latestMarker(): readonly [name: string, time: number] | undefined {
    return [...this.markers].at(-1);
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

  /** Shows the whole input. The frames after it are there for zooming out. */
  fit(): void {
    const { from, inputEnd } = this.run;
    this.setView(-Infinity, (inputEnd - from) / (1 - 2 * MARGIN) || Infinity);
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

  /** Adds, moves or removes a marker. One that is added or moved becomes the latest. */
  setMarker(name: string, time: number | undefined): void {
    this.markers.delete(name);
    if (time !== undefined) this.markers.set(name, this.within(time));
    this.changed();
  }

  /** Returns its name. A marker that is within `reach` is moved instead, and so is the oldest once the letters run out. */
  addMarker(time: number, reach = 0): string {
    const markers = [...this.markers];
    const name =
      markers.find(([, at]) => Math.abs(at - time) <= reach)?.[0] ??
      MARKER_NAMES.find((letter) => !this.markers.has(letter)) ??
      markers[0][0];
    this.setMarker(name, time);
    return name;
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

  /** Goes to one occurrence of a finding. The index wraps round at both ends. */
  showFinding(finding: Finding, wanted = 0): void {
    const all = this.run.occurrencesOf(finding);
    const index = all.length > 0 ? ((wanted % all.length) + all.length) % all.length : 0;
    const occurrence = all.at(index);
    const culprits = occurrence ? culpritsOf(this.run, this.latest.probes, finding, occurrence) : [];
    this.focus = { finding, index, occurrence, pins: culprits.map(pathOf) };
    for (const probe of culprits) this.showSignal(signalOf(probe));
    this.changed();
    if (!occurrence) return;
    const { time, measured } = occurrence;
    const from = time - Math.abs(measured ?? 0);
    const to = Math.max(time, from + (finding.requiredNs ?? 0) * 1000);
    if (to > from) this.frame({ from, to }, 2);
    else this.showByte(time);
    this.goTo(time);
  }

  /** Goes to the chosen finding's next or previous occurrence. If the cursor has been moved, it counts from there. */
  stepOccurrence(direction: 1 | -1): void {
    const { focus, cursor } = this;
    const finding = focus?.finding ?? this.document.findings.at(0);
    if (!finding) return;
    const all = this.run.occurrencesOf(finding);
    const fromCursor = direction > 0 ? occurrenceAt(all, cursor) + 1 : occurrenceAt(all, cursor - 1);
    this.showFinding(finding, focus?.occurrence?.time === cursor ? focus.index + direction : fromCursor);
  }

  /** The cursor stays. If the pixel's line is not on view, the view moves to the frames that follow the cursor. */
  showPixel(pixel: Pixel): void {
    const { selected, time, frame } = pixel;
    this.pixel = pixel;
    this.pixelSignals = signalsAt(this.moment.probes, pixel);
    if (selected && !(this.isInView(selected.from) && this.isInView(selected.to)))
      this.frame({ from: Math.min(time, selected.from), to: time + FRAMES_RUN_ON * frame }, 0.03);
    this.changed();
  }

  showSignal(signal: ShownSignal): void {
    if (!this.signals.some(({ path }) => path === signal.path)) this.toggleSignal(signal);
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
