# yaml-language-server: $schema=schema.json
format: 1
chip: st7565r
aliases: [st7565]
similar-parts: [ks0713, s6b1713, s6b0713, st7565p, sed1565, splc501, nt7534]
title: 132 SEG x 65 COM driver and controller for STN LCD
datasheet: Sitronix's ST7565R, 65 x 132 Dot Matrix LCD Controller/Driver, version 1.5 (March 2006)
extends:
  - order/st7565r.yaml
  - parts/controller.yaml
  - parts/mono.yaml
  - parts/external-divider.yaml
  - parts/strapped.yaml
  - parts/standby.yaml
  - parts/master-slave.yaml
  - parts/static-indicator.yaml
  - parts/strobe-rules.yaml
  - parts/supply-rules.yaml
  - parts/frame-rules.yaml
  - parts/divider-rules.yaml
  - invariants/st7565r.yaml
  - invariants/effects-st7565r.yaml
  - examples/st7565r.yaml
  - examples/st7565r-clocks.yaml
  - examples/st7565r-ratings.yaml
  - examples/st7565r-pins.yaml
  - examples/master-slave.yaml
  - examples/standby.yaml
  - examples/strapped.yaml
  - examples/strapped-stray-pins.yaml
  - examples/mono-supplies.yaml
  - examples/mono-pictures.yaml
  - examples/mono-modes.yaml
  - examples/mono-set-up.yaml
  - examples/divider-rules.yaml

cites:
  supply-pins: p. 19, Power Supply Pins
  bus-pins: p. 20, System Bus Connection Pins
  master-pins: p. 21, M/S
  shared-signals: p. 21, M/S
  output-levels: p. 22, LCD Driver Pins
  waveforms: p. 28, Figure 5
  duties: p. 29, Table 6
  power-combinations: p. 31, Table 8
  vref: p. 33, Table 9
  ratios: p. 34, Table 11
  ladder: p. 19, Power Supply Pins
  power-save-flow: p. 47, Figure 28
  instructions: p. 50, Table 16
  absolute-maximum: p. 56, Table 17
  dc: p. 57, Tables 18 and 19
  frame-rate: p. 58, Table 23
  two-chips: p. 68, Figure 43-2
  # The sections that the shared parts name.
  ADC Select: p. 43, ADC Select
  Busy Flag: p. 24, The Busy Flag
  Chip Select Input: p. 24, The Chip Select
  Column Address Circuit: p. 26, The Column Addresses
  Data Transfer: p. 24, Accessing the Display Data RAM
  Display Data RAM: p. 26, Display Data RAM
  Display ON / OFF: p. 41, Display ON/OFF
  Display Timing Generator Circuit: p. 28, Display Timing Generator Circuit
  Entire Display ON / OFF: p. 43, Display All Points ON/OFF
  Initial Display Line: p. 41, Display Start Line Set
  LCD Driver Circuit: p. 29, The Common Output Status Select Circuit
  Line Address Circuit: p. 26, The Line Address Circuit
  Oscillator: p. 28, The Oscillator Circuit
  Page Address Circuit: p. 26, The Page Address Circuit
  Parallel Interface: p. 23, The Parallel Interface
  Power Control: p. 45, Power Controller Set
  Power Save: p. 47, Power Save
  Read Display Data: p. 42, Display Data Read
  Read Status: p. 42, Status Read
  Reset Circuit: p. 40, The Reset Circuit
  Reset Input Timing: p. 65, Reset Timing
  Reset Modify-Read: p. 44, End
  Reverse Display ON / OFF: p. 43, Display Normal/Reverse
  Select LCD Bias: p. 43, LCD Bias Set
  Select Regulator Resistor: p. 45, V0 Voltage Regulator Internal Resistor Ratio Set
  Serial Interface: p. 24, The 4-line SPI Interface
  Set Column Address: p. 42, Column Address Set
  Set Modify-Read: p. 43, Read-Modify-Write
  Set Page Address: p. 41, Page Address Set
  Set Static Indicator State: pp. 46-47, Static Indicator
  SHL Select: p. 45, Common Output Mode Select
  Voltage Converter Circuits: p. 31, The Step-up Voltage Circuits
  Voltage Regulator Circuits: p. 33, The Voltage Regulator Circuit
  Voltage Regulator Circuits, Eq. 1: p. 33, Equation A-1
  Voltage Regulator Circuits, Eq. 2: p. 33, Equation A-1
  Write Display Data: p. 42, Display Data Write

