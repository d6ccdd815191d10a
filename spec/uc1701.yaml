# yaml-language-server: $schema=schema.json
format: 1
chip: uc1701
aliases: [uc1701x]
title: 132 SEG x 65 COM driver and controller for STN LCD
datasheet: UltraChip, UC1701x 65x132 STN Controller-Driver, MP Specifications, revision 1.0 (2008-11-07)
extends:
  - order/uc1701.yaml
  - parts/cog-132.yaml
  - parts/set-up-rules.yaml
  - invariants/uc1701.yaml
  - examples/uc1701.yaml
  - examples/cog-132-set-up.yaml

cites:
  supply-pins: p. 6, Pin Description
  bus-pins: p. 7, Pin Description
  duties: p. 7, Pin Description; p. 24, Table 2
  instructions: p. 12, Command Table
  power-combinations: p. 13, Set Power Control
  advanced: p. 17, Set Advanced Program Control 0
  ladder: p. 18, Bias Ratio Selection
  ratios: p. 19, VLCD Quick Reference
  vref: p. 18, VLCD Generation; p. 19, VLCD Quick Reference
  output-levels: p. 23, Figure 2
  waveforms: p. 23, Figure 2
  com-map: p. 24, Table 2
  line-counter: p. 29, RAM Address Generation
  absolute-maximum: p. 37, Absolute Maximum Ratings
  dc: p. 38, DC Characteristics
  # The sections that the shared parts name.
  Chip Select Input: p. 7, Pin Description
  Page Address Circuit: p. 10, Control Registers
  Column Address Circuit: p. 10, Control Registers
  Write Display Data: p. 13, Write Data Byte to Memory
  Read Display Data: p. 13, Read Data Byte from Memory
  Read Status: p. 13, Get Status
  Busy Flag: p. 13, Get Status
  Set Column Address: p. 13, Set Column Address
  Power Control: p. 13, Set Power Control
  Initial Display Line: p. 14, Set Scroll Line
  Set Page Address: p. 14, Set Page Address
  Select Regulator Resistor: p. 14, Set VLCD Resistor Ratio
  Set Electronic Volume: p. 14, Set Electronic Volume
  Entire Display ON / OFF: p. 15, Set All Pixel ON
  Reverse Display ON / OFF: p. 15, Set Inverse Display
  Display ON / OFF: p. 15, Set Display Enable
  ADC Select: p. 15, Set SEG Direction; p. 29, MX Implementation
  SHL Select: p. 15, Set COM Direction; p. 29, MY Implementation
  NOP: p. 15, NOP
  Select LCD Bias: p. 16, Set LCD Bias Ratio
  Set Modify-Read: p. 16, Set Cursor Update Mode
  Reset Modify-Read: p. 16, Reset Cursor Update Mode
  Voltage Regulator Circuits: p. 18, VLCD Generation
  Voltage Regulator Circuits, Eq. 1: p. 18, VLCD Generation
  Voltage Regulator Circuits, Eq. 2: p. 18, VLCD Generation
  Display Timing Generator Circuit: p. 21, Clock & Timing Generator
  LCD Driver Circuit: p. 24, Table 2
  Parallel Interface: p. 26, Parallel Interface
  Data Transfer: p. 26, Parallel Interface
  Serial Interface: p. 26, S8 (4-wire) Interface
  Display Data RAM: p. 29, Display Data RAM
  Line Address Circuit: p. 29, RAM Address Generation
  Reset Circuit: p. 31, Reset & Power Management
  Power Save: p. 33, Enter/Exit Sleep Mode Sequence
  Reset Input Timing: p. 42, Figure 14

params:
  VREF_PER_DEGREE: null
  # From pages 37 and 38.
  VDD_MIN: 1.65
  VDD_MAX: 3.6
  VDD_ABSOLUTE: 4.0
  VCI_MIN: 2.4
  VCI_MAX: 3.6
  VCI_ABOVE_VDD: 1.2
  V0_MAX: 11.5
  LCD_ABSOLUTE: 13.2
  VD_MIN: 0.8
  VD_MAX: 1.32

