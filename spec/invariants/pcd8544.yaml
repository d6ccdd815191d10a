format: 1
extends: [fixed-duty.yaml]

invariants:
  bias-order: { when: not power_down, let: { middle_steps: 7 - bias_code } }
  one-com-selected: { when: not power_down }
  com-levels: { when: not power_down, let: { segs_high: M } }
  seg-levels: { when: not power_down, let: { segs_high: M } }
  frame-rate:
    let: { expected: if power_down then 0 else if given(fcl) then fcl / 480 else fosc / 480 }
  picture-shows-ram:
    let:
      stored: ram[com >> 3, seg][com % 8]
      darkness: pick(cat(show_ram, invert), 0, 1, stored, not stored)

  write-lands:
    source: $addressing
    after: [data-write]
    when: past(column) <= 83 and past(page) <= 5
    holds: ram[past(page), past(column)] == byte

  # Both figures number the bytes from 0 to 503, and the count then starts again.
  steps-across:
    source: p. 10, Fig. 6
    after: [data-write]
    when: not vertical and past(column) <= 83 and past(page) <= 5
    holds: column <= 83 and 84 * page + column == (84 * past(page) + past(column) + 1) % 504

  steps-down:
    source: p. 9, Fig. 5
    after: [data-write]
    when: vertical and past(column) <= 83 and past(page) <= 5
    holds: page <= 5 and 6 * column + page == (6 * past(column) + past(page) + 1) % 504

  missing-address-drops:
    source: $addressing
    after: [data-write]
    when: past(column) > 83 or past(page) > 5
    holds: [unchanged(ram), unchanged(column), unchanged(page)]

  generator-output:
    source: $vop; $coefficients
    let:
      wanted: 3.06 + vop * 0.06 - (temp - 25) * pick(temperature_code, 0.001, 0.009, 0.017, 0.024)
    holds: near(V0, if power_down or vop == 0 then v0 else max(wanted, 0)) and VOUT == V0

  power-down-outputs:
    source: $power-down
    when: power_down
    holds:
      - count(n, COLUMNS, SEG(n) != 'VSS') == 0
      - count(n, ROWS, COM(n) != 'VSS') == 0
      - V1 == 0 and V2 == 0 and V3 == 0 and V4 == 0

effects:
  resets:
    reset-pulse:
      { power_down: 1, vertical: 0, extended: 0, show_ram: 0, invert: 0, column: 0, page: 0, temperature_code: 0,
        bias_code: 0, vop: 0 }
  changes:
    every-command: []
    nop: []
    function-set: [power_down, vertical, extended]
    display-control: [show_ram, invert]
    set-y: [page]
    set-x: [column]
    temperature-control: [temperature_code]
    bias-system: [bias_code]
    set-vop: [vop]
    data-write: [ram, column, page]

stimulus:
  page: set-y
  column: [set-x]
  corners:
    light-up: [cmd 21 c0 20 0c]
    inverse: [cmd 21 c0 20 0d]
    two-frames: [cmd 20, wait 29ms]
    end-of-a-bank: [cmd 20 42 d3, data 81, data 42]
    end-of-a-column: [cmd 22 45 87, data 81, data 42]
    last-byte-across: [cmd 20 45 d3, data 81, data 42]
    last-byte-down: [cmd 22 45 d3, data 81, data 42]
    missing-address: [cmd 20 46 80, data 81, cmd 40 d4, data 42]
