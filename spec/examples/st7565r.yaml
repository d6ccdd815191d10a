format: 1
extends: [mono.yaml, board-rules.yaml]

examples:
  own-commands:
    source: $instructions
    script: reset
    commands:
      "55": start_line=21
      7f: start_line=63
      18 03: column=0x83
      ad 01: indicator=1 indicator_state=1 indicator_shows=1
      ad 02: indicator_state=2
      ac af: indicator=0 indicator_state=2 indicator_shows=0 display_on=1
      e3 f8 00: no-finding=error no-finding=ignored-bits
      ad 07: indicator_state=3 finding=ignored-bits

  test-f7: { source: $instructions, script: "cmd f7\nexpect finding=test-instruction" }
  test-f9: { source: $instructions, script: "cmd f9\nexpect finding=test-instruction" }
  test-fb: { source: $instructions, script: "cmd fb\nexpect finding=test-instruction" }
  test-fc: { source: "p. 49, Test", script: "cmd fc\nexpect finding=test-instruction" }

  own-resets:
    source: Reset Circuit
    script: |
      reset
      cmd 45 c8 27 a3 ad 03 f8 01 e2
      expect start_line=0 shl=0 ratio_code=4 indicator=0 indicator_state=0 bias=7 boost_code=1
      cmd 45 27 ad 03
      reset
      expect start_line=0 ratio_code=4 indicator=0 indicator_state=0 bias=9 boost_code=0

  reset-time-3v3:
    source: Reset Input Timing
    script: "set vdd=3.3\npin RESETB=0\nwait 1us\npin RESETB=1\nwait 999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-below-3v3:
    source: Reset Input Timing
    script: "set vdd=3.29\npin RESETB=0\nwait 2us\npin RESETB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-2v7:
    source: Reset Input Timing
    script: "set vdd=2.7\npin RESETB=0\nwait 2us\npin RESETB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-below-2v7:
    source: Reset Input Timing
    script: "set vdd=2.69\npin RESETB=0\nwait 3us\npin RESETB=1\nwait 2999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x20
      cmd af
      status
      expect read=0x00
      cmd a1
      status
      expect read=0x40
      pin RESETB=0
      status
      expect read=0xb0

  write-and-read-8080:
    source: p. 25, Figure 2
    script: |
      bus 8080
      reset
      cmd b1 14 02
      data 11 22 33
      expect column=0x45 ram[1][66]=0x11 ram[1][68]=0x33
      cmd 02
      read # The dummy read.
      expect read=null column=0x43
      read
      expect read=0x11 column=0x44
      status
      read
      expect read=0x22 no-finding=error no-finding=floating-input

  second-chip-select:
    source: Chip Select Input
    script: |
      reset
      pin CS2=0
      cmd af
      expect display_on=0 no-finding=floating-input
      pin CS2=z SCLK=1
      expect finding=floating-input

  column-stops:
    source: Column Address Circuit
    script: |
      bus 8080
      reset
      cmd 18 02
      data 11 22
      expect ram[0][130]=0x11 ram[0][131]=0x22 column=0x83
      cmd 03
      read 3
      expect read=0x22 column=0x83
      cmd 03
      data 33
      cmd e2
      data 44
      expect no-finding=address-out-of-range
      cmd 18 03
      data 55 66
      expect ram[0][131]=0x66 ram[0][0]=0x44 ram[1][0]=null page=0 finding=address-out-of-range

  last-column-is-remembered:
    source: Column Address Circuit
    script: |
      bus 8080
      reset
      cmd 18 03
      data 11
      cmd af a1 a7 a5 a3 c8 2f 22 81 20 f8 00 ad 03 ac 45 b1 e3 e0
      read
      status
      expect no-finding=address-out-of-range
      data 22
      expect finding=address-out-of-range

  missing-column:
    source: Set Column Address
    script: "bus 8080\nreset\ncmd 18 04\ndata 11\nread 2\nexpect column=0x84 read=null finding=address-out-of-range"

  adc:
    source: p. 26, Table 4
    script: "reset\ncmd a1\ndata 11 22\ncmd 18 03\ndata 33\nexpect ram[0][131]=0x11 ram[0][130]=0x22 ram[0][0]=0x33"

  # Figure 4 starts at line 1Ch, and marks the line that each duty shows last.
  duty-65:
    source: p. 27, Figure 4; $duties; $frame-rate
    script: "set v0=12.6\nreset\ncmd 29 af 5c b3\ndata 10 08\ncmd b8 00\ndata 00 01"
    commands:
      a3: V1=10.8 V2=9 V3=3.6 V4=1.8
      a2: V1=11.2 V2=9.8 V3=2.8 V4=1.4 frameHz=76.92 panel[0][0]=1 panel[63][1]=1 panel[64][1]=1 panel[64][0]=0
      c8: panel[63][0]=1 panel[0][1]=1 panel[0][0]=0 panel[64][1]=1
  duty-49:
    source: p. 27, Figure 4; $duties; $frame-rate
    script: "set v0=12 SEL1=1\nreset\ncmd 29 af 5c b1\ndata 08"
    commands:
      a2: V4=1.5 frameHz=153.06 panel[47][0]=1 panel[46][0]=0 panel[48][1]=0
      a3 c8: V4=2 panel[0][0]=1
  duty-33:
    source: p. 27, Figure 4; $duties; $frame-rate
    script: "set v0=12 SEL2=1\nreset\ncmd 29 af 5c b7\ndata 08"
    commands:
      a2: V4=2 frameHz=75.76 panel[31][0]=1 panel[30][0]=0 panel[32][1]=0
      a3 c8: V4=2.4 panel[0][0]=1
  duty-55:
    source: $duties; $frame-rate
    script: "set v0=12 SEL2=1 SEL1=1\nreset\ncmd 29 af b6\ndata 20"
    commands:
      a2: V4=1.5 frameHz=136.36 panel[53][0]=1 panel[52][0]=0 panel[54][1]=0 no-finding=undefined-strap
      a3 c8: V4=2 panel[0][0]=1
  duty-53:
    source: p. 27, Figure 4; $duties; $frame-rate
    script: "set v0=12 SEL3=1\nreset\ncmd 29 af 5c b1\ndata 80"
    commands:
      a2: V4=1.5 frameHz=141.51 panel[51][0]=1 panel[50][0]=0 panel[52][1]=0 no-finding=undefined-strap
      a3 c8: V4=2 panel[0][0]=1
  no-duty-101: { source: "p. 21, SEL3..1", script: "set SEL3=1 SEL1=1\nexpect finding=undefined-strap lines=53" }
  no-duty-110: { source: "p. 21, SEL3..1", script: "set SEL3=1 SEL2=1\nexpect finding=undefined-strap lines=53" }

  ratios:
    source: $ratios; p. 34, Table 10
    script: "reset\ncmd 81 3f # VEV is VREG, 2.1 V."
    commands:
      "27": v0_asked=13.65
      "26": v0_asked=12.6
      "25": v0_asked=11.55
      "24": v0_asked=10.5
      "23": v0_asked=9.45
      "22": v0_asked=8.4
      "21": v0_asked=7.35
      "20": v0_asked=6.3

  seven-volts:
    source: p. 35, Tables 12 and 13
    script: "reset\ncmd 2f 22"
    commands: { 81 25: V0=7±0.06, 81 00: V0=5.1±0.05, 81 3f: V0=8.4 }

  external-resistors:
    source: pp. 35-36, Table 14
    script: "set ra=340k rb=1060k\nreset\ncmd 2f"
    commands: { 81 20: V0=7±0.01, 81 00: V0=5.3±0.05, 81 3f: V0=8.6±0.05 }

  external-vout:
    source: $power-combinations
    script: "set vout=10\nreset"
    commands: { 2b 24 81 20: VOUT=10 V0=8.491 V4=0.943, 81 3f: V0=10 finding=regulator-headroom }

  headroom:
    source: Voltage Regulator Circuits
    script: "set vci=3\nreset\ncmd 27 2f"
    commands:
      81 2b: VOUT=12 V0=11.965 no-finding=regulator-headroom supplies_safe=1
      81 2c: V0=12 finding=regulator-headroom supplies_safe=0

  exact-headroom:
    source: Voltage Regulator Circuits
    script: "set vout=8.4\nreset\ncmd 22 81 3f 2a\nexpect V0=8.4 no-finding=regulator-headroom"

  booster-ratios:
    source: p. 48, The Booster Ratio
    script: "set vci=2.4\nreset\ncmd 2c"
    commands:
      f8 00: VOUT=9.6
      f8 01: VOUT=12 no-finding=operand-out-of-range no-finding=voltage-range no-finding=boost-not-wired
      f8 02: VOUT=12 finding=operand-out-of-range
      f8 03: VOUT=14.4 finding=voltage-range
  booster-wiring:
    source: Voltage Converter Circuits
    script: "set vci=3 boost=3\nreset"
    commands:
      2c: VOUT=9 no-finding=boost-not-wired
      f8 01: VOUT=9 finding=boost-not-wired
      "28": VOUT=0 no-finding=boost-not-wired
  five-times-wired:
    source: Voltage Converter Circuits
    script: "set vci=2.2 boost=5\nreset\ncmd 2c"
    commands:
      f8 00: VOUT=8.8 no-finding=boost-not-wired
      f8 01: VOUT=11 no-finding=boost-not-wired
      f8 03: VOUT=11 finding=boost-not-wired

  sleep-and-standby:
    source: Power Save; $power-save-flow
    script: |
      reset
      cmd 2f ac ae a5
      wait 1ms
      expect power_save=1 line=0 FRS=0 DOF=0 VOUT=0 V0=0 V1=0 finding=display-off
    commands:
      a4 af: power_save=0 DOF=1 V0=8.491 frameHz=76.92 no-finding=display-off
      a5 ae: power_save=1 sleeping=1
      ad 03: power_save=1 sleeping=0 FRS=1 VOUT=0 frameHz=0
      e2: sleeping=1

  glass-fits:
    source: $duties
    script: "set SEL2=1 glass-com=0..31\nexpect no-finding=rows-without-glass no-finding=glass-not-scanned"
  glass-too-short: { source: $duties, script: "set glass-com=0..62\nexpect finding=rows-without-glass" }
  glass-too-tall: { source: $duties, script: "set SEL2=1 glass-com=0..32\nexpect finding=glass-not-scanned" }

  # At 1/9 bias and 1/65 duty, 10 V gives three quarters of black on a 10.288 V glass and a quarter on a 9.664 V one.
  nearly-faint:
    source: $ladder
    script: "set v0=10 v1=8.8889 v2=7.7778 v3=2.2222 v4=1.1111 glass-v0=10.28\ncmd af\nexpect no-finding=faint-picture"
  faint:
    source: $ladder
    script: "set v0=10 v1=8.8889 v2=7.7778 v3=2.2222 v4=1.1111 glass-v0=10.3\ncmd af\nexpect finding=faint-picture"
  nearly-dark:
    source: $ladder
    script: "set v0=10 v1=8.8889 v2=7.7778 v3=2.2222 v4=1.1111 glass-v0=9.67\ncmd af\nexpect no-finding=dark-picture"
  dark:
    source: $ladder
    script: "set v0=10 v1=8.8889 v2=7.7778 v3=2.2222 v4=1.1111 glass-v0=9.65\ncmd af\nexpect finding=dark-picture"

  set-up-at-once:
    source: pp. 51 and 53, Instruction Setup
    script: |
      set vdd=3.3 glass-seg=0 glass-com=0..7
      reset
      cmd a2 a0 c0 25 81 20 2f 40 b0 10 00
      data 01
      cmd af
      expect VOUT=13.2 V0=9.34 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=warning
  set-up-in-power-save:
    source: p. 52, Instruction Setup
    script: "reset\ncmd ae a5 a2 a0 c0 25 81 20 a4 2f"
    commands: { af a5: "V0=9.34 panel[0][0]=1 no-finding=error no-finding=warning" }

  no-duty-with-all-modes:
    source: "p. 21, SEL3..1"
    script: |
      set SEL3=1 SEL1=1 glass-com=0..63 boost=4
      reset
      cmd af a1 a3 a5 a7 c8 ad 03 e0 2f f8 01
      expect finding=undefined-strap finding=glass-not-scanned finding=boost-not-wired
  low-vdd2-with-all-modes:
    source: $dc
    script: "set vci=2.39\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect finding=voltage-range"
  too-much-boost-with-all-modes:
    source: $absolute-maximum
    script: "set vci=3\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect no-finding=error\ncmd f8 01\nexpect finding=error"
  last-column-with-all-modes:
    source: Column Address Circuit
    script: "reset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f 18 03\ndata 00 00\nexpect finding=address-out-of-range"
  ladder-above-v0-with-all-modes:
    source: $absolute-maximum
    script: "set v1=13\nreset\ncmd ad 03 af a1 a3 a5 a7 c8 e0 2e\nexpect finding=voltage-range"
