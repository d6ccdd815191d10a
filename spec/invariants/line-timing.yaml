# When the display side may change. A family gives the `let` names that are left open here.
format: 1
optional: true
extends: [line-picture.yaml]

invariants:
  line-steps-as-cl-falls:
    source: $waveforms
    after: [scan-step]
    holds: if past(CL) and not CL then line == (if past(line) + 1 >= lines then 0 else past(line) + 1) else unchanged(line)

  outputs-wait-for-cl:
    source: $waveforms
    after: [scan-step]
    let: { pulses_end: 0 }
    when: not past(CL) or CL
    holds:
      - unchanged(M) and unchanged(FR)
      - unchanged(COM(0)) and unchanged(COM(1)) and unchanged(COM(COM_PINS - 1))
      - pulses_end or unchanged(SEG(0)) and unchanged(SEG(1)) and unchanged(SEG(COLUMNS - 1))

  fr-toggles-once-a-frame:
    source: $waveforms
    after: [scan-step]
    holds: (FR != past(FR)) == (line < past(line))

  start-line-holds-for-a-frame:
    source: $line-counter
    after: [scan-step]
    when: line != past(line)
    holds: row == (if line == 0 then start_line % ROWS else (past(row) + 1) % ROWS)

  scroll-waits-for-the-frame:
    source: $line-counter
    after: [set-start-line]
    when: unchanged(line)
    holds: unchanged(row)

  write-waits-for-the-latch:
    source: $waveforms
    after: [data-write]
    for: { n: COLUMNS }
    when: unchanged(line) and unchanged(tick) and unchanged(CL)
    holds: unchanged(SEG(n))

stimulus:
  corners:
    mid-frame: [send set-start-line s=21]
