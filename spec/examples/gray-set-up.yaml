# Data beside the glass, on the chips with two bytes to a column.
format: 1
extends: [set-up-rules.yaml, divider-rules.yaml]

examples:
  columns-start-late:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 03\ndata 0f*16\nexpect finding=column-offset" # SEG3..10
  columns-start-early:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 01\ndata 0f*16\nexpect finding=column-offset" # SEG1..8
  columns-short-at-first:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 03\ndata 0f*14\nexpect no-finding=column-offset" # SEG3..9
  columns-short-at-last:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 02\ndata 0f*14\nexpect no-finding=column-offset" # SEG2..8
  columns-spare-at-first:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 01\ndata 0f*18\nexpect no-finding=column-offset" # SEG1..9
  columns-spare-at-last:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 02\ndata 0f*18\nexpect no-finding=column-offset" # SEG2..10

  mirrored-on-unknown-glass:
    source: Column Address Circuit
    script: |
      reset
      cmd ab 2f af a1
      data 0f*62
      cmd b1 10 00
      data 0f*62
      expect no-finding=column-offset # 31 x 16
      data 0f*2
      cmd b0 11 0f
      data 0f*2
      expect finding=column-offset # 32 x 16
      cmd a0 10 00 b0
      data 0f*264
      cmd a1 10 00 b1
      data 0f*264
      expect no-finding=column-offset # Every column is written.
  mirrored-on-one-page:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1\ndata 0f*64\nexpect no-finding=column-offset"
  mirrored-with-an-offset:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1 10 01\ndata 0f*64\ncmd b1 10 01\ndata 0f*64\nexpect no-finding=column-offset"
  last-columns-not-mirrored:
    source: Column Address Circuit
    script: |
      reset
      cmd ab 2f af a1
      data 0f*128
      cmd b1 10 00
      data 0f*128
      cmd a0 15 0f # Column 95 is among those written.
      data 0f*2
      expect no-finding=column-offset

  power-save-is-one-note:
    source: Power Save
    script: "reset\ncmd a9\nexpect finding=display-off/power-save no-finding=display-off/off"
