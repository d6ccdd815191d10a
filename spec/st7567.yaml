# yaml-language-server: $schema=schema.json
format: 1
chip: st7567
title: 132 SEG x 65 COM driver and controller for STN LCD
datasheet: Sitronix, ST7567 65 x 132 Dot Matrix LCD Controller/Driver, version 1.7 (2012-06-15)
extends:
  - parts/st7567-family.yaml
  - invariants/st7567-family.yaml
  - examples/st7567.yaml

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
  C86: { kind: strap, doc: "High for the 6800 bus, low for the 8080 bus", source: $duties }

wires:
  wraps: { is: column_end == 'wrap', source: Column Address Circuit; Write Display Data }

analog:
  reset_time: { is: if vdd >= 3.3 then 1us else if vdd >= 2.8 then 2us else 3us, source: Reset Input Timing }

buses:
  spi4: { straps: { PSB: 0, C86: 0 } }
  "8080": { straps: { PSB: 1, C86: 0 } }
  "6800": { straps: { PSB: 1, C86: 1 } }

timing:
  serial:
    source: pp. 40-41, System Bus Timing for 4-Line Serial Interface
    buses: [spi4]
    vdd: [1.8, 2.8, 3.3]
    reading: >-
      The symbols have the spelling that all our chips use. The datasheet calls them tSCYC, tSHW, tSLW, tSAS, tSAH,
      tSDS, tSDH, tCSS and tCSH.
    limits:
      clock-cycle: [tCYS, 200, 100, 50]
      clock-high: [tWHS, 80, 50, 25]
      clock-low: [tWLS, 80, 50, 25]
      address-setup: [tASS, 60, 30, 20]
      address-hold: [tAHS, 30, 20, 10]
      data-setup: [tDSS, 60, 30, 20]
      data-hold: [tDHS, 30, 20, 10]
      select-setup: [tCSS, 40, 30, 20]
      select-hold: [tCHS, 100, 60, 40]
  "8080":
    source: pp. 38-39, System Bus Timing for 8080 Series MPU
    buses: ["8080"]
    vdd: [1.8, 2.8, 3.3]
    limits:
      address-setup: [tAW8, 0, 0, 0]
      address-hold: [tAH8, 0, 0, 10]
      write-cycle: [tCYC8, 640, 400, 240]
      read-cycle: [tCYC8, 640, 400, 240]
      write-pulse: [tCCLW, 360, 220, 80]
      write-gap: [tCCHW, 280, 180, 80]
      read-pulse: [tCCLR, 360, 220, 140]
      read-gap: [tCCHR, 280, 180, 80]
      data-setup: [tDS8, 80, 40, 40]
      data-hold: [tDH8, 20, 20, 20]
      access: [tACC8, 240, 140, 70]
      output-hold: [tOH8, 10, 10, 5]
      output-disable: [tOH8, 200, 100, 50]
  "6800":
    source: pp. 36-37, System Bus Timing for 6800 Series MPU
    buses: ["6800"]
    vdd: [1.8, 2.8, 3.3]
    reading: A note has tEWLW and tEWLR as the overlap of CSB and E. The figure and the rows have them as the time that E is low, which we follow.
    limits:
      address-setup: [tAW6, 0, 0, 0]
      address-hold: [tAH6, 0, 0, 10]
      write-cycle: [tCYC6, 640, 400, 240]
      read-cycle: [tCYC6, 640, 400, 240]
      write-pulse: [tEWHW, 280, 180, 80]
      write-gap: [tEWLW, 360, 220, 80]
      read-pulse: [tEWHR, 280, 180, 140]
      read-gap: [tEWLR, 360, 220, 80]
      data-setup: [tDS6, 80, 40, 40]
      data-hold: [tDH6, 20, 20, 10]
      access: [tACC6, 240, 140, 70]
      output-hold: [tOH6, 10, 10, 5]
      output-disable: [tOH6, 200, 100, 50]
  reset:
    source: Reset Input Timing
    vdd: [1.8, 2.8, 3.3]
    reading: The flow on page 29 waits 5 µs for each of these times, and refers to this table for them. We check the table.
    limits:
      reset-pulse: [tRW, 3000, 2000, 1000]
      reset-time: [tR, 3000, 2000, 1000]

rules:
  column-wrapped: { assumes: { column-end: 1 } }
  voltage-range/vg-low:
    reading: Page 24 lets VG go down to 1.24 V, and pages 10 and 46 to 1.6 V. Only what breaks both is reported. VM is half of VG, and so are its limits.

not-modelled:
  lcd-absolute: >-
    The absolute maximums of 16 V for V0 - XV0 and 3.6 V for VG. Page 46 recommends settings that fit the first only if
    it means the drive voltage, which no instruction takes that high. VG is checked against VDD2, which is lower.
