import { type ByteSource, type CaptureSettings, memorySource } from '../inputs/capture/capture.js';
import { parseCaptureSetting } from '../inputs/capture/settings.js';
import type { InputKind } from '../inputs/kind.js';
import { TAKEN_ROLES, type TakenRole } from '../inputs/source/follow/routines.js';
import type { SourceOptions } from '../inputs/source/read-source.js';
import { checkObject, checkText, refuse } from '../sim/arguments.js';
import { InputError } from '../sim/text/input-error.js';

/** The contents of a file. */
export type Contents = Uint8Array | ArrayBuffer | string;

/** How to read an input. Each option but the first is a flag or a setting of `stnsim run`. */
export interface ReadingOptions {
  /** What errors call the input. */
  readonly name?: string | undefined;
  /** For a capture: the signal for a pin, or `low` or `high`. */
  readonly map?: Readonly<Record<string, string>> | undefined;
  /** For a capture: in hertz, or like `24M`. */
  readonly sampleRate?: number | string | undefined;
  /** For a VCD: one step of its time, like `1ns`. */
  readonly timescale?: string | undefined;
  /** For a table of volts: the level between low and high, and the width of the band in which a level holds. */
  readonly threshold?: number | undefined;
  readonly hysteresis?: number | undefined;
  /** For a table: that of its bus values. */
  readonly radix?: 'hex' | 'dec' | 'oct' | 'bin' | undefined;
  /** For a capture that begins after the set-up: a bus script to play first. */
  readonly init?: Contents | undefined;
  /** For source code: the functions or arrays to follow. */
  readonly functions?: readonly string[] | undefined;
  /** For source code: the values of macros, variables or parameters. */
  readonly define?: Readonly<Record<string, number>> | undefined;
  /** For source code: what its functions do. */
  readonly take?: Readonly<Record<string, TakenRole>> | undefined;
}

const CAPTURE_SETTINGS = ['sampleRate', 'timescale', 'threshold', 'hysteresis', 'radix'] as const;
const KEYS_BY_KIND = {
  capture: ['map', 'init', ...CAPTURE_SETTINGS],
  source: ['functions', 'define', 'take'],
} as const;

export const READING_KEYS: readonly string[] = ['name', ...Object.values(KEYS_BY_KIND).flat()];

export function sourceOf(name: string, contents: unknown): ByteSource {
  if (typeof contents === 'string') return memorySource(name, new TextEncoder().encode(contents));
  if (contents instanceof ArrayBuffer) return memorySource(name, new Uint8Array(contents));
  if (!ArrayBuffer.isView(contents)) return refuse(name, "a file's bytes or its text", contents);
  return memorySource(name, new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength));
}

export function refuseMisplaced(options: ReadingOptions, kind: InputKind, file: string): void {
  for (const [wanted, keys] of Object.entries(KEYS_BY_KIND)) {
    const misplaced = wanted !== kind && keys.find((key) => options[key] !== undefined);
    const what = wanted === 'capture' ? 'a capture' : 'source code';
    if (misplaced) throw new InputError(`it is not ${what}, and ${misplaced} is only for that.`, { file });
  }
}

export function mapOf({ map = {} }: ReadingOptions): string[] {
  return Object.entries(checkObject('map', map)).map(([pin, signal]) => `${pin}=${checkText(`map.${pin}`, signal)}`);
}

export function captureSettingsOf(options: ReadingOptions): CaptureSettings {
  const parsed = CAPTURE_SETTINGS.flatMap((key) => {
    const value = options[key];
    if (value === undefined) return [];
    const text = typeof value === 'number' ? String(value) : checkText(key, value);
    return Object.entries(parseCaptureSetting(key, text.replaceAll(' ', '')) ?? {});
  });
  return Object.fromEntries(parsed);
}

export function sourceOptionsOf({ functions, define = {}, take = {} }: ReadingOptions): SourceOptions {
  if (functions !== undefined && !Array.isArray(functions)) refuse('functions', 'an array of names', functions);
  for (const name of functions ?? []) checkText("a function's name", name);
  for (const [name, value] of Object.entries(checkObject('define', define)))
    if (!Number.isFinite(value)) refuse(`define.${name}`, 'a number', value);
  for (const [name, role] of Object.entries(checkObject('take', take)))
    if (!TAKEN_ROLES.includes(role as TakenRole)) refuse(`take.${name}`, `one of ${TAKEN_ROLES.join(', ')}`, role);
  return { functions, values: define, roles: take };
}
