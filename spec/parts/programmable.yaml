# The four chips that set duty, COM0, inversion, boost and power save by instruction: all but the S6B0717.
format: 1
extends: [controller.yaml, spi3.yaml]

params:
  DUTY_MIN: 16
  BOOST_RESET: 0

tables:
  RATIO: { values: [2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2], source: $ratios }

registers:
  duty: { width: 8, reset: ROWS, doc: The partial display duty, source: Set Partial Display Duty Ratio }
  com0: { width: 7, reset: 0, doc: The COM pin of the first line, source: Set Initial COM0 Register }
  n_line:
    {
      width: 5,
      reset: 0,
      doc: "Lines between inversions, less 2. 0 is frame inversion",
      source: Set N-line Inversion Register,
    }
  icon: { width: 1, reset: 0, doc: The icon line is scanned, source: ICON Control Register ON / OFF }
  oscillator_on: { width: 1, reset: 0, doc: The oscillator has been started, source: Oscillator ON Start }
  power_save: { width: 1, reset: 0, doc: Power save is on, source: Power Save }
  boost_code: { width: 2, reset: BOOST_RESET, doc: Chooses the boost, source: Select DC-DC Step-up }
  inversion_count: { width: 6, reset: 0, doc: Lines since M last changed, source: Set N-line Inversion Register }

wires:
  CL: { is: own_clock, source: Display Timing Generator Circuit }
  M: { is: polarity, source: Display Timing Generator Circuit }
  lines: rows_scanned + icon
  window_pin: (com0 + line) % COM_PINS
  row_pin:
    is: if shl then COM_PINS - 1 - window_pin else window_pin
    source: LCD Driver Circuit; SHL Select
    reading: >-
      Line i is on pin COM0 + i, wrapping round. SHL mirrors over all the pins, not inside the window.
      Firmware for a compatible part flips its picture in a way that needs this.
  bias: { is: "BIAS[bias_code]", source: Select LCD Bias }
  stages:
    is: if given(boost) then min(boost, stages_asked) else stages_asked
    source: Voltage Converter Circuits
    reading: >-
      The datasheet only calls VOUT invalid when more boost is selected than is wired. We give the wired multiple,
      and a warning.
  vci_in_range: not converting or vci >= VCI_MIN and vci <= vci_max

scan:
  invert:
    source: Set N-line Inversion Register
    on: rise CL
    reading: >-
      M changes every register + 2 lines and counts on across frames. That is what makes a line count that is an
      even multiple of N leave DC on the glass, as the datasheet warns.
    do:
      - if n_line == 0:
          - inversion_count <= 0
          - if last_line: polarity <= not polarity
        else if inversion_count > n_line:
          - inversion_count <= 0
          - polarity <= not polarity
        else: inversion_count <= inversion_count + 1

instructions:
  set-start-line:
    title: Set initial display line register
    source: $instructions; Set Initial Display Line Register
    bits: [0100 00xx, xsss ssss]
    legal: s < ROWS
    do: start_line <= s
  set-com0:
    title: Set initial COM0 register
    source: $instructions; Set Initial COM0 Register
    bits: [0100 01xx, xccc cccc]
    legal: c < COM_PINS
    do: com0 <= c
  set-duty:
    title: Set partial display duty ratio
    source: $instructions; Set Partial Display Duty Ratio
    bits: [0100 10xx, xddd dddd]
    legal: d >= DUTY_MIN and d <= ROWS
    do: duty <= d
  set-n-line:
    title: Set N-line inversion
    source: $instructions; Set N-line Inversion Register
    bits: [0100 11xx, xxxn nnnn]
    do: n_line <= n
  release-n-line:
    title: Release N-line inversion
    source: $instructions; Release N-line Inversion
    bits: [1110 0100]
    do: n_line <= 0
  icon-control:
    title: Icon on or off
    source: $instructions; ICON Control Register ON / OFF
    bits: [1010 001i]
    do: icon <= i
  select-boost:
    title: Select DC-DC step-up
    source: $instructions; Select DC-DC Step-up
    bits: [0110 01dd]
    do: boost_code <= d
  select-bias:
    title: Select LCD bias
    source: $instructions; Select LCD Bias
    bits: [0101 0bbb]
    do: bias_code <= b
  oscillator-on:
    title: Oscillator on
    source: $instructions; Oscillator ON Start
    bits: [1010 1011]
    do: oscillator_on <= 1
  set-power-save:
    title: Set power save mode
    source: $instructions; Power Save
    bits: [1010 100p]
  release-power-save:
    title: Release power save mode
    source: $instructions; Power Save
    bits: [1110 0001]
    reading: Power save changes no other register, so release brings back what ran before.
    do: power_save <= 0
  nop:
    title: No operation
    source: $instructions
    bits: [1110 0011]

contrast:
  knobs: [select-boost, select-ratio, set-volume]

rules:
  window-wraps:
    severity: warning
    source: Set Initial COM0 Register
    at: end
    when: com0 + rows_scanned > COM_PINS
    message: COM0 is {com0} and {rows_scanned} rows are scanned, which runs past the {COM_PINS} COM pins and wraps round.
    fix: Set COM0 to at most {COM_PINS - rows_scanned}, or scan at most {COM_PINS - com0} rows.
  dc-bias:
    severity: warning
    source: Set N-line Inversion Register
    at: end
    when: n_line != 0 and lines % (2 * (n_line + 2)) == 0
    message: The frame's {lines} lines are an even multiple of the {n_line + 2}-line inversion, so each row always sees one polarity. DC harms the glass.
    fix: Choose another N, or send e4 for frame inversion.
  boost-not-wired:
    severity: warning
    source: Voltage Converter Circuits
    at: end
    when: converting and stages < stages_asked
    message: The boost is set to x{stages_asked}, but only x{stages} is wired.
    fix: Select the boost that the board has capacitors for.
