import { type ByteSource, type Capture, memorySource } from '../../../inputs/capture/capture.js';
import { trafficOfCapture } from '../../../inputs/capture/chip-traffic.js';
import { openCapture, unpacked } from '../../../inputs/capture/open.js';
import { playableCapture } from '../../../inputs/capture/playable-capture.js';
import { parseCaptureSetting } from '../../../inputs/capture/settings.js';
import { guessChip, verdictOf } from '../../../inputs/identify/guess.js';
import { rankChips } from '../../../inputs/identify/rank.js';
import { type ChipTraffic, trafficOfScript } from '../../../inputs/identify/traffic.js';
import { type InputKind, kindOfInput } from '../../../inputs/kind.js';
import type { PlayableInput } from '../../../inputs/playable.js';
import { playableText, readAsScript } from '../../../inputs/playable-text.js';
import type { SourceOptions } from '../../../inputs/source/read-source.js';
import { sourceOptionsOf } from '../../../inputs/source/typed-options.js';
import { textOf } from '../../../inputs/text-of.js';
import type { Chip } from '../../../sim/contract.js';
import type { FindingText } from '../../../sim/findings/findings.js';
import { parseScript, type Script } from '../../../sim/script/parse.js';
import { InputError } from '../../../sim/text/input-error.js';
import type { TraceSubject } from '../../trace-page.js';
import type { BenchInput, InputReport } from '../messages.js';
import { mapEntries, provisionalPins, settlePins } from './pins.js';
import type { ChipShelf } from './shelf.js';

/** Only workers have it, so the DOM's types lack it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A capture may be larger than memory, so it is read piece by piece. */
function fileSource(file: File): ByteSource {
  const reader = new FileReaderSync();
  return {
    name: file.name,
    size: file.size,
    read(into, position) {
      const part = new Uint8Array(reader.readAsArrayBuffer(file.slice(position, position + into.length)));
      into.set(part);
      return part.length;
    },
  };
}

const SET_UP = 'Set-up script';
const UNNAMED_PINS =
  "The signals' names do not say which pin each one is, and the guess under Pins gives no bytes that tell a chip. " +
  'Choose a signal for each pin there, or choose your chip from the Chip list.';

/** One pane's input. It writes what it learns into `report`, so that the forms can help even if it cannot be played. */
export class EnteredInput {
  /** What had to be guessed. */
  readonly notes: FindingText[] = [];
  subject: TraceSubject;
  private readonly source: ByteSource;
  private readonly kind: InputKind;
  private readonly capture?: Capture;

  constructor(
    private readonly entered: BenchInput,
    name: string,
    readonly report: InputReport,
  ) {
    const { file, text, reading } = entered;
    this.source = file ? unpacked(fileSource(file)) : memorySource(name, new TextEncoder().encode(text));
    this.kind = report.kind = kindOfInput(this.source);
    this.subject = { name: this.source.name, script: this.kind === 'capture' ? reading.init : textOf(this.source) };
    if (this.kind !== 'capture') return;
    const settings = Object.entries(reading).map(([key, value]) => parseCaptureSetting(key, value));
    this.capture = openCapture(this.source, Object.assign({}, ...settings));
  }

  /** The script that may name a chip and describe a board. Other kinds of input have an empty one. */
  get script(): Script {
    const name = this.capture ? SET_UP : this.source.name;
    return parseScript(
      (this.capture || this.kind === 'script') && this.subject.script ? this.subject.script : '',
      name,
    );
  }

  async guessChip(shelf: ChipShelf, bus: string | undefined): Promise<string> {
    const traffic = await this.traffic(shelf, bus);
    const candidates = rankChips(traffic, await shelf.dialects());
    const guess = guessChip(candidates);
    if (!guess) throw new InputError(await this.adviseOnNoChip(verdictOf(candidates), traffic, shelf, bus));
    this.notes.push({ ...guess.note, fix: 'Choose yours from the Chip list, since voltages and timing differ.' });
    return guess.chip;
  }

  playableOn(chip: Chip, bus: string | undefined): PlayableInput {
    if (!this.capture) return playableText(this.source, this.kind, chip, this.sourceOptions());
    const { choices, captureNames, settle } = settlePins(this.capture, chip, bus, this.entered.map);
    this.report.pins = choices;
    this.subject = { ...this.subject, captureNames };
    return playableCapture(this.capture, this.script, chip, settle(this.notes));
  }

  /** Wrong pins may be why no chip is recognised, so a capture gets its Pins form all the same. */
  private async adviseOnNoChip(
    verdict: string,
    { notes = [] }: ChipTraffic,
    shelf: ChipShelf,
    bus?: string,
  ): Promise<string> {
    const pins = this.capture && provisionalPins(this.capture, await shelf.listeners(), bus, this.entered.map);
    this.report.pins = pins?.choices;
    const advice = pins?.isGuess ? UNNAMED_PINS : `${verdict} Choose one from the Chip list.`;
    // The form shows the guessed pins better than the note that has them as flags.
    return [advice, ...notes.filter((note) => !note.includes('--map'))].join('\n');
  }

  private async traffic(shelf: ChipShelf, bus: string | undefined): Promise<ChipTraffic> {
    if (this.capture)
      return trafficOfCapture(this.capture, await shelf.listeners(), { bus, map: mapEntries(this.entered.map) });
    const traffic = trafficOfScript(readAsScript(this.source, this.kind, this.sourceOptions()));
    return { ...traffic, bus: bus ?? traffic.bus };
  }

  private sourceOptions(): SourceOptions {
    if (this.kind !== 'source') return {};
    const list = (name: string): string[] | undefined =>
      this.entered.reading[name]?.replace(/\s*=\s*/g, '=').match(/[^\s,]+/g) ?? undefined;
    return sourceOptionsOf({ function: list('function'), define: list('define'), take: list('take') });
  }
}
