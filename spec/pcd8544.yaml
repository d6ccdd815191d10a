# yaml-language-server: $schema=schema.json
format: 1
chip: pcd8544
similar-parts: [pcf8812, nokia5110, nokia3310]
title: 84 SEG x 48 COM driver and controller, as on the Nokia 5110 display
datasheet: Philips, PCD8544 48 x 84 pixels matrix LCD controller/driver, product specification (1999-04-12)
extends:
  - parts/serial-bits.yaml
  - parts/logic-ratings.yaml
  - parts/one-bit-glass-rules.yaml
  - parts/glass-bias-rules.yaml
  - invariants/pcd8544.yaml
  - examples/pcd8544.yaml

cites:
  latch: p. 4, Fig. 1
  pins: p. 5, Pinning
  waveforms: p. 7, Fig. 2
  output-levels: p. 7, Fig. 2
  ram-map: p. 8, Fig. 3; p. 9, Fig. 4
  addressing: p. 9, Addressing
  Serial Interface: p. 11, Instructions
  instructions: p. 14, Table 1
  symbols: p. 14, Table 2
  initialization: p. 15, Initialization
  reset: p. 15, Reset function
  power-down: p. 15, Bit PD
  ladder: p. 16, Tables 4 and 5
  vop: p. 16, Set VOP value
  absolute-maximum: p. 17, Limiting Values
  dc: p. 18, DC Characteristics
  coefficients: p. 19, DC Characteristics
  clock: p. 20, AC Characteristics

params:
  COLUMNS: 84
  ROWS: 48
  PAGES: 6
  LINE_TICKS: 10 # A frame is 480 clocks.
  # From pages 17, 18 and 20.
  VDD_MIN: 2.7
  VDD_MAX: 3.3
  VDD_ABSOLUTE: 7
  VDD_ABSOLUTE_PUMPING: 5
  VLCD_MIN: 6
  VLCD_MAX_PUMPING: 8.5
  VLCD_MAX: 9
  VLCD_ABSOLUTE: 10
  TEMP_MIN: -25
  TEMP_MAX: 70
  OSC_MIN_HZ: 20000
  OSC_MAX_HZ: 65000
  CLOCK_MIN_HZ: 10000
  CLOCK_MAX_HZ: 100000

tables:
  MILLIVOLTS_PER_DEGREE: { values: [1, 9, 17, 24], source: $coefficients }

settings:
  vdd: { default: 3 }
  v0: { unit: V, min: 0, max: 100, doc: An external supply on VLCD }
  fosc:
    default: 34000
    unit: Hz
    min: 0
    max: 1e6
    doc: The built-in oscillator
    source: $clock
    reading: The default is the typical value, which gives 70.8 Hz. The table's 67 Hz is for a clock of 32 kHz.
  fcl: { unit: Hz, min: 0, max: 1e6, doc: "An external clock on OSC, or 0 if that pin is tied low", source: $pins }

pins:
  RESETB: { kind: input, role: reset, printed-as: RES, idle: 1, doc: "Reset, active low", source: $pins }
  SCE: { kind: input, role: select, active: 0, doc: "Chip enable, active low", source: $pins }
  RS: { kind: input, role: address, printed-as: DC, doc: "D/C: high for data, low for instructions", source: $pins }
  SCLK: { kind: input, doc: The serial clock, source: $pins }
  SDIN: { kind: input, doc: The serial data, source: $pins }

ram:
  pages: PAGES
  columns: COLUMNS
  source: $ram-map; $initialization
  reading: >-
    A page is what the datasheet calls a bank. RAM is undefined at power-up. A later reset keeps it, since the datasheet
    has RES act on the registers alone.

