# The rules of glass-rules.yaml in the words of the five chips, and one on their bias.
format: 1
extends: [glass-rules.yaml]

wires:
  meant_to_show: showing and not power_save

analog:
  on_off_ratio: sqrt((bias * bias + lines - 1) / ((bias - 2) * (bias - 2) + lines - 1))
  best_on_off_ratio: sqrt((sqrt(lines) + 1) / (sqrt(lines) - 1))

rules:
  display-off/off: { source: Display ON / OFF, fix: Send af. }
  display-off/power-save: { source: Power Save, fix: Send e1 to release power save. }
  oscillator-off: { source: Oscillator, fix: Send ab to start the oscillator. }
  power-off:
    source: $power-combinations
    message: The display is on but has no drive voltages (VC={converter} VR={regulator} VF={follower}, V0 {V0} V, V1 {V1} V), so the glass is blank.
    fix: Send 2c, 2e and 2f to start the supplies, or give the board's own with the settings vout and v0..v4.
  uninitialised-ram: { source: Display Data RAM }
  uninitialised-ram/beside-glass: { source: Display Data RAM }
  blank-picture: { source: Display Data RAM }
  black-picture:
    source: Entire Display ON / OFF; Reverse Display ON / OFF
    message: Every scanned pixel is on, at the same level (entire display {entire}, reverse {reverse}).
    fix: Send a4 and a6 for a normal display, and check the data.
  weak-bias:
    severity: note
    source: $ladder
    at: end
    when: meant_to_show and following and on_off_ratio - 1 < 0.75 * (best_on_off_ratio - 1)
    message: Bias 1/{bias} at {lines} lines puts on pixels only {(on_off_ratio - 1) * 100}% above off ones, where {(best_on_off_ratio - 1) * 100}% is possible.
    fix: Choose the bias nearest to 1/{sqrt(lines) + 1}, and set V0 again.
  faint-picture: { source: Voltage Regulator Circuits }
  dark-picture: { source: Voltage Regulator Circuits }
  rows-without-glass:
    source: LCD Driver Circuit
    fix: If the picture is shifted or cut, move the scan onto the glass with the duty, COM0 and SHL settings.
  glass-not-scanned:
    source: LCD Driver Circuit
    fix: Move the scan onto the glass with the duty, COM0 and SHL settings.
