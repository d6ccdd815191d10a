# A chip written from nothing. Its lines change as CL rises, and its FR is a pulse.
format: 1
chip: scratch
title: 16 x 8 pixels and an icon row
params: { COLUMNS: 16, LINES: 9 }
tables:
  VOLTS: { values: [4.0, 5.0, 6.0, 7.5] }
settings:
  vdd: { default: 3.3, unit: V, min: 0, max: 10 }
  style: { choices: [plain, inverted], default: plain }
pins:
  NRST: { kind: input, role: reset, idle: 1 }
  NCS: { kind: input, role: select, active: 0 }
  DC: { kind: input, role: address }
  CK: { kind: input }
  DIN: { kind: input, role: data, drive: { when: 0, level: 0, defined: 0 } }
ram: { pages: 2, columns: COLUMNS }
registers:
  bits: { width: 7, reset: 0 }
  taken: { width: 3, reset: 0 }
  x: { width: 4, reset: 0, soft-reset: true }
  y: { width: 1, reset: 0, soft-reset: true }
  step: { width: 2, reset: 1 }
  awake: { width: 1, reset: 0 }
  tick: { width: 2, reset: 0 }
  line: { width: 4, reset: 0 }
  M: { width: 1, reset: 0 }
wires:
  power_save: not awake
  CL: tick < 2
  FR: line == 0
analog:
  V0: if awake then VOLTS[step] else 0
  VOUT: V0
  V1: V0 * 3 / 4
  V2: V0 / 2
  V3: V0 / 2
  V4: V0 / 4
oscillator: { hz: if awake then 2880 else 0 }
processes:
  reset: { on: fall NRST, do: hard_reset() }
buses:
  spi4:
    protocol: serial
    roles: { SCLK: CK, SID: DIN }
    processes:
      shift-in:
        on: rise SCLK
        do:
          - if not NCS:
              - bits <= cat(bits[5:0], SID)
              - taken <= taken + 1
              - if taken == 7 and DC: store(cat(bits, SID))
                else if taken == 7: decode(cat(bits, SID))
      deselect: { on: rise NCS, do: taken <= 0 }
actions:
  store:
    inputs: { byte: 8 }
    do:
      - observe_data(byte)
      - ram[y, x] <= byte
      - x <= x + 1
decoder: { unknown: report stranger, illegal: report too-high }
instructions:
  go-to:
    bits: [100y cccc]
    do: [x <= c, y <= y]
  wake: { bits: [0000 001w], do: awake <= w }
  home: { bits: [0000 0100], do: soft_reset() }
  set-step: { bits: [0001 0000, xxxx xsss], legal: s < 4, do: "step <= s[1:0]" }
scan:
  divide: { on: rise OSC, do: tick <= tick + 1 }
  next-line:
    on: rise CL
    do:
      - line <= if line + 1 == LINES then 0 else line + 1
      - if line + 1 == LINES: M <= not M
outputs:
  SEG:
    count: COLUMNS
    data: ram[line[3], n][line[2:0]] != (style == 'inverted')
    defined: written(line[3], n)
    level: if not awake then 'VSS' else if data then (if M then 'V0' else 'VSS') else (if M then 'V2' else 'V3')
  COM:
    count: LINES
    data: n == line
    level: if not awake then 'VSS' else if data then (if M then 'VSS' else 'V0') else (if M then 'V1' else 'V4')
timing:
  serial:
    vdd: [2.7]
    limits: { clock-cycle: [tCYC, 200], clock-high: [tHI, 80], clock-low: [tLO, 80] }
rules:
  stranger: { severity: error, message: "Unknown: {$bytes}." }
  too-high: { severity: warning, message: "{$instruction} needs {$legal}." }
  asleep: { severity: note, at: end, when: not awake, message: The chip sleeps. }
invariants:
  ladder: { when: awake, holds: V0 > V1 and V1 > V4 }
stimulus:
  corners: { light-up: [send wake w=1] }
examples:
  steps: { script: reset, commands: { 03 10 03: V0=7.5 } }
