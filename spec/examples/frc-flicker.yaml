format: 1
extends: [gray-rules.yaml]

examples:
  frc-needs-a-faster-frame:
    source: $dc
    script: "set v0=9 fosc=150k\nreset\ncmd ab 29 a5 af 8e 99 8f 99 48 41\nexpect no-finding=slow-frame"
    commands:
      8e 98: frameHz=128.21 finding=slow-frame
      48 40: frameHz=130.21 no-finding=slow-frame
