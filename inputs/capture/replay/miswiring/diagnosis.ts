import type { Board } from '../../../../sim/board/board.js';
import type { CommandRun } from '../../../../sim/board/command-history.js';
import { isSameFraming } from '../../../../sim/buses/index.js';
import type { FindingText } from '../../../../sim/findings/findings.js';
import { LEAST_ODDS, makesMoreSense, type Sense, senseFor } from '../../../identify/sense.js';
import { reversed } from '../../../reversed.js';
import type { Capture } from '../../capture.js';
import { wholeShare } from '../../mapping/by-traffic.js';
import { exchanged, foreignBusOf, NEARLY_ALL_WHOLE, NINE_BIT_SPI } from '../../mapping/foreign-bus.js';
import type { PinMap } from '../../mapping/pin-map.js';
import type { Wired } from '../../mapping/terminals.js';
import { once } from '../../once.js';
import { type Cutting, readSelections, runsOf, type Selection, type SelectionReader } from './selections.js';
import { possibleStrays } from './slips.js';
import { bitOrder, bitsSlipped, linesSwapped, wrongBus } from './wording.js';

export interface Miswiring {
  readonly finding: FindingText;
  /** From when the chip takes junk, in the capture's time. */
  readonly timePs: number;
  /** The commands as the host meant them, where they can be made out. */
  readonly meant?: readonly CommandRun[];
  /** The bus that they were sent on, if it is another. */
  readonly bus?: string;
}

/** A reading need make only this much more sense than another where RS also shows that the bytes are out of step. */
const SMALL_LEAD = 2;
/** Junk is all but sure to hold a wrong byte once it is this long. */
const LONG_JUNK = 64;
const FEWEST_CLOCKS = 32;
const SYMPTOMS = ['partial-byte', 'rs-inside-byte', 'no-traffic', 'wrong-address', 'capture-too-coarse'];

/** Looks for one fault of the wiring or the host that explains why a chip gets junk. */
export class Diagnosis {
  private readonly senseOf: (runs: readonly CommandRun[]) => Sense;
  private readonly cutting: Cutting;
  private readonly bits = once(() => this.read(this.map));

  constructor(
    private readonly board: Board,
    private readonly capture: Capture,
    private readonly map: PinMap,
  ) {
    const { chip, pins } = board;
    this.senseOf = senseFor(chip.instructions);
    const dataRunOpcode = chip.instructions.find(({ name }) => name === pins.bus.dataRun)?.opcode;
    this.cutting = { clocks: pins.framing.clocksPerByte, dataRunOpcode };
  }

  /** The faults that show in the pins alone, before anything is played. */
  readonly ofLines = once((): Miswiring | undefined => {
    const { board, map } = this;
    if (map.foreign) return { finding: wrongBus(board, map.foreign.bus), timePs: 0 };
    return board.pins.isSerial ? (this.findSwap() ?? this.findOtherBus()) : undefined;
  });

  /** The capture is read again only if the chip has had trouble with it, so a sound one costs nothing more. */
  afterReplay(startPs: number): Miswiring | undefined {
    const { primary, findings, pins } = this.board;
    const taken = primary.history.runs(startPs);
    const { odds, faults } = this.senseOf(taken);
    const isShort = taken.reduce((sum, { commands }) => sum + commands.length, 0) < LONG_JUNK;
    const hasSymptoms = findings.all.some(({ rule }) => SYMPTOMS.includes(rule));
    if (faults === 0 && !hasSymptoms && !(isShort && odds < LEAST_ODDS)) return undefined;
    const ofLines = this.ofLines();
    if (ofLines) return ofLines;
    if (!this.isSpi) {
      const turned = taken.map(({ commands, data }) => ({ commands: commands.map(reversed), data }));
      return this.findBitOrder(taken, [turned]);
    }
    const { selections, endPs } = this.bits();
    // The chip may have skipped a broken first byte, or have been too busy for sound ones, so the better of the two counts.
    const [heard, sent] = [primary.history.runs(startPs, startPs + endPs), runsOf(selections, this.cutting)];
    const early = heard.length > 0 && this.senseOf(heard).odds >= this.senseOf(sent).odds ? heard : sent;
    const flagPlaces = pins.framing.clocksPerByte > 8 ? [false, true] : [false];
    const turned = flagPlaces.map((isFlagLast) =>
      runsOf(selections, { ...this.cutting, isLowBitFirst: true, isFlagLast }),
    );
    return this.findBitOrder(early, turned) ?? this.findSlip(early);
  }

  private get isSpi(): boolean {
    const { isSerial, framing } = this.board.pins;
    return isSerial && framing.hasSelectPin;
  }