params:
  COLUMNS: 132
  ROWS: 64
  COLUMN_BITS: 8
  SELECT_LATCHES: 0
  RESET_TIME_NS: null # It depends on VDD.
  VOLUME_DIVISOR: 162
  RATIO_RESET: 4
  BIAS_RESET: 0
  # From Tables 17 to 19.
  VDD_MIN: 1.8
  VDD_MAX: 3.3
  VDD_ABSOLUTE: 3.6
  VCI_MIN: 2.4
  VOUT_MIN: 6.0
  VOUT_MAX: 13.5
  V0_MIN: 4.0
  V0_MAX: 13.5
  LCD_ABSOLUTE: 13.5
  TEMP_MIN: -30
  TEMP_MAX: 85

tables:
  RATIO: { values: [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5], source: $ratios }
  # By SEL3..1: 1/65, 1/49, 1/33, 1/55 and 1/53 duty.
  DUTY_ROWS: { values: [64, 48, 32, 54, 52], source: $duties }
  WIDE_BIAS: { values: [9, 8, 6, 8, 8], source: Select LCD Bias }
  NARROW_BIAS: { values: [7, 6, 5, 6, 6], source: Select LCD Bias }
  LINE_TICKS: { values: [4, 4, 8, 4, 4], source: $frame-rate }
  # For 1/65 and 1/33 duty, and for the other three.
  CLOCK_MIN_HZ: { values: [17000, 25000], source: $dc }
  CLOCK_HZ: { values: [20000, 30000], source: $dc }
  CLOCK_MAX_HZ: { values: [24000, 35000], source: $dc }

settings:
  vci: { doc: "VDD2, the booster's input" }
  boost: { min: 2, max: 6, doc: "The booster stages that are wired, if fewer than instructed" }
  vext: null # The reference is always the internal one.
  ra: { reading: "The text puts Ra between VR and VDD, and Figure 11 between VR and VSS. The equation suits the figure." }
  fosc:
    unit: Hz
    min: 0
    max: 1e7
    doc: "The oscillator, if not the typical 20 kHz (1/65 and 1/33 duty) or 30 kHz"
  fcl: { unit: Hz, min: 0, max: 1e6, doc: "An external clock on CL, for CLS=0" }

pins:
  RESETB: { printed-as: RES }
  RS: { printed-as: A0 }
  DB: { printed-as: D, doc: The data bus. On the serial bus D7 is SI and D6 is SCL }
  CS2: { kind: input, role: select, active: 1, idle: 1, doc: "Chip select, active high", source: $bus-pins }
  PS: { kind: strap, doc: "P/S: high for a parallel bus, low for the serial one", source: $bus-pins }
  C86: { kind: strap, doc: "High for the 6800 bus, low for the 8080 bus", source: $bus-pins }
  INTRS: null
  IRS: { kind: strap, level: not given(ra), doc: High to use the internal resistors, source: "p. 21, IRS" }
  REF: null
  SEL1: { kind: strap, default: 0, doc: "With SEL3 low: 1/49 duty, or 1/55 with SEL2", source: "p. 21, SEL3..1" }
  SEL2: { kind: strap, default: 0, doc: "With SEL3 low: 1/33 duty, or 1/55 with SEL1", source: "p. 21, SEL3..1" }
  SEL3: { kind: strap, default: 0, doc: 1/53 duty. All three low give 1/65, source: "p. 21, SEL3..1" }
  MS: { kind: strap, default: 1, doc: "M/S: high for a master, low for a slave", source: $master-pins }
  CLS: { kind: strap, default: 1, doc: High to use the built-in oscillator, source: "p. 21, CLS" }
  CL:
    kind: input
    clock: fcl
    drive: { when: MS and CLS, level: own_clock }
    doc: The display clock. A master with its own oscillator drives it
    source: p. 21, CL
  M:
    kind: input
    idle: 1
    drive: { when: MS, level: polarity }
    doc: The datasheet's pin FR, the drive polarity. A master drives it
    source: p. 21, FR
  DOF:
    kind: input
    idle: 1
    drive: { when: MS, level: not power_save }
    doc: Low blanks a slave. A master drives it
    source: p. 21, /DOF; p. 48, Standby Mode
    reading: The datasheet has /DOF low in power save and names no other case, so a master's Display OFF leaves it high.
  FRS:
    kind: output
    level: not sleeping and M != indicator_lit
    doc: The static indicator, which sits between this pin and FR
    source: Set Static Indicator State

