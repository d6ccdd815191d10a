import type { Board } from '../board/board.js';
import type { Listener, Transfer } from '../board/listener.js';
import type { Finding } from '../findings/findings.js';
import { instructionText } from '../text/instructions.js';
import { formatTime, hex, round } from '../text/quantities.js';
import { followsScan, type Probe, Probes } from './probes.js';
import { ALL_TIME, Sampler, type TimeWindow } from './sampler.js';
import { bitsOf } from './wires.js';

export interface VcdOptions {
  /** Patterns for `Probes.choose`. */
  readonly signals?: readonly string[];
  readonly window?: TimeWindow;
  /** The display side is dropped after this many steps of its clock, or this many bytes of its changes. */
  readonly scanLimit?: { readonly steps: number; readonly bytes: number };
}

const SCAN_LIMIT = { steps: 2_000_000, bytes: 100e6 };
const BATCH_LENGTH = 2 ** 16;
export const TEXT_SIGNALS = ['byte', 'instruction', 'finding'] as const;
type TextSignal = (typeof TEXT_SIGNALS)[number];

/** Identifier codes leave out # and $, which some readers take for a time or a keyword. */
function codeOf(index: number): string {
  return String.fromCharCode(37 + (index % 90)) + (index >= 90 ? codeOf(Math.floor(index / 90) - 1) : '');
}

/** A VCD is split at white space, so text must be one word of plain ASCII. */
function word(text: string): string {
  return text.replace(/\s+/g, '_').replace(/[^!-~]|[$\\]/g, '?');
}

export function vcdName({ name, width }: Probe): string {
  return word(name) + (width > 1 ? `[${width - 1}:0]` : '');
}

function labelOf({ rule, parameter, severity }: Finding): string {
  return `${severity}:${rule}${parameter ? `/${parameter}` : ''}`;
}

/** Streams a board's signals as a value change dump. Call `finish` when the input has ended. */
export class VcdWriter implements Listener {
  readonly probes: readonly Probe[];
  readonly window: TimeWindow;
  /** Set once the display side has been dropped, to tell the user. */
  notice: string | undefined = undefined;
  private readonly sampler: Sampler;
  private readonly codes: readonly string[];
  private readonly scanLimit: NonNullable<VcdOptions['scanLimit']>;
  private readonly texts = { byte: '', instruction: '', finding: '' };
  private readonly counts = new Map<Finding, number>();
  /** Values at the window's start, which go out together. */
  private opening: string[] | undefined;
  private readonly transfers: Transfer[] = [];
  /** For each chip, the bytes so far of its latest instruction. */
  private readonly sent: number[][] = [];
  private batch = '';
  private stamp: number;
  private scanBytes = 0;

  constructor(
    private readonly board: Board,
    private readonly write: (text: string) => void,
    { signals, window = ALL_TIME, scanLimit = SCAN_LIMIT }: VcdOptions = {},
  ) {
    const source = new Probes(board);
    this.probes = source.choose(signals);
    this.window = window;
    this.stamp = window.from;
    this.scanLimit = scanLimit;
    this.codes = [...this.probes, ...TEXT_SIGNALS].map((_, index) => codeOf(index));
    this.opening = this.codes.map((code, index) => (this.probes[index] ? this.format(index, NaN) : `s- ${code}\n`));
    this.batch = this.header();
    this.sampler = new Sampler(source, this.probes, window, (index, time, value) => this.change(index, time, value));
    board.listeners.push(this.sampler, this);
  }

  get scanWindow(): TimeWindow | undefined {
    return this.sampler.scanWindow;
  }

  get isListening(): boolean {
    return this.board.listeners.includes(this);
  }

  transfer(transfer: Transfer): void {
    this.transfers.push(transfer);
  }

  pins(time: number): void {
    const byteCame = this.transfers.length > 0;
    const labels: string[] = [];
    for (let next = this.transfers.shift(); next; next = this.transfers.shift()) this.decode(next);
    for (const each of this.board.findings.all) {
      if (this.counts.get(each) === each.count) continue;
      this.counts.set(each, each.count);
      // The count makes a repeat a change too.
      labels.push(labelOf(each) + (each.count > 1 ? `(${each.count})` : ''));
    }
    if (byteCame || labels.length > 0) this.setText('finding', time, labels.join(',') || '-');
  }

  tick(time: number): void {
    if (this.sampler.steps < this.scanLimit.steps && this.scanBytes < this.scanLimit.bytes) return;
    this.sampler.dropScan(time);
    this.notice = `To keep the VCD small, its scan, COM and SEG signals stop at ${formatTime(time)}. Use --from to see later ones.`;
  }

