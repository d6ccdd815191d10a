# When the display side moves, as the datasheets' waveforms draw it. It adds to display.yaml, whose plainer scan steps
# on the rise of CL and pulses FR. That one stays for the specs that are built on it.
format: 1
optional: true

cites:
  waveforms: Display Timing Generator Circuit
  line-counter: Line Address Circuit

registers:
  frame_parity: { width: 1, reset: 0, doc: Changes once a frame, source: $waveforms }
  frame_start_line: { width: 8, reset: 0, doc: The start line when this frame began, source: $line-counter }

wires:
  own_clock: tick * 2 >= line_ticks
  FR: { is: frame_parity, source: $waveforms }
  row: { is: (frame_start_line + line) % ROWS }

scan:
  next-line:
    on: fall CL
  next-frame: # A family says what it does.
    on: fall CL
  begin-frame:
    source: $line-counter
    on: fall CL
    do:
      - if last_line:
          - frame_parity <= not frame_parity
          - frame_start_line <= start_line

outputs:
  SEG:
    latch: next-line

not-modelled:
  line-latch: null
  latch-order: >-
    Which instructions act ahead of the display data latch. The text does not say. Here reverse and entire display
    show from the next line, and display on or off, power save and any palette show at once.
  scan-changes: >-
    When a new scan direction or size takes hold. The text does not say. Here the selected COM pin moves at once, even
    inside a line.
