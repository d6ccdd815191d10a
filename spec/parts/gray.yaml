# The four-gray chips: KS0741, S6B1741 and S6B0729. Two RAM bytes a column, shown by PWM and FRC.
format: 1
extends: [programmable.yaml, external-divider.yaml]

params:
  COLUMN_BYTES: 2
  COLUMN_BITS: 9
  PAGE_BITS: 5
  ICON_PAGE: 16
  # From the DC characteristics and the absolute maximum ratings.
  VDD_MIN: 1.8
  VDD_MAX: 3.3
  VDD_ABSOLUTE: 7.0
  VCI_MIN: 1.8
  VOUT_MIN: 5.4
  VOUT_MAX: 15.0
  V0_MIN: 4.0
  V0_MAX: 15.0
  LCD_ABSOLUTE: 17.0
  TEMP_MIN: -40
  TEMP_MAX: 85

tables:
  PWM_STEPS: { values: [9, 9, 12, 15], source: Set PWM & FRC Mode }

settings:
  fosc:
    default: 195840
    unit: Hz
    min: 0
    max: 1e7
    doc: The oscillator
    reading: A resistor on the board sets it. The default gives the typical 85 Hz at 1/128 duty and 9 PWM.
  column-end:
    choices: [wrap, lock]
    default: wrap
    doc: What the column counter does after the last column
    reading: >-
      The Column Address Circuit section has the counter lock, and Write Display Data has it wrap to 0.
      The KS0741's revision 1.1 added the sentence on wrapping, so as the later word it is the default.
  palette-overflow:
    choices: ["off", full]
    default: "off"
    doc: What a palette entry above the PWM count shows
    reading: >-
      The PWM tables give such an entry no pulse, so the reset palette shows nothing at 9 PWM. One commercial
      driver only works if it is black instead.

pins:
  CSB: { kind: input, role: select, active: 0, doc: "Chip select, active low", source: $bus-pins }

registers:
  run_left:
    reading: The Reset instruction's list has the data length too. It is already 0 whenever an instruction can arrive.
  three_frc: { width: 1, reset: 0, soft-reset: true, doc: "3 FRC frames, not 4", source: Set PWM & FRC Mode }
  pwm_code: { width: 2, reset: 0, soft-reset: true, doc: Chooses the PWM steps, source: Set PWM & FRC Mode }
  white_12:
    { width: 8, reset: 0x00, soft-reset: true, doc: White in frames 1 and 2, source: Set Gray Scale Mode & Register }
  white_34:
    { width: 8, reset: 0x00, soft-reset: true, doc: White in frames 3 and 4, source: Set Gray Scale Mode & Register }
  light_12:
    {
      width: 8,
      reset: 0x00,
      soft-reset: true,
      doc: Light gray in frames 1 and 2,
      source: Set Gray Scale Mode & Register,
    }
  light_34:
    {
      width: 8,
      reset: 0x00,
      soft-reset: true,
      doc: Light gray in frames 3 and 4,
      source: Set Gray Scale Mode & Register,
    }
  dark_12:
    {
      width: 8,
      reset: 0xff,
      soft-reset: true,
      doc: Dark gray in frames 1 and 2,
      source: Set Gray Scale Mode & Register,
    }
  dark_34:
    {
      width: 8,
      reset: 0xff,
      soft-reset: true,
      doc: Dark gray in frames 3 and 4,
      source: Set Gray Scale Mode & Register,
    }
  black_12:
    { width: 8, reset: 0xff, soft-reset: true, doc: Black in frames 1 and 2, source: Set Gray Scale Mode & Register }
  black_34:
    { width: 8, reset: 0xff, soft-reset: true, doc: Black in frames 3 and 4, source: Set Gray Scale Mode & Register }
  frc_frame: { width: 2, reset: 0, doc: Frames into the FRC cycle, source: Set PWM & FRC Mode }

