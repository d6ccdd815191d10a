// What a generated chip gives the simulator. Types only, so generated code depends on nothing at run time.

export interface Chip {
  readonly description: ChipDescription;
  readonly instructions: readonly Instruction[];
  create(wiring: Wiring, observer: Observer): Core;
}

/** The names in a chip's spec, each kind as a union of literals. They exist only as types. */
export interface ChipNames {
  /** The fields of each instruction. */
  readonly instructions: object;
  readonly register: string;
  /** Wires, voltages and outputs. */
  readonly signal: string;
  readonly pin: string;
  /** Names that work for a pin too, and that an editor need not offer. */
  readonly pinAlias: string;
  readonly bus: string;
  readonly setting: string;
  readonly rule: string;
}

/**
 * Joins a chip's names to its type. The member is never there at run time. Each chip's has a key of its own, so that
 * one variable can hold any chip.
 */
export type WithNames<Name extends string, Names extends ChipNames> = {
  readonly [Key in `names of ${Name}`]?: Names;
};

/** How the board is built. Every setting has a value; one that has no default and was not given is 0. */
export interface Wiring {
  readonly bus: string;
  readonly values: Readonly<Record<string, number | string>>;
  readonly given: ReadonlySet<string>;
}

/** The register-transfer model. Input pins travel as one word, with each pin at its `InputPin.bit`. */
export interface Core {
  /** Picoseconds. Set it before `apply`. */
  now: number;
  readonly registers: Readonly<Record<string, number>>;
  readonly ram: Uint8Array;
  /** 1 for each RAM byte that has been written. */
  readonly written: Uint8Array;
  /** The state of the SEG latch, for saving and restoring. It is empty on a chip that has none. */
  readonly latch: Uint8Array;

  connect(wiring: Wiring): void;
  /** Sets the pins with no edge. */
  preset(levels: number, unknown: number): void;
  /** Sets the pins and runs every process whose edge came. `unknown` marks the pins at x or z. */
  apply(levels: number, unknown: number): void;
  /**
   * A quicker `apply` for a rise of a serial clock when only it and its data have moved. Their other changes may be left out, and
   * `preset` must follow the last. A chip lacks it if any other edge of those pins clocks a process.
   */
  riseOfClock?(levels: number): void;
  /** True while a fall of that clock does something, and so may not be left out. A chip lacks it if none ever does. */
  readonly awaitsFall?: boolean;
  /** One oscillator cycle. */
  tick(): void;
  /** Overwrites the registers with no edge, to return to a saved state. */
  load(registers: Readonly<Record<string, number>>): void;
  /** Any register, or any name in `ChipDescription.signals`. */
  value(name: string): number;

  /** 0 while the oscillator is stopped. */
  readonly oscillatorHz: number;
  readonly lineClock: number;
  readonly frameMark: number;
  /** 1 while the drivers are off. */
  readonly isInPowerSave: number;
  /** What the chip wants on the data pins: a byte, or a bit on a serial bus; -1 for nothing, or -2 for an undefined value. */
  readonly dataOut: number;

  /** A number that changes whenever the data of a driver may have. */
  readonly driverChanges: number;
  /** Loads the SEG latch with no edge. */
  loadLatch(): void;
  /** Each driver's data now. */
  segData(into: Uint8Array): void;
  comData(into: Uint8Array): void;
  /** 0 for each SEG whose data comes from RAM that was never written. */
  segDefined(into: Uint8Array): void;
  /** The level that a driver with this data puts out now: 0..4 for V0..V4, 5 for VSS. */
  segLevel(data: number): number;
  comLevel(data: number): number;

  /** Whether a rule's `when` is true. Rules are numbered as in `ChipDescription.rules`. */
  breaks(rule: number, picture: PictureFacts): boolean;
  /** The values for a rule's `{0}`, `{1}`… and then, for each setting that it assumes, whether it does now. */
  ruleValues(rule: number, picture: PictureFacts): number[];
}

/** Hears from a core. `command`, `data` and `report` are called inside an edge, while the old state still stands. */
export interface Observer {
  /** `instruction` indexes `Chip.instructions`, or is -1. `part` counts its bytes from 0. */
  command(byte: number, instruction: number, part: number): void;
  data(byte: number): void;
  ramWritten(address: number): void;
  report(rule: number): void;
  /** The oscillator, a voltage or a rule that holds at every moment may have changed. */
  controlChanged(): void;
}

