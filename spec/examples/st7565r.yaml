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
  reset-time-2v7:
    source: Reset Input Timing
    script: "set vdd=2.7\npin RESETB=0\nwait 2us\npin RESETB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-1v8:
    source: Reset Input Timing
    script: "set vdd=1.8\npin RESETB=0\nwait 3us\npin RESETB=1\nwait 2999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"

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
      expect read=0x22 no-finding=error

  second-chip-select:
    source: Chip Select Input
    script: |
      reset
      pin CS2=0
      cmd af
      expect display_on=0 no-finding=floating-input
      pin CS2=z SCLK=1
      expect finding=floating-input

  select-cuts-a-6800-write:
    source: $bus-pins
    script: "bus 6800\nreset\npin CSB=0 RS=0 DB=b3 E=1\nwait 1us\npin CSB=1\nexpect page=0 finding=write-lost"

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
      a2: V4=1.5 frameHz=136.36 panel[53][0]=1 panel[52][0]=0 panel[54][1]=0
      a3 c8: V4=2 panel[0][0]=1
  duty-53:
    source: p. 27, Figure 4; $duties; $frame-rate
    script: "set v0=12 SEL3=1\nreset\ncmd 29 af 5c b1\ndata 80"
    commands:
      a2: V4=1.5 frameHz=141.51 panel[51][0]=1 panel[50][0]=0 panel[52][1]=0 no-finding=undefined-strap
      a3 c8: V4=2 panel[0][0]=1
  no-such-duty: { source: "p. 21, SEL3..1", script: "set SEL3=1 SEL1=1\nexpect finding=undefined-strap" }

  two-frame-drive:
    source: $waveforms; Reset Circuit
    script: |
      pin RESETB=0
      wait 1ms
      expect CL=1 M=1 FRS=1 DOF=1
      pin RESETB=1 # A line is 200 µs.
      wait 99us
      expect CL=1 M=0 selected_com=0
      wait 2us
      expect CL=0 selected_com=0
      wait 100us
      expect CL=1 M=0 selected_com=1
      wait 12.798ms
      expect M=0 selected_com=64
      wait 2us
      expect CL=1 M=1 selected_com=0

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

  booster-ratios:
    source: p. 48, The Booster Ratio
    script: "set vci=2.4\nreset\ncmd 2c"
    commands:
      f8 00: VOUT=9.6
      f8 01: VOUT=12 no-finding=operand-out-of-range no-finding=voltage-range
      f8 02: VOUT=12 finding=operand-out-of-range
      f8 03: VOUT=14.4 finding=voltage-range
  booster-wiring:
    source: Voltage Converter Circuits
    script: "set vci=3 boost=3\nreset"
    commands:
      2c: VOUT=9 no-finding=boost-not-wired
      f8 01: VOUT=9 finding=boost-not-wired
      "28": VOUT=0 no-finding=boost-not-wired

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

  # The indicator is lit while FRS differs from FR.
  indicator-in-standby:
    source: p. 48, Standby Mode
    script: "reset\ncmd ad 03 ae a5\nexpect M=0 FRS=1\nwait 13ms\nexpect M=1 FRS=0"
  indicator-slow-blink:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 01
      wait 485ms
      expect indicator_lit=1
      wait 15ms
      expect indicator_lit=0
      wait 480ms
      expect indicator_lit=0
      wait 20ms
      expect indicator_lit=1
  indicator-fast-blink:
    source: Set Static Indicator State
    script: |
      set SEL1=1
      reset
      cmd ad 02
      wait 245ms
      expect indicator_lit=1
      wait 5ms
      expect indicator_lit=0
      wait 243ms
      expect indicator_lit=0
      wait 7ms
      expect indicator_lit=1

  slave:
    source: $master-pins; $two-chips
    script: |
      slave right
      reset
      select both
      cmd af a5 2f
      select slave
      expect VOUT=0 V0=8.491 V4=0.943 panel[0][0]=1 frameHz=76.92
      wait 13.3ms
      expect M=1 line=1
      select master
      cmd ae
      select slave
      expect display_on=1 DOF=0 panel[0][0]=0
  slave-on-an-external-clock:
    source: $master-pins; $frame-rate
    script: "set CLS=0 fcl=20k\nslave right\nreset\nwait 14.1ms\nexpect line=5\nselect slave\nexpect line=5"
  slave-follows-frames:
    source: $master-pins
    script: |
      set SEL1=1
      slave below SEL1=0
      reset
      wait 6.85ms
      select slave
      expect line=2 # Left to itself it would be on line 51 of its 65.

  eight-clocks-a-line:
    source: $frame-rate
    script: "set CLS=0 SEL2=1 fcl=20k\nreset\nwait 1.1ms\nexpect line=2\nwait 0.4ms\nexpect line=3"
  no-clock: { source: Oscillator, script: "set CLS=0\ncmd af\nexpect frameHz=0 finding=oscillator-off" }
  slave-alone: { source: $master-pins, script: "set MS=0\ncmd af 2f\nexpect VOUT=0 finding=oscillator-off" }
  slowest-cl-65:
    source: $dc; $frame-rate
    script: "set CLS=0 fcl=17k\ncmd af\nexpect no-finding=oscillator-range frameHz=65.38"
  fastest-cl-33:
    source: $dc; $frame-rate
    script: "set CLS=0 SEL2=1 fcl=24k\nexpect no-finding=oscillator-range frameHz=90.91"
  slowest-cl-49: { source: $dc, script: "set CLS=0 SEL1=1 fcl=25k\nexpect no-finding=oscillator-range frameHz=127.55" }
  fastest-cl-53: { source: $dc, script: "set CLS=0 SEL3=1 fcl=35k\nexpect no-finding=oscillator-range" }
  slow-cl-65: { source: $dc, script: "set CLS=0 fcl=16999\nexpect finding=oscillator-range" }
  fast-cl-65: { source: $dc, script: "set CLS=0 fcl=24001\nexpect finding=oscillator-range" }
  slow-cl-55: { source: $dc, script: "set CLS=0 SEL1=1 SEL2=1 fcl=24999\nexpect finding=oscillator-range" }
  fast-cl-49: { source: $dc, script: "set CLS=0 SEL1=1 fcl=35001\nexpect finding=oscillator-range" }
  slow-oscillator: { source: $dc, script: "set fosc=16.9k\nreset\ncmd af\nexpect finding=slow-frame" }
  slowest-oscillator: { source: $dc, script: "set fosc=17.01k\nreset\ncmd af\nexpect no-finding=slow-frame" }

  glass-fits:
    source: $duties
    script: "set SEL2=1 glass-com=0..31\nexpect no-finding=rows-without-glass no-finding=glass-not-scanned"
  glass-too-short: { source: $duties, script: "set glass-com=0..62\nexpect finding=rows-without-glass" }
  glass-too-tall: { source: $duties, script: "set SEL2=1 glass-com=0..32\nexpect finding=glass-not-scanned" }

  right-contrast:
    source: Voltage Regulator Circuits
    script: "set v0=10 glass-v0=10\ncmd 29 af\nexpect no-finding=faint-picture no-finding=dark-picture"
  faint: { source: Voltage Regulator Circuits, script: "set v0=10 glass-v0=10.5\ncmd 29 af\nexpect finding=faint-picture" }
  dark: { source: Voltage Regulator Circuits, script: "set v0=10 glass-v0=9.5\ncmd 29 af\nexpect finding=dark-picture" }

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

  lowest-ratings:
    source: $dc
    script: |
      set vdd=1.8 vci=2.4 vout=6 temp=-30
      cmd 20 2b
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
  highest-ratings:
    source: $dc
    script: |
      set vdd=3.3 vout=13.5 v0=13.5 temp=85
      cmd 29
      expect no-finding=voltage-range no-finding=temperature-range no-finding=bias-order
  vdd-low: { source: $dc, script: "set vdd=1.79\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.31\nexpect finding=voltage-range" }
  vdd2-low: { source: $dc, script: set vci=2.39, commands: { "28": no-finding=voltage-range, 2c: finding=voltage-range } }
  vdd2-high: { source: $dc, script: "set vci=3.31\ncmd 2c\nexpect finding=voltage-range" }
  vout-low:
    source: $dc
    script: set vout=5.99
    commands: { "28": no-finding=voltage-range, 20 2a: finding=voltage-range supplies_safe=0 }
  v0-lowest: { source: $dc, script: "set v0=4\nexpect no-finding=voltage-range" }
  v0-low: { source: $dc, script: "set v0=3.99\nexpect finding=voltage-range supplies_safe=0" }
  too-cold: { source: $absolute-maximum, script: "set temp=-30.1\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=85.1\nexpect finding=temperature-range" }
  absolute-maximums: { source: $absolute-maximum, script: "set vdd=3.6 vci=3.6\nexpect no-finding=error" }
  vdd-destroys: { source: $absolute-maximum, script: "set vdd=3.61\nexpect finding=error" }
  vdd2-destroys: { source: $absolute-maximum, script: "set vci=3.61\nexpect finding=error" }
  vout-destroys: { source: $absolute-maximum, script: "set vout=13.51\nexpect finding=error" }
  v0-destroys: { source: $absolute-maximum, script: "set v0=13.51\nexpect finding=error" }
  ladder-far-too-high: { script: "set v4=13.51\nexpect finding=voltage-range" }
  ladder-above-v0: { source: $absolute-maximum, script: "set v0=10 v1=10.01\nexpect finding=voltage-range" }
  v0-above-vout: { source: $absolute-maximum, script: "set vout=9 v0=9.01\nexpect finding=bias-order" }
