format: 1
extends: [programmable.yaml, mono.yaml, otp.yaml]

examples:
  size-at-reset:
    source: Reset Circuit
    script: |
      reset
      cmd 48 20 50 df ec ea 05 ab e2
      expect bias=4 frameHz=97 otp_mode=0 offset=5
      cmd 65
      reset
      expect duty=64 bias=9 boost_code=3 otp_mode=1 offset=0
    commands: { ab: frameHz=75 }

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x40
      cmd af a1
      status
      expect read=0x00
      pin RESETB=0
      status
      expect read=0xe0

  highest-line-and-com0:
    source: Set Initial Display Line Register; Set Initial COM0 Register
    script: reset
    commands:
      44 30 48 10: no-finding=window-wraps
      44 31: finding=window-wraps
      44 3f: com0=63 no-finding=ignored-bits
      44 41: com0=1 finding=ignored-bits
      40 3f: start_line=63 no-finding=operand-out-of-range
      40 40: start_line=63 finding=operand-out-of-range

  duty-counts-the-icon-line:
    source: Set Partial Display Duty Ratio
    script: reset
    commands:
      48 3f 48 40: duty=64 rows_scanned=64
      a3: lines=64 rows_scanned=63
      48 11: lines=17 rows_scanned=16
      48 41: lines=65 rows_scanned=64 no-finding=operand-out-of-range
      48 10: duty=65 finding=operand-out-of-range
      48 42: duty=65
      a2: lines=64 rows_scanned=64
      48 20 48 41: duty=32

  frame-frequencies:
    source: Programmable Frame Frequency
    script: "reset\ncmd 48 10 ab"
    commands:
      d8: frameHz=69
      d9: frameHz=73
      da: frameHz=75
      db: frameHz=81
      dc: frameHz=85
      dd: frameHz=89
      de: frameHz=93
      df: frameHz=97
      a3 48 41: frameHz=97

  frame-inversion:
    source: Display Timing Generator Circuit; Table 22
    script: |
      reset
      cmd 48 14 ab # 75 Hz x 20 lines x 4 makes an oscillator cycle 166.7 µs.
      wait 330us
      expect CL=1 FR=1 M=0 selected_com=0
      wait 10us
      expect CL=0
      wait 330us
      expect CL=1 FR=0 selected_com=1
      wait 12.66ms
      expect FR=0 M=0 selected_com=19
      wait 10us
      expect FR=1 M=1 selected_com=0

  five-line-inversion:
    source: Set N-line Inversion Register
    script: |
      reset
      cmd 48 10 4c 03 ab # A line is 833.3 µs.
      wait 1ms
      expect M=0 line=1
      wait 3.16ms
      expect M=0
      wait 10us
      expect M=1 line=5
      wait 12.49ms
      expect M=1 line=3
      wait 10us
      expect M=0 line=4

  standby-keeps-the-oscillator:
    source: Power Save
    script: |
      reset
      cmd 48 10 ab 2f a9
      wait 1ms
      expect power_save=1 line=0
      cmd a8
      wait 1ms
      expect power_save=1 line=1 VOUT=0 frameHz=0

  biases:
    source: Select LCD Bias; $ladder
    script: "set vout=9\nreset\ncmd 29"
    commands:
      "50": V1=6.75 V2=4.5 V3=4.5 V4=2.25
      "51": V4=1.8
      "52": V4=1.5
      "53": V4=1.286
      "54": V4=1.125
      "55": V1=8 V2=7 V3=2 V4=1
      "56": V4=1
      "57": V4=1
      2b 27: VOUT=9 V0=9 no-finding=regulator-headroom # The regulator has no effect on an external VOUT.

  weak-bias:
    source: $ladder
    script: "set vout=9\nreset\ncmd 29 af 50"
    commands:
      48 29: no-finding=weak-bias
      48 2a: finding=weak-bias

  boosts:
    source: Select DC-DC Step-up
    script: "set vci=3\nreset\ncmd 2c"
    commands:
      "64": VOUT=9
      "65": VOUT=12 no-finding=voltage-range
      "67": VOUT=6 no-finding=operand-out-of-range
      "66": VOUT=6 finding=operand-out-of-range
      2e: VOUT=4.117 V0=4.117

  column-wraps:
    source: Write Display Data
    script: |
      reset
      cmd b7 15 0f
      data 11
      expect ram[7][95]=0x11 column=0 page=7
      cmd 00
      data 33
      cmd 15 0f
      data 11
      cmd e2
      data 33
      expect no-finding=column-wrapped
      cmd 15 0f
      data 11 44
      expect ram[0][0]=0x44 finding=column-wrapped no-finding=address-out-of-range
      cmd 16 00
      data 55
      expect column=96 ram[1][0]=null finding=address-out-of-range

  read-wraps:
    source: Read Display Data
    script: |
      bus 8080
      reset
      data 11
      cmd 15 0f
      data 22
      cmd 15 0f
      read 2
      expect read=0x22 no-finding=column-wrapped
      read
      expect read=0x11 finding=column-wrapped

  mirrors-and-icons:
    source: ADC Select; SHL Select; Figure 11
    script: |
      set vout=8
      reset
      cmd 48 10 ab 29 af a1 01
      data 01
      cmd b8 01
      data 01 00
      expect ram[0][94]=1 panel[0][94]=1 panel[64][94]=0
    commands:
      c8 44 02: panel[61][94]=1 panel[60][94]=0 panel[45][94]=0 panel[46][94]=null
      c0 44 3f 40 3f: panel[0][94]=1 panel[63][94]=null # The rows and the pins both wrap.
      b2 a3: page=2 panel[64][94]=1 panel[64][93]=0

  set-up-with-the-built-in-supplies:
    source: Figures 38, 40 and 42
    script: |
      set vci=3 glass-seg=0 glass-com=0..7
      reset
      cmd 48 40 a0 c0 44 00 ab 65 23 81 20 55 2f 40 00 b0 10 00
      data 01
    commands:
      af: VOUT=7.876 frameHz=75 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=warning
      ae a8 48 10 40 00 44 00 67 21 81 20 51 2f e1 af: VOUT=5.37 panel[0][0]=1 no-finding=warning

  set-up-without-the-built-in-supplies:
    source: Figure 39
    script: "set vout=9\nreset\ncmd a9 48 40 a0 c0 44 00 ab 55 29"
    commands:
      e1 af a5: V1=8 panel[0][0]=1 no-finding=error no-finding=warning

  lowest-ratings:
    source: $dc
    script: |
      set vdd=1.8 vout=4 temp=-20
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
  highest-ratings:
    source: $dc
    script: |
      set vdd=3.3 vout=12 temp=70
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
  vout-high: { source: $dc, script: "set vout=12.01\nexpect finding=voltage-range" }
  vci-lowest: { source: Features, script: "set vdd=2.4 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  vci-low: { source: Features, script: "set vdd=2 vci=2.39\ncmd 2c\nexpect finding=voltage-range" }
  vci-highest: { source: Features, script: "set vci=4.5\ncmd 2c\nexpect no-finding=voltage-range" }
  vci-high: { source: Features, script: "set vci=4.51\ncmd 2c\nexpect finding=voltage-range" }
  vci-below-vdd:
    source: Table 4
    script: set vdd=3 vci=2.99
    commands: { "28": no-finding=voltage-range, 2c: finding=voltage-range }
  vci-above-vout:
    source: Table 4
    script: set vci=4.12
    commands: { 2e 81 21: VOUT=4.14 no-finding=voltage-range, 81 20: VOUT=4.117 finding=voltage-range }
  too-cold: { source: $absolute-maximum, script: "set temp=-20.1\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=70.1\nexpect finding=temperature-range" }
  absolute-maximums: { source: $absolute-maximum, script: "set vdd=4 vout=13.5\nexpect no-finding=error" }
  vdd-destroys: { source: $absolute-maximum, script: "set vdd=4.01\nexpect finding=error" }
  vout-destroys: { source: $absolute-maximum, script: "set vout=13.51\nexpect finding=error" }

  select-latches:
    source: Parallel Interface
    script: |
      bus 6800
      reset
      pin E=1 DB=af CS1B=0
      wait 1us
      expect display_on=0
      pin CS1B=1
      expect display_on=1

  partial-byte-spi3:
    source: Serial Interface
    script: |
      bus spi3
      reset
      pin SCLK=1 SCLK=0
      cmd af
      expect display_on=1 no-finding=partial-byte
      pin CS1B=0 SID=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin CS1B=1
      expect finding=partial-byte shift=0
      cmd ae
      expect display_on=0
  floating-sid-spi3:
    source: $bus-pins
    script: |
      bus spi3
      pin RS=z
      cmd af
      pin SID=z SCLK=1 SCLK=0
      wait 1us
      pin CS1B=0
      expect no-finding=floating-input
      pin SCLK=1
      expect finding=floating-input
  floating-select-spi3:
    source: $bus-pins
    script: "bus spi3\npin CS1B=z\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input"
  floating-clock-spi3:
    source: $bus-pins
    script: "bus spi3\npin SCLK=z\nexpect no-finding=floating-input\npin CS1B=0\nexpect finding=floating-input"
