# What must hold on every chip. These restate the datasheets in terms of registers, settings and outputs,
# and avoid the wires that compute the behaviour, so a slip in one of the two shows as a disagreement.
# A family gives the `let` names that are left open here.
format: 1

invariants:
  bias-order:
    source: $ladder
    when: follower and powered
    holds:
      - V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4 and V4 >= 0
      - near(V1, V0 - V0 / N) and near(V2, V0 - 2 * V0 / N)
      - near(V3 * N, 2 * V0) and near(V4 * N, V0)

  external-ladder:
    source: $power-combinations
    when: not follower and not power_save
    holds: V1 == v1 and V2 == v2 and V3 == v3 and V4 == v4

  column-lock:
    source: Column Address Circuit
    after: [data-write, data-read]
    when: past(column) >= COLUMNS * COLUMN_BYTES
    holds: [unchanged(column), unchanged(ram)]

  column-steps:
    source: Column Address Circuit
    after: [data-write]
    when: past(column) < COLUMNS * COLUMN_BYTES - 1
    holds: column == past(column) + 1

  read-steps:
    source: Read Display Data; Set Modify-Read
    after: [data-read]
    when: past(column) < COLUMNS * COLUMN_BYTES - 1
    holds: column == past(column) + 1 - modify_read

  column-end:
    source: Column Address Circuit; Write Display Data
    after: [data-write]
    when: past(column) == COLUMNS * COLUMN_BYTES - 1
    holds: column == (if wraps_round then 0 else COLUMNS * COLUMN_BYTES)

  page-stays:
    source: Page Address Circuit
    after: [data-write, data-read, status-read]
    holds: unchanged(page)

  write-lands:
    source: Display Data RAM; Column Address Circuit
    after: [data-write]
    let:
      at: past(column)
      part: at % COLUMN_BYTES
      place: if adc then (COLUMNS - 1) * COLUMN_BYTES - (at - part) + part else at
    when: at < COLUMNS * COLUMN_BYTES and (page * 8 < ROWS or page == ICON_PAGE)
    holds: if page == ICON_PAGE then ram[ROWS >> 3, place] == byte & 1 else ram[page, place] == byte

  missing-page-drops:
    source: Page Address Circuit
    after: [data-write]
    when: page * 8 >= ROWS and page != ICON_PAGE
    holds: unchanged(ram)

  reads-leave-ram:
    source: Read Display Data; Read Status
    after: [data-read, status-read]
    holds: unchanged(ram)

  read-gives-holder:
    source: Data Transfer
    after: [data-read]
    holds: byte == (if past(holder_defined) then past(holder) else -1)

  status-disturbs-nothing:
    source: Read Status
    after: [status-read]
    holds: unchanged(column) and unchanged(holder) and unchanged(holder_defined) and unchanged(pending)

  status-byte:
    source: Read Status
    after: [status-read]
    holds: byte == expected

  db-released:
    source: Chip Select Input
    when: deselected
    holds: not db_driven

  one-com-selected:
    source: LCD Driver Circuit
    when: not power_save
    holds: count(n, COM_PINS + 1, COM(n) == 'V0' or COM(n) == 'VSS') == 1

  com-levels:
    source: $output-levels
    for: { n: COM_PINS + 1 }
    when: not power_save
    holds: if M then COM(n) == 'VSS' or COM(n) == 'V1' else COM(n) == 'V0' or COM(n) == 'V4'

  seg-levels:
    source: $output-levels
    for: { n: COLUMNS }
    when: not power_save
    holds: if M then SEG(n) == 'V0' or SEG(n) == 'V2' else SEG(n) == 'VSS' or SEG(n) == 'V3'

  display-off-blanks:
    source: Display ON / OFF
    for: { n: COLUMNS }
    when: not display_on and not power_save
    holds: SEG(n) == 'V2' or SEG(n) == 'V3'

  power-save-outputs:
    source: $output-levels
    when: power_save
    holds:
      - count(n, COLUMNS, SEG(n) != 'VSS') == 0
      - count(n, COM_PINS + 1, COM(n) != 'VSS') == 0

  rms-formula:
    source: $output-levels; $ladder
    after: [picture]
    for: { com: COM_PINS + 1, seg: COLUMNS }
    let:
      step: V0 - V1
      when_selected: share(com, seg) * V0 * V0 + (1 - share(com, seg)) * (V0 - 2 * step) * (V0 - 2 * step)
      mean_square: if scanned(com) then (when_selected + (lines - 1) * step * step) / lines else step * step
    # A slave takes its levels from the board, and the formula is only for a ladder with even steps.
    when: frame_hz > 0 and follower and V1 > 0 and near(V4, V0 - V1) and near(V4, V1 - V2) and near(V3, 2 * V4)
    holds: near(rms(com, seg), sqrt(mean_square))

  no-dc:
    source: Display Timing Generator Circuit
    after: [picture]
    for: { com: COM_PINS + 1, seg: COLUMNS }
    when: frame_hz > 0 and follower and V1 > 0 and balanced
    holds: near(dc(com, seg), 0)

  frame-rate:
    source: Display Timing Generator Circuit
    after: [picture]
    holds: abs(frame_hz - expected) < 0.01

  # Works back from each COM pin to the RAM row that it should show.
  picture-shows-ram:
    source: Display Data RAM; Line Address Circuit; LCD Driver Circuit
    after: [picture]
    for: { com: COM_PINS + 1, seg: COLUMNS }
    let:
      ram_row: (max(nth_line, 0) + start_line) % ROWS
      in_page: if com == COM_PINS then ROWS >> 3 else ram_row >> 3
      bit: if com == COM_PINS then 0 else ram_row % 8
      has_line: if com == COM_PINS then icons_on else nth_line >= 0 and nth_line < picture_rows
    when: frame_hz > 0 and V0 > 0 and V1 > 0
    holds:
      - scanned(com) == has_line
      - near(share(com, seg), if has_line and lit then darkness else 0)

stimulus:
  page: set-page
  column: [set-column-high, set-column-low]
  modify-read: [set-modify-read, reset-modify-read]
  corners:
    light-up: [send power-control c=1 r=1 f=1, send display-on-off d=1]
    highest-page: [send set-page p=15]
    last-column:
      - send set-column-high y={(COLUMNS - 1) >> 4}
      - send set-column-low y={(COLUMNS - 1) & 15}
    past-the-end:
      - send set-column-high y={(COLUMNS - 1) >> 4}
      - send set-column-low y={(COLUMNS - 1) & 15}
      - data 81
      - data 42
      - data 24
      - read 1
    read-past-the-end:
      - send set-column-high y={(COLUMNS - 1) >> 4}
      - send set-column-low y={(COLUMNS - 1) & 15}
      - read 1
      - read 3
