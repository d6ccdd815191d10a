format: 1
optional: true
extends: [line-inversion.yaml]

invariants:
  outputs-wait-for-cl:
    let: { pulses_end: 1 } # A gray pulse ends inside its line.

stimulus:
  corners:
    write-to-the-line:
      [send set-frc-pwm f=0 p=3, send display-on-off d=1, send set-page p=0, data ff, data ff]
