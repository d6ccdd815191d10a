// The bits of a serial capture, and the bytes that they make when they are cut up in one way or another.

import type { CommandRun } from '../../../../sim/board/command-history.js';
import type { PinLayout } from '../../../../sim/buses/pin-layout.js';
import { RunCollector } from '../../../identify/traffic.js';
import { reversed } from '../../../reversed.js';
import type { Capture } from '../../capture.js';
import type { Wired } from '../../mapping/terminals.js';
import { type PinListener, PinWord } from '../pin-word.js';

/** A set-up and a frame or so. */
const CLOCKS_READ = 20_000;

/** What the pins were at one rising edge of the clock. */
export interface Clocked {
  readonly timePs: number;
  readonly bit: number;
  readonly isData: boolean;
  readonly isInReset: boolean;
}

/** The clocks between two moments at which the chip starts a new byte: a deselect, or the start of a reset. */
export type Selection = readonly Clocked[];

export class SelectionReader implements PinListener {
  clocks = 0;
  /** The time of the last change that was heard. */
  endPs = 0;
  private readonly all: Clocked[][] = [[]];
  private levels = 0;
  private unknown = 0;

  constructor(private readonly pins: PinLayout) {}

  get done(): boolean {
    return this.clocks >= CLOCKS_READ;
  }

  get selections(): Selection[] {
    return this.all.filter(({ length }) => length > 0);
  }

  start(levels: number, unknown: number): void {
    this.levels = levels;
    this.unknown = unknown;
  }

  drive(timePs: number, levels: number, unknown: number): void {
    if (this.done) return;
    const { pins, all, levels: before } = this;
    const [was, is] = [pins.isSelected(before), pins.isSelected(levels)];
    if (~before & levels & ~this.unknown & pins.strobe && (was || is)) {
      const [bit, isData] = [(levels >> pins.dataBit) & 1, (levels & pins.address) !== 0];
      all[all.length - 1].push({ timePs, bit, isData, isInReset: (~levels & pins.reset) !== 0 });
      this.clocks++;
    }
    if ((was && !is) || before & ~levels & pins.reset) all.push([]);
    this.endPs = timePs;
    this.start(levels, unknown);
  }
}

export function readSelections(capture: Capture, wired: Wired, pins: PinLayout): SelectionReader {
  const reader = new SelectionReader(pins);
  capture.play(new PinWord(capture.channels, wired, pins.idle, reader));
  return reader;
}

/** How bits make bytes. */
export interface Cutting {
  /** With nine, the first says whether the byte is data. */
  readonly clocks: number;
  readonly isLowBitFirst?: boolean;
  /** A host that turns all nine bits round sends that flag last. */
  readonly isFlagLast?: boolean;
  /** RS is taken at a byte's first clock, which is what a host means if it changes RS too soon. */
  readonly isAddressFirst?: boolean;
  /** The opcode that announces a run of data, on a bus that has no other way to tell it. */
  readonly dataRunOpcode?: number;
}

export function runsOf(selections: readonly Selection[], cutting: Cutting): CommandRun[] {
  const { clocks, isLowBitFirst, isFlagLast, isAddressFirst, dataRunOpcode } = cutting;
  const collector = new RunCollector();
  let [isLengthDue, announced] = [false, 0];
  for (const selection of selections) {
    announced = 0;
    for (let at = 0; at + clocks <= selection.length; at += clocks) {
      let word = 0;
      for (let clock = 0; clock < clocks; clock++) word = (word << 1) | selection[at + clock].bit;
      const [bits, flag] = isFlagLast ? [word >> 1, word & 1] : [word & 0xff, word >> 8];
      const byte = isLowBitFirst ? reversed(bits) : bits;
      if (flag || selection[isAddressFirst ? at : at + clocks - 1].isData || announced > 0) {
        collector.data(1);
        announced--;
        continue;
      }
      collector.command(byte);
      announced = isLengthDue ? byte + 1 : 0;
      isLengthDue = !isLengthDue && byte === dataRunOpcode;
    }
  }
  return collector.runs;
}
