format: 1
optional: true
extends: [line-timing.yaml]

invariants:
  frame-inversion-follows-fr:
    source: $waveforms
    after: [scan-step]
    when: n_line == 0 and line != past(line)
    holds: M == FR
