import type { Command } from 'commander';
import type { CaptureSettings } from '../../inputs/capture/capture.js';
import { parseCaptureSetting } from '../../inputs/capture/settings.js';
import { parsePairs } from '../../sim/script/parse.js';

/** The flags that `run` and `signals` share. */
export interface CaptureFlags {
  readonly chip?: string;
  readonly bus?: string;
  readonly set?: readonly string[];
  readonly map?: readonly string[];
}

export function addCaptureOptions(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .option('--chip <chip>', 'a built-in chip or a spec file')
    .option('--bus <bus>', '8080, 6800, spi4, spi3, spi9 or i2c')
    .option('--set <key=value>', "a board setting, or a capture's, such as sample-rate; repeat for more", collect)
    .option('--map <pin=signal>', "a capture's signal for a pin, or low or high; repeat, or use commas", collect);
}

/**
 * Parts the settings that describe a capture from the board's. `sampleRate` holds all of the former, for `openCapture`,
 * and is absent when there are none.
 */
export function settingsOf({ set = [] }: CaptureFlags): {
  settings: Record<string, string>;
  sampleRate?: CaptureSettings;
} {
  const board: (readonly [string, string])[] = [];
  let capture: CaptureSettings | undefined;
  for (const [key, value] of set.flatMap(parsePairs)) {
    const setting = parseCaptureSetting(key, value);
    if (setting) capture = { ...capture, ...setting };
    else board.push([key, value]);
  }
  return { settings: Object.fromEntries(board), sampleRate: capture };
}
