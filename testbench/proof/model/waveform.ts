// The script host's own waveforms, with terms for the bits that they carry. So the prover knows no protocol.
import { protocolOf } from '../../../sim/buses/index.js';
import { Limits } from '../../../sim/buses/limits.js';
import type { PinLayout } from '../../../sim/buses/pin-layout.js';
import type { HostLines, HostWaveform } from '../../../sim/buses/protocol.js';
import type { Chip } from '../../../sim/contract.js';
import { boolean, not, type Term } from '../smt/term.js';

export type TransferKind = 'command' | 'data' | 'read' | 'status';

/** The host sets the pins of `mask`, or lets go of them. */
interface Change<Levels> {
  readonly mask: number;
  readonly levels: Levels;
  readonly releases: boolean;
  /** It is among the changes that take the byte of a read. */
  readonly isAnswer: boolean;
}

export type PinChange = Change<(bit: number) => Term>;

export const ADDRESS_BITS = 7;

class Recorder implements HostLines {
  readonly changes: Change<number>[] = [];
  /** The pins that the host expects to find idle. */
  expected = 0;
  private levels: number;
  private isAnswer = false;

  constructor(private readonly pins: PinLayout) {
    this.levels = pins.idle;
  }

  set(mask: number, levels: number): void {
    this.levels = (this.levels & ~mask) | (levels & mask);
    this.changes.push({ mask, levels: levels & mask, releases: false, isAnswer: this.isAnswer });
  }

  release(mask: number): void {
    this.changes.push({ mask, levels: 0, releases: true, isAnswer: false });
  }

  isAt(mask: number, levels: number): boolean {
    this.expected |= mask;
    return ((this.levels ^ levels) & mask) === 0;
  }

  select(isActive: boolean): void {
    this.set(this.pins.firstSelect, isActive ? this.pins.selected : ~this.pins.selected);
  }

  pause(): void {}

  answerTo(cycle: () => void): null {
    this.isAnswer = true;
    cycle();
    this.isAnswer = false;
    return null;
  }
}

export class Waveforms {
  /** The pins that stand at their idle levels between transfers. */
  readonly idlePins: number;
  private readonly recordings = new Map<string, Change<number>[][]>();

  constructor(
    private readonly chip: Chip,
    private readonly pins: PinLayout,
  ) {
    this.idlePins = this.record('command', 1, -1).expected | pins.select | pins.reset;
  }

  /** `inputs` are the bits of the chip's address and then of each byte, lowest first. */
  of(kind: TransferKind, inputs: readonly Term[]): PinChange[] {
    const count = (inputs.length - ADDRESS_BITS) / 8;
    // The waveform has one shape for all bytes, so a recording with one input bit set shows where that bit goes.
    const recordings =
      this.recordings.get(kind + count) ??
      [-1, ...inputs.keys()].map((input) => this.record(kind, count, input).changes);
    this.recordings.set(kind + count, recordings);
    const [plain, ...probes] = recordings;
    return plain.map((change, at) => ({
      ...change,
      levels(bit) {
        const isHigh = (change.levels >> bit) & 1;
        const input = inputs[probes.findIndex((probe) => ((probe[at].levels ^ change.levels) >> bit) & 1)];
        return input ? (isHigh ? not(input) : input) : boolean(isHigh);
      },
    }));
  }

  private record(kind: TransferKind, count: number, input: number): Recorder {
    const { pins, chip } = this;
    const field = (low: number, width: number): number =>
      input >= low && input < low + width ? 1 << (input - low) : 0;
    const lines = new Recorder(pins);
    const host: HostWaveform = protocolOf(pins.bus).host({
      lines,
      pins,
      limits: new Limits(chip.description, pins.bus, 0),
      instructions: chip.instructions,
      valueNamed: () => field(0, ADDRESS_BITS),
    });
    const bytes = Array.from({ length: count }, (_, index) => field(ADDRESS_BITS + 8 * index, 8));
    if (count > 0) host.write(kind === 'data', bytes);
    else host.read?.(kind === 'read', 1);
    return lines;
  }
}
