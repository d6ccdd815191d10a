format: 1
extends: [mono.yaml, ratings-17v.yaml, staged-power-up.yaml]

examples:
  own-instructions:
    source: $instructions
    script: reset
    commands:
      "55": start_line=21
      6a: start_line=42
      7f: start_line=63
      ad 01: indicator=1 indicator_state=1
      ad 02: indicator_state=2
      ac af: indicator=0 indicator_state=2 display_on=1 no-finding=error no-finding=ignored-bits
      ad 07: indicator_state=3 finding=ignored-bits
      e3: finding=unknown-instruction # This chip has no NOP.

  own-resets:
    source: Reset Circuit
    script: |
      reset
      cmd 45 c8 27 a3 ad 03 e2
      expect start_line=0 shl=0 ratio_code=4 indicator=0 indicator_state=0 bias=6
      cmd 45 27 ad 03
      reset
      expect start_line=0 ratio_code=4 indicator=0 indicator_state=0 bias=8
      pin RESETB=0
      wait 1us
      pin RESETB=1
      expect busy=0

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x60
      cmd af
      status
      expect read=0x40
      cmd a1
      status
      expect read=0x00
      pin RESETB=0
      status
      expect read=0xf0

  second-chip-select:
    source: Chip Select Input
    script: |
      reset
      pin CS2=0
      cmd af
      expect display_on=0 no-finding=floating-input
      pin CS2=z SCLK=1
      expect finding=floating-input

  only-e-latches:
    source: $bus-pins
    script: "bus 6800\nreset\npin E=1 DB=af CS1B=0\nwait 1us\npin CS1B=1\nexpect display_on=0"

  column-locks:
    source: Column Address Circuit
    script: |
      bus 8080
      reset
      cmd 16 03
      data 11
      expect ram[0][99]=0x11 column=100 no-finding=address-out-of-range
      data 22
      read 2
      expect column=100 read=null ram[0][0]=null ram[1][0]=null finding=address-out-of-range
      cmd 02
      data 33
      expect ram[0][98]=0x33

  ratios:
    source: $ratios
    script: "set vout=15\nreset\ncmd 2a 81 3f # VEV is VREF, 2.1 V."
    commands:
      "27": V0=13.44
      "26": V0=12.39
      "25": V0=11.34
      "24": V0=10.5
      "23": V0=9.45
      "22": V0=8.4
      "21": V0=7.35
      "20": V0=6.3
      81 20: VEV=1.698±0.0005
      81 00: VEV=1.2833±0.0001

  external-resistors:
    source: Table 16
    script: "set ra=1.69M rb=8.31M vout=15\nreset\ncmd 2a"
    commands:
      81 00: V0=7.59
      81 20: V0=10±0.05 # The example cuts Ra short, from 1.698 MΩ.
      81 3f: V0=12.43

  headroom:
    source: Voltage Regulator Circuits
    script: "set vdd=3 vci=2\nreset\ncmd 27 2c 2e"
    commands:
      81 2d: VOUT=12 V0=11.947 no-finding=regulator-headroom supplies_safe=1
      81 2e: V0=12 finding=regulator-headroom supplies_safe=0

  duty-55:
    source: Tables 14, 17 and 21
    script: |
      set v0=12
      reset
      cmd 29 af a1 01
      data 01
      cmd b8 01
      data 01 00
    commands:
      a3: V1=10 V2=8 V3=4 V4=2 on_off_ratio=1.1339±0.0001 best_on_off_ratio=1.1453±0.0001
      a2: V1=10.5 V2=9 V3=3 V4=1.5 frameHz=84.85 panel[0][98]=1 panel[1][98]=0 panel[54][98]=1 panel[54][97]=0
      c8: panel[53][98]=1 panel[52][98]=0 panel[54][98]=1
      7f: panel[52][98]=1 panel[52][97]=null panel[53][98]=null panel[54][98]=1

  duty-34:
    source: Tables 14, 17 and 21
    script: |
      set v0=12 DUTY=0
      reset
      cmd 29 af b2
      data 01 02 # RAM rows 16 and 17
      cmd b4 00
      data 01 # RAM row 32
    commands:
      a3: V4=2.4
      a2: V4=2 frameHz=82.35 panel[16][0]=1 panel[38][1]=1 panel[53][0]=1 panel[17][5]=0 panel[37][5]=0
      c8: panel[16][0]=1 panel[15][1]=1 panel[0][0]=1 panel[38][0]=null

  frame-inversion:
    source: Figure 14; Table 13
    script: |
      set fosc=10k # A line is 300 µs.
      reset
      expect CL=1 FR=1 M=0 DISP=0
      cmd af
      wait 200us
      expect CL=0 DISP=1
      wait 100us
      expect CL=1 FR=0 selected_com=1
      wait 16.1ms
      expect M=0 selected_com=54
      wait 100us
      expect M=1 FR=1

  sleep-and-standby:
    source: Figure 30
    script: "reset\ncmd 2f a5\nwait 1ms\nexpect power_save=1 line=0 FRS=0 VOUT=0 V0=0 V1=0 finding=display-off"
    commands:
      af: power_save=0 V0=8.491 frameHz=84.85 no-finding=display-off
      ae: power_save=1 sleeping=1
      ad 03: power_save=1 sleeping=0 FRS=1 VOUT=0 frameHz=0
      a4: power_save=0 V0=8.491

  # The indicator is lit while FRS differs from M.
  indicator-steady:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 00
      expect FRS=0
      cmd ad 03 a5 # It goes on in standby.
      expect M=0 FRS=1
      wait 12ms
      expect M=1 FRS=0
      cmd a4 ac
      expect FRS=1
      cmd a5
      expect FRS=0
  indicator-slow-blink:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 01
      wait 490ms
      expect indicator_lit=1
      wait 10ms
      expect indicator_lit=0
      wait 485ms
      expect indicator_lit=0
      wait 10ms
      expect indicator_lit=1
  indicator-fast-blink:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 02
      wait 240ms
      expect indicator_lit=1
      wait 10ms
      expect indicator_lit=0
      wait 240ms
      expect indicator_lit=0
      wait 10ms
      expect indicator_lit=1

  slave:
    source: Table 5
    script: |
      set glass-seg=0 glass-com=0..53
      slave right glass-seg=0
      reset
      select both
      cmd a5 af 2f
      select slave
      expect VOUT=0 V0=8.491 V4=1.061 panel[0][0]=1 frameHz=84.85
      wait 12ms
      expect M=1 line=1
      select master
      cmd a4 ae
      select slave
      expect display_on=1 panel[0][0]=0

  slave-follows-frames:
    source: Table 13
    script: |
      set DUTY=0
      slave below DUTY=1
      reset
      wait 13ms
      select slave
      expect line=2 # Left to itself it would be on line 36 of its 55.

  no-clock: { source: Table 5, script: "set CLS=0\ncmd af\nexpect frameHz=0 finding=oscillator-off" }
  slave-alone: { source: Table 5, script: "set MS=0\ncmd af 2f\nexpect VOUT=0 finding=oscillator-off" }
  slowest-cl-55: { source: $dc, script: "set CLS=0 fcl=3830\nexpect no-finding=oscillator-range frameHz=69.64" }
  fastest-cl-55: { source: $dc, script: "set CLS=0 fcl=5500\nexpect no-finding=oscillator-range" }
  slowest-cl-34: { source: $dc, script: "set CLS=0 DUTY=0 fcl=2300\nexpect no-finding=oscillator-range" }
  fastest-cl-34: { source: $dc, script: "set CLS=0 DUTY=0 fcl=3300\nexpect no-finding=oscillator-range" }
  slow-cl-55: { source: $dc, script: "set CLS=0 fcl=3829\nexpect finding=oscillator-range" }
  fast-cl-55: { source: $dc, script: "set CLS=0 fcl=5501\nexpect finding=oscillator-range" }
  slow-cl-34: { source: $dc, script: "set CLS=0 DUTY=0 fcl=2299\nexpect finding=oscillator-range" }
  fast-cl-34: { source: $dc, script: "set CLS=0 DUTY=0 fcl=3301\nexpect finding=oscillator-range" }

  glass-fits:
    source: Table 14
    script: "set DUTY=0 glass-com=0..16,38..53\nexpect no-finding=rows-without-glass no-finding=glass-not-scanned"
  glass-too-short: { source: Table 14, script: "set glass-com=0..52\nexpect finding=rows-without-glass" }
  glass-in-the-gap: { source: Table 14, script: "set DUTY=0 glass-com=0..17,38..53\nexpect finding=glass-not-scanned" }

  # At 1/8 bias and 1/55 duty, 10 V gives three quarters of black on a 10.310 V glass and a quarter on a 9.632 V one.
  nearly-faint:
    source: Voltage Regulator Circuits
    script: "set v0=10 glass-v0=10.3\ncmd 29 af\nexpect no-finding=faint-picture"
  faint:
    source: Voltage Regulator Circuits
    script: "set v0=10 glass-v0=10.32\ncmd 29 af\nexpect finding=faint-picture"
  nearly-dark:
    source: Voltage Regulator Circuits
    script: "set v0=10 glass-v0=9.64\ncmd 29 af\nexpect no-finding=dark-picture"
  dark:
    source: Voltage Regulator Circuits
    script: "set v0=10 glass-v0=9.62\ncmd 29 af\nexpect finding=dark-picture"

  set-up-with-the-built-in-supplies:
    source: Figures 31 and 33
    script: |
      set vdd=3 glass-seg=0 glass-com=0..7
      reset
      cmd a0 c0 a2 2c 2e
      wait 1ms
      cmd 2f 25 81 20 40 b0 10 00
      data 01
      cmd af
      expect V0=9.17 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=warning

  set-up-without-the-built-in-supplies:
    source: Figure 32
    script: "set v0=8 v1=7 v2=6 v3=2 v4=1\nreset\ncmd ae a5 a0 c0 a2 24 81 20"
    commands:
      af: panel[0][0]=1 no-finding=error no-finding=warning

  two-times: { source: $dc, script: "set boost=2 vdd=5.5\ncmd 2c\nexpect VOUT=11 vci_max=5.5 no-finding=voltage-range" }
  three-times: { source: $dc, script: "set boost=3 vdd=5\ncmd 2c\nexpect VOUT=15 vci_max=5 no-finding=voltage-range" }
  four-times: { source: $dc, script: "set vdd=3.75\ncmd 2c\nexpect VOUT=15 vci_max=3.75 no-finding=voltage-range" }
  five-times: { source: $dc, script: "set boost=5 vdd=3\ncmd 2c\nexpect VOUT=15 vci_max=3 no-finding=voltage-range" }
  boosts-too-much:
    source: $dc
    script: set vdd=3.76
    commands: { "28": no-finding=voltage-range, 2c: vci_in_range=0 finding=voltage-range }
  lowest-ratings:
    source: $dc
    script: |
      set vdd=2.4 vout=4 v0=4 temp=-40
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
  highest-ratings:
    source: $dc
    script: |
      set vdd=5.5 vout=15 v0=15 temp=85
      expect no-finding=voltage-range no-finding=temperature-range
  vdd-low: { source: $dc, script: "set vdd=2.39\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=5.51\nexpect finding=voltage-range" }
  v0-high: { source: $dc, script: "set v0=15.01\nexpect finding=voltage-range" }
  vext-highest: { source: $absolute-maximum, script: "set vdd=3 vext=3.3\nexpect no-finding=voltage-range" }
  vext-high: { source: $absolute-maximum, script: "set vdd=3 vext=3.31\nexpect finding=error" }
