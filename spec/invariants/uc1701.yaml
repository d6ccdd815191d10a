format: 1
extends: [cog-132.yaml]

# From the registers' defaults on pages 10 and 11, where APC0 is 90h, and the command table.
effects:
  resets:
    reset-pulse: { temperature_code: 1, wrap_column: 0, wrap_page: 0 }
    reset: { temperature_code: 1, wrap_column: 0, wrap_page: 0, saved_column: 0 }
  changes:
    data-write: [ram, column, page, holder_defined, wrapped, ram_used, adc_written]
    data-read: [column, page, holder, holder_defined, reading, out_byte, out_defined, wrapped, holder_wrapped]
    advanced-control: [temperature_code, wrap_column, wrap_page]
    indicator-off: []
    indicator-on: []
    select-boost: []
    maker-control: []

invariants:
  line-shows-ram:
    let: { turn: driven_pin } # MY mirrors the RAM's rows, and not the scan.
  column-end:
    source: $advanced; Set Modify-Read
    let: { wraps_round: wrap_column > modify_read }
  modify-read-ends:
    holds: not modify_read and column == past(saved_column)
  page-stays:
    source: $advanced
    after: [data-write, data-read]
    let:
      steps: wrap_page and past(column) == 131 and column == 0 and past(page) <= 8
    holds: page == (if steps then (past(page) + 1) % 9 else past(page))
  write-lands:
    let: { into: past(page) }
    when: at < 132 and into <= 8
    holds: ram[into, place] == (if into == 8 then byte & 1 else byte)
  read-steps:
    when: past(column) < 131 and not past(busy)
  status-byte:
    when: not past(busy)
    let: { expected: 64 * adc + 32 * display_on }
  frame-rate:
    source: $dc
    let:
      expected: if not display_on then 0 else if DT2 then (if DT1 then 136 else 76) else if DT1 then 153 else 77

  start-line-holds-for-a-frame:
    let:
      first: if shl then start_line + pick(duty_code, 64, 48, 32, 54) - 1 else start_line
      next: if shl then past(row) + 63 else past(row) + 1
    when: line != past(line) and line < pick(duty_code, 64, 48, 32, 54) # The icon line has no RAM row.
    holds: row == (if line == 0 then first else next) % 64

  com-order-is-fixed:
    source: p. 29, Row Mapping
    when: display_on and line < 16
    holds: COM(line % 16) == 'V0' or COM(line % 16) == 'VSS'

  regulator-output:
    source: $vref
    let:
      percent_per_degree: if temperature_code then -0.11 else -0.05
      wanted: RATIO[ratio_code] * (99 + volume) / 162 * 1.68 * (100 + (temp - 25) * percent_per_degree) / 100
    when: not power_save
    holds: near(V0, if converter and regulator then wanted else 0) and VOUT == V0

stimulus:
  corners:
    column-wraps: [cmd fa 92 18 03, data 81, data 42, cmd 18 03, read 3]
    page-steps: [cmd fa 93 b7 18 03, data 81, cmd 18 03, data 42, cmd b9 18 03, data 24]
