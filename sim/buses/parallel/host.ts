import { type Limits, SHORTEST_STEP } from '../limits.js';
import type { PinLayout } from '../pin-layout.js';
import { HIGH, type HostContext, type HostLines, type HostWaveform } from '../protocol.js';
import type { Access, Strobing } from './strobing.js';

/** The phases of an access, in picoseconds: RS and data out, the strobe, holding them, and the rest of the cycle. */
interface Phases {
  readonly setup: number;
  readonly pulse: number;
  readonly hold: number;
  readonly rest: number;
}

function phasesOf(limits: Limits, access: Access): Phases {
  const setup = limits.longest('address-setup');
  const pulse = Math.max(
    limits.step(`${access}-pulse`),
    access === 'read' ? limits.longest('access') : limits.longest('data-setup') - setup,
  );
  const hold = limits.step('address-hold', access === 'read' ? 'output-disable' : 'data-hold');
  const untilNextPulse = Math.max(limits.longest(`${access}-gap`), limits.longest(`${access}-cycle`) - pulse);
  return { setup, pulse, hold, rest: Math.max(SHORTEST_STEP, untilNextPulse - hold - setup) };
}

export class ParallelHost implements HostWaveform {
  private readonly lines: HostLines;
  private readonly pins: PinLayout;
  private readonly phases: Readonly<Record<Access, Phases>>;

  constructor(
    { lines, pins, limits }: HostContext,
    private readonly strobing: Strobing,
  ) {
    this.lines = lines;
    this.pins = pins;
    this.phases = { write: phasesOf(limits, 'write'), read: phasesOf(limits, 'read') };
  }

  write(isData: boolean, bytes: ArrayLike<number>): void {
    this.transfer('write', isData, bytes.length, (index) => {
      this.lines.set(this.pins.data, bytes[index] << this.pins.dataBit);
      this.strobe('write');
    });
  }

  read(isData: boolean, count: number): (number | null)[] {
    const answers: (number | null)[] = [];
    this.transfer('read', isData, count, () => {
      this.lines.release(this.pins.data);
      answers.push(this.lines.answerTo(() => this.strobe('read')));
    });
    return answers;
  }

  /** Makes `count` accesses under one chip select. */
  private transfer(access: Access, isData: boolean, count: number, cycle: (index: number) => void): void {
    const { lines, pins } = this;
    const { strobes, idle, readPin } = this.strobing;
    const { pulse, hold, rest } = this.phases[access];
    lines.set(pins.address, isData ? HIGH : 0);
    // A strobe that was left active by hand goes idle before the chip is selected.
    if (!lines.isAt(strobes, idle)) {
      lines.set(strobes, idle);
      lines.pause(pulse + hold + rest);
    }
    lines.set(readPin, access === 'read' ? HIGH : 0);
    lines.select(true);
    for (let index = 0; index < count; index++) {
      if (index > 0) lines.pause(rest);
      cycle(index);
    }
    lines.release(pins.data);
    lines.select(false);
    lines.pause(rest);
  }

  private strobe(access: Access): void {
    const { lines } = this;
    const { strobeOf, idle } = this.strobing;
    const { setup, pulse, hold } = this.phases[access];
    lines.pause(setup);
    lines.set(strobeOf[access], ~idle);
    lines.pause(pulse);
    lines.set(strobeOf[access], idle);
    lines.pause(hold);
  }
}
