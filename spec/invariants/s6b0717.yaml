format: 1
extends: [mono.yaml, regulator.yaml]

invariants:
  bias-order:
    let:
      powered: MS and (display_on or not entire)
      N: if DUTY then 8 - 2 * bias_code else 6 - bias_code
  column-end:
    let: { wraps_round: 0 }
  db-released:
    let: { deselected: CS1B or not CS2 }
  status-byte:
    let: { expected: 96 - 64 * adc - 32 * display_on }
  converter-output:
    let: { powered: MS, input: vdd, multiple: boost }
  regulator-output:
    let: { powered: MS, steps: 162, percent_per_degree: -0.05 }
  no-dc:
    let: { balanced: MS }
  frame-rate:
    source: Table 21
    let:
      line_hz: if MS and CLS then fosc / (if DUTY then 3 else 5) else fcl
      expected: if display_on or not entire then line_hz / (if DUTY then COM_PINS + 1 else 34) else 0
  picture-shows-ram:
    let:
      picture_rows: if DUTY then COM_PINS else 33
      driven_pin: if DUTY or com <= 16 then com else if com >= 38 then com - 21 else 99
      nth_line: if shl then picture_rows - 1 - driven_pin else driven_pin
      icons_on: 1
      lit: display_on

  inversion-interval:
    source: Table 21
    after: [picture]
    when: frame_hz > 0 and MS
    holds: near(lines_per_inversion, if DUTY then COM_PINS + 1 else 34)

  compound-power-save:
    source: Figure 30
    holds: power_save == (display_on < entire)

  static-indicator:
    source: Set Static Indicator State; Power Save
    when: not indicator or indicator_state == 0 or indicator_state == 3
    holds: FRS == (if indicator then M ^ (indicator_state == 3) else M and not power_save)

stimulus:
  corners:
    power-save: [send display-on-off d=0, send entire-display e=1]
    blinking: [send indicator-on s=2, wait 300ms, send indicator-off, wait 30ms]
    staged-power-up:
      [send power-control c=1 r=0 f=0, send power-control c=1 r=1 f=0, wait 1ms, send power-control c=1 r=1 f=1]
