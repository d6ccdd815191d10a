# The display side of all five chips: line counter, drivers and the instructions that switch them.
# A family adds the oscillator, CL, M, `rows_scanned`, `lines`, `row_pin`, `power_save` and the SEG data.
format: 1

params:
  COM_PINS: ROWS

registers:
  display_on: { width: 1, reset: 0, shown: true, doc: The display is on, source: Display ON / OFF }
  entire: { width: 1, reset: 0, doc: Every pixel is forced on, source: Entire Display ON / OFF }
  reverse: { width: 1, reset: 0, doc: The picture is inverted, source: Reverse Display ON / OFF }
  shl: { width: 1, reset: 0, doc: The scan runs from the last COM pin to the first, source: SHL Select }
  start_line: { width: 7, reset: 0, soft-reset: true, doc: The RAM row on the first line, source: Line Address Circuit }
  tick: { width: 5, reset: 0, doc: Oscillator cycles into the line, source: Display Timing Generator Circuit }
  line: { width: 8, reset: 0, shown: true, doc: Lines into the frame, source: Line Address Circuit }
  polarity:
    { width: 1, reset: 0, doc: The drive polarity that this chip generates, source: Display Timing Generator Circuit }

wires:
  own_clock: tick * 2 < line_ticks
  last_line: line + 1 >= lines
  icon_line: line >= rows_scanned
  FR:
    is: line == 0
    source: Display Timing Generator Circuit
  row:
    is: (start_line + line) % ROWS
    source: Line Address Circuit
    reading: >-
      The icon line is scanned last and does not scroll. Reverse and entire display act on it, as they sit
      between the RAM and the drivers.
  row_page: if icon_line then PAGES else row >> 3
  row_bit: if icon_line then 0 else row[2:0]
  selected_com: if icon_line then COM_PINS else row_pin
  showing:
    is: display_on
    source: Display ON / OFF
    reading: Display OFF keeps scanning with every segment at its off level. Only power save stops the drivers.

scan:
  divide:
    source: Display Timing Generator Circuit
    on: rise OSC
    do: tick <= if tick + 1 >= line_ticks then 0 else tick + 1
  next-line:
    source: Line Address Circuit
    on: rise CL
    do: line <= if last_line then 0 else line + 1

outputs:
  SEG:
    count: COLUMNS
    source: $output-levels
    level: >-
      if power_save then 'VSS'
      else if lit then (if M then 'V0' else 'VSS')
      else (if M then 'V2' else 'V3')
  COM:
    count: COM_PINS + 1
    source: $output-levels
    data: n == selected_com
    level: >-
      if power_save then 'VSS'
      else if data then (if M then 'VSS' else 'V0')
      else (if M then 'V1' else 'V4')

instructions:
  display-on-off:
    title: Display on or off
    source: $instructions; Display ON / OFF
    bits: [1010 111d]
    do: display_on <= d
  entire-display:
    title: Entire display on or off
    source: $instructions; Entire Display ON / OFF
    bits: [1010 010e]
    do: entire <= e
  reverse-display:
    title: Reverse display on or off
    source: $instructions; Reverse Display ON / OFF
    bits: [1010 011r]
    do: reverse <= r
  select-shl:
    title: SHL select
    source: $instructions; SHL Select
    bits: [1100 sxxx]
    do: shl <= s

not-modelled:
  line-latch: The display data latch. A RAM write reaches the SEG pins at once, not at the next line.
  liquid-crystal: Response time, capacitance, crosstalk and the temperature drift of the glass.
