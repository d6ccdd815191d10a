// What a bus protocol gives the rest of stnsim. Each folder here fills this in, and index.ts lists them.

import type { Bus, Core, Instruction } from '../contract.js';
import type { Limits } from './limits.js';
import type { PinLayout } from './pin-layout.js';
import type { Port } from './port.js';
import type { Framing, Role } from './roles.js';
import type { MeasureWords, TimingChecker } from './timing-checker.js';

/** Hears what a port finds, beside missed AC limits. */
export interface PortEvents {
  /** The pin levels come from a capture, so they already include the chip's answers. */
  readonly isCaptured: boolean;
  /** The name of the instruction that the last command byte belonged to. */
  readonly lastInstruction: string | undefined;
  /** `driven` is as `Core.dataOut` gives it. `onBus` is what the board saw on the data pins, or -1. */
  read(isStatus: boolean, driven: number, onBus: number, pulse: number): void;
  contention(): void;
  /** A serial byte is complete, and the address pin changed after this many of its clocks. */
  addressInsideByte(clocks: number): void;
  /** The model acknowledges this address, and the wire does not show it. */
  unacknowledged(address: number): void;
}

export interface PortContext {
  readonly core: Core;
  readonly pins: PinLayout;
  readonly checker: TimingChecker;
  readonly events: PortEvents;
}

/** As the `levels` of a `HostLines` call, it stands for a high level on every pin of the mask. */
export const HIGH = -1;

/** The host's side of the pins. Changes with no pause between them happen in one instant. */
export interface HostLines {
  set(mask: number, levels: number): void;
  release(mask: number): void;
  isAt(mask: number, levels: number): boolean;
  /** Moves the chip select of each chip that is addressed. */
  select(isActive: boolean): void;
  pause(picoseconds: number): void;
  /** Runs `cycle`, and returns the byte that it read, or null if that had no defined value. */
  answerTo(cycle: () => void): number | null;
}

export interface HostContext {
  readonly lines: HostLines;
  readonly pins: PinLayout;
  readonly limits: Limits;
  readonly instructions: readonly Instruction[];
  /** A signal of the chip, by its name in the spec. */
  valueNamed(name: string): number;
}

/** Makes whole transfers, at the fastest timing that is legal. */
export interface HostWaveform {
  write(isData: boolean, bytes: ArrayLike<number>): void;
  /** On a bus with addresses, sends the bytes unchanged to this address. */
  writeTo?(address: number, bytes: ArrayLike<number>): void;
  /** Only called if the framing can read. */
  read?(isData: boolean, count: number): (number | null)[];
}

/** Makes the random choices of a fault. */
export type Choose = <Option>(...options: readonly Option[]) => Option;

/** Something that a host should not do, as script lines that start and end with an idle bus. */
export type Fault = (choose: Choose, pins: PinLayout) => string[];

export interface Protocol {
  /** The pins that a bus of this protocol must name. The strobe comes first. */
  readonly roles: Readonly<Record<string, Role>>;
  /** The roles whose pulses move bytes. */
  readonly strobes: readonly string[];
  /**
   * If data changes together with its latching edge, the old value is latched. The port and the Verilog both follow
   * this.
   */
  readonly takesOldData: boolean;
  /** The roles that a port may take in bursts, through `Core.riseOfClock`. */
  readonly burst?: { readonly clock: string; readonly data: string };
  /** The keys about framing that a spec's bus must have, and those that it may. */
  readonly keys?: { readonly needs: readonly string[]; readonly allows: readonly string[] };
  /** The AC minimums that its port checks. */
  readonly measures: MeasureWords;
  /** What a user calls the speed of this bus. */
  readonly rateName: string;
  readonly faults: readonly Fault[];
  framing(bus: Bus): Framing;
  /** The period of the fastest strobe that can meet the limits, in picoseconds. */
  shortestPeriod(limits: Limits): number;
  port(context: PortContext): Port;
  host(context: HostContext): HostWaveform;
}