registers:
  power_down: { width: 1, reset: 1, shown: true, doc: PD - the chip is in power-down, source: $reset }
  vertical: { width: 1, reset: 0, doc: V - data steps Y first and not X, source: $reset }
  extended: { width: 1, reset: 0, shown: true, doc: H - the extended instructions are in use, source: $reset }
  show_ram: { width: 1, reset: 0, shown: true, doc: D - the picture comes from RAM, source: $reset }
  invert: { width: 1, reset: 0, doc: "E - the picture is inverted, or all on if D is 0", source: $reset }
  page: { width: 3, reset: 0, shown: true, doc: Y - the bank, source: $reset }
  column: { width: 7, reset: 0, shown: true, doc: X - the column, source: $reset }
  temperature_code: { width: 2, reset: 0, doc: TC - chooses the temperature coefficient, source: $reset }
  bias_code: { width: 3, reset: 0, doc: BS - chooses the bias, source: $reset }
  vop: { width: 7, reset: 0, doc: "VOP - sets VLCD, and 0 stops the generator", source: $reset }
  shift: { width: 7, reset: 0, doc: The serial bits so far, source: Serial Interface }
  bit_count: { width: 3, reset: 0, doc: How many serial bits have come, source: Serial Interface }
  reset_seen: { width: 1, doc: "RES has pulsed, or its absence has been reported", source: $initialization }
  tick: { width: 4, doc: Clocks into the line, source: $clock }
  line: { width: 6, shown: true, doc: The row that is selected, source: $waveforms }
  M: { width: 1, doc: The drive polarity, source: $waveforms }

wires:
  selected: not SCE
  select_unknown: unknown(SCE)
  clock_floats: selected and unknown(SCLK)
  serial_byte: cat(shift, SID)
  addressable:
    is: column < COLUMNS and page < PAGES
    source: $addressing
    reading: >-
      The datasheet forbids X above 83 and Y above 5, and does not say what they do. Here the counter takes them and
      stands still, and data is dropped until an address that exists is set, since no RAM answers.
  last_column: column == COLUMNS - 1
  last_page: page == PAGES - 1
  power_save: { is: power_down, source: $power-down }
  meant_to_show: (show_ram or invert) and not power_down
  pumping: { is: vop != 0 and not power_down, source: $vop; $power-down }
  bias: { is: 11 - bias_code, source: $ladder }
  vlcd_in_range: V0 == 0 or V0 >= VLCD_MIN and V0 <= vlcd_max
  CL: tick * 2 < LINE_TICKS
  FR: line == 0

oscillator:
  source: $pins; $power-down
  hz: if power_down then 0 else if given(fcl) then fcl else fosc

analog:
  vdd_limit: { is: if pumping then VDD_ABSOLUTE_PUMPING else VDD_ABSOLUTE, source: $absolute-maximum }
  vlcd_max: { is: if pumping then VLCD_MAX_PUMPING else VLCD_MAX, source: $dc }
  vlcd_asked:
    is: (3060 + 60 * vop + MILLIVOLTS_PER_DEGREE[temperature_code] * (25 - temp)) / 1000
    source: $vop; $coefficients
    reading: >-
      The formula holds at room temperature, which we take as 25 °C, though page 19 has the least error at 27 °C.
      It starts at 3.06 V, though the range beside it
      starts at 3.00 V. The coefficients are given at 7 V and with no sign. We use them at any voltage, and VLCD rises in
      the cold, as page 10 says.
  vlcd_coldest: vlcd_asked + MILLIVOLTS_PER_DEGREE[temperature_code] * (temp - TEMP_MIN) / 1000
  VOUT:
    is: if pumping then max(vlcd_asked, 0) else v0
    source: $vop
    reading: >-
      This is VLCD, and V0 repeats it. It settles at once and reaches any value, because the datasheet gives neither a
      time nor the limit that the load puts on it. With the generator off it is the board's supply, or 0 V without one.
  V0: VOUT
  V4:
    is: if power_down then 0 else V0 / bias
    source: $ladder; $power-down
    reading: The datasheet numbers its six levels V1..V6. We call them V0..V4 and VSS, as on our other chips.
  V3: 2 * V4
  V2: (bias - 2) * V4
  V1: (bias - 1) * V4