tables:
  RATIO: { values: [3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143], source: $ratios }
  PERCENT_LOST_PER_DEGREE: { values: [0.05, 0.11], source: $advanced }
  FRAME_HZ: { values: [77, 153, 76, 136], source: $dc }

pins:
  RESETB: { printed-as: RST, doc: "Reset, active low. It may be tied high" }
  RS: { printed-as: CD }
  RW_WR: { printed-as: WR0 }
  E_RD: { printed-as: WR1 }
  CS1B: { printed-as: CS0 }
  BM1: { kind: strap, doc: "High for a parallel bus, low for the serial one", source: $bus-pins }
  BM0: { kind: strap, doc: "High for the 6800 bus, low for the 8080 bus", source: $bus-pins }
  DT1: { kind: strap, default: 0, doc: "With DT2 low, high for 1/49 duty and low for 1/65", source: $duties }
  DT2: { kind: strap, default: 0, doc: "High for 1/33 duty, or for 1/55 with DT1 high too", source: $duties }

registers:
  reset_seen: null # The chip resets itself at power-up.
  page: { doc: PA - the page address }
  column: { doc: CA - the column address }
  saved_column: { soft-reset: true, doc: CR - the column at which cursor update mode began }
  modify_read: { doc: "AC3 - cursor update mode, in which reads do not step the column" }
  start_line: { doc: SL - the scroll line }
  converter: { doc: PC2 - the booster is on }
  regulator: { doc: PC1 - the regulator is on }
  follower: { doc: PC0 - the follower is on }
  volume: { doc: PM - the electronic volume }
  bias_code: { doc: BR - chooses the bias }
  temperature_code:
    width: 1
    reset: 1
    soft-reset: true
    doc: TC - VLCD falls by 0.11% a degree and not by 0.05%
    source: $advanced
    reading: Page 11 keeps APC0 for the maker, but the command table and the sample power-up on page 35 give it to users.
  wrap_column: { width: 1, reset: 0, soft-reset: true, doc: WA1 - the column wraps, source: $advanced }
  wrap_page: { width: 1, reset: 0, soft-reset: true, doc: WA0 - the page steps when the column wraps, source: $advanced }

wires:
  duty_code: cat(DT2, DT1)
  busy:
    reading: >-
      BZ and RST are set while the RST pin is low and for 5 ms after it, which is the wait in Figure 8. A write after
      that but within tRD, 6 ms, is taken with a warning. System Reset takes no time, since the datasheet gives it none.
  status: { is: "cat(busy, adc, display_on, busy, 0b0000)", source: Read Status }
  wraps: { is: wrap_column and not modify_read, source: $advanced; Set Modify-Read }
  locked:
    reading: >-
      The datasheet does not say where a counter that may not wrap ends up. Here it stands past the last column, as it
      does if it is set there. Writes are dropped and reads are undefined until a column that exists is set.
  power_save:
    reading: >-
      Pages 21 and 31 have the chip sleep whenever the display is off, and pages 12 and 33 only with all pixels on as
      well. Here display off alone stops the clock and the drivers. It leaves the levels at their set values, since
      sleep keeps the capacitors charged. With all pixels on too it is power save, and they are 0 V.
  row:
    is: (frame_start_line + max(scan_index, 0)) % ROWS
    reading: >-
      The icon line is scanned last, which the datasheet leaves open. Inverse display and all pixels on act on it, as
      they sit between the RAM and the drivers.
  row_pin:
    is: if line * 2 < rows_scanned then line else line + COM_PINS - rows_scanned
    reading: >-
      The datasheet counts from COM1 and SEG1, and calls the icon row CIC. We count from 0, as its registers do, and call
      that row COMS. A shorter duty leaves out the middle pads, so a glass for 1/33 duty is glass-com=0..15,48..63.
  short_of_headroom: null
  v0_in_range: V0 <= V0_MAX
  vd_in_range: VD == 0 or VD >= VD_MIN and VD <= VD_MAX
  supplies_safe: vci_in_range and v0_in_range and vd_in_range

oscillator:
  source: p. 31, Table 4; $dc
  hz: if display_on then FRAME_HZ[duty_code] * lines * line_ticks else 0

