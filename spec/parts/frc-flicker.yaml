# For the gray chips whose datasheet asks for a faster frame when PWM and FRC are both in use.
format: 1
optional: true
extends: [gray-rules.yaml]

analog:
  slowest_frc_frame: { is: 130, source: $dc }

rules:
  slow-frame:
    fix: >-
      Use an oscillator of at least
      {round(fosc * (if (data_shown & levels_varying) != 0 then slowest_frc_frame else slowest_frame) / frame_hz / 1000 + 0.5)}
      kHz and give it with the setting fosc. Fewer PWM steps or a smaller duty also make the frame faster.
  slow-frame/frc:
    severity: warning
    assumed-severity: note
    source: $dc
    reading: FRC counts as in use when a gray level on the glass has different pulse widths in different frames.
    at: end
    when: showing and frame_hz >= slowest_frame and frame_hz <= slowest_frc_frame and (data_shown & levels_varying) != 0
    assumes: { fosc: 1 }
    message: The picture uses FRC at {frame_hz} Hz, and the datasheet asks for more than {slowest_frc_frame} Hz then.
    fix: Use a faster oscillator and give it with the setting fosc, or give each gray level one width in all its frames.
