# yaml-language-server: $schema=../spec/schema.json
# A 132 x 65 chip with the ST7565's command set.
# Its timing, voltages, ratings and citations are inherited from the S6B0717. They are not from an ST7565 datasheet.
format: 1
chip: st7565
title: 132 SEG x 65 COM controller with the ST7565's commands and the S6B0717's timing and voltages
extends: [s6b0717]

params:
  COLUMNS: 132
  COM_PINS: 64
  COLUMN_BITS: 8

tables:
  BIAS: { values: [6, 5, 9, 7] } # The last two are for DUTY=1, the default.

registers:
  booster: { width: 2, reset: 0, doc: The booster ratio code, source: ST7565 command set }

instructions:
  set-column-high:
    bits: [0001 yyyy]
  nop:
    title: No operation
    source: ST7565 command set
    bits: [1110 0011]
  set-booster:
    title: Set booster ratio
    source: ST7565 command set
    bits: [1111 1000, xxxx xxbb]
    reading: The code is only stored. As on the S6B0717, the setting boost says how the converter is wired.
    do: booster <= b
  test:
    bits: [1111 11xx] # The S6B0717's F0..FF would overlap F8.

invariants:
  bias-order:
    let: { N: if DUTY then 9 - 2 * bias_code else 6 - bias_code }

examples:
  new-commands:
    source: ST7565 command set
    script: reset
    commands:
      18 03: column=131
      a2: bias=9
      a3: bias=7
      f8 03: booster=3
      e3: no-finding=error
