# Why the picture that stays on the glass is blank, faint, black or partly missing. It reads only what every chip has, so
# any spec can extend it. Set `meant_to_show` if the chip can turn its display off, and put its own bytes in each `fix`.
format: 1

wires:
  meant_to_show: not power_save
  has_levels: V0 > 0 and V1 > 0

rules:
  display-off/off:
    severity: note
    at: end
    when: not meant_to_show and not power_save
    message: The input ends with the display off, so the glass is blank.
    fix: Turn the display on.
  display-off/power-save:
    severity: note
    at: end
    when: power_save
    message: The input ends in power save, so every output is at VSS and the glass is blank.
    fix: Release power save.
  oscillator-off:
    severity: warning
    at: end
    when: meant_to_show and frame_hz == 0
    message: The display is on but has no clock, so nothing is scanned and the glass is blank.
    fix: Start the oscillator, or give the chip a clock.
  power-off:
    severity: warning
    at: end
    when: meant_to_show and not has_levels
    message: The display is on but has no drive voltages (V0 {V0} V, V1 {V1} V), so the glass is blank.
    fix: Start the LCD supply.
  uninitialised-ram:
    severity: warning
    at: end
    when: undefined_pixels > 0 and (written_width < 32 or written_height < 16)
    message: The picture has {undefined_pixels} pixels from RAM that was never written, on {$undefined_pixels}. They power up as noise.
    fix: Clear all of the RAM that is shown. If the glass is smaller than the chip, say so with glass-seg and glass-com.
  uninitialised-ram/beside-glass:
    severity: note
    at: end
    when: undefined_pixels > 0 and written_width >= 32 and written_height >= 16
    message: >-
      A full rectangle of {written_width} x {written_height} pixels was written, and is taken for the glass. The other
      {undefined_pixels} pixels that the chip drives were never written.
    fix: If the glass is larger, clear all of it. Give its pins with glass-seg and glass-com to have that checked.
  blank-picture:
    severity: note
    at: end
    when: meant_to_show and has_levels and darkest == 0
    message: The glass is driven, but no pixel on it is on.
    fix: Write picture data to rows that are scanned, and check the start line.
  faint-picture:
    severity: warning
    at: end
    when: glass_v0 > V0 and on_shade < 0.75
    message: V0 is {V0} V but the glass is made for {glass_v0} V, so black pixels reach only {round(on_shade * 100)}% of their shade.
    fix: "{$contrast}"
  dark-picture:
    severity: warning
    at: end
    when: off_shade > 0.25
    message: V0 is {V0} V but the glass is made for {glass_v0} V, so white pixels turn {round(off_shade * 100)}% black.
    fix: "{$contrast}"
  rows-without-glass:
    severity: note
    at: end
    when: rows_without_glass > 0
    message: The scan spends {rows_without_glass} lines on {$rows_without_glass}, where there is no glass. Those RAM rows are not seen.
    fix: If the picture is shifted or cut, move the scan onto the glass.
  glass-not-scanned:
    severity: warning
    at: end
    when: glass_rows_not_scanned > 0
    message: The scan misses {glass_rows_not_scanned} rows of the glass, on {$glass_rows_not_scanned}. They stay blank.
    fix: Move the scan onto the glass.
  black-picture:
    severity: note
    at: end
    when: lightest > 0 and lightest == darkest and undefined_pixels * 2 <= scanned_pixels
    message: Every scanned pixel is on, at the same level.
    fix: Choose the normal display mode, and check the data.