analog:
  reset_time: { is: 5ms, source: "p. 33, Figure 8" }
  internal_vref:
    is: 1.68 * (1 - PERCENT_LOST_PER_DEGREE[temperature_code] / 100 * (temp - 25))
  boosted: null
  v0_ceiling: null
  VOUT:
    is: if converting and regulating then v0_asked else 0
    reading: >-
      This is VLCD, and V0 repeats it. It needs both the booster and the regulator, though the sample power-up on page 35
      switches on neither. Levels settle at once. The sevenfold pump can reach any of them from a rated supply.
  V0: { is: VOUT, reading: null }
  VD:
    is: V4
    source: $ladder; $dc
    reading: >-
      The chip makes its levels from VLCD and two bias capacitors, and we report the six that Figure 2 draws. The data
      voltage VD is rated but never defined. We take it for VBIAS, the step between neighbouring levels.

processes:
  reset-ends:
    do: ready_at <= now + reset_time

buses:
  spi4:
    straps: { BM1: 0 }
    reading: Page 7 lets BM0 have either level on the serial bus, and page 25 prints it as 0. We follow page 7.
    processes:
      shift-in:
        reading: >-
          CD counts at the eighth rising edge of SCK, as Figure 4 draws it, though the text names the low phase before
          it. Figure 13 ends the setup times of CD and CS0 as SCK falls. We end them as it rises, so it may idle low too.
  "8080": { straps: { BM1: 1, BM0: 0 } }
  "6800":
    straps: { BM1: 1, BM0: 1 }
    processes:
      cycle-ends:
        reading: Figure 12 draws the same low pulse as for the 8080 bus. We take E as active high, as on any 6800 bus, and latch as it falls.

scan:
  next-line:
    reading: >-
      The chip has no CL or FR, so these are marks of ours, and a line starts as CL falls. The polarity changes with the
      first line of each frame, as in Figure 2, and M is the inverse of that figure's POL.

actions:
  note_write:
    do:
      - holder_defined <= 0
      - if ready_at > 0 and now < ready_at + 1ms: report busy/early
  read_data:
    reading: >-
      A read returns the data latch, then loads it from RAM and steps the column. The datasheet asks for a dummy read
      after an address is set. We ask for one after any write, since Figure 3 has written data pass through that latch.
  step_column:
    source: $advanced
    reading: >-
      The two wrap bits are named and not explained. Here WA1 takes the column from 131 to 0. If WA0 is set too, the
      page then steps, and goes from 8, the last of its range, to 0.
    do:
      - if wraps and column == PAGE_BYTES - 1:
          - column <= 0
          - wrapped <= not wrap_page
          - if wrap_page and page_exists: page <= if on_icon_page then 0 else page + 1
        else if not locked: column <= column + 1

decoder:
  reading: An operand whose fixed bits are wrong has no meaning in the datasheet, and changes nothing.

instructions:
  reset:
    title: System reset
    reading: >-
      Page 15 says that it resets the control registers, and the table on page 31 exempts some, such as display enable
      and power control. We follow the table. It does not name APC0 and CR, so they are reset.
  set-start-line: { title: Set scroll line }
  set-modify-read: { title: Set cursor update mode }
  reset-modify-read:
    title: Reset cursor update mode
    reading: It copies CR to the column even outside cursor update mode, since the datasheet gives no condition.
    do:
      - modify_read <= 0
      - set_column(saved_column)
  select-adc:
    title: Set SEG direction
    reading: >-
      Page 15 says that MX changes the picture at once, and page 29 that it only changes where data is written. We follow
      page 29, which explains the mechanism.
  select-shl: { title: Set COM direction }
  display-on-off: { title: Set display enable }
  entire-display: { title: Set all pixels on }
  reverse-display: { title: Set inverse display }
  select-ratio: { title: Set VLCD resistor ratio }
  select-bias: { title: Set LCD bias ratio }
  indicator-off:
    title: Static indicator off, which does nothing
    source: $instructions; p. 16, Set Static Indicator OFF
    bits: [1010 1100]
  indicator-on:
    title: Static indicator on, which does nothing
    source: $instructions; p. 16, Set Static Indicator ON
    bits: [1010 1101, xxxx xxxx]
  select-boost:
    title: Set booster ratio, which does nothing
    source: $instructions; p. 17, Set Booster Ratio
    bits: [1111 1000, xxxx xxxx]
  advanced-control:
    title: Set advanced program control 0
    source: $instructions; $advanced
    bits: [1111 1010, t001 00cp]
    fields: { t: tc, c: wa1, p: wa0 }
    do:
      - temperature_code <= tc
      - wrap_column <= wa1
      - wrap_page <= wa0
  maker-control:
    title: Set advanced program control 1
    source: $instructions; p. 17, Set Advanced Program Control 1
    bits: [1111 1011, xxxx xxxx]
    do: report test-instruction
  test:
    title: Set test control
    source: $instructions; p. 17, Set Test Control
    bits: [1111 11xx, xxxx xxxx]

