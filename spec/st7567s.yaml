# yaml-language-server: $schema=schema.json
format: 1
chip: st7567s
title: 132 SEG x 65 COM driver and controller for STN LCD, with I2C
datasheet: Sitronix, ST7567S 132 x 65 Dot Matrix LCD Controller/Driver, version 1.4 (2016-07-13)
extends:
  - order/st7567s.yaml
  - parts/st7567-family.yaml
  - parts/spi9.yaml
  - parts/spi-reads.yaml
  - parts/i2c.yaml
  - parts/i2c-reads.yaml
  - parts/set-up-rules.yaml
  - invariants/st7567s.yaml
  - examples/st7567s.yaml
  - examples/cog-132-set-up.yaml

cites:
  bus-pins: pp. 12-13, Microprocessor Interface Pins
  output-levels: p. 12, LCD Driver Output Pins
  duties: p. 14, Configuration Pins
  spi9: p. 19, 3-line SPI Interface
  i2c: pp. 20-21, I2C Serial Interface
  i2c-protocol: p. 22, I2C Interface Protocol
  com-map: pp. 26-29, Figures 14 to 17
  line-counter: p. 30, Line Address Circuit
  waveforms: p. 31, Display Data Latch Circuit
  instructions: p. 33, Instruction Table
  ladder: p. 36, Bias Select
  power-combinations: p. 38, Power Control
  ratios: p. 38, Regulation Ratio
  vref: p. 5, Features; p. 38, Regulation Ratio
  spi-read-status: p. 40, SPI Read Status
  spi-read-ram: p. 41, SPI Read DDRAM
  absolute-maximum: p. 49, Limiting Values
  dc: p. 50, DC Characteristics
  m6800-timing: pp. 51-52, System Bus Timing for 6800 Series MPU
  i8080-timing: pp. 53-54, System Bus Timing for 8080 Series MPU
  spi4-timing: pp. 55-56, System Bus Timing for 4-Line Serial Interface
  # The sections that the shared parts name.
  Chip Select Input: p. 17, Chip Select Input
  Parallel Interface: p. 17, Parallel Interface
  Serial Interface: p. 18, 4-line SPI Interface
  Data Transfer: p. 23, Data Transfer
  Display Data RAM: p. 24, Display Data RAM
  Page Address Circuit: p. 25, Page Address Circuit
  Column Address Circuit: p. 25, Column Address Circuit
  LCD Driver Circuit: pp. 26-29, Figures 14 to 17
  Line Address Circuit: p. 30, Line Address Circuit
  Display Timing Generator Circuit: p. 31, Oscillation Circuit
  Oscillator: p. 31, Oscillation Circuit
  Reset Circuit: p. 32, Reset Circuit
  Busy Flag: p. 32, Reset Circuit
  Display ON / OFF: p. 34, Display ON/OFF
  Initial Display Line: p. 34, Set Start Line
  Set Page Address: p. 34, Set Page Address
  Set Column Address: p. 35, Set Column Address
  Read Status: p. 35, Read Status
  Write Display Data: p. 35, Write Data
  Read Display Data: p. 35, Read Data
  ADC Select: p. 36, SEG Direction
  Reverse Display ON / OFF: p. 36, Inverse Display
  Entire Display ON / OFF: p. 36, All Pixel ON
  Select LCD Bias: p. 36, Bias Select
  Set Modify-Read: p. 37, Read-modify-Write
  Reset Modify-Read: p. 37, END
  SHL Select: p. 38, COM Direction
  Power Control: p. 38, Power Control
  Select Regulator Resistor: p. 38, Regulation Ratio
  Voltage Regulator Circuits: p. 38, Regulation Ratio
  Voltage Regulator Circuits, Eq. 1: p. 38, Regulation Ratio
  Voltage Regulator Circuits, Eq. 2: p. 38, Regulation Ratio
  Set Electronic Volume: p. 39, Set EV
  Power Save: p. 40, Power Save
  Set Booster: p. 40, Set Booster
  Voltage Converter Circuits: p. 40, Set Booster
  NOP: p. 40, NOP
  Reset Input Timing: p. 59, Hardware Reset Timing

params:
  BOOSTER_EFFICIENCY: null
  I2C_FIRST: 0x3c
  I2C_LAST: 0x3f
  # From pages 36, 49 and 50.
  VDD_MIN: 1.7
  VDD_MAX: 3.6
  VDD_ABSOLUTE: 4.0
  VCI_MIN: 2.4
  VCI_MAX: 3.6
  VG_MIN: 1.6
  V0_MIN: 4.0
  V0_MAX: 13.0
  LCD_ABSOLUTE: 14.0

settings:
  i2c-address:
    min: 0x3c
    max: 0x3f
    reading: The low two bits are the levels of RWR and ERD. A board ties those, so here the setting stands for them.
  id:
    whole: true
    min: 0
    max: 15
    default: 15
    doc: The levels that D7..D4 are tied to on a serial bus, which the status shows
    source: $bus-pins
    reading: The default is the 1111 that the table of pins prints.

pins:
  DB: { doc: "The data bus. On serial buses D0 is the clock, and D1 stands for D1..D3, which are joined as the data line" }
  SI2: { kind: strap, doc: High for I2C, source: $duties }
  PSB: { kind: strap, doc: "High for a parallel bus, low for a serial one", source: $duties }
  C86: { kind: strap, doc: "High for 6800 or 4-line SPI, low for 8080 or 3-line SPI", source: $duties }

