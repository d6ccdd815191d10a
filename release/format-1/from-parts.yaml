# A chip made of the built-in parts, named by path. It has only a parallel bus, and its own scan on the rise of CL.
format: 1
chip: from-parts
extends: [parts/controller.yaml, parts/mono.yaml]
cites:
  supply-pins: Page 2
  bus-pins: Page 2
  output-levels: Page 3
  power-combinations: Page 4
  vref: Page 4
  ratios: Page 4
  ladder: Page 5
  instructions: Page 6
  absolute-maximum: Page 7
  dc: Page 7
params:
  COLUMNS: 24
  ROWS: 64
  COM_PINS: 16
  BIAS_RESET: 0
  VDD_MIN: 2.4
  VDD_MAX: 3.6
  VDD_ABSOLUTE: 5.0
  VCI_MIN: 2.4
  VOUT_MIN: 4.0
  VOUT_MAX: 12.0
  V0_MIN: 3.0
  V0_MAX: 12.0
  LCD_ABSOLUTE: 14.0
  TEMP_MIN: -20
  TEMP_MAX: 70
tables:
  RATIO: { values: [2.0, 2.2, 2.4, 2.6, 2.8, 3.0, 3.2, 3.4] }
buses:
  spi4: null
registers:
  shift: null
  bit_count: null
wires:
  serial_byte: null
  clock_floats: null
  selected: not CS1B
  select_unknown: unknown(CS1B)
  status: cat(busy, 0b0000000)
  wraps: 1
  power_save: 0
  CL: own_clock
  M: polarity
  rows_scanned: COM_PINS
  lines: COM_PINS + 1
  line_ticks: 4
  row_pin: line
  bias: 5
  stages: 3
  vci_in_range: 1
analog:
  vci_max: 3.6
oscillator: { hz: 5440 }
scan:
  next-frame:
    on: rise CL
    do:
      - if last_line: polarity <= not polarity
instructions:
  set-start-line: { bits: [01ss ssss], do: start_line <= s }
rules:
  partial-byte: null
