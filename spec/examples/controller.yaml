# What all five datasheets say alike. Every figure in spec/examples/ is taken from a datasheet, never from the model.
# Findings add up, so a script that tries a rule stays just inside it first, and breaks it last.
format: 1
extends: [picture-rules.yaml]

examples:
  display-switches:
    source: $instructions
    script: reset
    commands:
      af: display_on=1
      ae: display_on=0
      a5: entire=1
      a4: entire=0
      a7: reverse=1
      a6: reverse=0
      a1: adc=1
      a0: adc=0
      c8: shl=1
      c0: shl=0
      cf: shl=1
      c7: shl=0
      b5: page=5
      ba: page=10 no-finding=error

  power-control:
    source: Power Control
    script: reset
    commands:
      2c: converter=1 regulator=0 follower=0
      2a: converter=0 regulator=1 follower=0
      "29": converter=0 regulator=0 follower=1
      2f: converter=1 regulator=1 follower=1
      "28": converter=0 regulator=0 follower=0

  volume:
    source: $instructions
    script: reset
    commands:
      81 15: volume=21
      81 3f: volume=63 no-finding=ignored-bits
      81 40: volume=0 finding=ignored-bits

  reset-pin:
    source: Reset Circuit
    script: |
      reset
      cmd b3 11 01 a1 c8 a7 a5 af 2f 81 05 e0
      data 5a
      cmd a0 b2 10 00
      data a5
      cmd a1 81
      reset
      expect page=0 column=0 modify_read=0 display_on=0 reverse=0 entire=0 adc=0 shl=0
      expect converter=0 regulator=0 follower=0 volume=32 ram[2][0]=0xa5
      cmd af # No longer taken for the volume.
      expect display_on=1 volume=32

  reset-instruction:
    source: Reset Circuit
    script: |
      reset
      cmd b2
      data a5
      cmd a1 a7 a5 af 2f 81 05 e0 e2
      expect page=0 column=0 modify_read=0 volume=32 busy=0 ram[2][0]=0xa5
      expect adc=1 reverse=1 entire=1 display_on=1 converter=1 regulator=1 follower=1

  write-and-read-8080:
    source: Data Transfer; Read Display Data
    script: |
      bus 8080
      reset
      cmd b1
      data 11 22 33
      expect column=3 ram[1][0]=0x11 ram[1][1]=0x22 ram[1][2]=0x33 ram[1][3]=null ram[0][0]=null
      cmd 10 00
      read # The dummy read.
      expect read=null column=1
      read
      expect read=0x11 column=2
      status
      read
      expect read=0x22 column=3 no-finding=floating-input
      read 2
      expect read=null column=5 no-finding=error no-finding=column-wrapped

  write-and-read-6800:
    source: Data Transfer; Read Display Data
    script: |
      bus 6800
      reset
      cmd b7
      data 81 7e c3
      cmd 10 00
      read 2
      expect read=0x81 column=2
      cmd a4 # Any write calls for a new dummy read.
      read
      expect read=null
      read
      expect read=0xc3 no-finding=error

  modify-read:
    source: Set Modify-Read; Reset Modify-Read
    script: |
      bus 8080
      reset
      data 11 22 33 44
      cmd 10 00
      data 55
      cmd e0
      read 2
      expect modify_read=1 read=0x22 column=1
      data 66
      read
      expect read=null
      read
      expect read=0x33 column=2 ram[0][1]=0x66
      cmd ee
      expect modify_read=0 column=1
      data 77
      cmd ee
      expect column=2

  second-byte:
    source: $instructions
    script: |
      bus 8080
      reset
      cmd 81
      expect finding=missing-operand
      status
      cmd 05
      data 12
      expect volume=5 no-finding=missing-operand
      cmd 81
      data 34
      cmd 06
      expect volume=6 ram[0][1]=0x34 finding=missing-operand

  unknown-opcode:
    source: $instructions
    script: reset
    commands:
      17 2f: no-finding=unknown-instruction
      30 af: finding=unknown-instruction display_on=1

  test-opcodes:
    source: $instructions
    script: reset
    commands:
      ee e0: no-finding=test-instruction
      f0 af: finding=test-instruction display_on=1
      ff: no-finding=unknown-instruction

  command-during-reset:
    source: Reset Circuit
    script: |
      reset
      cmd a4
      data 00
      expect no-finding=busy no-finding=no-reset no-finding=floating-input
      pin RESETB=0
      cmd af
      expect display_on=0 finding=busy

  data-during-reset:
    source: Reset Circuit
    script: |
      bus 8080
      pin RESETB=0
      status
      read
      expect column=0 no-finding=busy
      data ff
      expect column=0 ram[0][0]=null finding=busy

  command-with-no-reset: { source: Reset Circuit, script: "cmd af\nexpect finding=no-reset reset_seen=1 display_on=1" }
  data-with-no-reset: { source: Reset Circuit, script: "expect no-finding=no-reset\ndata 00\nexpect finding=no-reset" }

  adc-needs-a-rewrite:
    source: Column Address Circuit
    script: |
      reset
      cmd a1
      expect no-finding=adc-changed
      data 01
      expect no-finding=adc-changed
      cmd a0
      expect finding=adc-changed
      data 01
      expect no-finding=adc-changed

  external-ladder:
    source: $power-combinations
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1
      reset
      cmd 28 af
      expect V0=10 V1=9 V2=8 V3=2 V4=1 no-finding=bias-order

  no-supply: { source: $power-combinations, script: "reset\nexpect VOUT=0 V0=0 V1=0 V2=0 V3=0 V4=0 no-finding=warning" }

  equal-levels: { source: $supply-pins, script: "set v0=5 v1=5 v2=5 v3=5 v4=5\ncmd af\nexpect no-finding=bias-order" }
  v1-above-v0: { source: $supply-pins, script: "set v0=5 v1=5.01\ncmd af\nexpect finding=bias-order" }
  v2-above-v1: { source: $supply-pins, script: "set v0=9 v1=5 v2=5.01\ncmd af\nexpect finding=bias-order" }
  v3-above-v2: { source: $supply-pins, script: "set v0=9 v1=8 v2=5 v3=5.01\ncmd af\nexpect finding=bias-order" }
  v4-above-v3:
    source: $supply-pins
    script: set v0=9 v1=8 v2=7 v3=1 v4=1.01
    commands:
      ae: no-finding=bias-order
      af: finding=bias-order
