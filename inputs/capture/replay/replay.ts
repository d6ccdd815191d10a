import type { Board } from '../../../sim/board/board.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import type { Capture, CaptureEnd } from '../capture.js';
import type { PinMap } from '../mapping/pin-map.js';
import { MILLISECOND } from '../time-units.js';
import { BoardDriver } from './board-driver.js';
import { Coarseness } from './coarseness.js';
import { GapBridge } from './gaps.js';
import { Diagnosis, type Miswiring } from './miswiring/diagnosis.js';
import { earlyEndNote, lateStartNote, lossWarning, openingNotes, silenceWarning, strayBitsNote } from './notes.js';
import { type PinListener, PinWord } from './pin-word.js';
import { StrayBitFinder } from './stray-bits.js';

/** Plays a capture into a board that is on the map's bus. */
export class Replay {
  /** Set if the capture is too coarse to decode. It is then the board's first finding. */
  readonly coarseness?: FindingText;
  /** The gaps that the latest reading of the capture met. */
  private gaps?: GapBridge;
  /** Set by `play` if the traffic makes sense only with the bus wired or driven in another way. */
  miswiring?: Miswiring;
  private readonly diagnosis: Diagnosis;

  constructor(
    private readonly board: Board,
    private readonly capture: Capture,
    private readonly map: PinMap,
  ) {
    this.diagnosis = new Diagnosis(board, capture, map);
    if (capture.samplePeriod === 0) return;
    const coarseness = new Coarseness(board.pins, capture.samplePeriod);
    this.read(coarseness);
    const finding = coarseness.judge();
    // Transfers seem to lack bits on the wrong lines too, however well they are sampled.
    if (!finding || this.diagnosis.ofLines()) return;
    this.coarseness = finding;
    this.report(finding);
  }

  /** If the board has already run, the capture starts at a whole millisecond after that. */
  play(): void {
    const { board, capture, map } = this;
    const startPs = board.now > 0 ? (Math.ceil(board.now / MILLISECOND) + 1) * MILLISECOND : 0;
    const transfersBefore = this.transfers();
    board.advance(startPs);
    for (const text of openingNotes(capture, map, startPs)) this.report(text);
    const strayBits = this.countStrayBits();
    if (strayBits > 0) this.report(strayBitsNote(strayBits));

    board.replayCapture(capture.samplePeriod);
    const driver = new BoardDriver(board, startPs, strayBits);
    const end = this.read(driver);
    driver.flush();
    board.advance(startPs + end.timePs);

    const everDeselected = (driver.everHigh & driver.everLow & board.pins.select) !== 0;
    // A module's host leaves the last chip selected, so that says nothing of where the capture ends.
    const endsSelected = everDeselected && board.pins.isSelected(board.levels) && !board.chip.description.module;
    const gapWarning = this.gaps?.warning(startPs);
    if (gapWarning) this.report(gapWarning);
    if (end.loss) this.report(lossWarning(end.loss));
    else if (endsSelected)
      this.report(end.endsMidLine ? lossWarning('The file stops inside a line and a transfer.') : earlyEndNote());
    if (this.transfers() === transfersBefore) this.report(silenceWarning(map));
    else if (startPs === 0 && !(driver.everLow & board.pins.reset) && board.primary.core.value('V1') === 0)
      this.report(lateStartNote());
    // Where the analyser lost clocks, bytes that make no sense say nothing of the wiring.
    const lacksClocks = gapWarning !== undefined || this.coarseness?.severity === 'error';
    this.miswiring = lacksClocks ? this.diagnosis.ofLines() : this.diagnosis.afterReplay(startPs);
    if (this.miswiring) board.findings.addEarlier(startPs + this.miswiring.timePs, this.miswiring.finding);
  }

  private countStrayBits(): number {
    // A bus with no chip select finds its own first byte.
    if (!this.board.pins.isSerial || !this.board.pins.framing.hasSelectPin) return 0;
    const finder = new StrayBitFinder(this.board.pins);
    this.read(finder);
    return finder.strayBits;
  }

  private read(listener: PinListener): CaptureEnd {
    const { capture } = this;
    this.gaps = capture.unknownIsGap ? new GapBridge(listener) : undefined;
    return capture.play(new PinWord(capture.channels, this.map, this.board.pins.idle, this.gaps ?? listener));
  }

  private transfers(): number {
    const { commands, data, reads } = this.board.transfers;
    return commands + data + reads;
  }

  private report(text: FindingText): void {
    this.board.findings.add(text.rule, () => text);
  }
}
