# Why the picture that stays on the glass is blank, faint, black or partly missing.
format: 1

wires:
  meant_to_show: showing and not power_save
  has_levels: V0 > 0 and V1 > 0

analog:
  on_off_ratio: sqrt((bias * bias + lines - 1) / ((bias - 2) * (bias - 2) + lines - 1))
  best_on_off_ratio: sqrt((sqrt(lines) + 1) / (sqrt(lines) - 1))

rules:
  display-off/off:
    severity: note
    source: Display ON / OFF
    at: end
    when: not showing and not power_save
    message: The input ends with the display off, so the glass is blank.
    fix: Send af.
  display-off/power-save:
    severity: note
    source: Power Save
    at: end
    when: power_save
    message: The input ends in power save, so every output is at VSS and the glass is blank.
    fix: Send e1 to release power save.
  oscillator-off:
    severity: warning
    source: Oscillator
    at: end
    when: meant_to_show and frame_hz == 0
    message: The display is on but has no clock, so nothing is scanned and the glass is blank.
    fix: Send ab to start the oscillator.
  power-off:
    severity: warning
    source: $power-combinations
    at: end
    when: meant_to_show and not has_levels
    message: The display is on but has no drive voltages (VC={converter} VR={regulator} VF={follower}, V0 {V0} V, V1 {V1} V), so the glass is blank.
    fix: Send 2c, 2e and 2f to start the supplies, or give the board's own with the settings vout and v0..v4.
  uninitialised-ram:
    severity: warning
    source: Display Data RAM
    at: end
    when: undefined_pixels > 0
    message: The picture has {undefined_pixels} pixels from RAM that was never written, on {$undefined_pixels}. They power up as noise.
    fix: Clear all of the RAM that is shown. If the glass is smaller than the chip, say so with glass-seg and glass-com.
  blank-picture:
    severity: note
    source: Display Data RAM
    at: end
    when: meant_to_show and has_levels and frame_hz > 0 and darkest == 0
    message: The glass is driven, but no pixel on it is on.
    fix: Write picture data to rows that are scanned, and check the start line.
  black-picture:
    severity: note
    source: Entire Display ON / OFF; Reverse Display ON / OFF
    at: end
    when: lightest > 0 and lightest == darkest and undefined_pixels * 2 <= scanned_pixels
    message: Every scanned pixel is on, at the same level (entire display {entire}, reverse {reverse}).
    fix: Send a4 and a6 for a normal display, and check the data.
  weak-bias:
    severity: note
    source: $ladder
    at: end
    when: meant_to_show and following and on_off_ratio - 1 < 0.75 * (best_on_off_ratio - 1)
    message: Bias 1/{bias} at {lines} lines puts on pixels only {(on_off_ratio - 1) * 100}% above off ones, where {(best_on_off_ratio - 1) * 100}% is possible.
    fix: Choose the bias nearest to 1/{sqrt(lines) + 1}, and set V0 again.
  faint-picture:
    severity: warning
    source: Voltage Regulator Circuits
    at: end
    when: glass_v0 > V0 and on_shade < 0.75
    message: V0 is {V0} V but the glass is made for {glass_v0} V, so black pixels reach only {round(on_shade * 100)}% of their shade.
    fix: "{$contrast}"
  dark-picture:
    severity: warning
    source: Voltage Regulator Circuits
    at: end
    when: glass_v0 > 0 and off_shade > 0.25
    message: V0 is {V0} V but the glass is made for {glass_v0} V, so white pixels turn {round(off_shade * 100)}% black.
    fix: "{$contrast}"
  rows-without-glass:
    severity: note
    source: LCD Driver Circuit
    at: end
    when: rows_without_glass > 0
    message: The scan spends {rows_without_glass} lines on {$rows_without_glass}, where there is no glass. Those RAM rows are not seen.
    fix: If the picture is shifted or cut, move the scan onto the glass with the duty, COM0 and SHL settings.
  glass-not-scanned:
    severity: warning
    source: LCD Driver Circuit
    at: end
    when: glass_rows_not_scanned > 0
    message: The scan misses {glass_rows_not_scanned} rows of the glass, on {$glass_rows_not_scanned}. They stay blank.
    fix: Move the scan onto the glass with the duty, COM0 and SHL settings.