processes:
  reset-starts: { source: $reset, on: fall RESETB, do: hard_reset() }
  reset-ends:
    source: p. 13, Fig. 13
    on: rise RESETB
    do: [reset_seen <= 1, shift <= 0, bit_count <= 0]

buses:
  spi4:
    protocol: serial
    source: Serial Interface
    roles: { SCLK: SCLK, SID: SDIN }
    processes:
      shift-in:
        on: rise SCLK
        do:
          - shift_serial_bit()
          - if selected and bit_count == 7:
              - if unknown(RS): report floating-input/sampled
              - receive(serial_byte)
      deselect: { on: fall selected, do: drop_serial_bits() }
      watch-clock: { on: rise clock_floats, do: report floating-input/strobe }

actions:
  receive:
    source: Serial Interface
    inputs: { byte: 8 }
    do:
      - if not RESETB: report busy
        else:
          - if not reset_seen: [report no-reset, reset_seen <= 1]
          - if RS: write_data(byte)
            else: decode(byte)

  write_data:
    source: $addressing
    inputs: { byte: 8 }
    do:
      - observe_data(byte)
      - if addressable:
          - ram[page, column] <= byte
          - if not vertical or last_page: column <= if last_column then 0 else column + 1
          - if vertical or last_column: page <= if last_page then 0 else page + 1
        else: report address-out-of-range

decoder:
  source: $instructions
  reading: The datasheet does not say what a reserved or unlisted opcode does. Here it changes nothing.
  unknown: report unknown-instruction

instructions:
  nop: { title: NOP, source: $instructions, bits: [0000 0000] }
  function-set:
    title: Function set
    source: $instructions; p. 15, Function set
    bits: [0010 0pvh]
    fields: { p: pd }
    do: [power_down <= pd, vertical <= v, extended <= h]
  display-control:
    title: Display control
    source: $instructions; $symbols
    bits: [0000 1d0e]
    when: not extended
    do: [show_ram <= d, invert <= e]
  set-y:
    title: Set Y address of RAM
    source: $instructions; p. 15, Table 3
    bits: [0100 0yyy]
    fields: { y: bank }
    when: not extended
    do:
      - page <= bank
      - if bank >= PAGES: report operand-out-of-range
  set-x:
    title: Set X address of RAM
    source: $instructions; p. 15, Set X address of RAM
    bits: [1aaa aaaa]
    fields: { a: address }
    when: not extended
    do:
      - column <= address
      - if address >= COLUMNS: report operand-out-of-range
  temperature-control:
    title: Temperature control
    source: $instructions; $symbols
    bits: [0000 01tt]
    fields: { t: tc }
    when: extended
    do: temperature_code <= tc
  bias-system:
    title: Bias system
    source: $instructions; $ladder
    bits: [0001 0bbb]
    fields: { b: bs }
    when: extended
    do: bias_code <= bs
  set-vop:
    title: Set VOP
    source: $instructions; $vop
    bits: [1vvv vvvv]
    fields: { v: level }
    when: extended
    do: vop <= level

scan:
  divide:
    source: $clock
    on: rise OSC
    do: tick <= if tick + 1 >= LINE_TICKS then 0 else tick + 1
  next-line:
    source: $waveforms
    on: rise CL
    reading: >-
      The chip has no CL, FR or M pin, so these are marks of ours. A line starts as CL rises, FR is high for the first,
      and M is 1 in the figure's frame n. The reset list leaves the scan out, so it goes on from where it stopped.
    do:
      - if line + 1 >= ROWS: [line <= 0, M <= not M]
        else: line <= line + 1