/** What was measured on the glass after the input ended, for the rules that judge the picture. */
export interface PictureFacts {
  readonly frame_hz: number;
  /** Bit n is set when some pixel shows SEG data n. */
  readonly data_shown: number;
  readonly undefined_pixels: number;
  /** How many pixels of the glass are scanned, and the largest DC voltage on any whose RAM was written. */
  readonly scanned_pixels: number;
  readonly glass_dc: number;
  /** The size of what was written, if it is one full rectangle and the glass's pins were not given. Otherwise 0. */
  readonly written_width: number;
  readonly written_height: number;
  /** The least and the greatest share of full drive among the defined pixels. */
  readonly lightest: number;
  readonly darkest: number;
  readonly rows_without_glass: number;
  readonly glass_rows_not_scanned: number;
  /** The lowest and the highest SEG pin on the glass, and the same among all pins that show written RAM. */
  readonly glass_first_seg: number;
  readonly glass_last_seg: number;
  readonly written_first_seg: number;
  readonly written_last_seg: number;
  /** The V0 that suits the glass at the bias in use. It is 0 if the user did not say what the glass is made for. */
  readonly glass_v0: number;
  /** The shade of a pixel that is fully on, and of one that is off: 1 and 0 when V0 suits the glass. */
  readonly on_shade: number;
  readonly off_shade: number;
}

export interface Instruction {
  readonly name: string;
  readonly title: string;
  readonly source: string;
  /** Each byte as the datasheet's table draws it. */
  readonly bits: readonly string[];
  readonly mask: number;
  readonly opcode: number;
  readonly fields: readonly { readonly name: string; readonly width: number }[];
  /** What the operands must keep to, as text. */
  readonly legal?: string;
  /** Set if the opcode means this only in some modes. */
  readonly mode?: { readonly text: string; holds(registers: Readonly<Record<string, number>>): boolean };
  encode(fields: Readonly<Record<string, number>>): number[];
  decode(...bytes: number[]): Record<string, number>;
}

export interface ChipDescription {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly title: string;
  readonly segCount: number;
  readonly comCount: number;
  /** The icon row's pin, COMS, which is the last. It is -1 on a chip that has none. */
  readonly iconCom: number;
  /** How many values a SEG driver's data can have. */
  readonly segDataValues: number;
  /** The frames from one rise of `Core.frameMark` to the next. */
  readonly framesPerMark: number;
  readonly ramPages: number;
  readonly ramColumns: number;
  readonly inputs: readonly InputPin[];
  readonly buses: readonly Bus[];
  readonly settings: readonly Setting[];
  readonly registers: readonly Register[];
  readonly signals: readonly Signal[];
  /** The real-valued equations, each with its file and line and the others that it reads. */
  readonly equations?: readonly { readonly name: string; readonly origin: string; readonly reads: readonly string[] }[];
  readonly timing: readonly TimingTable[];
  readonly rules: readonly Rule[];
  /** The time register until which a host must wait before an access. */
  readonly busyUntil?: string;
  readonly contrast?: Contrast;
  readonly cascade?: Cascade;
  /** A board has one of the chip for each select, in rows of `across`. The first select is the chip's own pin. */
  readonly module?: { readonly selects: readonly string[]; readonly across: number };
}

export interface InputPin {
  readonly name: string;
  /** Another name for it, which the spec uses. */
  readonly alias?: string;
  readonly bit: number;
  readonly width: number;
  /** Its level when a script starts. Chip selects are active at their `active` level. */
  readonly idle: number;
  readonly role?: 'select' | 'reset' | 'address' | 'data';
  readonly active?: number;
  /** The setting that puts a clock of that many hertz on this pin. */
  readonly clock?: string;
}

export interface Bus {
  readonly name: string;
  readonly protocol: 'serial' | 'i2c' | '8080' | '6800';
  readonly source: string;
  /** The levels of the straps that choose it. */
  readonly straps?: Readonly<Record<string, number>>;
  /** The bit in the pin word of each of the protocol's roles. */
  readonly roles: Readonly<Record<string, number>>;
  /** On a bus with no address pin, the instruction that announces a run of data bytes. */
  readonly dataRun?: string;
  /** The chip never drives its data pins. */
  readonly isWriteOnly?: boolean;
  /** Each byte follows a bit that is 1 for data. */
  readonly hasLeadingBit?: boolean;
  /** On a bus with no chip select, the signal that holds the address at which to reach the chip. */
  readonly address?: string;
  /** Present if a serial bus can read. Where instructions start reads: which, and the clocks before RAM data comes. */
  readonly reads?: { readonly status?: string; readonly data?: string; readonly dummyBits: number };
}

export interface Setting {
  readonly name: string;
  readonly doc: string;
  readonly unit?: string;
  readonly default?: number | string;
  readonly sameAs?: string;
  readonly choices?: readonly string[];
  readonly whole?: boolean;
  /** People write it in hex. */
  readonly hex?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** Another setting that must be given with this one. */
  readonly needs?: string;
}

