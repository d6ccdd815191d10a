format: 1
extends: [mono.yaml, line-picture.yaml, regulator.yaml]

invariants:
  bias-order:
    let:
      powered: MS and (display_on or not entire)
      N: if SEL3 or SEL1 then 8 - 2 * bias_code else if SEL2 then 6 - bias_code else 9 - 2 * bias_code
  read-steps:
    when: past(column) < 0x83 and not past(busy) # The reset time outlasts a short wait.
  column-end:
    holds: column == 0x83
  db-released:
    let: { deselected: CS1B or not CS2 }
  status-byte:
    when: not past(busy)
    let: { expected: 32 + 64 * adc - 32 * display_on }
  one-com-selected: { when: RESETB and not power_save }
  com-levels: { when: RESETB and not power_save }
  seg-levels: { when: RESETB and not power_save }
  display-off-blanks: { when: RESETB and not display_on and not power_save }
  power-save-outputs: { source: $output-levels; Reset Circuit, when: power_save or not RESETB }
  converter-output:
    let:
      powered: MS
      input: vci
      instructed: pick(boost_code, 4, 5, 0, 6)
      multiple: if given(boost) and boost < instructed then boost else instructed
  regulator-output:
    source: Voltage Regulator Circuits
    let:
      powered: MS
      steps: 162
      reference: 2.1 - 0.00105 * (temp - 25)
      divider: if given(ra) then (ra + rb) / ra else 3 + ratio_code / 2
  no-dc:
    let: { balanced: MS }
  frame-rate:
    source: $frame-rate
    let:
      divisor: if SEL3 then 212 else pick(cat(SEL2, SEL1), 260, 196, 264, 220)
      own_hz: if given(fosc) then fosc else if SEL3 or SEL1 then 30000 else 20000
      # A slave with CLS high expects its master's CL, which is divided already.
      clock_hz: if not CLS then fcl else if MS then own_hz else fcl * (if divisor == 264 then 8 else 4)
      expected: if RESETB and (display_on or not entire) then clock_hz / divisor else 0
  picture-shows-ram:
    let:
      picture_rows: if SEL3 then 52 else pick(cat(SEL2, SEL1), 64, 48, 32, 54)
      nth_line: if shl then picture_rows - 1 - com else com
      icons_on: 1
      lit: display_on
  line-shows-ram: { when: line != past(line) and showing and not power_save and RESETB }

  inversion-interval:
    source: $waveforms
    after: [picture]
    when: frame_hz > 0 and MS
    holds: near(lines_per_inversion, if SEL3 then 53 else pick(cat(SEL2, SEL1), 65, 49, 33, 55))

  line-steps-as-cl-rises:
    source: $waveforms
    after: [scan-step]
    when: CLS and RESETB
    holds: if CL and not past(CL) then line == (if past(line) + 1 >= lines then 0 else past(line) + 1) else unchanged(line)

  outputs-wait-for-cl:
    source: $waveforms
    after: [scan-step]
    when: past(CL) or not CL
    holds:
      - unchanged(M) and unchanged(COM(0)) and unchanged(COM(1)) and unchanged(COM(63))
      - unchanged(SEG(0)) and unchanged(SEG(1)) and unchanged(SEG(131))

  fr-toggles-once-a-frame:
    source: $waveforms
    after: [scan-step]
    when: MS
    holds: (M != past(M)) == (line < past(line))

  write-waits-for-the-latch:
    source: p. 28, The Display Data Latch Circuit
    after: [data-write]
    for: { n: COLUMNS }
    when: unchanged(line) and unchanged(tick) and unchanged(CL)
    holds: unchanged(SEG(n))

  topped-only-at-the-last-column:
    source: Set Column Address
    when: topped
    holds: column == 0x83

  reset-holds-pins-high:
    source: Reset Circuit
    when: not RESETB and MS and CLS
    holds: CL and M and FRS and DOF

  compound-power-save:
    source: Power Save
    holds: power_save == (display_on < entire)

  static-indicator:
    source: Set Static Indicator State; Power Save
    when: not indicator or indicator_state == 0 or indicator_state == 3
    holds: FRS == (if indicator then M ^ (indicator_state == 3) else M and not power_save)

stimulus:
  corners:
    power-save: [send display-on-off d=0, send entire-display e=1]
    blinking: [send indicator-on s=2, wait 300ms, send indicator-off, wait 30ms]
    missing-column: [send set-column-high y=8, send set-column-low y=4, data 81, read 1]
    held-in-reset: [pin RESETB=0, wait 100us, pin RESETB=1, wait 3us]
