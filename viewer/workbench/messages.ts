// What the workbench's page and its worker say to each other. It is all plain data.
import type { InputKind } from '../../inputs/kind.js';
import type { Setting } from '../../sim/contract.js';
import type { Finding } from '../../sim/findings/findings.js';
import type { Glass } from '../../sim/glass/glass.js';
import type { DifferenceText } from '../../sim/verdict/compare/wording.js';
import type { Rung } from '../../sim/verdict/ladder.js';

/** What the file carries beside the page's own script. Chips and the catalogue are JavaScript modules. */
export interface WorkbenchAssets {
  readonly chips: readonly { name: string; aliases: readonly string[]; title: string; code: string }[];
  readonly catalogue: string;
  /** The chips that listen to a capture whose own chip is not known. */
  readonly listeners: readonly string[];
  readonly worker: string;
  readonly review: { readonly script: string; readonly style: string };
}

/** A form's values as they were typed, by name. An empty field is left out. */
export type FormValues = Record<string, string>;

export interface BenchInput {
  text: string;
  /** A file that stands in the place of the text. */
  file?: File;
  /** A signal for each pin of a capture. */
  map: FormValues;
  /** How source code or a capture is to be read. */
  reading: FormValues;
}

/** All that the user has entered. An empty chip or bus is left for the input to settle. */
export interface Bench {
  chip: string;
  bus: string;
  settings: FormValues;
  /** The user's own input, and then a working one if the two are compared. */
  inputs: BenchInput[];
}

export interface PinChoices {
  /** Every line of the capture. */
  readonly signals: readonly string[];
  readonly pins: readonly { readonly name: string; readonly signal?: string; readonly isGuess: boolean }[];
  /** The user's own choices, under the names that this chip has for the pins. */
  readonly chosen: FormValues;
}

/** The glass and what drives it. */
export interface DriveView {
  readonly glass: Glass;
  readonly voltages: readonly (readonly [name: string, volts: number])[];
  readonly facts: readonly string[];
}

export interface ListedEntry {
  readonly time: number;
  readonly line?: number;
  /** The name of one of the theme's colours. */
  readonly colour: string;
  readonly bytes: string;
  readonly meaning: string;
  readonly title: string;
}

export interface ContrastChoices {
  readonly settings: readonly Rung[];
  readonly ladder: readonly Rung[];
  /** Whether the glass's own voltage is known, or only taken from an input. */
  readonly isGlassKnown: boolean;
}

/** What became of one input. It holds as much as was learnt before any problem. */
export interface InputReport {
  kind?: InputKind;
  pins?: PinChoices;
  problem?: { readonly message: string; readonly line?: number };
  drive?: DriveView;
  findings?: readonly Finding[];
}

export interface BenchReport {
  readonly inputs: InputReport[];
  chip?: { name: string; how: 'chosen' | 'named' | 'guessed' };
  /** What the Board form offers. While a capture's chip is not known, that is only the buses. */
  boardChoices?: { buses: readonly string[]; settings: readonly Setting[] };
  /** The bus and the settings that the user's own input ended up with. */
  board?: { bus: string; values: Readonly<Record<string, string | number>> };
  traffic?: { summary: string; entries: readonly ListedEntry[]; left: number };
  contrast?: ContrastChoices;
  differences?: readonly DifferenceText[];
}

/** What the worker can be asked. The last two are about the latest run. */
export interface BenchJobs {
  load(assets: WorkbenchAssets): Promise<void>;
  run(bench: Bench): Promise<BenchReport>;
  tryContrast(bytes: readonly number[]): Promise<DriveView>;
  reviewPage(input: number): Promise<string>;
}

export const INPUT_NAMES = ['Your input', 'Working input'];