ram:
  reading: >-
    RAM is undefined at power-up and neither reset touches it. Page 8 keeps D0 only and reads back with the other
    bits 0, as Figure 4 shows no cells for them.

registers:
  wrapped: null
  holder_wrapped: null
  topped:
    width: 1
    reset: 0
    soft-reset: true
    doc: Column 131 has been accessed since a column was last set
    source: Set Column Address
  converter: { doc: The booster is on }
  regulator: { doc: The regulator is on }
  follower: { doc: The follower is on }
  reset_seen: { doc: "/RES has pulsed, or its absence has been reported" }
  tick: { width: 3 }
  line: { width: 7, reset: ROWS } # Past the end of any frame, so that a frame begins as /RES rises.
  polarity: { reset: 1 }
  ratio_code:
    reading: >-
      Both resets restore the ratio, but no page gives the value. We take 100, for 5.0. A public driver that never sets
      the ratio needs about that.
  blink_count: { width: 8 }
  boost_code:
    width: 2
    reset: 0
    doc: Chooses the boost
    source: p. 48, The Booster Ratio
    reading: Neither reset list has it. /RES sets 00, the value for a host that does not use it, and Reset leaves it.
  in_reset: { width: 1, doc: /RES is low, source: Reset Circuit }
  clock_count: { width: 3, reset: 0, doc: External clock cycles into the line, source: $frame-rate }

