import type { Bus, ChipDescription, InputPin } from '../contract.js';
import { InputError, quote, suggest } from '../text/input-error.js';

/** On a board with a slave, the bit of the pin word that is the slave's own first chip select. */
export const SLAVE_SELECT = 1 << 29;

export interface PinBits {
  readonly bit: number;
  readonly width: number;
}

export function maskOf({ bit, width }: PinBits): number {
  return (2 ** width - 1) << bit;
}

/** Where a chip's pins sit in the pin word, on one bus. */
export class PinLayout {
  readonly select: number;
  /** The select pins' levels while the chip is selected. */
  readonly selected: number;
  /** The select pin that a host drives. Any other is tied active. */
  readonly firstSelect: number;
  readonly reset: number;
  /** RS. 0 on a bus that has no use for it. */
  readonly address: number;
  /** SID, or all of DB. */
  readonly data: number;
  readonly dataBit: number;
  /** SCLK, /WR or E. */
  readonly strobe: number;
  /** /RD or RW. 0 on a serial bus. */
  readonly read: number;
  /** The levels at which a script starts. */
  readonly idle: number;
  readonly names: ReadonlyMap<string, PinBits>;

  constructor(
    description: ChipDescription,
    readonly bus: Bus,
    hasSlave = false,
  ) {
    const { inputs } = description;
    const withRole = (role: InputPin['role']): InputPin[] => inputs.filter((pin) => pin.role === role);
    const union = (pins: readonly InputPin[]): number => pins.reduce((mask, pin) => mask | maskOf(pin), 0);
    const role = (...names: string[]): number =>
      names.reduce((mask, name) => (name in bus.roles ? 1 << bus.roles[name] : mask), 0);
    const selects = withRole('select');
    this.select = union(selects);
    this.selected = union(selects.filter(({ active }) => active));
    this.firstSelect = maskOf(selects[0]);
    this.reset = union(withRole('reset'));
    this.address = bus.dataRun ? 0 : union(withRole('address'));
    this.dataBit = bus.roles.SID ?? withRole('data')[0].bit;
    this.data = role('SID') || union(withRole('data'));
    this.strobe = role('SCLK', '/WR', 'E');
    this.read = role('/RD', 'RW');
    this.idle =
      union(inputs.filter(({ idle }) => idle)) |
      role('/WR') |
      role('/RD') |
      (selects[0].idle && hasSlave ? SLAVE_SELECT : 0);
    this.names = new Map<string, PinBits>([
      ...inputs.map((pin) => [pin.name, pin] as const),
      ...inputs.flatMap(({ name, bit, width }) =>
        Array.from(
          { length: width > 1 ? width : 0 },
          (_, index) => [name + index, { bit: bit + index, width: 1 }] as const,
        ),
      ),
      ...Object.entries(bus.roles).map(([name, bit]) => [name, { bit, width: 1 }] as const),
      ...(hasSlave ? [[`slave.${selects[0].name}`, { bit: Math.log2(SLAVE_SELECT), width: 1 }] as const] : []),
    ]);
  }

  /** A pin by its datasheet or role name, in any letter case. CSB is the first chip select, whatever the chip calls it. */
  find(name: string): PinBits {
    const plain = (text: string): string => text.toUpperCase().replace(/^\//, '');
    for (const [known, pin] of this.names) if (plain(known) === plain(name)) return pin;
    if (plain(name) === 'CSB') return { bit: Math.log2(this.firstSelect), width: 1 };
    throw new InputError(
      `there is no pin ${quote(name)} on the ${this.bus.name} bus. ${suggest(name, [...this.names.keys()])}`,
    );
  }

  /** The shortest names for the pins in `mask`, with roles ahead of datasheet names. */
  describe(mask: number): string[] {
    const ranked = [...this.names].sort(
      ([a, x], [b, y]) => y.width - x.width || Number(b in this.bus.roles) - Number(a in this.bus.roles),
    );
    let left = mask;
    return ranked.flatMap(([name, pin]) => {
      if ((left & maskOf(pin)) !== maskOf(pin)) return [];
      left &= ~maskOf(pin);
      return name;
    });
  }
}

export function findBus({ buses, name: chip }: ChipDescription, name: string | undefined): Bus {
  const bus =
    buses.find((candidate) => candidate.name === (name?.toLowerCase() ?? 'spi4')) ??
    (name === undefined ? buses[0] : undefined);
  if (!bus)
    throw new InputError(
      `the ${chip} has no bus ${quote(name ?? '')}. Choose from ${buses.map((known) => known.name).join(', ')}.`,
    );
  return bus;
}