wires:
  wraps:
    is: 1
    source: Column Address Circuit; Write Display Data
    reading: Page 25 has the counter return to a start address, and page 35 to 0. No instruction sets a window, so we take both to mean 0.
  locked:
    reading: Data for a column past 83h is dropped, and reads there are undefined, until a column instruction sets one that exists.
  row_pin:
    is: scan_index
    reading: A shorter duty drives the first COM pads and leaves out the last, as the pad numbers in the figures show.
  serial_status:
    is: status | id
    source: $spi-read-status; $bus-pins
    reading: Pages 18 and 35 say that a serial bus cannot read. Pages 13, 23, 33, 40 and 41 say how it does, and we follow them.
  v0_in_range: V0 <= V0_MAX and (V0 == 0 or V0 >= V0_MIN)
  supplies_safe: vci_in_range and v0_in_range and not short_of_headroom and not vg_too_low and not vg_too_high

analog:
  vg_limit: { is: vci - 0.2 }
  v0_ceiling:
    is: VOUT
    reading: The booster feeds the regulator, and the datasheet gives no figure for its losses. It is taken with no load.
  VOUT:
    reading: >-
      The chip has no VOUT pin, so this is what the booster gives with no load. Levels settle at once, because the
      datasheet's times depend on the glass.
  V0:
    reading: V0 follows the formula up to what the booster gives, and stops there.
  XV0: { source: $output-levels; $ladder }

buses:
  spi4:
    straps: { SI2: 0, PSB: 0, C86: 1 }
    roles: { SCLK: D0, SID: D1 }
  spi9:
    straps: { SI2: 0, PSB: 0, C86: 0 }
    roles: { SCLK: D0, SID: D1 }
    reading: Page 19 calls the byte after a leading 1 a parameter, and draws it as display data. An operand follows a 0, as the instruction table has it.
  i2c:
    straps: { SI2: 1, PSB: 0 }
    roles: { SCL: D0, SDA: D1 }
    reading: Page 17 says that a high CSB resets the I2C interface, and also to tie CSB high on this bus. We ignore CSB.
  "8080": { straps: { SI2: 0, PSB: 1, C86: 0 } }
  "6800": { straps: { SI2: 0, PSB: 1, C86: 1 } }

scan:
  next-line:
    reading: >-
      The datasheet draws no scan waveform. It says that a latch holds each line's data and that frames are positive or
      negative. CL, FR and M are marks of ours. A line starts as CL falls, and a frame inverts the polarity and takes the
      start line.

actions:
  receive_command:
    reading: Only the status can be read during reset. On SPI that takes an instruction, so this one is let through.
    do:
      - if not busy:
          - note_write()
          - decode(byte)
        else if is_on_spi and byte == 0xfc: start_answer(0)
        else: report busy

instructions:
  test: null
  power-control:
    reading: Any order is accepted. The datasheet calls it typical to start all three stages together, and its own code starts them in turn.
  spi-read-status: { bits: [1111 1100] }
  spi-read-ram: { title: SPI read DDRAM, bits: [1111 1101] }

decoder:
  reading: An opcode that the table lacks is one byte long and changes nothing.

timing:
  spi9:
    source: p. 57, Serial Interface (3Line-SPI Interface)
    buses: [spi9]
    vdd: [1.8, 2.8, 3.3]
    reading: The symbols are spelt as for the 4-line bus.
    limits:
      clock-cycle: [tCYS, 200, 100, 50]
      clock-high: [tWHS, 80, 50, 25]
      clock-low: [tWLS, 80, 50, 25]
      data-setup: [tDSS, 60, 30, 20]
      data-hold: [tDHS, 30, 20, 10]
      select-setup: [tCSS, 40, 30, 20]
      select-hold: [tCHS, 100, 60, 40]
  i2c:
    source: p. 58, Serial Interface (I2C Interface)
    buses: [i2c]
    vdd: [2.8]
    reading: >-
      fSCL is at most 400 kHz, which is checked as a period. The two data times have the symbols of the figure. The
      tables for 2.8 V and 3.3 V have the same figures, and also stand in for 1.8 V, which has none.
    limits:
      clock-cycle: [fSCL, 2500]
      clock-low: [tLOW, 160]
      clock-high: [tHIGH, 60]
      data-setup: [tSU;DAT, 80]
      data-hold: [tHD;DAT, 40]
      start-setup: [tSU;STA, 90]
      start-hold: [tHD;STA, 220]
      stop-setup: [tSU;STO, 110]
      bus-free: [tBUF, 150]

rules:
  test-instruction: null # The table has none.
  regulator-headroom:
    message: The regulator is asked for {v0_asked} V but the booster gives only {v0_ceiling} V, so the volume has no effect.
  regulator-headroom/loaded: null # The datasheet gives no figure for a load.
  voltage-range/vg-low:
    reading: VM is half of VG, and so is its least value. One rule covers both.
  voltage-range/v0:
    severity: warning
    source: $dc
    at: end
    when: not v0_in_range and V0 <= LCD_ABSOLUTE
    reading: >-
      Pages 49 and 50 rate V0 - XV0. At the 8.5 V of the datasheet's own test conditions that difference is 15.1 V, past
      both ratings, so we take them for the drive voltage V0.
    message: V0 is {V0} V, outside {V0_MIN} to {V0_MAX} V.
    fix: Change the regulation ratio or the volume.
  voltage-range/lcd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: V0 > LCD_ABSOLUTE
    assumes: { vci: 1 }
    message: V0 reaches {V0} V, past the absolute maximum of {LCD_ABSOLUTE} V.
    fix: Lower the regulation ratio or the volume.

not-modelled:
  test-mode: null
  read-timing: The delay of a bit that the chip sends on a serial bus, which the datasheet does not give. It comes as the clock falls.
