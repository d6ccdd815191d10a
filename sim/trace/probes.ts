import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import type { DevicePlan } from '../board/plan.js';
import type { PinLayout, PinRange } from '../buses/pin-layout.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { VOLTAGES } from '../verdict/outcome.js';
import { comName, Drivers } from './drivers.js';
import { Wires } from './wires.js';

/** One signal that a trace can hold. */
export interface Probe {
  /** `bus`, `registers`, `slave.scan`… */
  readonly scope: string;
  /** The index of the chip that it belongs to. */
  readonly device: number;
  readonly name: string;
  /** 0 for a real number. */
  readonly width: number;
  /** What moves it: the bus wires, any pin change, whole bytes and control pins, the display clock, or all of these. */
  readonly pace: 'wire' | 'bit' | 'byte' | 'scan' | 'any';
  /** Whether a trace holds it unless told otherwise, and whether a view of the trace opens with it. */
  readonly isDefault: boolean;
  readonly isKey?: boolean;
  /** For an input pin, its place in the pin word. */
  readonly pin?: PinRange;
  read(): number;
}

const OUTPUTS_BY_DEFAULT = 4;

export function pathOf({ scope, name }: Pick<Probe, 'scope' | 'name'>): string {
  return `${scope}.${name}`;
}

export function followsScan({ pace }: Probe): boolean {
  return pace === 'scan' || pace === 'any';
}

/** `slave.scan` for a further chip, and `scan` for the first. */
export function scopeOf({ name }: DevicePlan, scope: string): string {
  return name ? `${name}.${scope}` : scope;
}

/** Every signal of a board. */
export class Probes {
  readonly wires: Wires;
  readonly drivers: readonly Drivers[];
  readonly all: readonly Probe[];

  constructor(readonly board: Board) {
    this.wires = new Wires(board);
    this.drivers = board.devices.map((device) => new Drivers(device));
    this.all = [...this.ofBus(board.pins), ...board.devices.flatMap((device) => this.ofDevice(device))];
  }

  /** Patterns are `default`, scopes, names or whole paths, with `*` for any text. */
  choose(patterns: readonly string[] = ['default']): Probe[] {
    const chosen = new Set(patterns.flatMap((pattern) => this.matching(pattern)));
    return this.all.filter((probe) => chosen.has(probe));
  }

  private matching(pattern: string): Probe[] {
    if (pattern.toLowerCase() === 'default') return this.all.filter(({ isDefault }) => isDefault);
    const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
    const fits = new RegExp(`^${source}$`, 'i');
    // A bare COM5 means its voltage, and not its level code as well.
    const namesOf = (probe: Probe): string[] =>
      probe.scope.endsWith('levels') ? [probe.scope, pathOf(probe)] : [probe.scope, pathOf(probe), probe.name];
    const found = this.all.filter((probe) => namesOf(probe).some((name) => fits.test(name)));
    if (found.length > 0) return found;
    const known = new Set(this.all.flatMap(({ scope, name }) => [scope, name]));
    throw new InputError(`there is no signal ${quote(pattern)} to trace. ${suggest(pattern, [...known])}`);
  }

  private ofBus(pins: PinLayout): Probe[] {
    const { wires, board } = this;
    const { signals } = board.chip.description;
    // A pin that the chip can drive is traced with its outputs instead.
    const others = pins.describe(pins.others).filter((name) => !signals.some((signal) => signal.name === name));
    const masks = [
      pins.reset,
      pins.select,
      ...pins.hostSelects.slice(1),
      pins.address,
      pins.direction,
      pins.strobe,
      pins.data,
    ];
    const names = [...masks.flatMap((mask) => pins.describe(mask)), ...others];
    const onWire = { pace: 'wire', device: 0, isDefault: true } as const;
    const probes = names.map((name): Probe => {
      const pin = pins.find(name);
      return {
        ...onWire,
        scope: 'bus',
        isKey: true,
        pin,
        name: name.replace('.', '_'),
        width: pin.width,
        read: () => wires.read(pin),
      };
    });
    if (!pins.framing.canRead) return probes;
    const data = pins.find(pins.describe(pins.data)[0]);
    const read = (): number => wires.readAnswer(data);
    return [...probes, { ...onWire, scope: 'outputs', name: 'read_answer', width: data.width, read }];
  }

  private ofDevice({ core, description, index, plan }: Device): Probe[] {
    const drivers = this.drivers[index];
    const scoped = (scope: string) => ({ scope: scopeOf(plan, scope), device: index });
    const { registers } = core;
    const state = description.registers.map(
      ({ name, width, group, job, isKey }): Probe => ({
        ...scoped(group === 'scan' ? 'scan' : 'registers'),
        name,
        width,
        pace: group === 'scan' ? 'scan' : group === 'bus' ? 'bit' : 'byte',
        // A divider that changes on every step would be most of the file.
        isDefault: group !== 'monitor' && width > 0 && job !== 'divider',
        isKey,
        read: () => registers[name],
      }),
    );
    const signals = description.signals.map(({ name, width, kind }): Probe => {
      const read = (): number => core.value(name);
      if (kind === 'analog')
        return { ...scoped('analog'), name, width, pace: 'byte', isDefault: VOLTAGES.includes(name), read };
      return kind === 'output'
        ? { ...scoped('scan'), name, width, pace: 'scan', isDefault: true, isKey: true, read }
        : { ...scoped('wires'), name, width, pace: 'any', isDefault: false, read };
    });
    const output = (name: string, pin: number, level: () => number): Probe[] => [
      {
        ...scoped('outputs'),
        name,
        width: 0,
        pace: 'scan',
        isDefault: pin < OUTPUTS_BY_DEFAULT,
        read: () => drivers.volts(level()),
      },
      { ...scoped('levels'), name, width: 3, pace: 'scan', isDefault: false, read: level },
    ];
    const { comCount, iconCom, segCount } = description;
    const coms = Array.from({ length: comCount }, (_, pin) =>
      output(comName(pin, iconCom), pin, () => drivers.com(pin)),
    );
    const segs = Array.from({ length: segCount }, (_, pin) => output(`SEG${pin}`, pin, () => drivers.seg(pin)));
    return [...state, ...signals, ...coms.flat(), ...segs.flat()];
  }
}
