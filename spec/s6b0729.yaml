# yaml-language-server: $schema=schema.json
format: 1
chip: s6b0729
title: 102 SEG x 81 COM driver and controller for four-gray STN LCD
datasheet: Samsung's S6B0729 preliminary specification, version 0.1 (June 2001)
extends:
  - order/gray.yaml
  - parts/gray.yaml
  - parts/line-inversion.yaml
  - parts/frc-flicker.yaml
  - parts/divider-rules.yaml
  - invariants/s6b0729.yaml
  - invariants/gray-line-timing.yaml
  - invariants/effects-s6b0729.yaml
  - examples/s6b0729.yaml
  - examples/frc-flicker.yaml
  - examples/gray-pins.yaml
  - examples/s6b0729-set-up.yaml

cites:
  supply-pins: Table 3
  bus-pins: Tables 6 and 7
  output-levels: Table 8
  power-combinations: Table 12
  vref: Table 13
  ratios: Table 14
  ladder: Table 16
  instructions: Table 17
  absolute-maximum: Table 18
  dc: Table 19
  frame-rate: Table 22

params:
  COLUMNS: 102
  ROWS: 80
  BIAS_RESET: 5
  VREF_PER_DEGREE: -0.00125
  VCI_MIN: 2.4
  V0_MAX: 11.0

tables:
  BIAS:
    values: [4, 5, 6, 7, 8, 9, 10, 10]
    source: Select LCD Bias
    reading: The chip has every bias in the instruction's own table, though other sections list fewer.

ram:
  reading: >-
    RAM is undefined at power-up and neither reset touches it. The text calls the icon page 10, 11 and 16. It is
    the page after the last, keeps DB0 only, and Set Page cannot reach it.

wires:
  discharging: { is: power_save, source: Discharge Circuit }

analog:
  vci_max: { is: if stages <= 4 then 3.3 else 3.0, source: $dc }
  V0:
    is: if discharging then 0 else if regulating then min(v0_asked, v0_ceiling) else v0
    reading: >-
      V0 follows Eq. 1 up to VOUT, which feeds its amplifier. In power save the discharge circuit ties V0..V4 to
      VSS, so they are 0 V even with external supplies.
  V1: { is: if discharging then 0 else if following then V0 * (bias - 1) / bias else v1 }
  V2: { is: if discharging then 0 else if following then V0 * (bias - 2) / bias else v2 }
  V3: { is: if discharging then 0 else if following then V0 * 2 / bias else v3 }
  V4: { is: if discharging then 0 else if following then V0 / bias else v4 }

instructions:
  set-start-line:
    reading: The table gives no meaning to a line above 79, so such a line leaves the register as it was.
  set-com0:
    reading: The table stops at COM79, so a higher value leaves the register as it was.
  select-boost:
    reading: The table has no code 3, so it leaves the boost as it was.
    legal: d < 3

rules:
  voltage-range/v0:
    reading: >-
      V0 may reach 11 V, as in the Features and the row for the follower. Another row of the table says 15 V, like
      the larger chips.
