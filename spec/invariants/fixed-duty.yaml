# What holds on a chip with one bit a pixel that scans all its rows, starts a line as CL rises and inverts once a frame.
# A chip gives the `let` names that are left open here, and a `when` for the levels if it has a power save.
format: 1

invariants:
  bias-order:
    source: $ladder
    holds:
      - V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4 and V4 >= 0
      - near(V0 - V1, V4) and near(V1 - V2, V4) and near(V3 - V4, V4)
      - near(V2 - V3, middle_steps * V4)

  one-com-selected:
    source: $waveforms
    holds: count(n, ROWS, COM(n) == 'V0' or COM(n) == 'VSS') == 1

  com-levels:
    source: $output-levels
    for: { n: ROWS }
    holds: if segs_high then COM(n) == 'VSS' or COM(n) == 'V1' else COM(n) == 'V0' or COM(n) == 'V4'

  seg-levels:
    source: $output-levels
    for: { n: COLUMNS }
    holds: if segs_high then SEG(n) == 'V0' or SEG(n) == 'V2' else SEG(n) == 'VSS' or SEG(n) == 'V3'

  line-steps-as-cl-rises:
    source: $waveforms
    after: [scan-step]
    holds: line == (if CL and not past(CL) then (past(line) + 1) % ROWS else past(line))

  cl-is-square:
    source: $waveforms
    after: [scan-step]
    holds: CL == (tick < LINE_TICKS - tick)

  outputs-wait-for-cl:
    source: $waveforms
    after: [scan-step]
    when: past(CL) or not CL
    holds:
      - unchanged(COM(0)) and unchanged(COM(1)) and unchanged(COM(ROWS - 1))
      - unchanged(SEG(0)) and unchanged(SEG(1)) and unchanged(SEG(COLUMNS - 1))

  m-inverts-once-a-frame:
    source: $waveforms
    after: [scan-step]
    holds: (M != past(M)) == (line < past(line))

  write-waits-for-the-latch:
    source: $latch
    after: [data-write]
    for: { n: COLUMNS }
    when: unchanged(line) and unchanged(M)
    holds: unchanged(SEG(n))

  rms-formula:
    source: $output-levels; $ladder
    after: [picture]
    for: { com: ROWS, seg: COLUMNS }
    let:
      step: V0 - V1
      when_selected: V0 - 2 * step * (1 - share(com, seg))
    when: frame_hz > 0 and V1 > 0
    holds: near(rms(com, seg), sqrt((when_selected * when_selected + (ROWS - 1) * step * step) / ROWS))

  no-dc:
    source: $waveforms
    after: [picture]
    for: { com: ROWS, seg: COLUMNS }
    when: frame_hz > 0
    holds: near(dc(com, seg), 0)

  frame-rate:
    source: $clock
    after: [picture]
    holds: abs(frame_hz - expected) < 0.01

  # picture-shows-ram, said again for the one line that is starting, so that it can be proved.
  line-shows-ram:
    source: $ram-map
    after: [scan-step]
    for: { seg: COLUMNS }
    lets-from: picture-shows-ram
    let: { com: line }
    when: line != past(line) and not power_save
    holds:
      - COM(com) == 'V0' or COM(com) == 'VSS'
      - (SEG(seg) == 'V0' or SEG(seg) == 'VSS') == darkness

  picture-shows-ram:
    source: $ram-map
    after: [picture]
    for: { com: ROWS, seg: COLUMNS }
    when: frame_hz > 0 and V1 > 0
    holds: [scanned(com), "near(share(com, seg), darkness)"]
