import type { Command } from 'commander';
import { parseSampleRate } from '../../inputs/capture/sample-rate.js';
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
    .option('--set <key=value>', "a board setting, or a capture's sample-rate; repeat for more", collect)
    .option('--map <pin=signal>', "a capture's signal for a pin, or low or high; repeat, or use commas", collect);
}

/** Parts `sample-rate`, which describes the capture, from the board's settings. */
export function settingsOf({ set = [] }: CaptureFlags): { settings: Record<string, string>; sampleRate?: number } {
  const isRate = ([key]: readonly string[]): boolean => /^sample-?rate$/i.test(key);
  const pairs = set.flatMap(parsePairs);
  const rate = pairs.findLast(isRate);
  return {
    settings: Object.fromEntries(pairs.filter((pair) => !isRate(pair))),
    sampleRate: rate && parseSampleRate(rate[1]),
  };
}
