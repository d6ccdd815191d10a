# Data beside the glass, on the chips with one byte to a column.
format: 1
extends: [set-up-rules.yaml]

examples:
  columns-start-late:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 03\ndata 0f*8\nexpect finding=column-offset" # SEG3..10
  columns-start-early:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 01\ndata 0f*8\nexpect finding=column-offset" # SEG1..8
  columns-short-at-first:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 03\ndata 0f*7\nexpect no-finding=column-offset" # SEG3..9
  columns-short-at-last:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 02\ndata 0f*7\nexpect no-finding=column-offset" # SEG2..8
  columns-spare-at-first:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 01\ndata 0f*9\nexpect no-finding=column-offset" # SEG1..9
  columns-spare-at-last:
    source: Column Address Circuit
    script: "set glass-seg=2..9\nreset\ncmd ab 2f af 10 02\ndata 0f*9\nexpect no-finding=column-offset" # SEG2..10

  mirrored-on-unknown-glass:
    source: Column Address Circuit
    script: |
      reset
      cmd ab 2f af a1
      data 0f*31
      cmd b1 10 00
      data 0f*31
      expect no-finding=column-offset # 31 x 16
      data 0f*1
      cmd b0 11 0f
      data 0f*1
      expect finding=column-offset # 32 x 16
      cmd a0 10 00 b0
      data 0f*132
      cmd a1 10 00 b1
      data 0f*132
      expect no-finding=column-offset # Every column is written.
  mirrored-with-all-modes:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1 a3 a7 c8\ndata 0f*32\ncmd b1 10 00\ndata 0f*32\ncmd e0\nexpect finding=column-offset"
  mirrored-on-one-page:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1\ndata 0f*32\nexpect no-finding=column-offset"
  mirrored-with-an-offset:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1 10 01\ndata 0f*32\ncmd b1 10 01\ndata 0f*32\nexpect no-finding=column-offset"
  last-columns-not-mirrored:
    source: Column Address Circuit
    script: |
      reset
      cmd ab 2f af a1
      data 0f*64
      cmd b1 10 00
      data 0f*64
      cmd a0 15 0f # Column 95 is among those written.
      data 0f*1
      expect no-finding=column-offset