export interface Register {
  readonly name: string;
  /** 0 for a time stamp. */
  readonly width: number;
  /** `scan` registers are stepped by the display clocks; `monitor` ones only serve findings. */
  readonly group: 'control' | 'bus' | 'scan' | 'monitor';
  /** A `decoder` register holds an instruction that is under way. A `divider` changes on every oscillator cycle. */
  readonly job?: 'decoder' | 'divider';
  /** A view of a trace opens with it. */
  readonly isKey?: boolean;
}

export interface Signal {
  readonly name: string;
  /** An `output` is a pin that the chip drives, or one of the scan's timing signals. */
  readonly kind: 'wire' | 'analog' | 'output';
  /** 0 for a real number. */
  readonly width: number;
  /** A run's report gives it under this heading, as one of these words. */
  readonly report?: { readonly heading: string; readonly words: readonly string[] };
}

export type Measure =
  | 'clock-cycle'
  | 'clock-high'
  | 'clock-low'
  | 'select-setup'
  | 'select-hold'
  | 'address-setup'
  | 'address-hold'
  | 'data-setup'
  | 'data-hold'
  | 'start-setup'
  | 'start-hold'
  | 'stop-setup'
  | 'bus-free'
  | 'write-cycle'
  | 'write-pulse'
  | 'write-gap'
  | 'read-cycle'
  | 'read-pulse'
  | 'read-gap'
  | 'access'
  | 'output-hold'
  | 'output-disable'
  | 'reset-pulse'
  | 'reset-time';

export interface TimingTable {
  readonly source: string;
  readonly buses: readonly string[];
  /** The lowest VDD of each column. */
  readonly vdd: readonly number[];
  /** Nanoseconds for each column; null is a blank cell. */
  readonly limits: readonly {
    readonly measure: Measure;
    readonly symbol: string;
    readonly ns: readonly (number | null)[];
  }[];
}

export type Severity = 'error' | 'warning' | 'note';

export interface Rule {
  /** The name in findings. Several cases may share one. */
  readonly name: string;
  readonly case?: string;
  readonly severity: Severity;
  /** The severity while the finding rests on a default setting. */
  readonly assumedSeverity?: Severity;
  /** `report`: a transfer list reports it. Otherwise its `when` is judged at every moment, or at the end. */
  readonly at: 'report' | 'always' | 'end';
  readonly source: string;
  /** `{0}` and `{0:hex}` take the rule's values; `{$name}` is filled in by the simulator. */
  readonly message: string;
  readonly fix: string;
  /** The names of the phrases in the message. */
  readonly phrases: readonly string[];
  readonly assumes: readonly string[];
}

/** How to look for the bytes that give a wanted V0. */
export interface Contrast {
  /** Instructions with one field each, coarsest first. */
  readonly knobs: readonly string[];
  /** Signals: the V0 that the registers ask for, and whether the supplies are within their ratings. */
  readonly asked: string;
  readonly safe: string;
}

/** How a slave chip hangs on a master. */
export interface Cascade {
  readonly slave: Readonly<Record<string, number>>;
  readonly pins: readonly string[];
  /** The slave's setting that each of the master's voltages feeds. */
  readonly levels: Readonly<Record<string, string>>;
}

/** A chip's names, without its model. */
export interface CatalogueEntry {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Parts that have no spec, and for which this chip is the nearest. */
  readonly similarParts: readonly string[];
  readonly title: string;
}

/** An instruction, as far as is needed to tell it in traffic. */
export interface OpcodeRow extends Pick<Instruction, 'name' | 'bits'> {
  /** No picture comes without a `needed` instruction, and few set-ups lack a `usual` one. `rows` sets how many are scanned. */
  readonly job?: 'page-address' | 'column-high' | 'column-low' | 'rows' | 'needed' | 'usual' | 'test';
  /** The mode in which the row counts, and the mode that it chooses. */
  readonly when?: string;
  readonly enters?: string;
}

/** What traffic for one chip looks like. */
export interface Dialect {
  readonly name: string;
  /** For a part that has no spec, the chip whose opcodes it has beside its own. */
  readonly like?: string;
  readonly opcodes: readonly OpcodeRow[];
  /** Absent for a part that has no spec. `chips` is how many there are on a module. */
  readonly hardware?: {
    readonly buses: readonly string[];
    readonly columns: number;
    readonly bytesPerColumn: number;
    readonly rows: number;
    readonly pages: number;
    readonly chips: number;
  };
}
