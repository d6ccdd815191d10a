format: 1
extends: [cog-132.yaml, uc1701-pins.yaml]

examples:
  command-during-reset:
    script: "reset\ncmd a4\ndata 00\nexpect no-finding=busy\npin RST=0\ncmd af\nexpect display_on=0 finding=busy"
  command-with-no-reset: { script: "cmd af\nexpect display_on=1 no-finding=busy no-finding=error" }
  data-with-no-reset: null
  ignored-for-5-ms:
    source: p. 33, Figure 8
    script: "pin RST=0\nwait 3us\npin RST=1\nwait 4.999ms\ncmd af\nexpect busy=1 display_on=0 finding=busy finding=error"
  doubtful-for-6-ms:
    source: Reset Input Timing
    script: "pin RST=0\nwait 3us\npin RST=1\nwait 5ms\nexpect busy=0\nwait 0.99ms\ncmd af\nexpect display_on=1 finding=busy no-finding=error"
  fine-at-6-ms:
    source: Reset Input Timing
    script: "bus 8080\npin RST=0\nwait 3us\npin RST=1 CS0=0 D=af /WR=0\nwait 6ms\npin /WR=1\nexpect display_on=1 no-finding=busy"
  doubtful-data:
    source: Reset Input Timing
    script: "pin RST=0\nwait 3us\npin RST=1\nwait 5ms\ndata 5a\nexpect ram[0][0]=0x5a finding=busy"

  unknown-opcode:
    commands:
      30 af: finding=unknown-instruction display_on=1 no-finding=error
  test-opcodes:
    commands:
      f0 af: null
      ff: null
      fc af: finding=test-instruction display_on=0 no-finding=unknown-instruction
  maker-control: { source: $instructions, script: "reset\ncmd fb af\nexpect finding=test-instruction display_on=0" }
  commands-that-do-nothing:
    source: $instructions
    script: "reset\ncmd 2f 45"
    commands:
      ac af: display_on=1
      ad 00: start_line=5 V0=8.512
      f8 00: V0=8.512 no-finding=unknown-instruction no-finding=ignored-bits no-finding=error
      ad ae: display_on=1
      f8 ae: display_on=1

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x00
      cmd af
      status
      expect read=0x20
      cmd a1
      status
      expect read=0x60
      pin RST=0
      status
      expect read=0x90

  modify-read:
    script: |
      bus 8080
      reset
      data 11 22 33 44
      cmd 01 e0
      read 2
      expect modify_read=1 read=0x22 column=1
      data 66
      read 2
      expect read=0x33 column=2 ram[0][1]=0x66
      cmd ee
      expect modify_read=0 column=1
      data 77
      cmd ee
      expect column=1

  advanced-control:
    source: $advanced
    script: "reset\nexpect temperature_code=1 wrap_column=0 wrap_page=0"
    commands:
      fa 12: temperature_code=0 wrap_column=1 wrap_page=0
      fa 91: temperature_code=1 wrap_column=0 wrap_page=1
      fa 13 e2: temperature_code=1 wrap_column=0 wrap_page=0 no-finding=operand-out-of-range no-finding=ignored-bits
      fa 03: wrap_column=0 finding=operand-out-of-range
  no-wrap:
    source: $advanced
    script: "reset\ncmd 18 03\ndata 11 22\nexpect ram[0][131]=0x11 ram[0][0]=null finding=address-out-of-range"
  column-wraps:
    source: $advanced
    script: |
      reset
      cmd fa 92 18 03
      data 11
      expect column=0 no-finding=column-wrapped
      data 22
      expect ram[0][0]=0x22 page=0 finding=column-wrapped
  read-wraps:
    source: $advanced; Data Transfer
    script: |
      bus 8080
      reset
      data 5a
      cmd fa 12 18 03
      read 2 # The byte that was fetched after the wrap is not read yet.
      cmd 18 03
      read 2
      expect no-finding=column-wrapped
      read
      expect read=0x5a finding=column-wrapped
      reset
      expect wrapped=0 holder_wrapped=0
  reset-instruction-forgets-a-wrap:
    source: Reset Circuit
    script: "reset\ncmd fa 92 18 03\ndata 11\ncmd e2\ndata 22\nexpect no-finding=column-wrapped"
  page-wraps:
    source: $advanced
    script: |
      reset
      cmd fa 93 b7 18 03
      data 11 01*132 22
      expect ram[7][131]=0x11 ram[8][0]=1 ram[8][131]=1 ram[0][0]=0x22 no-finding=column-wrapped no-finding=error
  no-wrap-in-cursor-update-mode:
    source: Set Modify-Read
    script: "reset\ncmd fa 93 18 03 e0\ndata 11 22\nexpect page=0 ram[1][0]=null finding=address-out-of-range"

  vlcd-table:
    source: $ratios
    script: "reset\ncmd 2e"
    commands:
      20 81 00: V0=3.87±0.01
      20 81 3f: V0=6.33±0.01
      21 81 00: V0=4.51±0.01
      21 81 3f: V0=7.38±0.01
      22 81 00: V0=5.15±0.01
      22 81 3f: V0=8.43±0.01
      23 81 00: V0=5.79±0.01
      23 81 3f: V0=9.48±0.01
      24 81 00: V0=6.43±0.01
      24 81 3f: V0=10.53±0.01
      25 81 00: V0=7.08±0.01
      25 81 3e: V0=11.51±0.01
      26 81 00: V0=7.72±0.01
      26 81 30: V0=11.46±0.01
      27 81 00: V0=8.36±0.01
      27 81 25: V0=11.48±0.01 no-finding=voltage-range supplies_safe=1
      81 26: finding=voltage-range supplies_safe=0
      81 39: V0=13.17±0.01 no-finding=error
      81 3a: finding=error no-finding=warning
  temperature:
    source: $advanced
    script: "set temp=75\nreset\nexpect VREF=1.5876±0.0001"
    commands: { fa 10: VREF=1.638±0.0001 }

  # Each script writes the last RAM row of the first half of the glass, and the first of the second half.
  duty-65:
    source: $com-map; Select LCD Bias; $dc
    script: "reset\ncmd 2f af 81 3f b3\ndata 80 00\ncmd b4 00\ndata 00 01"
    commands:
      a3: VD=1.504
      a2: VD=1.17 V1=9.357 V2=8.188 frameHz=77 panel[31][0]=1 panel[32][1]=1
      c8: panel[32][0]=1 panel[31][1]=1
  duty-49:
    source: $com-map; Select LCD Bias; $dc
    script: "set DT1=1\nreset\ncmd 2f af 81 3f b2\ndata 80 00\ncmd b3 00\ndata 00 01"
    commands:
      a3: VD=1.754
      a2: VD=1.316 frameHz=153 panel[23][0]=1 panel[40][1]=1 panel[24][5]=0 panel[39][5]=0
      c8: panel[40][0]=1 panel[23][1]=1
      "59": panel[63][1]=0 panel[0][1]=null # Page 30 has line 19h on the last row, and line 18h on none.
  duty-33:
    source: $com-map; Select LCD Bias; $dc
    script: "set DT2=1\nreset\ncmd 2f af 81 3f b1\ndata 80 00\ncmd b2 00\ndata 00 01"
    commands:
      a3: VD=2.105
      a2: VD=1.754 frameHz=76 panel[15][0]=1 panel[48][1]=1 panel[16][5]=0 panel[47][5]=0
      c8: panel[48][0]=1 panel[15][1]=1
  duty-55:
    source: $com-map; Select LCD Bias; $dc
    script: "set DT2=1 DT1=1\nreset\ncmd 2f af 81 3f b3\ndata 04 08"
    commands:
      a3: VD=1.754
      a2: VD=1.316 frameHz=136 panel[26][0]=1 panel[37][1]=1 panel[27][5]=0 panel[36][5]=0
      c8: panel[37][0]=1 panel[26][1]=1
  glass-in-the-gap: { source: $com-map, script: "set DT2=1 glass-com=0..16,48..63\ncmd af\nexpect finding=glass-not-scanned" }

  display-off-stops-the-clock:
    source: p. 31, Table 4
    script: "reset\ncmd 2f af"
    commands: { ae: frameHz=0 power_save=0 V0=8.512 finding=display-off }

  sample-power-up:
    source: p. 35, Power-Up
    script: |
      wait 5ms
      cmd fa 93 a0 c0 a2 81 20 2f # The sample leaves out 2f.
      data 01 00*1055 00*132
      cmd af
      expect panel[0][0]=1 panel[1][0]=0 panel[63][131]=0 no-finding=error no-finding=warning

  vd-limits:
    source: $dc
    script: "set DT2=0\nreset\ncmd 2f"
    commands:
      81 0c: VD=0.801 no-finding=voltage-range
      81 0b: VD=0.794 finding=voltage-range finding=warning supplies_safe=0
      a3 81 2b: VD=1.318 no-finding=voltage-range
      81 2c: VD=1.327 finding=voltage-range
  vd-low-on-the-default-duty: { source: $dc, script: "reset\ncmd 2f 81 0b\nexpect finding=voltage-range no-finding=warning" }

  lowest-supplies: { source: $dc, script: "set vdd=1.65 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  highest-supplies: { source: $dc, script: "set vdd=3.6\ncmd 2c\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.64\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.61\nexpect finding=voltage-range" }
  vci-low: { source: $dc, script: "set vdd=2 vci=2.39\nexpect no-finding=voltage-range\ncmd 2c\nexpect finding=voltage-range supplies_safe=0" }
  vci-high: { source: $dc, script: "set vci=3.61\ncmd 2c\nexpect finding=voltage-range" }
  vci-under-vdd: { source: $supply-pins, script: "set vdd=3.3 vci=3.29\nexpect finding=voltage-range" }
  supplies-apart: { source: $absolute-maximum, script: "set vdd=2.4 vci=3.6\nexpect no-finding=voltage-range" }
  supplies-too-far-apart: { source: $absolute-maximum, script: "set vdd=2.09 vci=3.3\nexpect finding=error" }
  vdd-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vdd=4\nexpect finding=voltage-range no-finding=error" }
  vci-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vci=4\ncmd 2c\nexpect finding=voltage-range no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=4.01\nexpect finding=error no-finding=warning" }
  vci-far-too-high:
    source: $absolute-maximum
    script: "set vdd=3.3 vci=4.01\nreset\nexpect finding=error"
    commands: { 2c: no-finding=warning }

  # As in cog-132-modes.yaml, for the rules on the supplies and the duty.
  every-switch-and-vd:
    source: $dc; $com-map
    script: "set DT2=1 glass-com=0..63\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 fa 93\nexpect finding=voltage-range finding=glass-not-scanned"
    commands: { fa 13: finding=voltage-range }
  every-switch-and-vlcd:
    source: $dc; $absolute-maximum
    script: "reset\ncmd a1 a3 a5 a7 af c8 2e e0 fa 13 27"
    commands:
      81 26: finding=voltage-range no-finding=error
      81 3f: finding=error
  every-switch-and-a-low-vdd2:
    source: $dc
    script: "set vdd=2 vci=2.39\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 fa 93 22\nexpect finding=voltage-range"
    commands: { fa 13: finding=voltage-range }
  every-switch-and-vdd2-under-vdd:
    source: $supply-pins
    script: "set vdd=3.3 vci=3.29\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 fa 93 22\nexpect finding=voltage-range"
    commands: { fa 13: finding=voltage-range }