wires:
  busy:
    reading: >-
      BUSY and RESET are set while /RES is low and for tR after it. The flow charts allow up to 1 ms for this, but we
      take the AC table's figure. The Reset command takes no time, since the datasheet gives it none.
  reset_us: { is: if vdd >= 3.3 then 1 else if vdd >= 2.7 then 2 else 3, source: Reset Input Timing }
  status:
    is: cat(busy, adc, not display_on, busy, 0b0000)
    source: Read Status
    reading: The bits are as the table prints them. ADC is 0 for normal, unlike the S6B0717's, and ON/OFF is 0 for on.
  locked:
    reading: >-
      Column Address Set takes any value. While it names one above 131, the counter stands still, writes are dropped
      and reads are undefined, since no RAM answers.
  duty_code:
    is: min(cat(SEL3, SEL2, SEL1), 4)
    source: p. 21, SEL3..1
    reading: The table leaves out the other codes with SEL3 high. They give 1/53 duty here, and a warning.
  rows_scanned: { is: "DUTY_ROWS[duty_code]", source: $duties }
  row:
    reading: >-
      The icon line is scanned last and does not scroll. Reverse and all points on act on it, as they work in the
      latch. The datasheet does not say when a new start line takes hold, and here it shows from the next line.
  row_pin:
    is: scan_index
    source: $duties
    reading: >-
      The pad tables number the COM pins anew for each duty, without the reserved pads in the middle. We use those
      numbers, so 1/33 duty drives COM0..31, and the pins above them stand for the reserved pads.
  fast_clock: { is: SEL3 or SEL1, source: $dc }
  line_ticks: { is: "LINE_TICKS[duty_code]", source: $frame-rate }
  line_clock:
    is: not in_reset and (if CLS then CL else clock_count * 2 < line_ticks)
    source: $waveforms; $frame-rate
    reading: >-
      Figure 5 has one line to a cycle of CL, but Table 23 divides an external clock by 4, or 8 at 1/33 duty. So CL
      is divided when CLS is low, and a slave, whose CLS is tied to its master's, keeps in step either way.
  FR: { is: polarity, source: $waveforms }
  showing:
    is: display_on and DOF
    reading: Display OFF keeps scanning with every segment at its off level. Only power save and /RES stop the drivers.
  BLINK_FRAMES: pick(duty_code, 76, 152, 76, 136, 140) # About a second.
  indicator_lit:
    reading: >-
      The blinks of about 1 s and 0.5 s are whole numbers of frames, lit for the first half. Standby Mode says both that
      the indicator goes on and that it stops. It goes on, since that is what the mode is for.
  bias:
    is: if bias_code then NARROW_BIAS[duty_code] else WIDE_BIAS[duty_code]
    source: Select LCD Bias
  stages_asked:
    is: if boost_code == 0 then 4 else if boost_code == 1 then 5 else 6
    source: p. 48, The Booster Ratio
  stages:
    is: if given(boost) then min(boost, stages_asked) else stages_asked
    source: Voltage Converter Circuits
    reading: >-
      Code 00 serves 2x, 3x and 4x, so the capacitors decide, and 4x is assumed. Where the code and the capacitors
      disagree, the datasheet is silent, and we give the lower multiple.
  vci_in_range: not (converting or regulating or following) or vci >= VCI_MIN and vci <= vci_max
  vout_in_range: VOUT <= VOUT_MAX and (VOUT == 0 or VOUT >= VOUT_MIN or not regulating)

oscillator:
  source: Oscillator; $dc
  reading: One paragraph stops it while /RES is low and another lets it run. Both stop the scan, so we stop it too.
  hz: if not (MS and CLS) or sleeping or in_reset then 0 else if given(fosc) then fosc else CLOCK_HZ[fast_clock]

analog:
  VREF: { is: internal_vref }
  gain: { is: "if IRS then RATIO[ratio_code] else 1 + rb / ra", source: "pp. 33 and 35, Equations A-1 and B-1" }
  alpha: { is: volume, source: "p. 34, Table 10", reading: "This is the register. The datasheet's α is 63 minus this." }
  VOUT:
    reading: >-
      Levels settle at once, as the datasheet gives no rise times and its fall times depend on the board. VOUT is its
      unloaded value. A stage that is off leaves its pins at the board's supply, or 0 V without one.
  V0: { reading: "V0 follows Equation A-1 up to VOUT and stops there, as the equation holds only below VOUT." }
  on_off_ratio: null
  best_on_off_ratio: null
  vci_max: { is: 3.3, source: $dc }
  ladder_limit:
    is: if V0 > 0 then V0 else LCD_ABSOLUTE
    reading: >-
      V1..V4 may not pass V0. Before V0 is up they are held only to the limit of V0 itself, since a real ladder hangs
      from V0 and rises with it.
  slowest_frame: { is: "CLOCK_MIN_HZ[fast_clock] / (line_ticks * lines)" }

processes:
  reset-starts:
    do:
      - hard_reset()
      - in_reset <= 1
  reset-ends:
    do:
      - ready_at <= now + reset_us * 1us
      - reset_seen <= 1
      - in_reset <= 0

buses:
  spi4:
    straps: { PS: 0, C86: 1 }
    processes:
      shift-in:
        reading: SCL may idle high or low, because only rising edges while the chip is selected do anything.
  "8080":
    straps: { PS: 1, C86: 0 }
    processes:
      write:
        reading: >-
          Only the rising edge of /WR latches, as the pin table says. Figure 37 lets chip select end the pulse too, but
          no sentence says that it latches.
  "6800":
    straps: { PS: 1, C86: 1 }
    processes:
      cycle-ends:
        reading: >-
          Only the falling edge of E latches. Figure 38 lets chip select end the pulse too, but no sentence says that
          it latches.

