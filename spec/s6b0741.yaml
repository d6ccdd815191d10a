# yaml-language-server: $schema=schema.json
# The KS0741 under its final name. Its reference drifts faster, its parallel writes are quicker, and it limits FRC flicker.
format: 1
chip: s6b0741
title: 128 SEG x 129 COM driver and controller for four-gray STN LCD
datasheet: Samsung's S6B0741 specification, version 2.1 (August 2000), by its printed page numbers
extends:
  - order/gray.yaml
  - parts/gray-128.yaml
  - parts/line-inversion.yaml
  - parts/frc-flicker.yaml
  - parts/divider-rules.yaml
  - invariants/s6b0741.yaml
  - invariants/gray-line-timing.yaml
  - invariants/effects-gray-128.yaml
  - examples/s6b0741.yaml
  - examples/frc-flicker.yaml
  - examples/gray-pins.yaml
  - examples/gray-128-set-up.yaml

cites:
  supply-pins: p. 9, Table 3
  bus-pins: pp. 11-12, Tables 6 and 7
  output-levels: p. 13, Table 8
  line-counter: p. 18, Line Address Circuit
  waveforms: pp. 24-25, Figures 9 and 10
  power-combinations: p. 29, Table 12
  vref: p. 31, Table 13
  ratios: p. 32, Table 14
  ladder: p. 33, Table 16
  instructions: pp. 37-39, Table 17
  absolute-maximum: p. 60, Table 18
  dc: p. 61, Table 19
  frame-rate: p. 63, Table 22
  # The pages of the sections that the shared parts name.
  ADC Select: p. 51, ADC Select
  Busy Flag: p. 16, Busy Flag
  Chip Select Input: p. 14, Chip Select Input
  Column Address Circuit: p. 19, Column Address Circuit
  Data Transfer: p. 17, Data Transfer
  Display Data RAM: p. 18, Display Data RAM
  Display ON / OFF: p. 44, Display ON / OFF
  Display Timing Generator Circuit: p. 24, Display Timing Generator Circuit
  Entire Display ON / OFF: p. 48, Entire Display ON / OFF
  Gray Scale Tables: pp. 21-23, Gray Scale Tables
  ICON Control Register ON / OFF: p. 41, ICON Control Register ON/OFF
  LCD Driver Circuit: p. 26, LCD Driver Circuit
  Line Address Circuit: p. 18, Line Address Circuit
  Oscillator: p. 24, Oscillator
  Oscillator ON Start: p. 52, Oscillator ON Start
  Page Address Circuit: p. 18, Page Address Circuit
  Parallel Interface: p. 14, Parallel Interface
  Partial Display on LCD: p. 27, Partial Display on LCD
  Partial Duty Changing: p. 59, Figure 38
  Power Control: p. 48, Power Control
  Power Save: p. 52, Power Save
  Read / Write Characteristics (6800-series Microprocessor): p. 65, Figure 40
  Read / Write Characteristics (8080-series MPU): p. 64, Figure 39
  Read Display Data: p. 40, Read Display Data
  Read Status: p. 41, Read Status
  Referential Instruction Setup Flow: pp. 56-59, Figures 34 to 38
  Release N-line Inversion: p. 47, Release N-line Inversion
  Reset Circuit: p. 36, Reset Circuit
  Reset Input Timing: p. 67, Figure 42
  Reset Modify-Read: p. 43, Reset Modify-Read
  Reverse Display ON / OFF: p. 48, Reverse Display ON / OFF
  Select DC-DC Step-up: p. 49, Select DC-DC Step-up
  Select LCD Bias: p. 51, Select LCD Bias
  Select Regulator Resistor: p. 49, Select Regulator Resistor
  Serial Interface: pp. 15-16, Serial Interface
  Serial Interface Characteristics: p. 66, Figure 41
  Set Column Address: p. 42, Set Column Address
  Set Data Direction & Display Data Length: p. 53, Set Data Direction & Display Data Length
  Set Gray Scale Mode & Register: p. 55, Set Gray Scale Mode & Register
  Set Initial COM0 Register: p. 45, Set Initial COM0 Register
  Set Initial Display Line Register: p. 44, Set Initial Display Line Register
  Set Modify-Read: p. 43, Set Modify-Read
  Set N-line Inversion Register: p. 47, Set N-line Inversion Register
  Set Page Address: p. 42, Set Page Address
  Set Partial Display Duty Ratio: p. 46, Set Partial Display Duty Ratio
  Set PWM & FRC Mode: p. 54, Set PWM & FRC Mode
  SHL Select: p. 51, SHL Select
  Table 5: p. 10, Table 5
  Voltage Converter Circuits: p. 30, Voltage Converter Circuits
  Voltage Regulator Circuits: p. 31, Voltage Regulator Circuits
  Voltage Regulator Circuits, Eq. 1: p. 31, Eq. 1
  Voltage Regulator Circuits, Eq. 2: p. 31, Eq. 2
  Voltage Regulator Circuits, Eq. 1 and Eq. 2: p. 31, Eq. 1 and Eq. 2
  Voltage Regulator Circuits, Eq. 3 to 5: p. 33, Eq. 3 to 5
  Write Display Data: p. 40, Write Display Data

params:
  VREF_PER_DEGREE: -0.00125

tables:
  VCI_MAX: { values: [5.0, 3.75, 3.0, 2.5], source: $dc }

settings:
  fosc:
    reading: A resistor on the board sets it. The default is that of 620 kΩ, which gives 85 Hz at 1/128 duty and 9 PWM.
  column-end:
    reading: >-
      Page 19 has the counter lock, and page 40 has it wrap to 0. Version 1.1 added the sentence on wrapping, so as the
      later word it is the default.

wires:
  locked:
    reading: >-
      Page 19 locks the counter above 7Eh, but Figure 7 has a column 7Fh, so the lock comes after that one. Writes are
      then dropped and reads are undefined until a column is set.
  page_exists: { reading: null } # Set Page can only name pages that exist.

analog:
  slowest_frc_frame: { source: "p. 63, remark 11" }

buses:
  "8080":
    processes:
      write:
        reading: >-
          Only the rising edge of /WR latches, as Table 6 says. Figure 39 draws chip select moving with it, but the text
          lets chip select latch on the 6800 bus alone.

scan:
  next-line: { source: $waveforms, reading: null }
  invert:
    reading: M changes every register + 2 lines and counts on across frames, as Figure 10 draws it.

instructions:
  reset:
    reading: Page 53 has it reset the scan direction too. The list on page 36 does not, and we follow the list as more exact.
  set-volume: { source: "$instructions; p. 50, Set Electronic Volume Register" }

timing:
  "8080":
    reading: On both parallel buses the access time is printed as a minimum only, and is taken as the time at which DB is valid.

rules:
  slow-frame/frc: { source: "p. 63, remark 11" }
