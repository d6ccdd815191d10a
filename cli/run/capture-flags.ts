import type { Command } from 'commander';
import type { CaptureSettings } from '../../inputs/capture/capture.js';
import { parseCaptureSetting } from '../../inputs/capture/settings.js';
import { parsePairs } from '../../sim/script/parse.js';

/** The flags that every command which reads a capture has. */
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

/** Separates the board's settings from those that describe a capture. `capture` is absent when there are none of those. */
export function settingsOf({ set = [] }: CaptureFlags): {
  settings: Record<string, string>;
  capture?: CaptureSettings;
} {
  const board: (readonly [string, string])[] = [];
  let capture: CaptureSettings | undefined;
  for (const [key, value] of set.flatMap(parsePairs)) {
    const setting = parseCaptureSetting(key, value);
    if (setting) capture = { ...capture, ...setting };
    else board.push([key, value]);
  }
  return { settings: Object.fromEntries(board), capture };
}

/** The first flag or setting among these that only a capture takes. */
export function captureFlagIn(flags: CaptureFlags): string | undefined {
  const [setting] = Object.keys(settingsOf(flags).capture ?? {});
  return flags.map ? '--map' : setting?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
