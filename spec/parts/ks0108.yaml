# One S6B0108 (KS0108) column driver, with the S6B0107 that gives it its clocks and drives the rows, wired as on page 24.
# A module adds `module` and the level at which CS1 selects.
format: 1
extends: [logic-ratings.yaml, one-bit-glass-rules.yaml]

cites:
  pins: S6B0108 p. 9, Table 1
  output-levels: S6B0108 p. 10, Table 1; S6B0107 p. 12, Table 1
  absolute-maximum: S6B0108 p. 11, Maximum Absolute Limit
  dc: S6B0108 p. 12, DC Characteristics
  bus-timing: S6B0108 p. 15, MPU Interface
  input-register: S6B0108 p. 17, Input Register
  output-register: S6B0108 p. 17, Output Register
  reset: S6B0108 p. 18, Reset
  busy: S6B0108 p. 19, Busy Flag
  on-off: S6B0108 p. 20, Display ON/OFF Flip-Flop
  addressing: S6B0108 p. 20, X Page Register and Y Address Counter
  ram-map: S6B0108 p. 20, Display Data RAM
  start-line: S6B0108 p. 20, Display Start Line Register
  instructions: S6B0108 p. 21, Display Control Instruction
  status: S6B0108 p. 23, Status Read
  circuit: S6B0108 p. 24, Application Circuit
  waveforms: S6B0108 p. 25, Timing Diagram
  latch: S6B0108 p. 9, Table 1
  clock: S6B0107 p. 17, Frequency Selection
  clock-range: S6B0107 p. 13, DC Characteristics; S6B0108 p. 13, Clock Timing
  ladder: S6B0107 p. 22, Power Driver Circuit

params:
  COLUMNS: 64
  ROWS: 64
  PAGES: 8
  LINE_TICKS: 48 # Cycles of CLK1, as in the timing diagram.
  # From pages 11 to 13 of the S6B0108, and page 13 of the S6B0107.
  VDD_MIN: 4.5
  VDD_MAX: 5.5
  VDD_ABSOLUTE: 7
  LCD_MIN: 8
  LCD_MAX: 17
  LCD_ABSOLUTE: 19
  TEMP_MIN: -30
  TEMP_MAX: 85
  OSC_MIN_HZ: 100000
  OSC_MAX_HZ: 600000
  FASTEST_RC_HZ: 585000

settings:
  vdd: { default: 5 }
  v0:
    default: 10
    unit: V
    min: 0
    max: 100
    doc: "The voltage across the ladder, VDD - V5, which the contrast trimmer sets"
    source: $circuit
    reading: No instruction sets the contrast. The default stands for a module with 5 V logic and a supply of -5 V.
  vout: { same-as: v0, unit: V, min: 0, max: 100, doc: "The LCD supply, VDD - VEE", source: $circuit }
  fosc:
    default: 430000
    unit: Hz
    min: 1e4
    max: 1e7
    doc: The S6B0107's oscillator
    source: $clock
    reading: >-
      The default is the rate that the datasheet asks for to get 70 Hz, with FS high. For a module with FS low, give
      twice its oscillator's rate.

pins:
  RSTB: { kind: input, role: reset, idle: 1, doc: "Reset, active low", source: "S6B0108 p. 10, Table 1" }
  CS1: { kind: input, role: select, source: $pins }
  RS: { kind: input, role: address, doc: "High for display data, low for instructions and status", source: $pins }
  RW: { kind: input, doc: "R/W: high to read, low to write", source: "S6B0108 p. 10, Table 1" }
  E: { kind: input, doc: Enable. A write is latched as it falls, source: $pins }
  DB:
    kind: input
    role: data
    width: 8
    doc: The data bus
    source: S6B0108 p. 10, Table 1
    drive: { when: reading, level: out_byte, defined: out_defined }
  ADC: { kind: strap, default: 1, doc: "High puts Y address 0 on the first SEG pin, and low on the last", source: $pins }
  SHL: { kind: strap, default: 1, doc: "High scans from the first COM pin, and low from the last", source: "S6B0107 p. 9, Table 1" }