scan:
  divide-external:
    source: $frame-rate
    on: rise CL
    do:
      - if not CLS and not in_reset: clock_count <= if clock_count + 1 >= line_ticks then 0 else clock_count + 1
  next-line:
    source: $waveforms
    on: rise line_clock
    reading: Lines, FR and the outputs change as CL rises, as the figure draws them.
  next-frame:
    source: $waveforms
    on: rise line_clock
  follow-master:
    reading: The datasheet does not say how a slave finds the first line. FR changes once a frame, so it restarts there.
    do:
      - if not MS and not in_reset: line <= 0

cascade:
  pins: [CL, M, DOF]

outputs:
  SEG:
    latch: [next-line, follow-master]
    level: >-
      if power_save or in_reset then 'VSS'
      else if lit then (if M then 'V0' else 'VSS')
      else (if M then 'V2' else 'V3')
  COM:
    level: >-
      if power_save or in_reset then 'VSS'
      else if data then (if M then 'VSS' else 'V0')
      else (if M then 'V1' else 'V4')

actions:
  write_data:
    do:
      - if locked: report address-out-of-range/column
        else if not page_exists: report address-out-of-range/page
        else:
          - ram[ram_page, ram_column] <= if on_icon_page then byte[0] else byte
          - ram_used <= 1
          - adc_written <= adc
          - if topped: report address-out-of-range/last-column
      - step_column()
  read_data:
    do:
      - holder <= if addressable then ram[ram_page, ram_column] else 0
      - holder_defined <= addressable and written(ram_page, ram_column)
      - if not modify_read: step_column()
  step_column:
    reading: >-
      The counter stops at 83h, which is the last column. We take that at its word, so further bytes replace that
      column's. The page never advances by itself.
    do:
      - if column == COLUMNS - 1: topped <= 1
        else if not locked: column <= column + 1
  set_column:
    do:
      - column <= address
      - topped <= 0

decoder:
  reading: An opcode that the table lacks, or a test opcode, is one byte long and changes nothing.

instructions:
  reset: { reading: null }
  test:
    source: $instructions; p. 49, Test
    bits: [1111 11xx]
    reading: Page 49 gives FC..FF, and Table 16 all of F0..FF, though F8 is Booster Ratio Set. We refuse all but F8.
  test-f0: { title: Test instruction, source: $instructions, bits: [1111 0xxx], do: report test-instruction }
  test-f9: { title: Test instruction, source: $instructions, bits: [1111 1001], do: report test-instruction }
  test-fa: { title: Test instruction, source: $instructions, bits: [1111 101x], do: report test-instruction }
  set-page: { title: Page address set }
  set-modify-read: { title: Read-modify-write }
  reset-modify-read: { title: End }
  select-adc:
    reading: >-
      The text does not say when ADC acts. Figure 4 ties each RAM column to its SEG pin and renumbers the addresses, so
      it acts when the host reaches into RAM, and leaves the picture as it is.
  entire-display: { title: Display all points on or off }
  select-shl: { title: Common output mode select }
  set-volume: { source: "$instructions; p. 45, The Electronic Volume" }
  set-column-high: { title: "Column address set, upper bits", bits: [0001 yyyy] }
  set-column-low: { title: "Column address set, lower bits" }
  set-start-line: { title: Display start line set }
  indicator-on:
    reading: >-
      Only the ON form takes a second byte, as page 46 says, though Figure 28 gives OFF two. A 00 after OFF sets the low
      bits of the column. The state has the two bits of page 47, where Table 16 shows one.
  select-boost:
    title: Booster ratio set
    source: $instructions; p. 48, The Booster Ratio
    bits: [1111 1000, xxxx xxdd]
    reading: The table has no code 10, so it leaves the boost as it was.
    fields: { d: step_up }
    legal: step_up != 2
    do: boost_code <= step_up
  nop:
    title: No operation
    source: $instructions; p. 49, NOP
    bits: [1110 0011]

