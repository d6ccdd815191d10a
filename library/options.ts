import { checkKeys, checkObject, checkText, refuse } from '../sim/arguments.js';
import type { BoardOptions } from '../sim/board/board.js';
import type { Placement } from '../sim/board/plan.js';
import { GLASS_SETTINGS, type SettingValues } from '../sim/board/settings.js';
import type { ChipDescription } from '../sim/contract.js';
import { InputError, quote } from '../sim/text/input-error.js';
import type { BusOf, IfAnyChip, Keyed, Loose, SettingOf } from './names.js';

/** How the board is built. Each option means what it does in a bus script. */
export interface SimulationOptions {
  readonly bus?: string | undefined;
  readonly settings?: SettingValues | undefined;
  /** A second chip of the same kind, with its glass to the right of the master's or below it. */
  readonly slave?: { readonly place: Placement; readonly settings?: SettingValues | undefined } | undefined;
}

type Settings<Chip, Setting extends string> =
  Keyed<Setting, SettingOf<Chip>, string | number> | IfAnyChip<Chip, SettingValues> | undefined;

/** The options with the names of one chip. */
export interface OptionsFor<Chip, Bus extends string, Setting extends string> {
  readonly bus?: Loose<Bus, BusOf<Chip>> | undefined;
  readonly settings?: Settings<Chip, Setting>;
  readonly slave?: { readonly place: Placement; readonly settings?: Settings<Chip, Setting> } | undefined;
}

const BOARD_KEYS = ['bus', 'settings', 'slave'];

function checkSettings(name: string, settings: unknown): SettingValues {
  const given = Object.entries(checkObject(name, settings ?? {})).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => [
      key,
      typeof value === 'string' || typeof value === 'number' ? value : refuse(key, 'a number or a string', value),
    ]),
  );
}

function checkSlave(slave: unknown): BoardOptions['slave'] {
  if (slave === undefined || slave === null || slave === false) return undefined;
  const { place, settings } = checkKeys("the slave's options", slave, ['place', 'settings']);
  if (place !== 'right' && place !== 'below') return refuse("the slave's place", "'right' or 'below'", place);
  return { place, settings: checkSettings("the slave's settings", settings) };
}

/** Checks the shape of the options, which may have `otherKeys` too. The board checks what they say. */
export function checkBoardOptions(
  description: ChipDescription,
  options: unknown,
  otherKeys: readonly string[] = [],
): BoardOptions {
  const known = [...BOARD_KEYS, ...otherKeys];
  const isSetting = (key: string): boolean =>
    [...description.settings, ...GLASS_SETTINGS].some(({ name }) => name.toLowerCase() === key.toLowerCase());
  const misplaced = Object.keys(checkObject('the options', options)).find(
    (key) => !known.includes(key) && isSetting(key),
  );
  if (misplaced) throw new InputError(`${quote(misplaced)} is a setting. Put it inside 'settings'.`);
  // A scenario of the testbench serves as options, and has its steps beside them.
  const given = { ...(options as object), ...(!otherKeys.length && { steps: undefined }) };
  const { bus, settings, slave } = checkKeys('the options', given, known);
  return {
    bus: bus === undefined || bus === null ? undefined : checkText('the bus', bus),
    settings: checkSettings('settings', settings),
    slave: checkSlave(slave),
  };
}