ram:
  pages: PAGES
  columns: COLUMNS
  source: $ram-map
  reading: >-
    RAM is undefined at power-up, and reset keeps it. The datasheet has no RAM map. DB0 is the top row of a page, as
    drivers for these modules have it.

registers:
  display_on: { width: 1, reset: 0, shown: true, doc: The display is on, source: $reset }
  start_line: { width: 6, reset: 0, doc: The RAM row on the first line, source: $reset }
  page:
    width: 3
    shown: true
    doc: X - the page
    source: $addressing
    reading: The reset list has neither the page nor the Y address, so reset keeps them. They start at 0 here.
  column: { width: 6, shown: true, doc: Y - the column, source: $addressing }
  page_set: { width: 1, doc: The page has been set since power-up, source: $addressing }
  column_set: { width: 1, doc: The Y address has been set since power-up, source: $addressing }
  wrapped: { width: 1, doc: Y wrapped since an address was last set, source: $addressing }
  holder: { width: 8, doc: The output register, source: $output-register }
  holder_defined: { width: 1, doc: The output register has RAM data that was once written, source: $output-register }
  holder_wrapped: { width: 1, doc: It was loaded after a wrap, source: $output-register }
  reading: { width: 1, doc: A read pulse is under way, source: $output-register }
  out_byte: { width: 8, doc: What a read puts on DB, source: $output-register }
  out_defined: { width: 1, doc: Whether that byte has a defined value, source: $output-register }
  busy_until: { width: time, doc: When the shortest busy time runs out, source: $busy }
  ready_at: { width: time, doc: "When the longest busy time runs out, or the host may have seen it end", source: $busy }
  polled: { width: 1, doc: The status was read after the shortest busy time, source: $busy }
  reset_seen: { width: 1, doc: "RSTB has pulsed, or its absence has been reported", source: $reset }
  tick: { width: 6, doc: Cycles of CLK1 into the line, source: $waveforms }
  line: { width: 6, shown: true, doc: Lines into the frame, source: $waveforms }
  row: { width: 6, doc: Z - the RAM row that the latch takes, source: $start-line }
  M: { width: 1, doc: The drive polarity, source: $waveforms }

wires:
  selected: CS1 == SELECT_LEVEL
  strobe: selected and E
  strobe_floats: selected and unknown(E) or E and unknown(CS1)
  busy:
    is: now < busy_until
    source: $busy
    reading: >-
      Each write and data read keeps the chip busy for 1 to 3 cycles of CLK1 from the fall of E. An access that ends in
      the first cycle is lost. One that ends in the other two is taken with a warning, unless the host has read the
      status in them, as a polling host does. That status is undefined, since BUSY may be either.
  may_be_busy: now < ready_at
  status: { is: "cat(busy, 0b0, not display_on, not RSTB, 0b0000)", source: $status }
  power_save: 0
  meant_to_show: display_on
  bias: { is: 9, source: $ladder }
  CL: tick * 2 < LINE_TICKS
  FR: { is: line == ROWS - 1 and not CL, source: $waveforms }

busy: { until: ready_at }

oscillator:
  source: $clock; S6B0107 p. 19, Timing Diagram
  reading: The clock here is CLK1, which runs at half the rate of the oscillator. Reset does not reach the S6B0107, so it never stops.
  hz: fosc / 2

analog:
  longest_busy: { is: round(3 * 1000ms / (fosc / 2)), source: $busy }
  shortest_busy:
    is: round(1000ms / ((if given(fosc) then fosc else FASTEST_RC_HZ) / 2))
    source: $busy; $clock-range
    reading: Unless fosc is given, this is one cycle at the RC oscillator's fastest, so that a slow default blames nobody.
  VOUT: { is: vout, source: $circuit }
  V0:
    is: v0
    source: $ladder
    reading: >-
      The datasheet's levels hang from VDD, and run down from V0 to V5. We measure them from V5 and call that level VSS,
      which gives the same pixel voltages. The ladder is the one that it gives for 1/64 duty.
  V1: { is: V0 * (bias - 1) / bias, source: $ladder }
  V2: { is: V0 * (bias - 2) / bias, source: $ladder }
  V3: { is: V0 * 2 / bias, source: $ladder }
  V4: { is: V0 / bias, source: $ladder }

