import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import type { Finding } from '../findings/findings.js';
import type { Glass } from '../glass/glass.js';
import type { Picture } from '../glass/picture.js';
import { hex, round } from '../text/quantities.js';
import { contrastLadder, type Rung } from './ladder.js';
import { type Outcome, VOLTAGES } from './outcome.js';

interface ChipResult {
  /** Bytes. Operands count as commands. */
  readonly transfers: { readonly commands: number; readonly data: number; readonly reads: number };
  readonly registers: Readonly<Record<string, number>>;
  /** Hex bytes, a string a page, with `??` where never written. */
  readonly ram: readonly string[];
  readonly voltages: Readonly<Record<string, number>>;
  /** What the chip shows beside its picture, such as `{ 'Static indicator': 'lit' }`. */
  readonly indicators: Readonly<Record<string, string>>;
  readonly frameHz: number;
  /** A row for each COM pin and a column for each SEG pin: 0 is off, 1 is black, and null is RAM never written. */
  readonly panel: readonly (readonly (number | null)[])[];
}

/** What `stnsim run --json` prints. */
export interface RunResult extends ChipResult {
  readonly format: 1;
  readonly chip: string;
  readonly bus: string;
  readonly timeNs: number;
  readonly reads: readonly (number | null)[];
  readonly slave?: ChipResult;
  /** The further chips of a module. The first is this result itself. */
  readonly [chip: `chip${number}`]: ChipResult | undefined;
  /** What a person would see, from 0 for clear to 1 for black. Null is RAM never written. */
  readonly glass: { readonly width: number; readonly height: number; readonly shades: ChipResult['panel'] };
  /** Contrast settings to try, from faint to dark. It is empty if no instruction can set the contrast. */
  readonly ladder: readonly Rung[];
  readonly findings: readonly Finding[];
}

const TIMES_LISTED = 100;

/** A finding as users get it: their own copy, with the first of its times. */
export function copyOfFinding(finding: Finding): Finding {
  return { ...finding, timesNs: finding.timesNs.slice(0, TIMES_LISTED) };
}

/** What the spec asks to have reported beside the picture, such as an indicator, by heading. */
export function indicatorsOf({ core, description }: Device): Record<string, string> {
  return Object.fromEntries(
    description.signals.flatMap(({ name, report }) =>
      report ? [[report.heading, report.words[core.value(name)]]] : [],
    ),
  );
}

function grid<T>(rows: number, columns: number, cell: (index: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row * columns + column)),
  );
}

/** Pixels to four decimal places, with null for those that show RAM that was never written. */
function pixelGrid(
  rows: number,
  columns: number,
  pixels: ArrayLike<number>,
  undefinedRam: Uint8Array,
): ChipResult['panel'] {
  return grid(rows, columns, (pixel) => (undefinedRam[pixel] ? null : Math.round(pixels[pixel] * 1e4) / 1e4));
}

function chipResult(device: Device, picture: Picture): ChipResult {
  const { core, description, transfers } = device;
  const { ramPages, ramColumns, comCount, segCount } = description;
  return {
    transfers: { ...transfers },
    registers: { ...core.registers },
    ram: grid(ramPages, ramColumns, (address) => (core.written[address] ? hex(core.ram[address]) : '??')).map((page) =>
      page.join(''),
    ),
    voltages: Object.fromEntries(VOLTAGES.map((name) => [name, round(core.value(name), 4)])),
    indicators: indicatorsOf(device),
    frameHz: round(picture.frameHz, 3),
    panel: pixelGrid(comCount, segCount, picture.share, picture.undefinedRam),
  };
}

export function glassResult({ width, height, shades, undefinedRam }: Glass): RunResult['glass'] {
  return { width, height, shades: pixelGrid(height, width, shades, undefinedRam) };
}

export function resultOf(board: Board, { pictures, glass, findings }: Outcome): RunResult {
  return {
    format: 1,
    chip: board.chip.description.name,
    bus: board.pins.bus.name,
    timeNs: board.now / 1000,
    ...chipResult(board.primary, pictures[0]),
    transfers: { ...board.transfers },
    reads: [...board.reads],
    ...Object.fromEntries(
      board.devices.slice(1).map((device) => [device.plan.name, chipResult(device, pictures[device.index])]),
    ),
    glass: glassResult(glass),
    ladder: contrastLadder(board, pictures[0].lines),
    findings: findings.map(copyOfFinding),
  };
}
