# The 132 x 65 chips for mounting on glass, which share one pad layout: the ST7567 and the UC1701.
# They make all their own voltages and clocks. A chip adds its straps, `duty_code`, `status`, `wraps`, the oscillator,
# the table RATIO and its ratings.
format: 1
extends: [controller.yaml, mono.yaml, line-timing.yaml, strobe-rules.yaml]

params:
  COLUMNS: 132
  COLUMN_BITS: 8
  ROWS: 64
  SELECT_LATCHES: 0
  RESET_TIME_NS: null
  VOLUME_DIVISOR: 162
  RATIO_RESET: 4
  BIAS_RESET: 0
  TEMP_MIN: -30
  TEMP_MAX: 85

tables:
  DUTY_ROWS: { values: [64, 48, 32, 54], source: $duties }
  BIAS: { values: [9, 7, 8, 6, 6, 5, 8, 6], source: Select LCD Bias }

settings:
  vci: { doc: "The analog supply, on VDD2 and VDD3" }
  boost: null
  vout: null
  v0: null
  v1: null
  v2: null
  v3: null
  v4: null

pins:
  DB: { printed-as: D, doc: The data bus. On the serial bus D7 is the data and D6 is the clock }

ram:
  reading: >-
    RAM is undefined at power-up and neither reset touches it. The icon row is page 8. It keeps D0 only and reads back
    with the other bits 0, as the RAM map shows no cells for them.

registers:
  adc: { doc: MX - column 0 is the last SEG pin }
  adc_written: { doc: MX at the last RAM write }
  shl: { soft-reset: true, doc: MY - the first row of the picture is on the last COM pin }
  start_line: { width: 6 }
  frame_start_line: { width: 6 }
  tick: { width: 1 }
  line: { width: 7 }
  bias_code: { width: 1 }

wires:
  selected: { is: not CS1B, source: Chip Select Input }
  select_unknown: unknown(CS1B)
  page_exists: { is: page <= ICON_PAGE }
  power_save:
    is: entire and not display_on
    source: Power Save
    reading: The chip is in power save whenever the display is off and all pixels are on, in either order.
  showing: { reading: null }
  rows_scanned: { is: "DUTY_ROWS[duty_code]", source: $duties }
  lines: rows_scanned + 1
  line_ticks: 2
  own_clock: tick
  scan_index: if shl then rows_scanned - 1 - line else line
  row_pin:
    is: if scan_index * 2 < rows_scanned then scan_index else scan_index + COM_PINS - rows_scanned
    source: $com-map
    reading: >-
      A shorter duty leaves out the middle COM pads. Here each pad keeps the number that it has at 1/65 duty, so a glass
      for 1/33 duty is glass-com=0..15,48..63.
  CL: { is: own_clock, source: $waveforms }
  M: { is: polarity, source: $waveforms }
  bias: { is: "BIAS[cat(duty_code, bias_code)]", source: Select LCD Bias }
  vci_in_range: not converting or vci >= VCI_MIN and vci <= VCI_MAX
  vout_in_range: null

analog:
  on_off_ratio: null
  best_on_off_ratio: null
  VOUT:
    is: if converting then boosted else 0
  V0:
    is: if regulating then min(v0_asked, v0_ceiling) else 0
  V1: { is: if following then V0 * (bias - 1) / bias else 0 }
  V2: { is: if following then V0 * (bias - 2) / bias else 0 }
  V3: { is: if following then V0 * 2 / bias else 0 }
  V4: { is: if following then V0 / bias else 0 }

processes:
  reset-ends:
    do:
      - ready_at <= now + reset_time
      - reset_seen <= 1

buses:
  "8080":
    processes:
      write:
        reading: Only the rising edge of /WR latches, since the datasheet names no other.
  "6800":
    processes:
      cycle-ends:
        reading: Only the falling edge of E latches, since the datasheet names no other.

scan:
  divide: { do: tick <= not tick }
  next-frame:
    source: $waveforms
    do:
      - if last_line: polarity <= not polarity

outputs:
  SEG:
    let:
      lit: data
    level: >-
      if not display_on then 'VSS'
      else if lit then (if M then 'V0' else 'VSS')
      else (if M then 'V2' else 'V3')
  COM:
    level: >-
      if not display_on then 'VSS'
      else if data then (if M then 'VSS' else 'V0')
      else (if M then 'V1' else 'V4')

instructions:
  set-column-high:
    bits: [0001 yyyy]
  set-start-line:
    title: Set start line
    source: $instructions; Initial Display Line
    bits: [01ss ssss]
    do: start_line <= s
  select-bias:
    title: Bias select
    source: $instructions; Select LCD Bias
    bits: [1010 001b]
    do: bias_code <= b
  set-volume:
    source: $instructions; Set Electronic Volume
    reading: The table prints the top two bits of the second byte as 0, and gives no other value a meaning. They are ignored.
  nop:
    title: No operation
    source: $instructions; NOP
    bits: [1110 0011]

rules:
  busy:
    fix: Raise the reset pin and wait {time(reset_time)} before the first write.
  adc-changed:
    message: MX changed after the last RAM write. It only acts on writes, so the picture is not mirrored.
    fix: Send a0 or a1 first, or write RAM again.
  display-off/power-save: { fix: Send a4 and af to leave power save. }
  power-off:
    message: The display is on but has no drive voltages (booster {converter}, regulator {regulator}, follower {follower}), so the glass is blank.
    fix: Send 2f to start all three.
  voltage-range/vci:
    message: VDD2 is {vci} V, outside {VCI_MIN} to {VCI_MAX} V.
    when: not vci_in_range and vci <= VDD_ABSOLUTE
    fix: Change the analog supply, and give it with the setting vci.
  voltage-range/vci-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: given(vci) and vci > VDD_ABSOLUTE
    message: VDD2 is {vci} V, past the absolute maximum of {VDD_ABSOLUTE} V.
    fix: Lower the analog supply.
  voltage-range/vout: null # There is no such pin.
  bias-order: null # The board supplies no level.
  oscillator-off: null # The clock runs whenever the display is on.
  weak-bias: null # Both biases suit each duty.

not-modelled:
  external-supplies: Drive voltages from the board, which the datasheet does not describe. A stage that is off gives 0 V.
  latch-order: >-
    When a display instruction shows. Here inverse display and all pixels on show from the next line, and display on or
    off at once.
  scan-changes: When a new COM direction takes hold. Here the selected COM pin moves at once, even inside a line.