processes:
  reset-starts: { source: $reset, on: fall RSTB, do: hard_reset() }
  reset-ends:
    source: $reset
    on: rise RSTB
    reading: The datasheet gives no time for the RESET flag to clear, so it follows the pin.
    do: reset_seen <= 1

buses:
  "6800":
    protocol: "6800"
    source: $pins
    roles: { E: E, RW: RW }
    processes:
      cycle-starts:
        on: rise strobe
        do:
          - if unknown(RS) or unknown(RW): report floating-input/sampled
          - if RW: start_read()
      cycle-ends:
        on: fall strobe
        reading: Only the fall of E latches a write, since the datasheet names no other edge.
        do:
          - reading <= 0
          - if not selected:
              - if not RW and RSTB: report write-lost
            else if not RW or reading and RS: access()
      watch-strobe: { on: rise strobe_floats, do: report floating-input/strobe }

actions:
  start_read:
    source: $output-register; $status
    do:
      - reading <= 1
      - out_byte <= if RS then holder else status
      - out_defined <= if RS then holder_defined and RSTB and not busy else busy or not may_be_busy
      - if not RS and not busy: polled <= 1

  access:
    source: $reset; $busy
    do:
      - if not RSTB: report busy/reset
        else if busy: report busy/too-soon
        else:
          - if may_be_busy and not polled: report busy/doubtful
          - if not reset_seen: [report no-reset, reset_seen <= 1]
          - busy_until <= now + shortest_busy
          - ready_at <= now + longest_busy
          - polled <= 0
          - if RW: read_data()
            else: write(DB)

  write:
    source: $input-register
    inputs: { byte: 8 }
    do:
      - if unknown(DB): report floating-input/sampled
      - holder_defined <= 0
      - if RS: write_data(byte)
        else: decode(byte)

  write_data:
    source: S6B0108 p. 23, Write Display Data
    inputs: { byte: 8 }
    do:
      - observe_data(byte)
      - ram[page, column] <= byte
      - if wrapped: report column-wrapped
      - step_column()

  read_data:
    source: $output-register; $busy
    reading: >-
      A read returns the output register, then loads it from RAM and steps Y. We call that register undefined after any
      write, so the next read is the dummy read that the datasheet asks for.
    do:
      - holder <= ram[page, column]
      - holder_defined <= written(page, column)
      - holder_wrapped <= wrapped
      - if wrapped and holder_wrapped: report column-wrapped
      - step_column()

  step_column:
    source: $addressing
    reading: >-
      The datasheet does not say what follows Y = 63. The counter has six bits, so it wraps to 0. A driver may rely on
      that and set only the next page, which is not reported.
    do:
      - if not (page_set and column_set): report address-never-set
      - column <= column + 1
      - if column == COLUMNS - 1: wrapped <= 1

decoder:
  source: $instructions
  reading: The datasheet does not say what other opcodes do. Here they change nothing, and keep the chip busy like any other.
  unknown: report unknown-instruction

instructions:
  display-on-off:
    title: Display on or off
    source: $instructions; S6B0108 p. 22, Display ON/OFF
    bits: [0011 111d]
    reading: Page 20 has a set flip-flop blank the display. We follow pages 10, 21 and 22, where 1 is on.
    do: display_on <= d
  set-address:
    title: Set address (Y address)
    source: $instructions; S6B0108 p. 22, Set Address
    bits: [01yy yyyy]
    fields: { y: address }
    do: [column <= address, column_set <= 1, wrapped <= 0]
  set-page:
    title: Set page (X address)
    source: $instructions; S6B0108 p. 22, Set Page
    bits: [1011 1ppp]
    fields: { p: address }
    do: [page <= address, page_set <= 1, wrapped <= 0]
  set-start-line:
    title: Display start line (Z address)
    source: $instructions; S6B0108 p. 22, Display Start Line
    bits: [11zz zzzz]
    fields: { z: address }
    do: start_line <= address

