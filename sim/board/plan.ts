// Which chips a board has and how they are joined. Nothing else in the simulator knows what a slave is.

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
  /** Its name in traces, listings and JSON. The first chip has none. */
  readonly name: string;
  /** What `select` calls it. */
  readonly selectedAs: string;
  /** The name of the host's pin that selects it. The first chip's pin keeps its own name. */
  readonly selectPin?: string;
  readonly settings: Settings;
  readonly place?: Placement;
}

/** Joins a signal of one chip to a pin of another, or to the setting that stands for one of its supply pins. */
export type Net = { readonly from: number; readonly signal: string; readonly to: number } & (
  | { readonly pin: number }
  | { readonly setting: string }
);

export interface BoardPlan {
  readonly devices: readonly DevicePlan[];
  readonly nets: readonly Net[];
}

/** The word of a `select` that addresses every chip. */
const EVERY_CHIP: readonly string[] = ['both'];

function withSlave(description: ChipDescription, master: DevicePlan, options: Required<PlanOptions>): BoardPlan {
  const { cascade, inputs } = description;
  if (!cascade) throw new InputError(`the ${description.name} cannot have a slave.`);
  const inherited = Object.entries(options.settings).filter(([name]) => !/^glass-(seg|com)$/i.test(name));
  const slave: DevicePlan = {
    name: 'slave',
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

export function planBoard(description: ChipDescription, { settings = {}, slave }: PlanOptions): BoardPlan {
  const first = { name: '', selectedAs: 'master', settings: resolveSettings(description, settings) };
  return slave ? withSlave(description, first, { settings, slave }) : { devices: [first], nets: [] };
}

/** The indexes of the chips that a `select` addresses. */
export function addressedBy(word: string, devices: readonly DevicePlan[]): number[] {
  const wanted = word.toLowerCase();
  const index = devices.findIndex(({ selectedAs }) => selectedAs === wanted);
  if (index >= 0) return [index];
  if (devices.length === 1 && (wanted === 'slave' || EVERY_CHIP.includes(wanted)))
    throw new InputError("the board has no slave. Add one with 'slave right' or 'slave below'.");
  if (EVERY_CHIP.includes(wanted)) return [...devices.keys()];
  const words = [...devices.map(({ selectedAs }) => selectedAs), ...(devices.length > 1 ? EVERY_CHIP : [])];
  throw new InputError(`expected ${words.join(' or ')}, found ${quote(word)}.`);
}
