# The invariants of the chips of parts/cog-132.yaml. A chip gives the `let` names that are left open here.
format: 1
extends: [mono.yaml, line-timing.yaml, effects-controller.yaml]

# From each datasheet's table of the two resets, which all agree.
effects:
  resets:
    reset-pulse: { ratio_code: 4, bias_code: 0 }
    reset: { ratio_code: 4, shl: 0 }
  changes:
    nop: []

invariants:
  bias-order:
    let:
      powered: display_on or not entire
      N: if duty_code == 0 then 9 - 2 * bias_code else if duty_code == 2 then 6 - bias_code else 8 - 2 * bias_code
  external-ladder: null
  db-released:
    let: { deselected: CS1B }
  one-com-selected: { when: display_on }
  com-levels: { when: display_on }
  seg-levels: { when: display_on }
  display-off-blanks: null
  power-save-outputs: { when: not display_on }
  rms-formula: { when: frame_hz > 0 and display_on and V1 > 0 }
  no-dc:
    let: { balanced: 1 }
  picture-shows-ram:
    let:
      picture_rows: pick(duty_code, 64, 48, 32, 54)
      last_of_first_half: pick(duty_code, 31, 23, 15, 26)
      pads_left_out: pick(duty_code, 0, 16, 32, 10)
      driven_pin: if com <= last_of_first_half then com else if com > last_of_first_half + pads_left_out then com - pads_left_out else 99
      nth_line: if shl then picture_rows - 1 - driven_pin else driven_pin
      icons_on: 1
      lit: display_on

  follower-off:
    source: $power-combinations
    when: not follower
    holds: V1 == 0 and V2 == 0 and V3 == 0 and V4 == 0

  compound-power-save:
    source: Power Save
    holds: power_save == (display_on < entire)

  power-save-supplies:
    source: Power Save
    when: power_save
    holds: VOUT == 0 and V0 == 0 and V1 == 0

  inversion-interval:
    source: $waveforms
    after: [picture]
    when: frame_hz > 0
    holds: near(lines_per_inversion, pick(duty_code, 65, 49, 33, 55))

stimulus:
  corners:
    power-save: [send display-on-off d=0, send entire-display e=1]
    every-switch: [cmd a1 a3 a5 a7 af c8 2f b3 45 03 e0 f8 01]
    two-frames: [send display-on-off d=1, wait 30ms]
