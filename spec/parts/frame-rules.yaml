# Flicker and DC, which a still picture does not show. A chip sets `slowest_frame`.
format: 1
optional: true

analog:
  slowest_frame: { is: 70, source: $dc }

rules:
  slow-frame:
    severity: warning
    assumed-severity: note
    source: $dc
    at: end
    when: showing and frame_hz > 0 and frame_hz < slowest_frame
    assumes: { fosc: 1 }
    message: The frame rate is {frame_hz} Hz, under the datasheet's least of {slowest_frame} Hz, so the glass may flicker.
    fix: Make the clock at least {slowest_frame / frame_hz} times as fast, and give it with the setting fosc.
  glass-dc:
    severity: note
    source: Display Timing Generator Circuit
    at: end
    when: glass_dc > 0.1
    message: >-
      Some pixels carry {round(glass_dc * 1000)} mV of DC, which ages the glass. The figure rests on our reading that M
      inverts at its own steady pace, in step with nothing else.
    fix: Check that V0 - V1, V1 - V2, V3 - V4 and V4 are equal, and that each row is selected in both polarities.
