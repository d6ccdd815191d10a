import type { Bus, ChipDescription, InputPin } from '../contract.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { COMMON_ROLES, type Framing, type Job, type Role } from './roles.js';

/** The part of a chip's description that says where its pins are. */
export type Pinout = Pick<ChipDescription, 'name' | 'inputs' | 'buses' | 'module'>;

export interface PinRange {
  readonly bit: number;
  readonly width: number;
  /** The name stands for the opposite of the pin's level, as CSB does for a select that is active high. */
  readonly isInverted?: boolean;
}

/** A chip's own inputs lie below this bit of the pin word. The selects of a board's further chips start here. */
export const FIRST_BOARD_BIT = 28;

export function maskOf({ bit, width }: PinRange): number {
  return (2 ** width - 1) << bit;
}

const union = (pins: readonly PinRange[]): number => pins.reduce((mask, pin) => mask | maskOf(pin), 0);

const bitsOf = (name: string, { bit, width }: PinRange): (readonly [string, PinRange])[] =>
  Array.from({ length: width > 1 ? width : 0 }, (_, index) => [name + index, { bit: bit + index, width: 1 }]);

/** Where a chip's pins sit in the pin word, on one bus. Each number is a mask, and is 0 for a pin that is not used. */
export class PinLayout {
  readonly select: number;
  /** The select pins' levels while the chip is selected. */
  readonly selected: number;
  /** The select pin that a host drives. Any other is tied active. */
  readonly firstSelect: number;
  /** For each chip of the board, the host's pin that goes to its `firstSelect`. */
  readonly hostSelects: readonly number[];
  readonly reset: number;
  readonly address: number;
  readonly data: number;
  readonly dataBit: number;
  readonly strobe: number;
  readonly direction: number;
  /** The lines that are high while nobody drives them. */
  readonly pulledUp: number;
  /** The pins that belong to no bus and have no clock on them. */
  readonly others: number;
  /** The levels at which a script starts. */
  readonly idle: number;
  readonly names: ReadonlyMap<string, PinRange>;
  private readonly otherNames: readonly (readonly [string, PinRange])[];

  /** `furtherSelects` names the select pins of the board's second and later chips. */
  constructor(
    { inputs, buses }: Pinout,
    readonly bus: Bus,
    protocolRoles: Readonly<Record<string, Role>>,
    readonly framing: Framing,
    furtherSelects: readonly string[] = [],
  ) {
    const withRole = (role: string): InputPin[] => inputs.filter((pin) => pin.role === role);
    const roles = Object.entries(bus.roles).map(([name, bit]) => ({ ...protocolRoles[name], name, bit, width: 1 }));
    const withJob = (job: Job): PinRange[] => roles.filter((role) => role.job === job);
    const selects = framing.hasSelectPin ? withRole('select') : [];
    const further = furtherSelects.map((name, index) => ({ name, bit: FIRST_BOARD_BIT + index, width: 1 }));
    const data = withJob('data').length > 0 ? withJob('data') : withRole('data');
    const busBits = buses.flatMap((each) => Object.values(each.roles));
    this.select = union(selects);
    this.selected = union(selects.filter(({ active }) => active));
    this.firstSelect = union(selects.slice(0, 1));
    this.hostSelects = [this.firstSelect, ...further.map(maskOf)];
    this.reset = union(withRole('reset'));
    this.address = this.framing.hasAddressPin ? union(withRole('address')) : 0;
    this.data = union(data);
    this.dataBit = data[0].bit;
    this.strobe = union(withJob('strobe'));
    this.direction = union(withJob('direction'));
    this.pulledUp = union(roles.filter(({ isPulledUp }) => isPulledUp));
    this.others = union(inputs.filter(({ role, clock, bit }) => !role && !clock && !busBits.includes(bit)));
    this.idle = union([...inputs, ...roles].filter(({ idle }) => idle)) | (selects[0]?.idle ? union(further) : 0);
    this.names = new Map<string, PinRange>([
      ...inputs.map((pin) => [pin.name, pin] as const),
      ...inputs.flatMap((pin) => bitsOf(pin.name, pin)),
      ...[...roles, ...further].map((pin) => [pin.name, pin] as const),
    ]);
    const byRole = Object.entries(COMMON_ROLES).flatMap(([role, { name }]) =>
      withRole(role)
        .slice(0, 1)
        .map((pin) => ({ ...pin, alias: name, isInverted: pin.active === 1 })),
    );
    const aliases = [...roles, ...byRole, ...inputs].flatMap((pin) =>
      pin.alias ? [[pin.alias, pin] as const, ...bitsOf(pin.alias, pin)] : [],
    );
    // Datasheets also name a pin by its use on one bus, as SI or SCK.
    const usual = roles.flatMap((role) => role.usual.split(' ').map((name) => [name, role] as const));
    this.otherNames = [...aliases, ...usual];
  }

  get isSerial(): boolean {
    return this.framing.clocksPerByte > 1;
  }

  isSelected(levels: number): boolean {
    return (levels & this.select) === this.selected;
  }

  /** A pin by its datasheet name or its role's, in any letter case and with or without slashes, as in /CS1B or D/C. */
  lookUp(name: string): PinRange | undefined {
    const plain = (text: string): string => text.toUpperCase().replaceAll('/', '');
    const wanted = plain(name);
    return this.names.get(name) ?? [...this.names, ...this.otherNames].find(([known]) => plain(known) === wanted)?.[1];
  }

  /** The same, for a name that must be there. */
  find(name: string): PinRange {
    const pin = this.lookUp(name);
    if (pin) return pin;
    throw new InputError(
      `there is no pin ${quote(name)} on the ${this.bus.name} bus. ${suggest(name, [...this.names.keys()])}`,
    );
  }

  /** The shortest names for the pins in `mask`, with the bus's roles ahead of datasheet names. */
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

  nameOf(mask: number): string {
    return this.describe(mask).join(', ');
  }
}
