// Writes traffic on each bus as a host would, and as one would that is miswired.
import type { Burst, Recording } from '../../fixtures.test-helper.js';

export interface Habits {
  /** The wait after the reset, in samples. */
  readonly resetWait?: number;
  /** Chip select is low from the start, and never rises. */
  readonly isTied?: boolean;
  readonly isLowBitFirst?: boolean;
  /** A clock too many: in the reset, ahead of the first byte, or after this many clocks. */
  readonly stray?: 'reset' | number;
  /** RS takes the next burst's level this many clocks before a burst ends. */
  readonly earlyAddress?: number;
}

class Lines {
  private readonly samples: number[][] = [];

  constructor(private readonly levels: Record<string, number>) {}

  put(changes: Record<string, number>, count = 2): void {
    Object.assign(this.levels, changes);
    for (let sample = 0; sample < count; sample++) this.samples.push(Object.values(this.levels));
  }

  /** The capture starts in the reset, so that line has one edge. */
  reset({ resetWait = 20 }: Habits, during: Record<string, number>[] = []): void {
    for (const changes of [{}, ...during]) this.put(changes, 10);
    this.put({ RST: 1 }, resetWait);
  }

  get recording(): Recording {
    return { names: Object.keys(this.levels), samples: this.samples };
  }
}

const bitsOf = (byte: number, { isLowBitFirst }: Habits): number[] =>
  Array.from({ length: 8 }, (_, bit) => (byte >> (isLowBitFirst ? bit : 7 - bit)) & 1);

function spi(bus: string, bursts: readonly Burst[], habits: Habits): Recording {
  const { isTied, stray, earlyAddress = 0 } = habits;
  const idle = isTied ? 0 : 1;
  const lines = new Lines({ CS: idle, RST: 0, SCK: 0, MOSI: 0, ...(bus === 'spi4' && { DC: 0 }) });
  const address = (DC: number) => (bus === 'spi4' ? { DC } : {});
  lines.reset(habits, stray === 'reset' ? [{ SCK: 1 }, { SCK: 0 }] : []);
  let clocks = 0;
  for (const [index, { rs, bytes }] of bursts.entries()) {
    const sent = bus === 'spi3' && rs ? [0xe8, bytes.length - 1, ...bytes] : bytes;
    const bits = sent.flatMap((byte) => [...(bus === 'spi9' ? [rs] : []), ...bitsOf(byte, habits)]);
    lines.put({ CS: 0, ...address(rs) });
    for (const [at, MOSI] of bits.entries()) {
      if (bits.length - at === earlyAddress) lines.put(address(bursts[index + 1]?.rs ?? rs));
      for (const SCK of clocks++ === stray ? [0, 1, 0, 1] : [0, 1]) lines.put({ SCK, MOSI });
    }
    lines.put({ SCK: 0 });
    lines.put({ CS: idle });
  }
  return lines.recording;
}

function i2c(bursts: readonly Burst[]): Recording {
  const lines = new Lines({ RST: 0, SCL: 1, SDA: 1 });
  lines.reset({});
  for (const { rs, bytes } of bursts) {
    lines.put({ SDA: 0 });
    for (const SDA of [...[0x7e, rs << 6, ...bytes].flatMap((byte) => [...bitsOf(byte, {}), 0]), 0])
      for (const changes of [{ SCL: 0 }, { SDA }, { SCL: 1 }]) lines.put(changes);
    lines.put({ SDA: 1 }, 8);
  }
  return lines.recording;
}

function parallel(bus: string, bursts: readonly Burst[], habits: Habits, selects: Record<string, number>): Recording {
  const [strobe, idle] = bus === '8080' ? (['WR', 1] as const) : (['E', 0] as const);
  const dataOf = (byte: number) =>
    Object.fromEntries(
      bitsOf(byte, habits)
        .reverse()
        .map((bit, at) => [`D${at}`, bit]),
    );
  const deselected = 'CS' in selects ? { CS: 1 } : selects;
  const lines = new Lines({ RST: 0, [strobe]: idle, DC: 0, ...deselected, ...dataOf(0) });
  lines.reset(habits);
  for (const { rs, bytes } of bursts)
    for (const byte of bytes)
      for (const changes of [
        { DC: rs, ...selects },
        { [strobe]: 1 - idle },
        dataOf(byte),
        { [strobe]: idle },
        deselected,
      ])
        lines.put(changes, 4);
  return lines.recording;
}

/** `selects` are the levels that select the chip on a parallel bus. */
export function waveform(bus: string, bursts: readonly Burst[], habits: Habits = {}, selects = { CS: 0 }): Recording {
  if (bus === 'i2c') return i2c(bursts);
  return bus.startsWith('spi') ? spi(bus, bursts, habits) : parallel(bus, bursts, habits, selects);
}

export function crossed({ names, samples }: Recording): Recording {
  const other = { SCK: 'MOSI', MOSI: 'SCK', SCL: 'SDA', SDA: 'SCL' };
  return { samples, names: names.map((name) => other[name] ?? name) };
}
