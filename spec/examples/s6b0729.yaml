format: 1
extends: [gray.yaml]

examples:
  size-at-reset:
    source: Reset Circuit; $frame-rate
    script: "reset\ncmd 48 20 50 e2\nexpect bias=4\nreset\nexpect duty=80 bias=9"
    commands: { ab: frameHz=136 }

  highest-line:
    source: Set Initial Display Line Register
    script: reset
    commands:
      40 4f: start_line=79 no-finding=operand-out-of-range
      40 50: start_line=79 finding=operand-out-of-range

  highest-com0:
    source: Set Initial COM0 Register
    script: reset
    commands:
      44 40 48 10: no-finding=window-wraps
      44 41: finding=window-wraps
      44 4f: com0=79 no-finding=operand-out-of-range
      44 50: com0=79 finding=operand-out-of-range

  highest-duty:
    source: Set Partial Display Duty Ratio
    script: reset
    commands:
      48 90: duty=16 finding=ignored-bits
      48 50 a3: duty=80 lines=81 no-finding=operand-out-of-range
      48 51: duty=80 finding=operand-out-of-range

  biases:
    source: Select LCD Bias; $ladder
    script: "set v0=10\nreset\ncmd 29"
    commands:
      "50": V1=7.5 V2=5 V3=5 V4=2.5
      "51": V4=2
      "52": V4=1.667
      "53": V4=1.429
      "54": V4=1.25
      "55": V4=1.111
      "56": V4=1
      "57": V1=9 V2=8 V3=2 V4=1

  weak-bias:
    source: $ladder
    script: "set v0=10\nreset\ncmd 29 af 50"
    commands:
      48 29: no-finding=weak-bias
      48 2a: finding=weak-bias

  # At 1/16 duty the best bias is 1/5, where the mean squares of an on and an off pixel are as 40 to 24.
  on-off-ratio:
    source: $ladder
    script: "reset\ncmd 48 10 51\nexpect on_off_ratio=1.290994±0.000001"

  boosts:
    source: Select DC-DC Step-up
    script: "set vci=3\nreset\ncmd 2c"
    commands:
      "66": VOUT=15 vci_max=3 no-finding=voltage-range
      "64": VOUT=9 vci_max=3.3
      "65": VOUT=12 vci_max=3.3 no-finding=operand-out-of-range
      "67": VOUT=12 finding=operand-out-of-range

  discharge:
    source: Discharge Circuit
    script: "set v0=10 v1=9 v2=8 v3=2 v4=1\nreset"
    commands:
      a9: V0=0 V1=0 V2=0 V3=0 V4=0
      e1: V0=10 V1=9 V2=8 V3=2 V4=1

  column-wraps:
    source: Write Display Data
    script: |
      reset
      cmd b9 16 05
      data 11 22
      expect ram[9][202]=0x11 ram[9][203]=0x22 column=0 page=9
      cmd 00
      data 33
      cmd 16 05
      data 11 22
      cmd e2
      data 33
      expect no-finding=column-wrapped
      cmd 16 05
      data 11 22 44
      expect ram[0][0]=0x44 finding=column-wrapped no-finding=address-out-of-range

  read-wraps:
    source: Read Display Data
    script: |
      bus 8080
      reset
      data 11
      cmd 16 05
      data 22 33
      cmd 16 05
      read 3
      cmd 16 05 # The byte that was fetched after the wrap is never read.
      read 3
      expect read=0x33 no-finding=column-wrapped
      read
      expect read=0x11 finding=column-wrapped

  reset-forgets-a-wrap:
    source: Reset Circuit
    script: "bus 8080\nreset\ncmd 16 05\nread 3\nreset\nexpect wrapped=0 holder_wrapped=0"

  column-locks:
    source: Column Address Circuit
    script: |
      set column-end=lock
      reset
      cmd 16 05
      data 11 22
      expect column=204 no-finding=address-out-of-range
      data 33
      expect column=204 ram[0][0]=null ram[1][0]=null finding=address-out-of-range
      cmd 01
      expect column=0xc2

  missing-column:
    source: Column Address Circuit
    script: "bus 8080\nreset\ncmd 16 06\ndata 11\nread 2\nexpect column=204 read=null finding=address-out-of-range"

  missing-page:
    source: Set Page Address
    script: |
      reset
      cmd b9
      data 11
      expect no-finding=address-out-of-range
      cmd ba
      data 01
      expect ram[10][1]=null finding=address-out-of-range

  missing-page-in-every-mode:
    source: Set Page Address
    script: "reset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9 ba\ndata 01\nexpect finding=address-out-of-range"

  mirrors:
    source: ADC Select; SHL Select
    script: |
      set v0=8
      reset
      cmd 48 10 ab 93 29 af a1 01
      data 01 03
      expect ram[0][200]=0x01 ram[0][201]=0x03
    commands:
      c8 44 02: panel[77][100]=1 panel[75][100]=0 panel[61][100]=0 panel[62][100]=null
      c0 44 4f 40 4f: panel[0][100]=1 panel[79][100]=null # The rows and the pins both wrap.

  icon-page:
    source: ICON Control Register ON / OFF
    script: |
      set v0=8
      reset
      cmd 48 10 ab 93 29 af 40 03 a3
      data ff ff fe fe
      expect page=16 ram[10][0]=1 ram[10][2]=0 panel[80][0]=1 panel[80][1]=0
    commands:
      a7: panel[80][0]=0 panel[80][1]=1
      a2: page=16 panel[80][1]=0
      b3 a2: page=3

  # The start line is 3, so the icon line would show another bit, or another page, if it were taken for a row.
  icons-with-no-mode:
    source: ICON Control Register ON / OFF
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2\nreset\ncmd 48 10 40 03 ab 93 af a3\ndata ff ff fe fe"
    commands: { a6: "panel[80][0]=1 panel[80][1]=0" }
  icons-in-every-mode:
    source: ICON Control Register ON / OFF
    script: "reset\ncmd 48 10 40 03 a1 a7 c8 a3 ab 97 e0 2f af\ndata ff ff fe fe"
    commands:
      a4: panel[80][101]=0 panel[80][100]=1 panel[64][0]=null panel[63][0]=0
      a5: panel[80][101]=1 panel[64][0]=1 panel[63][0]=0

  temperature: { source: $vref, script: "set temp=75\nexpect VREF=1.96875±0.0001" }
  vci-lowest: { source: $dc, script: "set vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  vci-low:
    source: $dc
    script: "set vci=2.39\nexpect no-finding=voltage-range\ncmd 2c\nexpect finding=voltage-range"
  vci-high: { source: $dc, script: "set vci=3.31\ncmd 2c\nexpect finding=voltage-range" }
  vci-limit-in-every-mode:
    source: $dc
    script: "reset\nexpect vci_max=3.3\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9\nexpect vci_max=3.3"
  v0-high: { source: $dc, script: "set v0=11.01\nexpect finding=voltage-range" }
  highest-ratings:
    source: $dc
    script: |
      set vdd=3.3 vout=15 v0=11 vext=3.3 temp=85
      expect no-finding=voltage-range no-finding=temperature-range
