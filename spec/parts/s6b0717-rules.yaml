# The checks that the S6B0717 alone needs.
format: 1
optional: true
extends: [strobe-rules.yaml, supply-rules.yaml, frame-rules.yaml]

registers:
  stage_off_at: { width: time, doc: When a supply stage last went off, source: Figure 34 }

wires:
  stages_on: cat(converter, regulator, follower)
  next_stages_on: if regulator then stages_on & 0b101 else if follower then 0b100 else 0b000

analog:
  ladder_limit: { is: LCD_ABSOLUTE, reading: "The table has no row for V1..V4, so they take that of the LCD supply." }
  slowest_frame: { is: "CL_MIN_HZ[DUTY] / lines" }
  power_off_wait: if follower then 50ms else 1ms

instructions:
  power-control:
    do:
      - stage_supplies(c, r, f)
      - if converter and supplies_run and (c < converter or r < regulator or f < follower):
          - stage_off_at <= now
          - if display_on or cat(c, r, f) != next_stages_on: report power-sequence/off-order
            else if not regulator and now - stage_off_at < power_off_wait and stage_off_at > 0: report power-sequence/off-rushed

rules:
  power-sequence/off-order:
    severity: warning
    source: Figure 34
    message: The supplies were not switched off after the display and one at a time, in the order VR, VF, VC.
    fix: Send ae, then 2d, wait 50 ms, send 2c, wait 1 ms, then send 28.
  power-sequence/off-rushed:
    severity: warning
    source: Figure 34
    reading: The figure's waits have come loose from its boxes. We take them in their printed order, 50 ms and then 1 ms.
    message: A supply stage went off {time(now - stage_off_at)} after the one before. It needs {time(power_off_wait)}.
    fix: Wait 50 ms after 2d, and 1 ms after 2c.
  bias-order:
    # This chip is never in power save with the display on.
    when: (display_on or board_gives_ladder) and not (V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4)
  slow-frame:
    assumes: { fosc: MS and CLS }
    fix: Make the oscillator, or the clock on CL, at least {slowest_frame / frame_hz} times as fast.