timing:
  serial:
    source: pp. 64-65, Tables 30 to 32
    buses: [spi4]
    vdd: [1.8, 2.7, 3.3]
    reading: >-
      The symbols are spelt as on the other chips. In order, the datasheet has tSCYC, tSHW, tSLW, tSAS, tSAH, tSDS, tSDH,
      tCSS and tCSH.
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
    source: pp. 60-61, Tables 24 to 26
    buses: ["8080"]
    vdd: [1.8, 2.7, 3.3]
    reading: The tables call tDH8 an address hold time. It is the data hold time, as Figure 37 draws it.
    limits:
      address-setup: [tAW8, 0, 0, 0]
      address-hold: [tAH8, 0, 0, 0]
      write-cycle: [tCYC8, 640, 400, 240]
      read-cycle: [tCYC8, 640, 400, 240]
      write-pulse: [tCCLW, 360, 220, 80]
      write-gap: [tCCHW, 280, 180, 80]
      read-pulse: [tCCLR, 360, 220, 140]
      read-gap: [tCCHR, 280, 180, 80]
      data-setup: [tDS8, 80, 40, 40]
      data-hold: [tDH8, 0, 0, 0]
      access: [tACC8, 240, 140, 70]
      output-hold: [tOH8, 10, 10, 5]
      output-disable: [tOH8, 200, 100, 50]
  "6800":
    source: pp. 62-63, Tables 27 to 29
    buses: ["6800"]
    vdd: [1.8, 2.7, 3.3]
    reading: >-
      The tables call tEWLW and tEWLR low widths, but Figure 38 and note 3 both make them the time that E is high. We
      follow those two.
    limits:
      address-setup: [tAW6, 0, 0, 0]
      address-hold: [tAH6, 0, 0, 0]
      write-cycle: [tCYC6, 640, 400, 240]
      read-cycle: [tCYC6, 640, 400, 240]
      write-pulse: [tEWLW, 360, 220, 80]
      write-gap: [tEWHW, 280, 180, 80]
      read-pulse: [tEWLR, 360, 220, 80]
      read-gap: [tEWHR, 280, 180, 140]
      data-setup: [tDS6, 80, 40, 40]
      data-hold: [tDH6, 0, 0, 0]
      access: [tACC6, 240, 140, 70]
      output-hold: [tOH6, 10, 10, 5]
      output-disable: [tOH6, 200, 100, 50]
  reset:
    source: p. 65, Tables 36 to 38
    vdd: [1.8, 2.7, 3.3]
    limits:
      reset-pulse: [tRW, 3000, 2000, 1000]
      reset-time: [tR, 3000, 2000, 1000]

