# The ST7567S's 9-bit SPI, and its reads on both SPI buses.
format: 1

examples:
  nine-bits-cut-short:
    source: $spi9
    script: |
      bus spi9
      reset
      cmd b1
      data a5
      expect ram[1][0]=0xa5 no-finding=partial-byte no-finding=floating-input
      pin CSB=0
      wait 1us
      pin SCLK=1
      wait 1us
      pin SCLK=0 CSB=1
      expect finding=partial-byte shift=0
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
      expect read=null no-finding=error no-finding=floating-input no-finding=column-wrapped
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
  no-spi-reads-on-8080: { source: $spi-read-status, script: "bus 8080\nreset\ncmd fc fd b3\nexpect page=3 answering=0 no-finding=error" }
  nine-bits-need-a-select: { source: $spi9, script: "bus spi9\npin CSB=z\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input" }
  nine-bits-need-a-clock: { source: $spi9, script: "bus spi9\npin SCLK=z\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input" }
  nine-bits-start-afresh:
    source: $spi9; Reset Circuit
    script: |
      bus spi9
      pin RSTB=0 CSB=0
      wait 2us
      pin SID=1 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      pin CSB=1
      expect bit_count=0 no-finding=partial-byte
      reset
      cmd af
      expect display_on=1
  spi-status-during-reset:
    source: Reset Circuit; $spi-read-status
    script: |
      pin RSTB=0
      status
      expect read=0x3f no-finding=busy no-finding=no-reset
      cmd fd
      expect finding=busy
  spi4-read-wraps:
    source: $spi-read-ram; Write Display Data
    script: |
      bus spi4
      reset
      data 5a
      cmd 18 03
      read
      status
      expect column=0 no-finding=column-wrapped no-finding=floating-input
      read
      expect read=0x5a finding=column-wrapped
  spi9-read-wraps:
    source: $spi-read-ram; Write Display Data
    script: |
      bus spi9
      reset
      data 5a
      cmd 18 03
      read
      status
      expect column=0 no-finding=column-wrapped no-finding=floating-input
      read
      expect read=0x5a finding=column-wrapped
  spi-read-of-no-ram:
    source: $spi-read-ram; Set Column Address
    script: |
      reset
      data 5a
      cmd b1
      data 5a
      cmd b0 18 05
      read
      expect read=null
      cmd b9 10 00
      read
      expect read=null
      status
      expect read=0x2f
  spi-read-cut-short:
    source: $spi-read-ram; Data Transfer
    script: |
      reset
      data 81
      cmd 18 03
      read
      pin CSB=0 RS=0
      wait 1us
      pin SID=1 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SID=0 SCLK=1 SCLK=0 SID=1 SCLK=1 SCLK=0 # fd
      expect sending=0
      pin SID=z SCLK=1 SCLK=0 # The dummy clock.
      expect sending=1
      pin SCLK=1 SCLK=0 SCLK=1 SCLK=0 CSB=1
      expect column=0 sending=0 no-finding=partial-byte no-finding=column-wrapped
      wait 1us
      read
      expect read=0x81
  reset-ends-a-spi-read:
    source: Reset Circuit
    script: |
      reset
      pin CSB=0
      wait 1us
      pin SID=1 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SID=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 # fc
      pin SID=z SCLK=1 SCLK=0 RSTB=0
      expect answering=0 sending=0 answer_count=0 dummy_taken=0
  every-switch-and-a-bad-ninth-bit:
    source: $spi9
    script: |
      bus spi9
      reset
      cmd 18 03
      data 00
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01
      read
      pin CSB=0 SID=x SCLK=1 SCLK=0 CSB=1
      expect finding=column-wrapped finding=floating-input finding=partial-byte
      expect adc=1 bias_code=1 entire=1 reverse=1 display_on=1 shl=1 converter=1 regulator=1 follower=1 modify_read=1 boost_code=1
  every-switch-and-spi-reads:
    source: Data Transfer; Read Status
    script: |
      bus spi4
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01
      data 5a
      cmd 00
      read 2
      expect read=0x5a
      status
      expect read=0x4f