scan:
  divide:
    source: $waveforms
    on: rise OSC
    do: tick <= if tick + 1 >= LINE_TICKS then 0 else tick + 1
  next-line:
    source: $waveforms; $start-line
    on: rise CL
    reading: >-
      FR is the datasheet's FRM. Z takes the start line as FRM ends, which is the last moment at which it can. The real Z
      counts as CL falls, but nothing reads it before the next rise, so here it counts then.
    do:
      - line <= line + 1
      - if line == ROWS - 1: [M <= not M, row <= start_line]
        else: row <= row + 1

outputs:
  SEG:
    count: COLUMNS
    source: $output-levels; $ram-map; $on-off
    reading: >-
      SEG0..SEG63 are S1..S64, and COM0..COM63 are C1..C64. Display on or off shows from the next line, since CL
      synchronises it, and RSTB blanks the segments at once. We put ADC between the RAM and the drivers.
    latch: next-line
    let: { address: n + (if ADC then 0 else COLUMNS - 1 - 2 * n) }
    data: display_on and ram[row >> 3, address][row[2:0]]
    defined: not display_on or written(row >> 3, address)
    level: if data and RSTB then (if M then 'VSS' else 'V0') else (if M then 'V3' else 'V2')
  COM:
    count: ROWS
    source: $output-levels
    data: n == (if SHL then line else ROWS - 1 - line)
    level: if data then (if M then 'V0' else 'VSS') else (if M then 'V4' else 'V1')

timing:
  "6800":
    source: $bus-timing; S6B0108 p. 16, Figure 4
    buses: ["6800"]
    vdd: [4.5]
    reading: >-
      The figures measure tC between falls of E, and we between rises, as on our other chips. The hold time of a read has
      no maximum, so the chip lets go at its minimum.
    limits:
      address-setup: [tASU, 140]
      address-hold: [tAH, 10]
      write-cycle: [tC, 1000]
      read-cycle: [tC, 1000]
      write-pulse: [tWH, 450]
      write-gap: [tWL, 450]
      read-pulse: [tWH, 450]
      read-gap: [tWL, 450]
      data-setup: [tDSU, 200]
      data-hold: [tDHW, 10]
      access: [tD, 320]
      output-hold: [tDHR, 20]
      output-disable: [tDHR, 20]
  reset:
    source: S6B0108 p. 18, Table 2
    vdd: [4.5]
    reading: The table gives tRS for power-up. We ask it of every reset pulse.
    limits:
      reset-pulse: [tRS, 1000]