timing:
  serial:
    source: p. 41, Figure 13
    buses: [spi4]
    vdd: [1.65, 2.5]
    reading: >-
      These are the limits for writes, since the bus has no reads. The symbols have the spelling that all our chips use.
      The datasheet calls them tCYS8, tHPWS8, tLPWS8, tASS8, tAHS8, tDSS8, tDHS8, tCSSAS8 and tCSHS8.
    limits:
      clock-cycle: [tCYS, 60, 30]
      clock-high: [tWHS, 30, 15]
      clock-low: [tWLS, 30, 15]
      address-setup: [tASS, 0, 0]
      address-hold: [tAHS, 0, 0]
      data-setup: [tDSS, 24, 12]
      data-hold: [tDHS, 0, 0]
      select-setup: [tCSS, 10, 5]
      select-hold: [tCHS, 10, 5]
  "8080":
    source: p. 39, Figure 11
    buses: ["8080"]
    vdd: [1.65, 2.5]
    reading: >-
      The output disable time has no maximum on either parallel bus, so the chip lets go at its minimum. All the tables
      end below 3.3 V, and we use them up to the rated 3.6 V.
    limits:
      address-setup: [tAS80, 0, 0]
      address-hold: [tAH80, 0, 5]
      write-cycle: [tCY80, 160, 80]
      read-cycle: [tCY80, 240, 120]
      write-pulse: [tPWW80, 80, 40]
      write-gap: [tHPW80, 80, 40]
      read-pulse: [tPWR80, 120, 60]
      read-gap: [tHPW80, 120, 60]
      data-setup: [tDS80, 60, 30]
      data-hold: [tDH80, 0, 0]
      access: [tACC80, 100, 60]
      output-hold: [tOD80, 50, 20]
      output-disable: [tOD80, 50, 20]
  "6800":
    source: p. 40, Figure 12
    buses: ["6800"]
    vdd: [1.65, 2.5]
    limits:
      address-setup: [tAS68, 0, 0]
      address-hold: [tAH68, 0, 0]
      write-cycle: [tCY68, 160, 80]
      read-cycle: [tCY68, 240, 120]
      write-pulse: [tPWW68, 80, 40]
      write-gap: [tHPW68, 80, 40]
      read-pulse: [tPWR68, 120, 60]
      read-gap: [tHPW68, 120, 60]
      data-setup: [tDS68, 60, 30]
      data-hold: [tDH68, 0, 0]
      access: [tACC68, 100, 60]
      output-hold: [tOD68, 100, 50]
      output-disable: [tOD68, 100, 50]
  reset:
    source: Reset Input Timing
    vdd: [1.65]
    reading: Figure 8 holds RST low for 1 ms after power-up. We check only the table's 3 µs.
    limits:
      reset-pulse: [tRW, 3000]
      reset-time: [tRD, 6000000]

