# What the datasheets of the chips of parts/cog-132.yaml say alike.
format: 1
extends: [controller.yaml, pins-cs1b.yaml, cog-132-rules.yaml, cog-132-modes.yaml]

examples:
  # These give the board's own supplies, which the chips do not take.
  external-ladder: null
  equal-levels: null
  v1-above-v0: null
  v2-above-v1: null
  v3-above-v2: null
  v4-above-v3: null
  no-top-level: null

  blank-and-black:
    script: |
      set glass-seg=0,1 glass-com=0..8
      reset
      cmd 2f
      data 00*4
      expect finding=display-off no-finding=blank-picture no-finding=uninitialised-ram
      cmd af # COM8 shows the second page.
      expect no-finding=display-off finding=uninitialised-ram panel[7][0]=0 panel[8][0]=null
      cmd b1 10 00
      data 00*4
      expect no-finding=uninitialised-ram finding=blank-picture no-finding=black-picture
      cmd 10 00
      data 01
      expect no-finding=blank-picture no-finding=power-off

  all-three-stages-are-needed:
    source: Power Control
    script: "reset\ncmd af"
    commands:
      2b: V0=0 finding=power-off
      2d: V0=0 finding=power-off
      2e: V1=0 finding=power-off
      2f: no-finding=power-off

  start-line-and-nop:
    source: $instructions
    script: reset
    commands:
      "55": start_line=21
      6a: start_line=42
      7f: start_line=63
      e3: start_line=63 no-finding=unknown-instruction

  column-address:
    source: Set Column Address
    script: reset
    commands:
      15 0a: column=0x5a
      "05": column=0x55
      "12": column=0x25
      18 03: column=131

  column-that-does-not-exist:
    source: Column Address Circuit
    script: |
      reset
      cmd 18 03
      data 11
      expect ram[0][131]=0x11 no-finding=address-out-of-range
      cmd 18 04
      data 22
      expect column=132 ram[0][0]=null finding=address-out-of-range

  missing-page:
    source: Set Page Address
    script: |
      bus 8080
      reset
      cmd b8
      data ff fe
      cmd 00
      read 2
      expect read=1 ram[8][1]=0 no-finding=address-out-of-range
      cmd b9 00
      read 2
      expect read=null
      data 01
      expect ram[8][2]=null finding=address-out-of-range

  both-resets:
    source: Reset Circuit
    script: |
      reset
      cmd 45 c8 27 a3 e2
      expect start_line=0 shl=0 ratio_code=4 bias=7
      cmd 45 27
      reset
      expect start_line=0 ratio_code=4 bias=9

  one-bit-pixels:
    source: Reverse Display ON / OFF; Entire Display ON / OFF
    script: "reset\ncmd 2f b1\ndata 05 80"
    commands:
      af: panel[8][0]=1 panel[9][0]=0 panel[10][0]=1 panel[15][1]=1 panel[8][2]=null
      a7: panel[8][0]=0 panel[9][0]=1
      a5: panel[8][0]=1 panel[9][0]=1 panel[8][2]=1
      ae a4: panel[9][0]=0 panel[8][2]=0

  mirrored-and-scrolled:
    source: $com-map; Line Address Circuit
    script: |
      reset
      cmd 2f af a1 b3
      data 10 00 # Line 1Ch of column 0
      cmd b8 00
      data 01 00
    commands:
      "40": panel[28][131]=1 panel[27][131]=0 panel[28][130]=0 panel[64][131]=1 panel[64][130]=0
      5c: panel[0][131]=1 panel[63][131]=0 panel[64][131]=1
      c8: panel[63][131]=1 panel[0][131]=0 panel[64][131]=1

  power-save:
    source: Power Save
    script: "reset\ncmd 2f af"
    commands:
      ae a5: power_save=1 VOUT=0 V0=0 V1=0 frameHz=0 finding=display-off
      a4 af: power_save=0 no-finding=power-off no-finding=display-off

  coldest: { source: $absolute-maximum, script: "set temp=-30\nexpect no-finding=temperature-range" }
  hottest: { source: $absolute-maximum, script: "set temp=85\nexpect no-finding=temperature-range" }
  too-cold: { source: $absolute-maximum, script: "set temp=-30.1\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=85.1\nexpect finding=temperature-range" }
