# What the KS0741's and S6B1741's datasheets say alike.
format: 1
extends: [gray.yaml]

examples:
  size-at-reset:
    source: Reset Circuit; $frame-rate
    script: "reset\ncmd 48 20 50 e2\nexpect bias=5\nreset\nexpect duty=128 bias=12"
    commands: { ab: frameHz=85, a3: frameHz=84.34 }

  highest-operands:
    source: Set Initial COM0 Register; Set Partial Display Duty Ratio
    script: reset
    commands:
      40 7f 44 7f: start_line=127 com0=127
      48 10 48 80 a3: duty=128 lines=129 no-finding=operand-out-of-range
      48 81: duty=128 finding=operand-out-of-range
      44 70 48 10: no-finding=window-wraps
      44 71: finding=window-wraps
      a2: finding=window-wraps

  biases:
    source: Select LCD Bias; $ladder
    script: "set v0=12\nreset\ncmd 29"
    commands:
      "50": V1=9.6 V2=7.2 V3=4.8 V4=2.4
      "51": V4=2
      "52": V4=1.714
      "53": V4=1.5
      "54": V4=1.333
      "55": V4=1.2
      "56": V4=1.091
      "57": V1=11 V2=10 V3=2 V4=1

  weak-bias:
    source: $ladder
    script: "set v0=12\nreset\ncmd 29 af 50"
    commands:
      48 4a: no-finding=weak-bias
      48 4b: finding=weak-bias

  # At 1/16 duty the best bias is 1/5, where the mean squares of an on and an off pixel are as 40 to 24.
  on-off-ratio:
    source: $ladder
    script: "reset\ncmd 48 10 50\nexpect on_off_ratio=1.290994±0.000001"

  boosts:
    source: Select DC-DC Step-up
    script: "set vci=2.5\nreset\ncmd 2c"
    commands:
      "67": VOUT=15 vci_max=2.5 no-finding=voltage-range
      "66": VOUT=12.5 vci_max=3
      "65": VOUT=10
      "64": VOUT=7.5

  column-wraps:
    source: Write Display Data
    script: |
      reset
      cmd bf 17 0f
      data 11 22
      expect ram[15][254]=0x11 ram[15][255]=0x22 column=0 page=15
      cmd 00
      data 33
      cmd 17 0f
      data 11 22
      cmd e2
      data 33
      expect no-finding=column-wrapped
      cmd 17 0f
      data 11 22 44
      expect ram[0][0]=0x44 finding=column-wrapped no-finding=address-out-of-range

  read-wraps:
    source: Read Display Data
    script: |
      bus 8080
      reset
      data 11
      cmd 17 0f
      data 22 33
      cmd 17 0f
      read 3
      cmd 17 0f # The byte that was fetched after the wrap is never read.
      read 3
      expect read=0x33 no-finding=column-wrapped
      read
      expect read=0x11 finding=column-wrapped

  reset-forgets-a-wrap:
    source: Reset Circuit
    script: "bus 8080\nreset\ncmd 17 0f\nread 3\nreset\nexpect wrapped=0 holder_wrapped=0"

  column-locks:
    source: Column Address Circuit
    script: |
      bus 8080
      set column-end=lock
      reset
      data 44
      cmd 17 0f
      data 11 22
      expect column=256 no-finding=address-out-of-range
      data 33
      read 2
      expect column=256 read=null ram[0][0]=0x44 ram[1][0]=null finding=address-out-of-range
      cmd 01
      expect column=2

  mirrors:
    source: ADC Select; SHL Select
    script: |
      set v0=8
      reset
      cmd 48 10 ab 93 29 af a1 01
      data 01 03
      expect ram[0][252]=0x01 ram[0][253]=0x03
    commands:
      c8 44 02: panel[125][126]=1 panel[123][126]=0 panel[109][126]=0 panel[110][126]=null
      c0 44 7f 40 7f: panel[0][126]=1 panel[127][126]=null # The rows and the pins both wrap.

  icon-page:
    source: ICON Control Register ON / OFF
    script: |
      set v0=8
      reset
      cmd 48 10 ab 93 29 af 40 03 a3
      data ff ff fe fe
      expect page=16 ram[16][0]=1 ram[16][2]=0 panel[128][0]=1 panel[128][1]=0
    commands:
      a7: panel[128][0]=0 panel[128][1]=1
      a2: page=16 panel[128][1]=0
      b3 a2: page=3

  # The start line is 3, so the icon line would show another bit, or another page, if it were taken for a row.
  icons-with-no-mode:
    source: ICON Control Register ON / OFF
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2\nreset\ncmd 48 10 40 03 ab 93 af a3\ndata ff ff fe fe"
    commands: { a6: "panel[128][0]=1 panel[128][1]=0" }
  icons-in-every-mode:
    source: ICON Control Register ON / OFF
    script: "reset\ncmd 48 10 40 03 a1 a7 c8 a3 ab 97 e0 2f af\ndata ff ff fe fe"
    commands:
      a4: panel[128][127]=0 panel[128][126]=1 panel[112][0]=null panel[111][0]=0
      a5: panel[128][127]=1 panel[112][0]=1 panel[111][0]=0

  vci-lowest: { source: $dc, script: "set vci=1.8\ncmd 2c\nexpect no-finding=voltage-range" }
  vci-low:
    source: $dc
    script: "set vci=1.79\nexpect no-finding=voltage-range\ncmd 65 2c\nexpect finding=voltage-range"
  vci-high: { source: $dc, script: "set vci=2.51\ncmd 67 2c\nexpect vci_in_range=0 finding=voltage-range" }
  v0-high: { source: $dc, script: "set v0=15.01\nexpect finding=voltage-range" }
  highest-ratings:
    source: $dc
    script: |
      set vdd=3.3 vout=15 v0=15 vext=3.3 temp=85
      expect no-finding=voltage-range no-finding=temperature-range