rules:
  busy:
    fix: Raise /RES and wait {reset_us} µs before the first write.
  no-reset:
    message: Traffic began with no /RES pulse, so the reset values are assumed. The chip needs one after power-up.
    fix: Pulse /RES low once the supply is stable. The Reset command covers only some registers.
  floating-input/sampled: { fix: "Drive chip select, A0 and the data pins before the edge that latches them." }
  missing-operand/data: { fix: "Send the second byte with A0 low, like the first." }
  missing-operand/end: { fix: "Send the second byte with A0 low, like the first." }
  address-out-of-range/column:
    message: Data for page {page} was dropped, because column {column} does not exist.
    fix: Keep the column to 0..{COLUMNS - 1}, and set both of its halves.
  address-out-of-range/last-column:
    severity: error
    source: Column Address Circuit
    message: Data ran past the end of page {page}. The counter stops at column {COLUMNS - 1}, so each byte replaced the one before.
    fix: Write at most {COLUMNS} bytes a page, less any column offset, and set the column again for each page.
  column-wrapped: null
  power-off:
    message: >-
      The display is on but has no drive voltages (booster {converter}, regulator {regulator}, follower {follower},
      V0 {V0} V, V1 {V1} V), so the glass is blank.
    fix: Send 2f to start the supplies, or give the board's own with the settings vout and v0..v4.
  rows-without-glass: { fix: "If the picture is shifted or cut, check SEL1..SEL3, the common output mode and the start line." }
  glass-not-scanned: { fix: "Check SEL1..SEL3, which set the duty." }
  supply-conflict/vout:
    message: The board feeds VOUT with {board_vout} V while the booster drives it too.
    fix: Send 2b in place of 2f, or leave VOUT open.
  supply-conflict/v0: { fix: "Send 29 to run the follower alone, or leave V0 open." }
  supply-conflict/ladder: { fix: "Send 28 to turn the built-in supplies off, or leave V1..V4 open." }
  regulator-headroom: { assumes: { boost: converting } }
  voltage-range/vci:
    when: not vci_in_range and vci <= VDD_ABSOLUTE
    message: VDD2 is {vci} V, outside {VCI_MIN} to {vci_max} V.
    fix: Change the supply, and give it with the setting vci if it differs from VDD.
  voltage-range/vci-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: given(vci) and vci > VDD_ABSOLUTE
    message: VDD2 is {vci} V, past the absolute maximum of {VDD_ABSOLUTE} V.
    fix: Lower the booster's supply.
  voltage-range/v0:
    reading: The Features give V0 as 3 to 12 V, and Table 19 as 4 to 13.5 V. We take the table, which agrees with Table 17.
  voltage-range/vext: null
  bias-order/vout:
    severity: error
    source: $absolute-maximum
    reading: VOUT must not be below V0. An open VOUT is let pass, since Table 8 feeds V0 without it.
    at: always
    when: vout > 0 and v0 > vout
    message: The board feeds V0 with {v0} V, above the {vout} V on VOUT.
    fix: Keep VOUT ≥ V0, or leave VOUT open.
  boost-not-wired:
    severity: warning
    source: p. 48, The Booster Ratio
    at: end
    when: converting and boost_code != 0 and stages < stages_asked
    message: The boost is set to x{stages_asked}, but only x{stages} is wired.
    fix: Select the boost that the board has capacitors for. f8 00 serves x2 to x4.
  slow-frame:
    assumes: { fosc: null }
    fix: Make the oscillator, or the clock on CL, at least {slowest_frame / frame_hz} times as fast.
  glass-dc:
    message: Some pixels carry {round(glass_dc * 1000)} mV of DC, which ages the glass.
  oscillator-range:
    severity: warning
    source: $dc
    at: end
    when: not CLS and given(fcl) and (fcl < CLOCK_MIN_HZ[fast_clock] or fcl > CLOCK_MAX_HZ[fast_clock])
    message: The clock on CL is {fcl} Hz, outside {CLOCK_MIN_HZ[fast_clock]} to {CLOCK_MAX_HZ[fast_clock]} Hz for 1/{lines} duty.
    fix: Change the external clock, or tie CLS high to use the oscillator.
  undefined-strap:
    severity: warning
    source: p. 21, SEL3..1
    at: end
    when: SEL3 and (SEL2 or SEL1)
    message: SEL3..1 are 1, {SEL2} and {SEL1}, for which the datasheet gives no duty. 1/53 is assumed.
    fix: Tie SEL2 and SEL1 low when SEL3 is high.

not-modelled:
  line-latch: null
  latch-order: >-
    When the display commands show. The text has them all work in the latch. Here reverse and all points on show from
    the next line, and display on or off, power save and the scan direction show at once.
  power-options: /HPM (high power mode), the pin VRS, and the advice against Power Control values that Table 8 lacks.
  power-on-time: The aim of reaching Power Control within 5 ms of reset, which the datasheet says varies with the panel.
  reset-discharge: /RES low shorting an external V0 to VSS. A board's supplies are constant here, so it is not reported.
  test-mode: The test mode. A test opcode is reported, and the chip carries on.
  idle-pins: The levels of D0..D5, /RD and /WR on the serial bus, which the datasheet wants tied high.
