format: 1
extends: [gray-rules.yaml]

examples:
  frc-needs-a-faster-frame:
    source: $dc
    script: "set v0=9 fosc=150k\nreset\ncmd ab 29 a5 af 8e 99 8f 99 48 41\nexpect no-finding=slow-frame"
    commands:
      8e 98: frameHz=128.21 finding=slow-frame
      48 40: frameHz=130.21 no-finding=slow-frame
  frc-flickers-only-when-shown:
    source: $dc
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2 fosc=149750\nreset\ncmd 48 40 ab 8a 01\ndata 00 ff"
    commands:
      ae: no-finding=slow-frame
      af: frameHz=129.99 finding=slow-frame
  flicker-in-every-mode:
    source: $dc
    script: "reset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f 8e 98 8f 99 48 50 97\nexpect finding=slow-frame"

  slow-frame-is-said-once:
    source: $dc
    script: "set v0=10 v1=8 fosc=20k\nreset\ndata 00 00\ncmd af ab 88 4d\nexpect finding=slow-frame no-finding=slow-frame/frc"
