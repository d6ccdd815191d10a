# The ST7567S on I2C.
format: 1

examples:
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
  lowest-address: { source: $i2c-protocol, script: "bus i2c\nreset\ncmd af\nexpect i2c_called=0x3c no-finding=control-byte no-finding=floating-input" }
  lowest-bit-of-a-control-byte: { source: $i2c-protocol, script: "bus i2c\nreset\ni2c 3c 01\nexpect finding=control-byte" }
  sixth-bit-of-a-control-byte: { source: $i2c-protocol, script: "bus i2c\nreset\ni2c 3c 20\nexpect finding=control-byte" }
  i2c-during-reset:
    source: Reset Circuit
    script: |
      bus i2c
      pin RSTB=0
      status
      expect read=0x3f
      read
      expect column=0 no-finding=busy
      cmd fc
      expect finding=busy

  # These play the lines by hand, and take no care over the timing. D=0 with SDA let go means that the chip pulls it low.
  each-byte-is-acknowledged:
    source: $i2c
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z
      expect D=0
      pin SCL=1 SCL=0
      expect D=2
      pin SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # The control byte.
      pin SCL=0 SDA=z
      expect D=0
      pin SCL=1 SCL=0
      expect D=2
      pin SDA=1 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # Display on.
      expect display_on=0
      pin SCL=0 SDA=x
      expect D=0 display_on=1
      pin SCL=1
      pin SCL=0 SDA=0 SCL=1
      wait 1us
      pin SDA=1 # STOP.
      wait 1us
      expect no-finding=partial-byte no-finding=floating-input
  another-address-is-not-acknowledged:
    source: $i2c-protocol
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3b, to read.
      pin SCL=0 SDA=z
      expect D=2
      pin SCL=1 SCL=0 SDA=x SCL=1 SCL=0 SCL=1
      expect finding=wrong-address no-finding=floating-input i2c_count=0
  stop-inside-a-byte:
    source: $i2c
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SDA=0 SCL=1
      wait 1us
      pin SDA=1 # STOP.
      wait 1us
      expect no-finding=partial-byte # It may have been for another chip.
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=1 SCL=1 SCL=0 SDA=0 SCL=1
      wait 1us
      pin SDA=1 # STOP.
      wait 1us
      expect finding=partial-byte i2c_phase=0
  start-at-the-eighth-clock:
    source: $i2c
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=1 SCL=1
      wait 1us
      pin SDA=0
      expect finding=partial-byte
  reset-inside-a-byte:
    source: Reset Circuit
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=1 SCL=1 SCL=0 SCL=1
      pin RSTB=0
      expect i2c_phase=0 i2c_reading=0 i2c_count=0 i2c_byte=0 D=3
      wait 1us
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=1 SCL=1 SCL=0 SDA=0 SCL=1
      wait 1us
      pin SDA=1 # STOP.
      wait 1us
      expect no-finding=partial-byte
  read-with-no-control-byte:
    source: $i2c-protocol; Read Status
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=1 SCL=1 # 3c, to read.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=z SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # Not acknowledged.
      pin SCL=0
      expect read=0x2f D=2 i2c_phase=0 i2c_reading=0 no-finding=wrong-address
  stop-ends-a-read:
    source: $i2c
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=1 SCL=1 # 3c, to read.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=x SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 # The third bit of the status is 1.
      wait 1us
      pin SDA=1 # STOP.
      wait 1us
      pin SCL=0
      expect D=2 i2c_sending=0 no-finding=partial-byte no-finding=floating-input
      cmd af
      expect display_on=1
  start-ends-a-read:
    source: $i2c
    script: |
      bus i2c
      reset
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=1 SCL=1 # 3c, to read.
      pin SCL=0 SDA=z SCL=1 # The acknowledge.
      pin SCL=0 SDA=z SCL=1 SCL=0 SCL=1 SCL=0 SCL=1
      wait 1us
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z
      expect D=0 i2c_phase=2
  every-switch-and-a-bad-i2c-host:
    source: $i2c; $i2c-protocol
    script: |
      bus i2c
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01
      i2c 50 00 a0
      i2c 3c 81 e3 80 e3
      pin SDA=0 # START.
      wait 1us
      pin SCL=0 SDA=0 SCL=1 SCL=0 SDA=1 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 SCL=0 SDA=0 SCL=1 SCL=0 SCL=1 SCL=0 SCL=1 # 3c, to write.
      pin SCL=0 SDA=z SCL=1 SCL=0 SDA=x SCL=1 SCL=0 SDA=0 SCL=1
      wait 1us
      pin SDA=1 # STOP.
      expect finding=control-byte finding=floating-input finding=partial-byte
      expect adc=1 bias_code=1 entire=1 reverse=1 display_on=1 shl=1 converter=1 regulator=1 follower=1 modify_read=1 boost_code=1
  every-switch-and-i2c-reads:
    source: Data Transfer; Read Status
    script: |
      bus i2c
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01
      data 5a
      cmd 00
      read 2
      expect read=0x5a
      status
      expect read=0x4f
