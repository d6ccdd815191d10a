# What the three four-gray datasheets say alike.
format: 1
extends: [programmable.yaml, ratings-17v.yaml, pins-csb.yaml]

examples:
  column-address:
    source: Set Column Address
    script: |
      reset
      cmd 15 0a # The register is Y7..Y0, twice the column.
      data 00
      expect column=0xb5
      cmd 05
      expect column=0xaa
      data 00
      cmd 12
      expect column=0x4a

  palette-registers:
    source: Set Gray Scale Mode & Register
    script: reset
    commands:
      88 12 89 34: white_12=0x12 white_34=0x34
      8a 56 8b 78: light_12=0x56 light_34=0x78
      8c 9a 8d bc: dark_12=0x9a dark_34=0xbc
      8e de 8f f0: black_12=0xde black_34=0xf0 white_12=0x12 light_12=0x56 dark_12=0x9a

  gray-resets:
    source: Reset Circuit
    script: |
      reset
      cmd 97 88 11 89 11 8a 11 8b 11 8c 11 8d 11 8e 11 8f 11 e2
      expect three_frc=0 pwm_code=0 white_12=0 white_34=0 light_12=0 light_34=0
      expect dark_12=0xff dark_34=0xff black_12=0xff black_34=0xff
      cmd 65 97 88 11 89 11 8a 11 8b 11 8c 11 8d 11 8e 11 8f 11
      reset
      expect three_frc=0 pwm_code=0 white_12=0 white_34=0 light_12=0 light_34=0
      expect dark_12=0xff dark_34=0xff black_12=0xff black_34=0xff boost_code=0

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x02
      cmd af a1
      status
      expect read=0x42
      pin RESETB=0
      status
      expect read=0xa2

  frame-rate:
    source: $frame-rate
    script: "reset\ncmd 48 10 ab # 195840 Hz / (2 x PWM x lines)"
    commands:
      "93": frameHz=408 three_frc=0
      "96": frameHz=510 three_frc=1
      "91": frameHz=680
      "90": frameHz=680
      a3: frameHz=640 lines=17

  frame-inversion:
    source: Display Timing Generator Circuit
    script: |
      set fosc=1M # A line is 18 µs.
      reset
      cmd 48 10 ab
      wait 8us
      expect CL=1 FR=1 M=0 selected_com=0
      wait 1us
      expect CL=0
      wait 9us
      expect CL=1 FR=0 M=0 selected_com=1
      wait 269us
      expect FR=0 M=0 selected_com=15 frc_frame=0
      wait 1us
      expect FR=1 M=1 selected_com=0 frc_frame=1
      wait 288us
      expect FR=1 M=0 frc_frame=2

  five-line-inversion:
    source: Set N-line Inversion Register
    script: |
      set fosc=1M
      reset
      cmd 48 10 4c 03 ab
      wait 18us
      expect M=0 line=1
      wait 71us
      expect M=0
      wait 1us
      expect M=1 line=5
      wait 269us
      expect M=1 line=3
      wait 1us
      expect M=0 line=4

  longest-inversion:
    source: Set N-line Inversion Register
    script: |
      set fosc=1M
      reset
      cmd 48 28 4c 1f ab
      wait 590us
      expect M=0 line=32
      wait 10us
      expect M=1 line=33

  four-grays:
    source: Reverse Display ON / OFF; Entire Display ON / OFF
    script: |
      set v0=8
      reset
      cmd 48 10 ab 29 88 11 89 11 8a 33 8b 33 8c 66 8d 66 8e 99 8f 99
      data 00 00 00 01 01 00 01 01 01
    commands:
      af: panel[0][0]=0.111 panel[0][1]=0.333 panel[0][2]=0.667 panel[0][3]=1 panel[1][3]=0.111 panel[0][4]=null
      a7: panel[0][0]=1 panel[0][1]=0.667 panel[0][2]=0.333 panel[0][3]=0.111
      a5: panel[0][0]=1 panel[0][3]=1 panel[0][4]=1
      ae: panel[0][0]=0 panel[0][4]=0

  frame-rate-control:
    source: Gray Scale Tables
    script: "set v0=8\nreset\ncmd 48 10 ab 29 af a5 8e 21 8f 84"
    commands:
      "90": panel[0][0]=0.4167 # (1 + 2 + 4 + 8) / 36
      "94": panel[0][0]=0.2593 # (1 + 2 + 4) / 27
      "92": panel[0][0]=0.3125
      "93": panel[0][0]=0.25
      90 8e 33 8f 32: no-finding=faint-palette # 11 / 36
      8f 22: finding=faint-palette

  pulse-above-pwm:
    source: Set Gray Scale Mode & Register
    script: "set v0=8\nreset\ncmd 48 10 ab 29 af a5"
    commands:
      8e 99 8f 99: panel[0][0]=1 no-finding=palette-above-pwm
      8e 9a: panel[0][0]=0.75 finding=palette-above-pwm
      8e ff 8f ff: panel[0][0]=0 no-finding=blank-picture

  pulse-above-pwm-as-black:
    source: Set Gray Scale Mode & Register
    script: "set v0=8 palette-overflow=full\nreset"
    commands: { 48 10 ab 29 af a5: "panel[0][0]=1 finding=palette-above-pwm" }

  every-pulse-is-judged:
    source: Set Gray Scale Mode & Register
    script: reset
    commands:
      88 99 89 99 8a 99 8b 99 8c 99 8d 99 8e 99 8f 99: levels_over=0
      88 9a 8c 9a: levels_over=5
      88 a9 8c a9: levels_over=5
      88 99 8c 99 89 9a 8d 9a: levels_over=5
      89 a9 8d a9: levels_over=5
      "94": levels_over=0 # 3 FRC has no fourth frame.
      89 99 8d 99 8a 9a 8e 9a: levels_over=10
      8a a9 8e a9: levels_over=10
      8a 99 8e 99 8b 9a 8f 9a: levels_over=10
      8b a9 8f a9: levels_over=0
      "90": levels_over=10
      88 aa: levels_over=11

  moving-window:
    source: Partial Display on LCD
    script: |
      set v0=8
      reset
      cmd 48 10 ab 93 29 af b1
      data 04 04 # RAM row 10
    commands:
      44 00: panel[10][0]=1 panel[9][0]=0 panel[16][0]=0
      44 08: panel[18][0]=1 panel[7][0]=0 panel[8][0]=null panel[24][0]=0
      40 09: panel[9][0]=1 panel[8][0]=0

  normal-mode:
    source: Power Save
    script: reset
    commands:
      a9: power_save=1
      a8: power_save=0

  external-resistors:
    source: Voltage Regulator Circuits, Eq. 3 to 5
    script: "set ra=1.79M rb=8.21M vout=15\nreset\ncmd 2a"
    commands:
      81 00: V0=8.21
      81 20: V0=10
      81 3f: V0=11.73

  set-up-with-the-built-in-supplies:
    source: Referential Instruction Setup Flow
    script: |
      set vci=3 glass-seg=0 glass-com=0..7
      reset
      cmd 48 20 a0 c0 44 00 ab 65 23 81 20 52 93 2c 2e
      wait 1ms
      cmd 2f 40 00 b0 10 00
      data 01 01
    commands:
      af: V0=7.876 frameHz=204 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=warning
      ae a9 48 10 40 00 44 00 64 21 81 20 50 e1 af: V0=5.37 frameHz=408 panel[0][0]=1 no-finding=warning # A new duty.

  set-up-without-the-built-in-supplies:
    source: Referential Instruction Setup Flow
    script: "set vout=12\nreset\ncmd a9 48 20 a0 c0 44 00 ab 23 52 93 2b"
    commands:
      e1 af a5: V0=7.876 panel[0][0]=1 no-finding=error no-finding=warning

  vout-low: { source: $dc, script: "set vout=5.39\nexpect finding=voltage-range supplies_safe=0" }
  vext-low: { source: $absolute-maximum, script: "set vext=0.29\nexpect finding=voltage-range" }
  vext-high: { source: $absolute-maximum, script: "set vdd=3 vext=3.01\nexpect finding=voltage-range finding=error" }
  lowest-ratings:
    source: $dc
    script: |
      set vdd=1.8 vout=5.4 v0=4 vext=0.3 temp=-40
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
