# Flicker and DC on the four-gray chips, where a gray level can differ from frame to frame. It adds to gray.yaml.
format: 1
optional: true
extends: [programmable-rules.yaml]

wires:
  white_varies: white_12[3:0] != white_12[7:4] or white_12[3:0] != white_34[3:0] or not three_frc and white_12 != white_34
  light_varies: light_12[3:0] != light_12[7:4] or light_12[3:0] != light_34[3:0] or not three_frc and light_12 != light_34
  dark_varies: dark_12[3:0] != dark_12[7:4] or dark_12[3:0] != dark_34[3:0] or not three_frc and dark_12 != dark_34
  black_varies: black_12[3:0] != black_12[7:4] or black_12[3:0] != black_34[3:0] or not three_frc and black_12 != black_34
  levels_varying: cat(black_varies, dark_varies, light_varies, white_varies)

rules:
  slow-frame:
    fix: >-
      Use an oscillator of at least {round(fosc * slowest_frame / frame_hz / 1000 + 0.5)} kHz and give it with the setting
      fosc. Fewer PWM steps or a smaller duty also make the frame faster.
  glass-not-scanned:
    fix: >-
      Move the scan onto the glass with the duty, COM0 and SHL settings. A larger duty slows the frame in proportion,
      and it needs at least {slowest_frame} Hz.
  glass-dc:
    message: >-
      Some pixels carry {round(glass_dc * 1000)} mV of DC, which ages the glass. The figure rests on our reading that M and
      the FRC frames each count on at their own pace, so that a frame with a wider pulse can keep one polarity.
    fix: Give each gray level the same total width in odd and in even frames, or use 3 FRC. Check N and any external ladder too.
