format: 1
optional: true
extends: [line-inversion.yaml]

invariants:
  outputs-wait-for-cl:
    let: { pulses_end: 1 } # A gray pulse ends inside its line.

  line-shows-ram:
    let: { starts_on: "pick(frc_frame, first, second, third, fourth) > 0" }

  # The line's first step shows which gray level the latch took. This says how long the pulse then lasts.
  pulse-follows-the-palette:
    source: Set Gray Scale Mode & Register
    for: { n: COLUMNS }
    let:
      pwm: if pwm_code < 2 then 9 else 6 + 3 * pwm_code
      white: pick(frc_frame, white_12 % 16, white_12 >> 4, white_34 % 16, white_34 >> 4)
      light: pick(frc_frame, light_12 % 16, light_12 >> 4, light_34 % 16, light_34 >> 4)
      dark: pick(frc_frame, dark_12 % 16, dark_12 >> 4, dark_34 % 16, dark_34 >> 4)
      black: pick(frc_frame, black_12 % 16, black_12 >> 4, black_34 % 16, black_34 >> 4)
      longest: max(white, light, dark, black)
    when: display_on and not power_save
    holds: >-
      if SEG(n) == 'V0' or SEG(n) == 'VSS' then tick < 2 * longest
      else tick >= 2 * min(white, light, dark, black) or longest > pwm

stimulus:
  corners:
    write-to-the-line:
      [send set-frc-pwm f=0 p=3, send display-on-off d=1, send set-page p=0, data ff, data ff]