rules:
  no-reset: null
  regulator-headroom: null
  faint-picture: { when: on_shade < 0.75 } # With its even levels and few biases, only a low V0 can make black faint.
  busy: { fix: Raise RST and wait 6 ms before the first write. }
  busy/early:
    severity: warning
    source: Reset Input Timing
    message: A byte was written {time(now + reset_time - ready_at)} after RST rose, and tRD requires 6 ms.
    fix: Wait 6 ms before the first write.
  floating-input/sampled: { fix: "Drive CS0, CD and the data pins before the edge that latches them." }
  missing-operand/data: { fix: "Send the second byte with CD low, like the first." }
  missing-operand/end: { fix: "Send the second byte with CD low, like the first." }
  unknown-instruction:
    severity: note
    message: "Not in this chip's command table, which makes all other opcodes do nothing: {$unknown}."
  test-instruction:
    message: "{$instruction} is kept for the maker and must not be used."
    fix: Remove it. On this chip fb to ff each take the next byte as their operand.
  operand-out-of-range:
    source: $advanced
    fix: Send 10 or 90 after fa, plus 0 to 3 for the wrap bits.
  ignored-bits:
    fix: Check that the value fits the field. The operands of ad and f8 have no effect on this chip.
  address-out-of-range/column:
    fix: Write at most {PAGE_BYTES} bytes a page and set the column again for each page, or send fa 93 to wrap.
  column-wrapped:
    source: $advanced
    message: The column counter wrapped to 0 and access went on in the same page, {page}.
    fix: Set the page and the column again after at most {PAGE_BYTES} bytes, or send fa 93 to have the page step too.
  adc-changed:
    source: ADC Select
    message: MX changed after the last RAM write. We read it as acting only on writes, so the picture is not mirrored.
  rows-without-glass: { fix: "If the picture is shifted or cut, check DT1, DT2, the COM direction and the scroll line." }
  glass-not-scanned: { fix: "Check DT1 and DT2, which choose the duty." }
  voltage-range/v0:
    assumes: null
    message: VLCD is {V0} V, over its greatest of {V0_MAX} V.
    fix: Lower the resistor ratio or the volume. VLCD rises in the cold, so leave a margin.
  voltage-range/lcd-absolute:
    when: V0 > LCD_ABSOLUTE
    assumes: null
    message: VLCD reaches {V0} V, past the absolute maximum of {LCD_ABSOLUTE} V.
    fix: Lower the resistor ratio or the volume.
  voltage-range/vd:
    severity: warning
    assumed-severity: note
    source: $dc
    at: end
    when: not vd_in_range
    assumes: { DT2: not DT2 and VD < VD_MIN and V0 / (6 - bias_code) >= VD_MIN } # A shorter duty would raise it enough.
    message: The data voltage, VLCD / {bias}, is {VD} V, outside {VD_MIN} to {VD_MAX} V.
    fix: Change the resistor ratio, the volume or the bias.
  voltage-range/vci-under-vdd:
    severity: warning
    source: $supply-pins
    at: end
    when: vci < vdd
    assumes: { vdd: 1 }
    message: VDD2 is {vci} V, under VDD at {vdd} V.
    fix: Feed VDD2 and VDD3 with at least VDD.
  voltage-range/vci-over-vdd:
    severity: error
    source: $absolute-maximum
    reading: Page 6 lets VDD2 be 1.3 V above VDD, but the absolute maximum is 1.2 V. We check that.
    at: always
    when: vci - vdd > VCI_ABOVE_VDD and not near(vci - vdd, VCI_ABOVE_VDD)
    assumes: { vdd: 1 }
    message: VDD2 is {vci - vdd} V above VDD, past the absolute maximum of {VCI_ABOVE_VDD} V.
    fix: Bring the two supplies closer together.

not-modelled:
  scan-changes: When a new COM direction takes hold. Here it shows from the next line, even inside a frame.
  select-times: The 5 ns of setup and hold for CS0 on the parallel buses. A pulse counts while CS0 and the strobe overlap.
  test-mode: What the test control and APC1 do. They are reported and change nothing.
  power-flows: >-
    Switching the supplies on and off, the 5 to 10 ms that the power-on reset takes, and the wait for the levels before
    the drivers start. The chip is ready when the input begins.
  other-parts: >-
    What the text names but gives no command or pin for: CEN, partial display, fixed lines, ID pins, I2C, and the wait of
    120 ms for an MTP read.
