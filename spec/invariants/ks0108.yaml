format: 1
extends: [fixed-duty.yaml]

invariants:
  bias-order: { let: { middle_steps: 5 } }
  com-levels: { let: { segs_high: not M } }
  seg-levels: { let: { segs_high: not M } }
  frame-rate:
    let: { expected: fosc / 6144 } # 430 kHz gives 70 Hz.
  picture-shows-ram:
    let:
      ram_row: ((if SHL then com else 63 - com) + start_line) % 64
      darkness: display_on and ram[ram_row >> 3, if ADC then seg else 63 - seg][ram_row % 8]
  line-shows-ram:
    let: { com: if SHL then line else 63 - line }
    # A new start line waits for the next frame, and z-counts-lines checks that.
    when: line != past(line) and RSTB and row == (line + start_line) % 64

  write-waits-for-the-latch: { after: [data-write, display-on-off, set-start-line] }

  reset-blanks-the-segments:
    source: $on-off
    for: { n: COLUMNS }
    when: not RSTB
    holds: SEG(n) == 'V2' or SEG(n) == 'V3'

  write-lands:
    source: $addressing
    after: [data-write]
    holds: ["ram[page, past(column)] == byte", PAGES * COLUMNS == 512]

  column-steps:
    source: $addressing
    after: [data-write, data-read]
    holds: column == (past(column) + 1) % 64 and unchanged(page)

  read-is-one-behind:
    source: $output-register
    after: [data-read]
    holds:
      - byte == (if past(holder_defined) then past(holder) else -1)
      - holder == ram[page, past(column)]
      - unchanged(ram)

  status-byte:
    source: $status
    after: [status-read]
    when: past(now) >= past(ready_at)
    holds: byte == (if display_on then 0x00 else 0x20)

  status-disturbs-nothing:
    source: $output-register
    after: [status-read]
    holds: unchanged(column) and unchanged(holder) and unchanged(holder_defined) and unchanged(ready_at) and unchanged(ram)

  db-released:
    source: S6B0108 p. 17, I/O Buffer
    when: CS1 != SELECT_LEVEL or not E
    holds: not db_driven

  frm-ends-the-frame:
    source: $waveforms
    after: [scan-step]
    holds:
      - (past(FR) and not FR) == (line < past(line))
      - not (FR and CL)

  z-counts-lines:
    source: $pins; $start-line
    after: [scan-step]
    holds: row == (if past(FR) and not FR then start_line else if CL and not past(CL) then (past(row) + 1) % 64 else past(row))

effects:
  resets:
    reset-pulse: { display_on: 0, start_line: 0 }
  changes:
    every-command: [holder_defined]
    display-on-off: [display_on]
    set-address: [column, column_set, wrapped]
    set-page: [page, page_set, wrapped]
    set-start-line: [start_line]
    data-write: [ram, column, holder_defined, wrapped]
    data-read: [column, holder, holder_defined, reading, out_byte, out_defined, wrapped, holder_wrapped]
    status-read: [reading, out_byte, out_defined]

stimulus:
  page: set-page
  column: [set-address]
  corners:
    light-up: [cmd 3f]
    mid-frame: [cmd d5]
    past-the-end: [cmd b8 7f, data 81, data 42]
    read-past-the-end: [cmd b8 7f, read 1, read 3]
    status-when-ready: [cmd 3f, wait 100us, status, cmd 3e, wait 100us, status]
    lit-column-goes-off:
      [cmd b8 40, data ff, cmd b9 40, data ff, cmd ba 40, data ff, cmd bb 40, data ff, cmd bc 40, data ff,
       cmd bd 40, data ff, cmd be 40, data ff, cmd bf 40, data ff, cmd 3f, wait 250us, cmd 3e, cmd 3f,
       wait 250us, pin RSTB=0, wait 2us, pin RSTB=1]
    two-frames: [wait 29ms]