  private read(wired: Wired): SelectionReader {
    return readSelections(this.capture, wired, this.board.pins);
  }

  private isBetter(other: readonly CommandRun[], taken: readonly CommandRun[], lead?: number): boolean {
    return makesMoreSense(this.senseOf(other), this.senseOf(taken), lead);
  }

  /** Data rises at most once in two clocks, so the true clock is the busier line. It must also make whole transfers, or sense. */
  private findSwap(): Miswiring | undefined {
    const { board, capture, map, cutting } = this;
    const swapped = exchanged(map);
    const [asWired, other] = [this.bits(), this.read(swapped)];
    if (other.clocks < FEWEST_CLOCKS || other.clocks / other.endPs <= asWired.clocks / (asWired.endPs || 1))
      return undefined;
    const meant = this.isSpi ? runsOf(other.selections, cutting) : undefined;
    const isWhole = (wholeShare(capture, board.chip.description, swapped) ?? 0) >= NEARLY_ALL_WHOLE;
    // A clock that is sampled too slowly also looks idler than its data, and one transfer in eight is whole by chance.
    const isProved = isWhole && (!this.isSpi || other.selections.length > 2);
    if (!isProved && !(meant && this.isBetter(meant, runsOf(asWired.selections, cutting)))) return undefined;
    return { finding: linesSwapped(board, meant), timePs: 0, meant };
  }

  private findOtherBus(): Miswiring | undefined {
    const { board, capture, map, cutting } = this;
    const { selections } = this.bits();
    const proved = foreignBusOf(capture, map)?.bus;
    if (proved && isSameFraming(proved, map.bus)) return undefined;
    if (proved && proved !== NINE_BIT_SPI) return { finding: wrongBus(board, proved), timePs: 0 };
    if (isSameFraming(NINE_BIT_SPI, map.bus)) return undefined;
    // Single bytes with a stray clock each also come in nines, and then RS still tells data from commands.
    const clocks = selections.flat();
    const usesAddress = clocks.some(({ isData }) => isData !== clocks[0].isData);
    if (usesAddress && selections.every(({ length }) => length % 8 <= 1)) return undefined;
    const withoutAddress = selections.map((each) => each.map((clock) => ({ ...clock, isData: false })));
    const meant = runsOf(withoutAddress, { clocks: 9 });
    const taken = runsOf(selections, cutting);
    const isNineBit = proved ? !this.isBetter(taken, meant) : this.isBetter(meant, taken) && !this.isOneSlip(meant);
    return isNineBit ? { finding: wrongBus(board, NINE_BIT_SPI), timePs: 0, meant, bus: NINE_BIT_SPI.name } : undefined;
  }

  /** Whether dropping stray clocks explains the bits as well as this reading does. */
  private isOneSlip(reading: readonly CommandRun[]): boolean {
    return this.slipReadings().some(({ odds }) => odds >= this.senseOf(reading).odds);
  }

  private findBitOrder(taken: readonly CommandRun[], turned: readonly CommandRun[][]): Miswiring | undefined {
    // Addresses alone can look like a set-up when they are turned round, so what the chip took must be wrong too.
    const { faults } = this.senseOf(taken);
    const meant = turned.find((runs) => this.isBetter(runs, taken) && this.senseOf(runs).faults < faults);
    return meant && { finding: bitOrder(this.board, taken, meant), timePs: 0, meant };
  }

  private readonly slipReadings = once(() => {
    const { selections } = this.bits();
    const oddsOf = (clocks: Selection): number => this.senseOf(runsOf([clocks], this.cutting)).odds;
    return possibleStrays(selections, this.cutting.clocks, oddsOf).map((strays) => {
      const kept = selections.map((each) => each.filter((clock) => !strays.has(clock)));
      const meant = runsOf(kept, this.cutting);
      return { strays: [...strays], meant, odds: this.senseOf(meant).odds };
    });
  });

  private findSlip(taken: readonly CommandRun[]): Miswiring | undefined {
    const [best] = this.slipReadings().toSorted((a, b) => b.odds - a.odds);
    const isOutOfStep = this.board.findings.all.some(({ rule }) => rule === 'rs-inside-byte');
    // The bytes may be in step and RS out of it.
    const rivals = [taken, runsOf(this.bits().selections, { ...this.cutting, isAddressFirst: true })];
    const lead = isOutOfStep ? SMALL_LEAD : undefined;
    if (!best || !rivals.every((rival) => this.isBetter(best.meant, rival, lead))) return undefined;
    const { strays, meant } = best;
    const timePs = Math.min(...strays.map((stray) => stray.timePs));
    return { finding: bitsSlipped(this.board, strays, taken, meant), timePs, meant };
  }
}
