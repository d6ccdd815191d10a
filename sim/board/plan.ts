// Which chips a board has and how they are joined. Nothing else in the simulator knows what a slave or a module is.

import { maskOf } from '../buses/pin-layout.js';
import type { ChipDescription } from '../contract.js';
import { InputError, quote } from '../text/input-error.js';
import { resolveSettings, type Settings, type SettingValues } from './settings.js';

/** What a user says of a board's chips. */
export interface PlanOptions {
  readonly settings?: SettingValues;
  /** A second chip of the same kind, with its glass to the right of the master's or below it. */
  readonly slave?: { readonly place: Placement; readonly settings?: SettingValues };
}

/** Where a chip's part of the glass lies, seen from that of the chip before it. Chips side by side share their rows. */
export type Placement = 'right' | 'below';

export interface DevicePlan {
  /** Its name in traces and JSON. The first chip has none. */
  readonly name: string;
  /** What findings and listings call it. It is empty for a lone chip and for a master. */
  readonly title: string;
  /** What `select` calls it. */
  readonly selectedAs: string;
  /** The name of the host's pin that selects it. The first chip's pin keeps its own name. */
  readonly selectPin?: string;
  readonly settings: Settings;
  readonly place?: Placement;
  /** Its scan runs on the first chip's oscillator. */
  readonly sharesOscillator?: boolean;
}

/** Joins a signal of one chip to a pin of another, or to the setting that stands for one of its supply pins. */
export type Net = { readonly from: number; readonly signal: string; readonly to: number } & (
  | { readonly pin: number }
  | { readonly setting: string }
);

interface BoardPlan {
  readonly devices: readonly DevicePlan[];
  readonly nets: readonly Net[];
}

/** The words of a `select` that addresses every chip. */
const EVERY_CHIP: readonly string[] = ['all', 'both'];

function withSlave(description: ChipDescription, master: DevicePlan, options: Required<PlanOptions>): BoardPlan {
  const { cascade, inputs } = description;
  if (!cascade) throw new InputError(`the ${description.name} cannot have a slave.`);
  const inherited = Object.entries(options.settings).filter(([name]) => !/^glass-(seg|com)$/i.test(name));
  const slave: DevicePlan = {
    name: 'slave',
    title: 'slave',
    selectedAs: 'slave',
    selectPin: `slave.${inputs.find(({ role }) => role === 'select')?.name}`,
    settings: resolveSettings(description, {
      ...Object.fromEntries(inherited),
      ...cascade.slave,
      ...options.slave.settings,
    }),
    place: options.slave.place,
  };
  const pins = cascade.pins.flatMap((name) => inputs.filter((pin) => pin.name === name));
  return {
    devices: [master, slave],
    nets: [
      ...pins.map((pin) => ({ from: 0, signal: pin.name, to: 1, pin: maskOf(pin) })),
      ...Object.entries(cascade.levels).map(([setting, signal]) => ({ from: 0, signal, to: 1, setting })),
    ],
  };
}

function asModule({ selects, across }: NonNullable<ChipDescription['module']>, settings: Settings): BoardPlan {
  const devices = selects.map((selectPin, index): DevicePlan => {
    const own = { title: `chip ${index + 1}`, selectedAs: String(index + 1), settings };
    const place = index % across === 0 ? 'below' : 'right';
    return index === 0
      ? { ...own, name: '' }
      : { ...own, name: `chip${index + 1}`, selectPin, place, sharesOscillator: true };
  });
  return { devices, nets: [] };
}

export function planBoard(description: ChipDescription, { settings = {}, slave }: PlanOptions): BoardPlan {
  const first = { name: '', title: '', selectedAs: 'master', settings: resolveSettings(description, settings) };
  if (slave) return withSlave(description, first, { settings, slave });
  return description.module ? asModule(description.module, first.settings) : { devices: [first], nets: [] };
}

/** The indexes of the chips that a `select` addresses: by name, by number from 1, or several with commas. */
export function addressedBy(text: string, devices: readonly { readonly plan: DevicePlan }[]): number[] {
  const wanted = text.toLowerCase();
  if (devices.length === 1 && (wanted === 'slave' || wanted === 'both'))
    throw new InputError("the board has no slave. Add one with 'slave right' or 'slave below'.");
  if (EVERY_CHIP.includes(wanted)) return [...devices.keys()];
  const names = devices.map(({ plan }) => plan.selectedAs);
  return wanted.split(/\s*,\s*/).map((word) => {
    const index = names.findIndex((name, at) => word === name || word === String(at + 1));
    if (index >= 0) return index;
    const words = names.length > 1 ? [...names, 'all'] : names;
    throw new InputError(`expected ${words.join(' or ')}, found ${quote(word)}.`);
  });
}
