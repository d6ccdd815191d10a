format: 1
extends: [st7567-family.yaml, st7567s-pins.yaml]

examples:
  test-opcodes: null
  no-test-opcodes: { source: $instructions, script: "reset\ncmd fe\nexpect finding=unknown-instruction" }

  power-on-flow:
    source: p. 42, Power ON Sequence
    script: |
      bus i2c
      reset
      cmd a2 a0 c0 24 81 20 2c 2e 2f
      data 01
      cmd af
      expect V0=8.491 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=voltage-range no-finding=regulator-headroom

  control-bytes:
    source: $i2c-protocol
    script: |
      bus i2c
      reset
      i2c 3e 00 b2 81 15
      expect page=2 volume=21
      i2c 3e 80 b3 c0 5a 80 af 40 80 c0 # After a control byte with Co clear, all is data.
      expect display_on=1 ram[3][0]=0x5a ram[3][1]=0x80 ram[3][2]=0xc0 no-finding=control-byte
      i2c 3e a2 a7
      expect finding=control-byte reverse=1
  first-address-is-taken:
    source: $i2c-protocol
    script: |
      bus i2c
      reset
      i2c 3b 00 b1
      i2c 40 00 b2
      expect page=0 finding=wrong-address
      i2c 3c # A search of the bus.
      i2c 3f 00 b3
      i2c 3c 00 b4
      expect page=3 no-finding=wrong-address
      cmd b5
      expect page=5 i2c_called=0x3f
  given-address:
    source: $i2c-protocol
    script: |
      bus i2c
      set i2c-address=0x3d
      reset
      expect no-finding=wrong-address
      i2c 3c 00 af
      expect display_on=0 finding=wrong-address
      i2c 3d 00 af
      expect display_on=1 no-finding=wrong-address
  stop-inside-a-byte:
    source: $i2c
    # START, the address 3c, its acknowledge, one more bit and STOP.
    script: "bus i2c\nreset\ncmd e3\nexpect no-finding=partial-byte\n\
      pin SDA=0\nwait 2us\npin SCL=0 SDA=0\nwait 2us\npin SCL=1\nwait 2us\npin SCL=0 SDA=1\nwait 2us\n\
      pin SCL=1\nwait 2us\npin SCL=0 SDA=1\nwait 2us\npin SCL=1\nwait 2us\npin SCL=0 SDA=1\nwait 2us\n\
      pin SCL=1\nwait 2us\npin SCL=0 SDA=1\nwait 2us\npin SCL=1\nwait 2us\npin SCL=0 SDA=0\nwait 2us\n\
      pin SCL=1\nwait 2us\npin SCL=0 SDA=0\nwait 2us\npin SCL=1\nwait 2us\npin SCL=0 SDA=0\nwait 2us\n\
      pin SCL=1\nwait 2us\npin SCL=0 SDA=z\nwait 2us\npin SCL=1\nwait 2us\npin SCL=0 SDA=1\nwait 2us\n\
      pin SCL=1\nwait 2us\npin SCL=0 SDA=0\nwait 2us\npin SCL=1\nwait 2us\npin SDA=1\nwait 2us\n\
      expect finding=partial-byte"
  i2c-clock-floats:
    source: $i2c
    script: "bus i2c\npin SCL=z SDA=z\nexpect no-finding=floating-input\npin SCL=x\nexpect finding=floating-input"
  i2c-data-floats:
    source: $i2c
    script: "bus i2c\npin SDA=0\nwait 2us\npin SCL=0\nwait 2us\npin SDA=x\nwait 2us\npin SCL=1\nexpect finding=floating-input"
  i2c-reads:
    source: Data Transfer
    script: |
      bus i2c
      set id=5
      reset
      data 81 7e c3
      cmd 00 a1 af
      status
      expect read=0x45
      cmd a0
      read
      expect read=null
      read 2
      expect read=0x7e column=3 no-finding=error

  nine-bits-cut-short:
    source: $spi9
    script: |
      bus spi9
      reset
      cmd b1
      data a5
      expect ram[1][0]=0xa5 no-finding=partial-byte
      pin CSB=0
      wait 1us
      pin SCLK=1
      wait 1us
      pin SCLK=0 CSB=1
      expect finding=partial-byte
      cmd af
      expect display_on=1
  nine-bits-need-levels:
    source: $spi9
    script: |
      bus spi9
      pin SID=x SCLK=1
      wait 1us
      pin SCLK=0 CSB=0
      wait 1us
      expect leading_bit_taken=0 no-finding=floating-input
      pin SCLK=1
      expect finding=floating-input
  spi4-reads:
    source: $spi-read-status; $spi-read-ram
    script: |
      reset
      status
      expect read=0x2f
      data 81 7e c3
      cmd 00
      read
      expect read=0x81 column=1
      read 2
      expect read=0xc3 column=3
      read
      expect read=null no-finding=error
  spi9-reads:
    source: $spi-read-status; $spi-read-ram; Set Modify-Read
    script: |
      bus spi9
      set id=0
      reset
      data 81 7e
      cmd 01 af e0
      read 2
      expect read=0x7e column=1
      status
      expect read=0 no-finding=error
  host-drives-during-a-read: { source: $spi-read-status, script: "reset\ncmd fc b3\nexpect page=0 finding=bus-contention" }
  no-spi-reads-on-8080: { source: $spi-read-status, script: "bus 8080\nreset\ncmd fc fd b3\nexpect page=3 no-finding=error" }

  # Each script writes the last RAM row that is shown, in column 0, and the first row, in column 1.
  duty-49:
    script: "set SEL1=1\nreset\ncmd 2f af 22 81 3f b5\ndata 80\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[47][0]=1 panel[0][1]=1 panel[48][5]=0
      c8: panel[0][0]=1 panel[47][1]=1
  duty-33:
    script: "set SEL2=1\nreset\ncmd 2f af 20 81 3f b3\ndata 80\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[31][0]=1 panel[0][1]=1 panel[32][5]=0
      c8: panel[0][0]=1 panel[31][1]=1
  duty-55:
    script: "set SEL2=1 SEL1=1\nreset\ncmd 2f af 22 81 3f b6\ndata 20\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[53][0]=1 panel[0][1]=1 panel[54][5]=0
      c8: panel[0][0]=1 panel[53][1]=1
  glass-in-the-gap: null
  glass-too-tall: { source: $com-map, script: "set SEL2=1 glass-com=0..32\nexpect finding=glass-not-scanned" }

  headroom: null
  booster-limit:
    source: Set Booster
    script: "set vci=2.8\nreset\ncmd 2f 25"
    commands:
      81 3a: V0=11.194 no-finding=regulator-headroom
      81 3b: V0=11.2 finding=regulator-headroom
      f8 01: V0=11.265 no-finding=regulator-headroom

  vg-high:
    commands:
      81 2f: null
      81 35: null
      81 29: VG=2.593 no-finding=voltage-range
      81 2a: VG=2.611 finding=voltage-range finding=warning supplies_safe=0
  vg-low:
    source: $ladder
    script: "set SEL2=0\nreset\ncmd 2f"
    commands:
      81 0d: VG=1.613 no-finding=voltage-range
      81 0c: VG=1.599 finding=voltage-range finding=warning supplies_safe=0
  vg-far-too-high:
    source: $absolute-maximum
    script: "set vci=3.6\nreset\ncmd a3 2f 27"
    commands:
      81 32: VG=3.587 no-finding=error
      81 33: VG=3.611 finding=error
  v0-high:
    source: $dc
    script: "set vci=3.6\nreset\ncmd 2f 27"
    commands:
      81 37: V0=12.976 no-finding=voltage-range
      81 38: V0=13.06 finding=voltage-range no-finding=error
  v0-low:
    source: $dc
    script: "reset\ncmd 2e 20"
    commands:
      81 04: V0=4.006 no-finding=voltage-range
      81 03: V0=3.967 finding=voltage-range
  v0-far-too-high:
    source: $absolute-maximum
    script: "set vci=3.6 temp=-30\nreset\ncmd 2f 27"
    commands:
      81 3e: V0=13.939 no-finding=error
      81 3f: V0=14.025 finding=error

  lowest-supplies: { source: $dc, script: "set vdd=1.7 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  highest-supplies: { source: $dc, script: "set vdd=3.6\ncmd 2c\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.69\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.61\nexpect finding=voltage-range" }
  vci-low: { source: $dc, script: "set vci=2.39\ncmd 2c\nexpect finding=voltage-range" }
  vci-high: { source: $dc, script: "set vci=3.61\ncmd 2c\nexpect finding=voltage-range" }
  absolute-supplies: { source: $absolute-maximum, script: "set vdd=4 vci=4\nexpect no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=4.01 vci=3\nexpect finding=error" }
  vci-far-too-high: { source: $absolute-maximum, script: "set vci=4.01\nexpect finding=error" }

  reset-time-at-3v3:
    source: Reset Input Timing
    script: "set vdd=3.3\npin RESETB=0\nwait 1us\npin RESETB=1\nwait 999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-at-2v8:
    source: Reset Input Timing
    script: "set vdd=2.8\npin RESETB=0\nwait 2us\npin RESETB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-at-1v8:
    source: Reset Input Timing
    script: "set vdd=1.8\npin RESETB=0\nwait 3us\npin RESETB=1\nwait 2999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
