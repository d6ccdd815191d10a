import type { Board } from '../../sim/board/board.js';
import type { Transfer } from '../../sim/board/listener.js';
import { announcerOf } from '../../sim/buses/index.js';
import type { ChipDescription, Observer } from '../../sim/contract.js';
import { measurePictures, type Picture } from '../../sim/glass/picture.js';
import { hex } from '../../sim/text/quantities.js';
import { LEVEL_NAMES } from '../../sim/trace/drivers.js';
import type { Observation } from '../contract.js';
import { CoreView } from './view.js';

const ignore = (): void => {};
const DEAF: Observer = { command: ignore, data: ignore, ramWritten: ignore, report: ignore, controlChanged: ignore };

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return Buffer.compare(a, b) === 0;
}

/** Watches a board's first chip one step at a time, and keeps a copy of how it stood before the step. */
export class Watch implements Observation {
  readonly now: CoreView;
  readonly past: CoreView;
  private transfers: Transfer[] = [];
  private step = '';
  private measured?: Picture;

  constructor(private readonly board: Board) {
    const { chip, primary, pins } = board;
    this.now = new CoreView(primary.core, chip.description);
    this.past = new CoreView(chip.create({ ...primary.settings, bus: pins.bus.name }, DEAF), chip.description);
    board.listeners.push({ transfer: (transfer) => transfer.device === 0 && this.transfers.push(transfer) });
  }

  /** `step` is the script text that is about to be played. */
  before(step: string): void {
    const { core, levels, unknown } = this.board.primary;
    const copy = this.past.core;
    copy.now = core.now;
    copy.load(core.registers);
    copy.preset(levels, unknown);
    copy.ram.set(core.ram);
    copy.written.set(core.written);
    copy.latch.set(core.latch);
    this.past.refresh(this.board.now, levels, unknown);
    this.transfers = [];
    this.step = step;
  }

  after(): void {
    const { levels, unknown } = this.board.primary;
    this.now.refresh(this.board.now, levels, unknown);
    this.measured = undefined;
  }

  /** The one thing that the step did, as an invariant's `after` names it. Empty if it did none, or several. */
  get event(): string {
    const { instructions } = this.board.chip;
    if (this.step === 'reset') return 'reset-pulse';
    const last = this.transfers.at(-1);
    if (!last || this.step.includes('\n')) return '';
    const earlier = this.transfers.slice(0, -1);
    if (last.kind === 'command') {
      const instruction = instructions[last.instruction];
      return instruction?.bits.length === last.part + 1 && earlier.length <= last.part ? instruction.name : '';
    }
    const announcer = announcerOf(this.board.pins.bus, last.kind);
    const announced = earlier.every(
      ({ kind, instruction }) => kind === 'command' && instructions[instruction]?.name === announcer,
    );
    return announced ? { data: 'data-write', read: 'data-read', status: 'status-read' }[last.kind] : '';
  }

  get description(): ChipDescription {
    return this.board.chip.description;
  }

  asByte(value: number): string {
    return value < 0 ? 'undefined' : `0x${hex(value)}`;
  }

  asLevel(code: number): string {
    return `'${LEVEL_NAMES[code]}'`;
  }

  get byte(): number {
    return this.transfers.at(-1)?.byte ?? -1;
  }

  get db_driven(): number {
    return Number(this.now.core.dataOut !== -1);
  }

  setting(name: string): number {
    return Number(this.board.primary.settings.values[name]);
  }

  choice(name: string): string {
    return name === 'bus' ? this.board.pins.bus.name : String(this.board.primary.settings.values[name]);
  }

  given(name: string): number {
    return Number(this.board.primary.settings.given.has(name));
  }

  ramUnchanged(): number {
    const [now, past] = [this.now.core, this.past.core];
    return Number(sameBytes(now.ram, past.ram) && sameBytes(now.written, past.written));
  }

  private get picture(): Picture {
    this.measured ??= measurePictures(this.board)[0];
    return this.measured;
  }

  get frame_hz(): number {
    return this.picture.frameHz;
  }

  /** Counted on CL and M over one cycle of the scan. */
  get lines_per_inversion(): number {
    const { scan, primary } = this.board;
    const restore = primary.bookmark();
    const steps = scan.period > 0 ? (scan.findCycle().cycle?.steps ?? 0) : 0;
    let [lines, inversions, clock, polarity] = [0, 0, primary.core.lineClock, primary.core.value('M')];
    for (let step = 0; step < steps; step++) {
      scan.step();
      if (primary.core.lineClock > clock) lines++;
      if (primary.core.value('M') !== polarity) inversions++;
      [clock, polarity] = [primary.core.lineClock, primary.core.value('M')];
    }
    restore();
    return lines / inversions;
  }

  scanned(com: number): number {
    return Number(this.picture.selectedSteps[com] > 0);
  }

  share(com: number, seg: number): number {
    return this.picture.share[this.pixel(com, seg)];
  }

  rms(com: number, seg: number): number {
    return this.picture.rms[this.pixel(com, seg)];
  }

  dc(com: number, seg: number): number {
    return this.picture.dc[this.pixel(com, seg)];
  }

  private pixel(com: number, seg: number): number {
    return com * this.board.chip.description.segCount + seg;
  }
}