rules:
  busy/reset:
    severity: error
    source: $reset
    message: An access came while RSTB was low, and was ignored.
    fix: Raise RSTB first. Only the status can be read during reset.
  busy/too-soon:
    severity: error
    source: $busy
    message: >-
      An access came {time(now + shortest_busy - busy_until)} after the one before it, and was ignored. The chip is busy for
      at least {time(shortest_busy)}.
    fix: Read the status until BUSY is 0, or leave {time(longest_busy)} between accesses.
  busy/doubtful:
    severity: warning
    source: $busy
    assumes: { fosc: 1 }
    message: >-
      An access came {time(now + longest_busy - ready_at)} after the one before it, and the chip may be busy for
      {time(longest_busy)}. Here it was taken.
    fix: Read the status until BUSY is 0, or wait that long.
  no-reset:
    severity: warning
    source: $reset
    message: Traffic began with no RSTB pulse, so the reset values are assumed.
    fix: Hold RSTB low for 1 µs once the supply is stable.
  write-lost:
    severity: warning
    source: $pins
    message: Chip select ended while E was high, so nothing was latched.
    fix: Lower E first, and then change the chip selects.
  floating-input/sampled:
    severity: error
    source: $pins
    message: The chip sampled its pins while {$floating} had no defined level.
    fix: Drive RS and R/W before E rises, and the data before it falls.
  floating-input/strobe:
    severity: error
    source: $pins
    message: An access may have begun, because {$floating} had no defined level.
    fix: Drive E and the chip selects, or pull them to their idle levels.
  unknown-instruction:
    severity: error
    source: $instructions
    message: "Not in this chip's instruction table, and so ignored: {$unknown}."
    fix: Check that RS is high for data, and which controller the module has. An ST7920 module looks much the same.
  column-wrapped:
    severity: warning
    source: $addressing
    message: Y wrapped to 0 and access went on in the same page, {page}. Neither the page nor the chip changes by itself.
    fix: After 64 bytes, select the next chip or set the next page.
  address-never-set:
    severity: note
    source: $reset; $addressing
    message: RAM was used before both the page and the Y address were set. Reset sets neither, so 0 is assumed.
    fix: Send b8 40 to each chip before its first data.

  voltage-range/vout:
    severity: warning
    assumed-severity: note
    source: $dc
    at: end
    when: (VOUT < LCD_MIN or VOUT > LCD_MAX) and VOUT <= LCD_ABSOLUTE
    assumes: { vout: VOUT < LCD_MIN }
    message: The LCD supply, VDD - VEE, is {VOUT} V, outside {LCD_MIN} to {LCD_MAX} V.
    fix: Change VEE.
  voltage-range/lcd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: VOUT > LCD_ABSOLUTE
    message: The LCD supply, VDD - VEE, is {VOUT} V, past the absolute maximum of {LCD_ABSOLUTE} V.
    fix: Bring VEE nearer to VDD.
  bias-order:
    severity: error
    source: $absolute-maximum
    at: always
    when: V0 > VOUT
    assumes: { v0: 1 }
    message: The ladder spans {V0} V but the supply only {VOUT} V, which puts V5 below VEE.
    fix: Feed the ladder from VEE, and give its voltage with the setting v0.
  oscillator-range:
    severity: warning
    source: $clock-range
    reading: The S6B0107 takes 50 to 600 kHz, and the S6B0108 needs 100 to 800 kHz of it. We ask for both.
    at: end
    when: fosc < OSC_MIN_HZ or fosc > OSC_MAX_HZ
    message: The oscillator runs at {fosc / 1000} kHz, outside {OSC_MIN_HZ / 1000} to {OSC_MAX_HZ / 1000} kHz.
    fix: Change its resistor or capacitor. 430 kHz gives 70 frames a second.

  display-off/off: { source: $on-off, fix: Send 3f to each chip. }
  display-off/power-save: null
  oscillator-off: null
  power-off: { source: $circuit, fix: "Connect the contrast trimmer to VEE, and give its voltage with the setting v0." }
  uninitialised-ram:
    source: $ram-map
    fix: Write all eight pages of each chip. If the glass is smaller than the module, say so with glass-seg and glass-com.
  uninitialised-ram/beside-glass: { source: $ram-map }
  blank-picture: { source: $ram-map, fix: Write picture data with RS high. }
  black-picture: { source: $ram-map, fix: "Check the data, in which 1 is on." }
  faint-picture: { source: $circuit, fix: "Turn the contrast trimmer until the ladder spans {glass_v0} V." }
  dark-picture: { source: $circuit, fix: "Turn the contrast trimmer until the ladder spans {glass_v0} V." }
  rows-without-glass: { source: $waveforms, fix: "If the picture is shifted or cut, check the start line." }
  glass-not-scanned: null

not-modelled:
  select-times: That tASU and tAH hold for the chip selects too. A pulse counts while the select and E overlap.
  inner-signals: >-
    The pins between the two chips and their timing. Each S6B0108 has three selects, and we show the one that the module
    brings out.
  other-wirings: Duties other than 1/64, PCLK2 low, a slave S6B0107, and other ladders.
  supply-dynamics: The converter that some modules have for VEE, and the load on the ladder.