outputs:
  SEG:
    count: COLUMNS
    source: $output-levels; $symbols; $latch
    reading: >-
      SEG0..SEG83 are C0..C83, and COM0..COM47 are R0..R47. The datasheet draws data latches and does not say when they
      load. Here they load as a line starts, so a RAM write or a display mode shows from the next line. A blank display
      is still scanned.
    latch: next-line
    data: (show_ram and ram[line >> 3, n][line[2:0]]) != invert
    defined: not show_ram or written(line >> 3, n)
    level: >-
      if power_down then 'VSS'
      else if data then (if M then 'V0' else 'VSS')
      else (if M then 'V2' else 'V3')
  COM:
    count: ROWS
    source: $output-levels
    data: n == line
    level: >-
      if power_down then 'VSS'
      else if data then (if M then 'VSS' else 'V0')
      else (if M then 'V1' else 'V4')

contrast: { knobs: [set-vop], asked: vlcd_asked, safe: vlcd_in_range }

timing:
  serial:
    source: $clock; p. 21, Fig. 15
    buses: [spi4]
    vdd: [2.7]
    reading: >-
      The symbols have the spelling that all our chips use. The datasheet calls them Tcy, tWH1, tWL1, tsu3, th3, tsu4,
      th4, tsu2 and th2.
    limits:
      clock-cycle: [tCYS, 250]
      clock-high: [tWHS, 100]
      clock-low: [tWLS, 100]
      address-setup: [tASS, 100]
      address-hold: [tAHS, 100]
      data-setup: [tDSS, 100]
      data-hold: [tDHS, 100]
      select-setup: [tCSS, 60]
      select-hold: [tCHS, 100]
  reset:
    source: $clock; p. 21, Fig. 16
    vdd: [2.7]
    reading: The table calls the pulse width tWL(RES). The figure calls it tRW, and puts tWL(RES) on the delay before it.
    limits:
      reset-pulse: [tRW, 100]

