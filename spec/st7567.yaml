# yaml-language-server: $schema=schema.json
format: 1
chip: st7567
title: 132 SEG x 65 COM driver and controller for STN LCD
datasheet: Sitronix, ST7567 65 x 132 Dot Matrix LCD Controller/Driver, version 1.7 (2012-06-15)
extends:
  - order/st7567.yaml
  - parts/st7567-family.yaml
  - parts/set-up-rules.yaml
  - invariants/st7567-family.yaml
  - examples/st7567.yaml
  - examples/cog-132-set-up.yaml

cites:
  bus-pins: pp. 8-9, Microprocessor Interface Pins
  output-levels: p. 8, LCD Driver Output Pins
  duties: p. 9, Configuration Pins
  com-map: p. 17, Fig 9
  line-counter: p. 18, Line Address Circuit
  waveforms: p. 19, Display Data Latch Circuit
  instructions: p. 21, Instruction Table
  ladder: p. 24, Bias Select
  power-combinations: p. 26, Power Control
  ratios: p. 26, Regulation Ratio
  vref: p. 1, Features; p. 26, Regulation Ratio
  absolute-maximum: p. 33, Limiting Values
  dc: p. 34, DC Characteristics
  m6800-timing: pp. 36-37, System Bus Timing for 6800 Series MPU
  i8080-timing: pp. 38-39, System Bus Timing for 8080 Series MPU
  spi4-timing: pp. 40-41, System Bus Timing for 4-Line Serial Interface
  # The sections that the shared parts name.
  LCD Driver Circuit: p. 17, Fig 9
  Chip Select Input: p. 12, Chip Select Input
  Parallel Interface: p. 12, Parallel Interface
  Serial Interface: p. 13, 4-line SPI Interface
  Data Transfer: p. 14, Data Transfer
  Display Data RAM: p. 15, Display Data RAM
  Page Address Circuit: p. 16, Page Address Circuit
  Column Address Circuit: p. 16, Column Address Circuit
  Line Address Circuit: p. 18, Line Address Circuit
  Display Timing Generator Circuit: p. 19, Oscillation Circuit
  Oscillator: p. 19, Oscillation Circuit
  Reset Circuit: p. 20, Reset Circuit
  Busy Flag: p. 20, Reset Circuit
  Display ON / OFF: p. 22, Display ON/OFF
  Initial Display Line: p. 22, Set Start Line
  Set Page Address: p. 22, Set Page Address
  Set Column Address: p. 23, Set Column Address
  Read Status: p. 23, Read Status
  Write Display Data: p. 23, Write Data
  Read Display Data: p. 23, Read Data
  ADC Select: p. 24, SEG Direction
  Reverse Display ON / OFF: p. 24, Inverse Display
  Entire Display ON / OFF: p. 24, All Pixel ON
  Select LCD Bias: p. 24, Bias Select
  Set Modify-Read: p. 25, Read-modify-Write
  Reset Modify-Read: p. 25, END
  SHL Select: p. 26, COM Direction
  Power Control: p. 26, Power Control
  Select Regulator Resistor: p. 26, Regulation Ratio
  Voltage Regulator Circuits: p. 26, Regulation Ratio
  Voltage Regulator Circuits, Eq. 1: p. 26, Regulation Ratio
  Voltage Regulator Circuits, Eq. 2: p. 26, Regulation Ratio
  Set Electronic Volume: p. 27, Set EV
  Power Save: p. 28, Power Save
  Set Booster: p. 28, Set Booster
  NOP: p. 28, NOP
  Test: p. 28, Test
  Reset Input Timing: p. 42, Hardware Reset Timing
  Voltage Converter Circuits: p. 46, Selection of Application Voltage

params:
  # From pages 24, 33 and 34.
  VDD_MIN: 1.7
  VDD_MAX: 3.465
  VDD_ABSOLUTE: 3.6
  VCI_MIN: 2.4
  VCI_MAX: 3.465
  VG_MIN: 1.24

settings:
  column-end:
    choices: [wrap, lock]
    default: wrap
    doc: What the column counter does after the last column
    source: Column Address Circuit; Set Column Address; Write Display Data
    reading: >-
      Pages 16 and 23 say that the counter stops at 83h, and Write Data on page 23 says that it wraps to 0. Wrapping is
      the default, because the later datasheet of the ST7567S keeps only that sentence.

pins:
  PSB: { kind: strap, doc: "High for a parallel bus, low for the serial one", source: $duties }
  C86: { kind: strap, doc: "High for the 6800 bus, low for the 8080 bus, and either for the serial one", source: $duties }

wires:
  wraps: { is: column_end == 'wrap', source: Column Address Circuit; Write Display Data }
  locked:
    reading: >-
      The datasheet forbids columns past 83h, and does not say what becomes of data once the counter has stopped. Here
      such data is dropped, and reads are undefined, until a column instruction sets a column that exists.

buses:
  spi4: { straps: { PSB: 0 } }
  "8080": { straps: { PSB: 1, C86: 0 } }
  "6800": { straps: { PSB: 1, C86: 1 } }

rules:
  column-wrapped: { assumes: { column-end: 1 } }
  voltage-range/vg-low:
    reading: Page 24 lets VG go down to 1.24 V, and pages 10 and 46 to 1.6 V. Only what breaks both is reported. VM is half of VG, so it is in range whenever VG is.

not-modelled:
  lcd-absolute: >-
    The absolute maximum of 16 V for V0 - XV0. Page 46 recommends settings that fit it only if it means the drive
    voltage, which no instruction takes that high.
