import { checkText } from './spec-text.test-helper.js';

/** A 32 x 16 chip with as little as the language allows: no icon row, chip select, oscillator or reads. */
export const SMALL = `format: 1
chip: small
settings:
  vdd: { default: 3, unit: V }
  fcl: { default: 1000, unit: Hz, min: 0, max: 1e5 }
pins:
  RESETB: { kind: input, role: reset, printed-as: RES }
  RS: { kind: input, role: address, printed-as: DC }
  CK: { kind: input }
  DIN: { kind: input }
  CL: { kind: input, clock: fcl }
ram: { pages: 2, columns: 32 }
registers:
  bits: { width: 7, reset: 0 }
  taken: { width: 3, reset: 0 }
  address: { width: 6, reset: 0 }
  extended: { width: 1, reset: 0 }
  level: { width: 4, reset: 0 }
  window: { width: 14, reset: 0 }
  line: { width: 4, reset: 0 }
  M: { width: 1, reset: 0 }
wires: { power_save: 0, FR: M, safe: V0 <= 12 }
analog: { V0: level, VOUT: V0, V1: V0 * 0.8, V2: V0 * 0.6, V3: V0 * 0.4, V4: V0 * 0.2 }
contrast: { knobs: [set-level], asked: V0, safe: safe }
processes:
  reset: { on: fall RESETB, do: hard_reset() }
buses:
  spi4:
    protocol: serial
    roles: { SCLK: CK, SID: DIN }
    processes:
      shift:
        on: rise SCLK
        do:
          - bits <= cat(bits[5:0], SID)
          - taken <= taken + 1
          - if taken == 7: take(cat(bits, SID))
actions:
  take:
    inputs: { byte: 8 }
    do:
      - if not RS: decode(byte)
        else:
          - observe_data(byte)
          - ram[address[5], address[4:0]] <= byte
          - address <= address + 1
decoder: { illegal: report operand-out-of-range }
rules:
  operand-out-of-range: { severity: warning, message: "{$instruction} must keep to {$legal}." }
instructions:
  choose-set: { bits: [0010 000e], do: extended <= e }
  set-address: { bits: [10aa aaaa], when: not extended, do: address <= a }
  set-level: { bits: [1000 vvvv], fields: { v: volts }, when: extended, do: level <= volts }
  set-window:
    bits: [0011 0000, 01ff ffff, xxxx 1010, llll llll]
    fields: { f: first, l: lastColumn }
    do: window <= cat(first, lastColumn)
scan:
  next-line:
    on: fall CL
    do:
      - line <= line + 1
      - if line == 15: M <= not M
outputs:
  SEG:
    count: 32
    data: ram[line[3], n][line[2:0]]
    defined: written(line[3], n)
    level: if data then (if M then 'V0' else 'VSS') else (if M then 'V2' else 'V3')
  COM:
    count: 16
    data: n == line
    level: if data then (if M then 'VSS' else 'V0') else (if M then 'V1' else 'V4')
`;

/** The small chip's form, with `changes` over it and `parts` under it. */
export const smallChip = (changes = '', parts = []) =>
  checkText(`format: 1\nchip: mine\nextends: [${[...parts, 'small.yaml']}]\n${changes}\n`, { 'small.yaml': SMALL });
