# The invariants of the four-gray chips.
format: 1
extends: [programmable.yaml, regulator.yaml]

invariants:
  column-end:
    let: { wraps_round: column_end != 'lock' }
  db-released:
    let: { deselected: CSB }
  status-byte:
    let: { expected: 2 + 64 * display_on }
  converter-output:
    let:
      powered: 1
      input: vci
      multiple: if given(boost) and boost < boost_code + 3 then boost else boost_code + 3
  regulator-output:
    let: { powered: 1, steps: 210 }

  column-instructions-clear-y0:
    source: Set Column Address
    after: [set-column-high, set-column-low]
    holds: column % 2 == 0 and column < 256

  no-dc:
    let:
      flat_palette: >-
        white_12 == white_34 and white_12 % 17 == 0 and light_12 == light_34 and light_12 % 17 == 0 and
        dark_12 == dark_34 and dark_12 % 17 == 0 and black_12 == black_34 and black_12 % 17 == 0
      balanced: inverts_evenly and (three_frc or flat_palette)

  frame-rate:
    source: $frame-rate
    let:
      pwm: if pwm_code < 2 then 9 else 6 + 3 * pwm_code
      expected: if oscillator_on and not power_save then fosc / (2 * pwm * (duty + icon)) else 0

  picture-shows-ram:
    let:
      picture_rows: duty
      level: if entire then 3 else (2 * ram[in_page, seg * 2][bit] + ram[in_page, seg * 2 + 1][bit]) ^ (3 * reverse)
      early: pick(level, white_12, light_12, dark_12, black_12)
      late: pick(level, white_34, light_34, dark_34, black_34)
      pwm: if pwm_code < 2 then 9 else 6 + 3 * pwm_code
      too_wide: if palette_overflow == 'off' then 0 else pwm
      first: if early % 16 > pwm then too_wide else early % 16
      second: if early >> 4 > pwm then too_wide else early >> 4
      third: if late % 16 > pwm then too_wide else late % 16
      fourth: if late >> 4 > pwm then too_wide else late >> 4
      darkness: if three_frc then (first + second + third) / (3 * pwm) else (first + second + third + fourth) / (4 * pwm)

stimulus:
  corners:
    icon-page: [send icon-control i=1, data ff]
    three-frames: [send oscillator-on, send set-duty d=16, send set-frc-pwm f=1 p=0, wait 6ms]