wires:
  selected: { is: not CSB, source: Chip Select Input }
  select_unknown: unknown(CSB)
  status:
    is: cat(busy, display_on, busy, 0b00010)
    source: Read Status
    reading: RES is DB5, as the table draws it, though one sentence says DB4.
  wraps: { is: column_end == 'wrap', source: Column Address Circuit; Write Display Data }
  ram_column:
    is: if adc then (COLUMNS - 1 - column[7:1]) * 2 + column[0] else column
    source: Column Address Circuit
    reading: The first byte of a column holds the high bits of its gray levels. ADC keeps the two in that order.
  rows_scanned:
    is: duty
    source: Set Partial Display Duty Ratio
    reading: The icon line comes on top of the duty, as in the table, where 16 gives 1/17 with the icon on.
  stages_asked: { is: 3 + boost_code, source: Select DC-DC Step-up }
  pwm_steps: { is: "PWM_STEPS[pwm_code]", source: Set PWM & FRC Mode }
  line_ticks:
    is: 2 * pwm_steps
    source: $frame-rate
    reading: >-
      The oscillator is fixed by its resistor, so the frame rate is fOSC / (2 x PWM x lines), with the icon line
      counted.
  white_over: white_12[3:0] > pwm_steps or white_12[7:4] > pwm_steps or white_34[3:0] > pwm_steps or not three_frc and white_34[7:4] > pwm_steps
  light_over: light_12[3:0] > pwm_steps or light_12[7:4] > pwm_steps or light_34[3:0] > pwm_steps or not three_frc and light_34[7:4] > pwm_steps
  dark_over: dark_12[3:0] > pwm_steps or dark_12[7:4] > pwm_steps or dark_34[3:0] > pwm_steps or not three_frc and dark_34[7:4] > pwm_steps
  black_over: black_12[3:0] > pwm_steps or black_12[7:4] > pwm_steps or black_34[3:0] > pwm_steps or not three_frc and black_34[7:4] > pwm_steps
  levels_over: cat(black_over, dark_over, light_over, white_over)

oscillator:
  source: Oscillator
  hz: if oscillator_on and not power_save then fosc else 0

scan:
  next-frame:
    source: Set PWM & FRC Mode
    on: rise CL
    do:
      - if last_line: frc_frame <= if three_frc and frc_frame == 2 then 0 else frc_frame + 1

outputs:
  SEG:
    reading: >-
      Reverse turns gray level n into 3 - n, and entire display turns it into 3. Both act ahead of the palette,
      because their tables name gray levels and not pulse widths.
    let:
      stored: cat(ram[row_page, 2 * n][row_bit], ram[row_page, 2 * n + 1][row_bit])
      palette: pick(data, cat(white_34, white_12), cat(light_34, light_12), cat(dark_34, dark_12), cat(black_34, black_12))
      pulse: (palette >> frc_frame * 4)[3:0]
      lit: showing and (tick >> 1) < pulse and (pulse <= pwm_steps or palette_overflow == 'full')
    data: if entire then 3 else if reverse then 3 - stored else stored
    defined: entire or not showing or written(row_page, 2 * n) and written(row_page, 2 * n + 1)

instructions:
  icon-control:
    reading: >-
      ICON=1 is the only way to the icon page, which the page register shows as 16. ICON=0 leaves the page alone,
      as the datasheet does not say that it changes.
    do:
      - icon <= i
      - if i: page <= ICON_PAGE
  set-column-high:
    title: Set column address MSB
    source: $instructions; Set Column Address
    bits: [0001 0yyy]
    reading: >-
      Either column instruction also clears Y0, so the next byte is the first of a pair. A counter that is locked
      past column 127 keeps no bits, as it has run over to 0.
    do: set_column(cat(y, column[4:1], 0b0))
  set-column-low:
    title: Set column address LSB
    source: $instructions; Set Column Address
    bits: [0000 yyyy]
    do: set_column(cat(column[7:5], y, 0b0))
  set-power-save:
    reading: The table calls P=0 normal mode, so a8 releases power save just as e1 does.
    do: power_save <= p
  set-frc-pwm:
    title: Set FRC and PWM mode
    source: $instructions; Set PWM & FRC Mode
    bits: [1001 0fpp]
    do:
      - three_frc <= f
      - pwm_code <= p
  set-white:
    title: Set white mode and pulse widths
    source: $instructions; Set Gray Scale Mode & Register
    bits: [1000 100h, wwww wwww]
    do: { if h: white_34 <= w, else: white_12 <= w }
  set-light-gray:
    title: Set light gray mode and pulse widths
    source: $instructions; Set Gray Scale Mode & Register
    bits: [1000 101h, wwww wwww]
    do: { if h: light_34 <= w, else: light_12 <= w }
  set-dark-gray:
    title: Set dark gray mode and pulse widths
    source: $instructions; Set Gray Scale Mode & Register
    bits: [1000 110h, wwww wwww]
    do: { if h: dark_34 <= w, else: dark_12 <= w }
  set-black:
    title: Set black mode and pulse widths
    source: $instructions; Set Gray Scale Mode & Register
    bits: [1000 111h, wwww wwww]
    do: { if h: black_34 <= w, else: black_12 <= w }