  /** Ends the file and stops listening. `findings` are all of the run's, with those about its final state. */
  finish(findings: readonly Finding[]): void {
    const { now, listeners } = this.board;
    for (const own of [this.sampler, this]) listeners.splice(listeners.indexOf(own), 1);
    const atEnd = findings.filter((finding) => !this.counts.has(finding));
    if (atEnd.length > 0) this.setText('finding', now, atEnd.map(labelOf).join(','));
    this.moveTo(Math.max(this.window.from, Math.min(now, this.window.to)));
    this.flushOpening();
    this.write(this.batch + (this.notice ? `$comment ${this.notice.replace('µ', 'u')} $end\n` : ''));
  }

  private header(): string {
    const declared = this.probes.map((probe, index) => ({
      scope: probe.scope,
      text: `$var ${probe.width > 0 ? `wire ${probe.width}` : 'real 64'} ${this.codes[index]} ${vcdName(probe).replace('[', ' [')} $end`,
    }));
    for (const [index, name] of TEXT_SIGNALS.entries())
      declared.push({ scope: 'decoded', text: `$var string 1 ${this.codes[this.probes.length + index]} ${name} $end` });
    const inModule = (name: string, lines: string[]): string[] =>
      lines.length > 0 ? [`$scope module ${name} $end`, ...lines, '$upscope $end'] : [];
    const scopes = [...new Set(declared.map(({ scope }) => scope))];
    const modules = (prefix: string): string[] =>
      scopes
        .filter((scope) => scope.startsWith(prefix) && !scope.includes('.', prefix.length))
        .flatMap((scope) =>
          inModule(
            scope.slice(prefix.length),
            declared.filter((each) => each.scope === scope).map(({ text }) => text),
          ),
        );
    const { chip, pins, devices } = this.board;
    return [
      '$version stnsim $end',
      `$comment ${word(chip.description.name)} on the ${word(pins.bus.name)} bus $end`,
      '$timescale 1 ps $end',
      ...modules(''),
      ...devices.slice(1).flatMap(({ plan }) => inModule(plan.name, modules(`${plan.name}.`))),
      '$enddefinitions $end\n',
    ].join('\n');
  }

  private decode({ time, device, kind, byte, instruction, part }: Transfer): void {
    const known = this.board.chip.instructions[instruction];
    const bytes = [...Array.from({ length: part }, (_, at) => this.sent[device]?.[at] ?? 0), byte ?? 0];
    if (kind === 'command') this.sent[device] = bytes;
    const name = this.board.devices[device].plan.title.replace(' ', '');
    const meaning = kind !== 'command' ? kind : known ? instructionText(known, bytes) : 'unknown';
    this.setText('byte', time, byte === null ? '??' : hex(byte));
    this.setText('instruction', time, (name && `${name}:`) + meaning.replaceAll(' ', ','));
  }

  private setText(signal: TextSignal, time: number, text: string): void {
    if (text === this.texts[signal] || time < this.window.from || time > this.window.to) return;
    this.texts[signal] = text;
    const index = this.probes.length + TEXT_SIGNALS.indexOf(signal);
    this.put(index, time, `s${word(text)} ${this.codes[index]}\n`);
  }

  private format(index: number, value: number): string {
    const { width } = this.probes[index];
    const code = this.codes[index];
    if (width === 0) return `r${Number.isNaN(value) ? 'nan' : round(value, 4)} ${code}\n`;
    return width === 1 ? `${bitsOf(value, 1)}${code}\n` : `b${bitsOf(value, width)} ${code}\n`;
  }

  private change(index: number, time: number, value: number): void {
    const line = this.format(index, value);
    if (followsScan(this.probes[index])) this.scanBytes += line.length;
    this.put(index, time, line);
  }

  private put(index: number, time: number, line: string): void {
    this.moveTo(time);
    if (this.opening) this.opening[index] = line;
    else this.batch += line;
  }

  private moveTo(time: number): void {
    if (time <= this.stamp) return;
    this.flushOpening();
    if (this.batch.length >= BATCH_LENGTH) {
      this.write(this.batch);
      this.batch = '';
    }
    this.stamp = time;
    this.batch += `#${time}\n`;
  }

  private flushOpening(): void {
    if (this.opening) this.batch += `#${this.stamp}\n$dumpvars\n${this.opening.join('')}$end\n`;
    this.opening = undefined;
  }
}
