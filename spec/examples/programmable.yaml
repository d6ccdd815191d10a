# What the datasheets of all but the S6B0717 say alike.
format: 1
extends: [controller.yaml]

examples:
  window-registers:
    source: $instructions
    script: reset
    commands:
      40 15: start_line=21
      43 2a: start_line=42
      44 15: com0=21
      47 2a: com0=42
      4c 15: n_line=21
      4f 0a: n_line=10
      e4: n_line=0
      a3: icon=1
      a2: icon=0
      ab: oscillator_on=1
      e3: no-finding=error no-finding=ignored-bits
      4c 21: n_line=1 finding=ignored-bits

  lowest-duty:
    source: Set Partial Display Duty Ratio
    script: reset
    commands:
      4b 2a: duty=42
      48 10: duty=16 lines=16 no-finding=operand-out-of-range
      48 0f: duty=16 finding=operand-out-of-range

  window-resets:
    source: Reset Circuit
    script: |
      reset
      cmd 40 05 44 06 48 20 4c 07 a3 c8 65 23 ab a9 e2
      expect start_line=0 ratio_code=0
      expect com0=6 duty=32 n_line=7 icon=1 shl=1 boost_code=1 oscillator_on=1 power_save=1
      cmd 40 05 23
      reset
      expect start_line=0 ratio_code=0 com0=0 n_line=0 icon=0 oscillator_on=0 power_save=0 run_left=0

  reset-time:
    source: Reset Input Timing
    script: |
      pin RESETB=0
      wait 1us
      expect busy=1
      pin RESETB=1
      wait 999ns
      expect busy=1
      wait 1ns
      expect busy=0 no-finding=timing

  ratios:
    source: $ratios
    script: "reset\ncmd 81 3f # VEV is VREF, 2.1 V."
    commands:
      "27": v0_asked=15.12
      "26": v0_asked=13.65
      "25": v0_asked=12.18
      "24": v0_asked=10.71
      "23": v0_asked=9.24
      "22": v0_asked=7.77
      "21": v0_asked=6.3
      "20": v0_asked=4.83
      81 20: VEV=1.79±0.0001
      81 00: VEV=1.47±0.0001

  headroom:
    source: Voltage Regulator Circuits
    script: "set vci=3\nreset\ncmd 64 23 2c 2e"
    commands:
      81 39: V0=8.976 no-finding=regulator-headroom supplies_safe=1
      81 3a: V0=9 finding=regulator-headroom supplies_safe=0
      2c: no-finding=regulator-headroom

  boost-wiring:
    source: Voltage Converter Circuits
    script: "set vci=3 boost=3\nreset"
    commands:
      65 28: VOUT=0 no-finding=boost-not-wired
      64 2c: VOUT=9 no-finding=boost-not-wired
      "65": VOUT=9 finding=boost-not-wired

  sleep:
    source: Power Save
    script: "reset\ncmd 48 10 ab 65 23 2f af a5"
    commands:
      a9: power_save=1 frameHz=0 VOUT=0 V0=0 V1=0 V4=0 panel[0][0]=0 finding=display-off no-finding=power-off
      e1: power_save=0 V0=7.876 converter=1 follower=1 no-finding=display-off no-finding=oscillator-off

  oscillator-start:
    source: Oscillator ON Start
    script: "set v0=8\nreset\ncmd 48 10 29"
    commands:
      ae: no-finding=oscillator-off
      af a5: finding=oscillator-off frameHz=0 panel[0][0]=0
      ab: no-finding=oscillator-off

  dc-bias:
    source: Set N-line Inversion Register
    script: reset
    commands:
      48 1e 4c 03: finding=dc-bias # K = 30 / 5
      48 1f: no-finding=dc-bias
      48 23: no-finding=dc-bias # K = 35 / 5
      48 20 4c 00: no-finding=dc-bias
      48 14 4c 03: finding=dc-bias # K = 20 / 5
      4c 01 48 12: finding=dc-bias # K = 18 / 3

  glass-rows:
    source: Set Partial Display Duty Ratio
    script: "set v0=8 glass-com=0..16\nreset\ncmd ab 29 af"
    commands:
      48 10: finding=glass-not-scanned no-finding=rows-without-glass
      48 11: no-finding=glass-not-scanned no-finding=rows-without-glass
      48 12: no-finding=glass-not-scanned finding=rows-without-glass

  # At 1/5 bias and 1/16 duty, 10 V gives three quarters of black on a 10.541 V glass and a quarter on a 9.258 V one.
  nearly-faint:
    source: Voltage Regulator Circuits
    script: set v0=10 v1=8 v2=6 v3=4 v4=2 glass-v0=10.53
    commands: { 48 10 ab af: no-finding=faint-picture no-finding=dark-picture }
  faint:
    source: Voltage Regulator Circuits
    script: set v0=10 v1=8 v2=6 v3=4 v4=2 glass-v0=10.55
    commands: { 48 10 ab af: finding=faint-picture }
  nearly-dark:
    source: Voltage Regulator Circuits
    script: set v0=10 v1=8 v2=6 v3=4 v4=2 glass-v0=9.27
    commands: { 48 10 ab af: no-finding=faint-picture no-finding=dark-picture }
  dark:
    source: Voltage Regulator Circuits
    script: set v0=10 v1=8 v2=6 v3=4 v4=2 glass-v0=9.25
    commands: { 48 10 ab af: finding=dark-picture }

  data-run:
    source: Set Data Direction & Display Data Length
    script: "bus spi3\nreset"
    commands:
      b1 e8 00 af b2: ram[1][0]=0xaf column=1 page=2 display_on=0
      e8 02 5a a5 81 af: ram[2][1]=0x5a ram[2][2]=0xa5 ram[2][3]=0x81 display_on=1
      e8 ff ae*256 b3: page=3 display_on=1 no-finding=data-run-aborted no-finding=partial-byte
      e8 01 11: finding=data-run-aborted
      b4: page=4

  data-length-with-rs:
    source: Set Data Direction & Display Data Length
    script: reset
    commands:
      e8 af b1: display_on=0 page=1 run_left=0 no-finding=error

  vdd-high: { source: $dc, script: "set vdd=3.31\nexpect finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.79\nexpect finding=voltage-range" }