timing:
  serial:
    source: Serial Interface Characteristics
    buses: [spi4, spi3]
    vdd: [1.8, 2.7]
    reading: The chip select hold of "1/2 tCYS" is half the table's minimum cycle, not half the cycle in use.
    limits:
      clock-cycle: [tCYS, 111, 58.8]
      clock-high: [tWHS, 60, 30]
      clock-low: [tWLS, 60, 30]
      address-setup: [tASS, 60, 30]
      address-hold: [tAHS, 60, 30]
      data-setup: [tDSS, 60, 30]
      data-hold: [tDHS, 60, 30]
      select-setup: [tCSS, 60, 30]
      select-hold: [tCHS, 55.5, 29.4]
  "8080":
    source: Read / Write Characteristics (8080-series MPU)
    buses: ["8080"]
    vdd: [1.8, 2.7]
    limits:
      address-setup: [tAS80, 0, 0]
      address-hold: [tAH80, 0, 0]
      write-cycle: [tCY80, 150, 100]
      read-cycle: [tCY80, 330, 166]
      write-pulse: [tPWL, 60, 40]
      write-gap: [tPWH, 60, 40]
      read-pulse: [tPWL, 60, 40]
      read-gap: [tPWH, 60, 40]
      data-setup: [tDS80, 40, 30]
      data-hold: [tDH80, 10, 5]
      access: [tACC80, 15, 15]
      output-hold: [tOD80, 10, 10]
      output-disable: [tOD80, 50, 50]
  "6800":
    source: Read / Write Characteristics (6800-series Microprocessor)
    buses: ["6800"]
    vdd: [1.8, 2.7]
    limits:
      address-setup: [tAS68, 0, 0]
      address-hold: [tAH68, 0, 0]
      write-cycle: [tCY68, 150, 100]
      read-cycle: [tCY68, 330, 166]
      write-pulse: [tEWH, 60, 40]
      write-gap: [tEWL, 60, 40]
      read-pulse: [tEWH, 60, 40]
      read-gap: [tEWL, 60, 40]
      data-setup: [tDS68, 40, 30]
      data-hold: [tDH68, 10, 5]
      access: [tACC68, 15, 15]
      output-hold: [tOD68, 10, 10]
      output-disable: [tOD68, 50, 50]
  reset:
    source: Reset Input Timing
    vdd: [1.8]
    limits:
      reset-pulse: [tRW, 1000]
      reset-time: [tR, RESET_TIME_NS]

rules:
  address-out-of-range/column:
    assumes: { column-end: column == PAGE_BYTES }
  column-wrapped:
    assumes: { column-end: 1 }
  palette-above-pwm:
    severity: warning
    source: Set Gray Scale Mode & Register
    at: end
    when: showing and (data_shown & levels_over) != 0
    assumes: { palette-overflow: 1 }
    message: The picture uses a gray level whose pulse width is above the {pwm_steps} PWM steps. The datasheet gives such a level no pulse, which is white.
    fix: Set the palette with 88..8f to widths of at most {pwm_steps}, or send 93 for 15 PWM. That slows the frame to {frame_hz * pwm_steps / 15} Hz, unless the oscillator is made faster.
  blank-picture:
    when: meant_to_show and has_levels and darkest == 0 and (data_shown & levels_over) == 0
    fix: Write picture data to rows that are scanned, and check the start line and the palette.
  faint-palette:
    severity: note
    source: Set Gray Scale Mode & Register
    at: end
    when: darkest > 0 and darkest < 0.3
    message: The darkest pixel is driven for only {round(darkest * 100)}% of its time, so the picture is faint.
    fix: Use the darker gray levels, or give them wider pulses with 88..8f.

not-modelled:
  oscillator-resistor: The resistor on OSC1. Give the frequency with the setting fosc.