rules:
  busy:
    severity: error
    source: Serial Interface
    message: A byte was written while RES was low, and ignored.
    fix: Raise RES before the first write.
  no-reset:
    severity: warning
    source: $initialization
    message: Traffic began with no RES pulse, so the reset values are assumed. Without one the chip may even be damaged.
    fix: Hold RES low at power-up, or pulse it low within 30 ms.
  partial-byte:
    severity: error
    source: Serial Interface
    message: SCE rose after {bit_count} bits of a byte, which was dropped.
    fix: Wait for the SPI unit to finish shifting before raising SCE, and check the clock for glitches.
  floating-input/sampled:
    severity: error
    source: $pins
    message: The chip sampled its pins while {$floating} had no defined level.
    fix: Drive SCE, D/C and SDIN before SCLK rises.
  floating-input/strobe:
    severity: error
    source: $pins
    message: The chip was selected while {$floating} had no defined level.
    fix: Drive SCLK before SCE goes low.
  unknown-instruction:
    severity: error
    source: $instructions
    message: "Reserved or not listed in the instruction set that was in use, and so ignored: {$unknown}."
    fix: Send 21 before the temperature coefficient, the bias and VOP, and 20 before the display mode and addresses.
  operand-out-of-range:
    severity: warning
    source: $addressing
    message: "{$instruction} names an address that is not allowed, so no data can be written there."
    fix: Keep X to 0..83 and Y to 0..5. If the byte was meant for VOP, send 21 before it.
  address-out-of-range:
    severity: error
    source: $addressing
    message: Data was dropped, because X = {column}, Y = {page} does not exist.
    fix: Keep X to 0..83 and Y to 0..5.

  voltage-range/v0:
    severity: warning
    source: $dc
    at: end
    when: not vlcd_in_range and V0 <= VLCD_ABSOLUTE
    message: VLCD is {V0} V, outside {VLCD_MIN} to {vlcd_max} V.
    fix: Change VOP, or the board's own supply. At 25 °C, b1 to da are in range.
  voltage-range/v0-in-the-cold:
    severity: note
    source: $vop
    at: end
    when: pumping and vlcd_in_range and vlcd_coldest > VLCD_MAX_PUMPING
    message: VLCD is {V0} V, and would rise to {vlcd_coldest} V at {TEMP_MIN} °C, over its greatest of {VLCD_MAX_PUMPING} V.
    fix: If the display can get that cold, lower VOP or the temperature coefficient.
  voltage-range/lcd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: V0 > VLCD_ABSOLUTE
    message: VLCD reaches {V0} V, past the absolute maximum of {VLCD_ABSOLUTE} V.
    fix: Lower VOP, or the board's own supply.
  supply-conflict:
    severity: warning
    source: $dc; $vop
    at: always
    when: pumping and v0 > 0
    message: The board feeds VLCD with {v0} V while the generator drives it too.
    fix: Leave VOP at 0, or take the supply off VLCD.
  oscillator-range/built-in:
    severity: warning
    source: $clock
    reading: The datasheet gives no least frame rate, only these ranges for the clock.
    at: end
    when: not given(fcl) and (fosc < OSC_MIN_HZ or fosc > OSC_MAX_HZ)
    message: The oscillator is given as {fosc} Hz, but runs at {OSC_MIN_HZ} to {OSC_MAX_HZ} Hz.
    fix: For an external clock on OSC, give fcl instead.
  oscillator-range/external:
    severity: warning
    source: $clock
    at: end
    when: fcl > 0 and (fcl < CLOCK_MIN_HZ or fcl > CLOCK_MAX_HZ)
    message: The clock on OSC is {fcl} Hz, outside {CLOCK_MIN_HZ} to {CLOCK_MAX_HZ} Hz.
    fix: Change the clock, or tie OSC to VDD to use the built-in one.

  display-off/off: { source: $symbols, fix: Send 20 0c. }
  display-off/power-save:
    source: $power-down
    message: The input ends in power-down, so every output is at VSS and the glass is blank.
    fix: Send 20. To stay in power-down at the rated current, clear RAM first.
  oscillator-off:
    source: $pins
    when: not power_down and frame_hz == 0
    message: The chip is active but has no clock, so nothing is scanned and DC may stay on the glass.
    fix: Tie OSC to VDD or clock it. Send 24 before an external clock stops.
  power-off:
    source: $vop
    message: The display is on but VLCD is 0 V, so the glass is blank.
    fix: Set VOP, as with 21 c0 20, or give the board's own supply with the setting v0.
  uninitialised-ram:
    source: $initialization
    fix: Write all 504 bytes after power-up. If the glass is smaller than the chip, say so with glass-seg and glass-com.
  uninitialised-ram/beside-glass: { source: $initialization }
  blank-picture: { source: $ram-map, fix: Write picture data with D/C high. }
  black-picture: { source: $symbols, fix: "Send 20 0c for the normal mode, and check the data." }
  faint-picture: { source: $vop }
  dark-picture: { source: $vop }
  rows-without-glass: { source: $ram-map, fix: "The chip always scans all 48 rows, so draw on those that have glass." }
  glass-not-scanned: null
  weak-bias:
    severity: note
    source: $ladder
    reading: Of the eight biases, only 1/4 gives under three quarters of the best margin between on and off at 48 rows.
    at: end
    when: meant_to_show and bias == 4
    message: Bias 1/4 puts on pixels only 11% above off ones, where 16% is possible.
    fix: Send 21 13 20 for 1/8, and set VOP again.

not-modelled:
  select-gaps: The 100 ns for which SCE must stay high (tWH2), and the 100 ns from any rise of SCLK to the fall of SCE (th5).
  power-up: >-
    The time from VDD to the RES pulse, as an input does not show when VDD rose. Page 20 allows 30 ms, and page 15
    100 ms.
  supply-dynamics: Load, ripple, settling time and the tolerances of VLCD and the bias levels.
  test-pads: The test pads T1..T4.
