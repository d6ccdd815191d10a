# Pins driven by hand, on the chips whose chip select is CSB.
format: 1

examples:
  partial-byte-spi4:
    source: Serial Interface
    script: |
      reset
      pin SCLK=1 SCLK=0 # Not counted while the chip is deselected.
      cmd af
      expect display_on=1 no-finding=partial-byte
      pin CSB=0 SID=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin CSB=1
      expect finding=partial-byte shift=0
      cmd ae
      expect display_on=0

  floating-sid-spi4:
    source: $bus-pins
    script: |
      reset
      pin SID=z SCLK=1 SCLK=x SCLK=0
      wait 1us
      pin CSB=0
      expect no-finding=floating-input
      pin SCLK=1
      expect finding=floating-input
  floating-rs-spi4:
    source: Serial Interface
    script: |
      reset
      pin CSB=0 RS=x
      wait 1us
      pin SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      expect no-finding=floating-input
      pin SCLK=1
      expect finding=floating-input
  floating-select-spi4:
    source: $bus-pins
    script: "pin CSB=z\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input"
  floating-clock-spi4:
    source: $bus-pins
    script: "pin SCLK=z\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input"

  floating-data-8080:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin DB=af DB3=x /WR=0 /WR=1
      wait 1us
      pin CSB=0 /WR=0
      expect no-finding=floating-input
      pin /WR=1
      expect finding=floating-input
  floating-rs-8080:
    source: $bus-pins
    script: "bus 8080\npin RS=x CSB=0\nexpect no-finding=floating-input\npin /RD=0\nexpect finding=floating-input"
  floating-select-8080:
    source: $bus-pins
    script: "bus 8080\npin CSB=z DB=00 /WR=0\nexpect no-finding=floating-input\npin /WR=1\nexpect finding=floating-input"
  floating-strobe-8080:
    source: $bus-pins
    script: "bus 8080\npin /RD=z\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input"
  floating-rs-6800:
    source: $bus-pins
    script: "bus 6800\npin RS=x DB=00 CSB=0 E=1\nexpect no-finding=floating-input\npin E=0\nexpect finding=floating-input"
  floating-strobe-6800:
    source: $bus-pins
    script: "bus 6800\npin RW=z\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input"

  only-wr-latches:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin DB=af CSB=0 /WR=0
      wait 1us
      pin CSB=1
      wait 1us
      pin /WR=1
      expect display_on=0

  select-latches:
    source: Parallel Interface
    script: |
      bus 6800
      reset
      pin E=1 DB=af CSB=0
      wait 1us
      expect display_on=0
      pin CSB=1
      expect display_on=1

  rw-rises-inside-a-write:
    source: Parallel Interface
    script: |
      bus 6800
      reset
      pin DB=af CSB=0 E=1
      wait 1us
      pin RW=1
      wait 1us
      pin E=0
      expect display_on=0

  reset-drops-serial-bits:
    source: Reset Circuit
    script: "reset\npin CSB=0 SID=1\nwait 1us\npin SCLK=1\nwait 1us\npin RESETB=0\nexpect shift=0 bit_count=0"

  partial-byte-spi3:
    source: Serial Interface
    script: |
      bus spi3
      reset
      pin SCLK=1 SCLK=0
      cmd af
      expect display_on=1 no-finding=partial-byte
      pin CSB=0 SID=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin CSB=1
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
      pin CSB=0
      expect no-finding=floating-input
      pin SCLK=1
      expect finding=floating-input
  floating-select-spi3:
    source: $bus-pins
    script: "bus spi3\npin CSB=z\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input"
  floating-clock-spi3:
    source: $bus-pins
    script: "bus spi3\npin SCLK=z\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input"
