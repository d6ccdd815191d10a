# The straps and AC tables of the four-gray chips, stated a second time. The KS0741 has slower parallel writes.
format: 1

examples:
  spi4-straps: { source: $bus-pins, script: "bus spi4\npin SCLK=1\nexpect PS0=0 PS1=1 DB=0x40\npin SID=1\nexpect DB=0xc0" }
  spi3-straps: { source: $bus-pins, script: "bus spi3\npin SCLK=1\nexpect PS0=0 PS1=0 DB=0x40\npin SID=1\nexpect DB=0xc0" }
  8080-straps: { source: $bus-pins, script: "bus 8080\npin /WR=0\nexpect PS0=1 PS1=0 RW_WR=0 E_RD=1" }
  6800-straps: { source: $bus-pins, script: "bus 6800\npin E=1\nexpect PS0=1 PS1=1 RW_WR=0 E_RD=1" }
  internal-regulator-straps: { source: Table 5; $vref, script: expect INTRS=1 REF=1 }
  external-resistor-strap: { source: Table 5, script: "set ra=1M rb=3M\nexpect INTRS=0 REF=1" }
  external-reference-strap: { source: $vref, script: "set vext=2\nexpect INTRS=1 REF=0" }
  serial-at-low-vdd:
    source: Serial Interface Characteristics
    buses: [spi4, spi3]
    vdd: [1.8, 2.69]
    limits:
      clock-cycle: tCYS=111
      clock-high: tWHS=60
      clock-low: tWLS=60
      address-setup: tASS=60
      address-hold: tAHS=60
      data-setup: tDSS=60
      data-hold: tDHS=60
      select-setup: tCSS=60
      select-hold: tCHS=55.5
  serial-at-high-vdd:
    source: Serial Interface Characteristics
    buses: [spi4, spi3]
    vdd: [2.7, 3.3]
    limits:
      clock-cycle: tCYS=58.8
      clock-high: tWHS=30
      clock-low: tWLS=30
      address-setup: tASS=30
      address-hold: tAHS=30
      data-setup: tDSS=30
      data-hold: tDHS=30
      select-setup: tCSS=30
      select-hold: tCHS=29.4
  8080-at-low-vdd:
    source: Read / Write Characteristics (8080-series MPU)
    buses: ["8080"]
    vdd: [1.8, 2.69]
    limits:
      address-setup: tAS80=0
      address-hold: tAH80=0
      write-cycle: tCY80=150
      read-cycle: tCY80=330
      write-pulse: tPWL=60
      write-gap: tPWH=60
      read-pulse: tPWL=60
      read-gap: tPWH=60
      data-setup: tDS80=40
      data-hold: tDH80=10
      access: tACC80=15
      output-hold: tOD80=10
      output-disable: tOD80=50
  8080-at-high-vdd:
    source: Read / Write Characteristics (8080-series MPU)
    buses: ["8080"]
    vdd: [2.7, 3.3]
    limits:
      address-setup: tAS80=0
      address-hold: tAH80=0
      write-cycle: tCY80=100
      read-cycle: tCY80=166
      write-pulse: tPWL=40
      write-gap: tPWH=40
      read-pulse: tPWL=40
      read-gap: tPWH=40
      data-setup: tDS80=30
      data-hold: tDH80=5
      access: tACC80=15
      output-hold: tOD80=10
      output-disable: tOD80=50
  6800-at-low-vdd:
    source: Read / Write Characteristics (6800-series Microprocessor)
    buses: ["6800"]
    vdd: [1.8, 2.69]
    limits:
      address-setup: tAS68=0
      address-hold: tAH68=0
      write-cycle: tCY68=150
      read-cycle: tCY68=330
      write-pulse: tEWH=60
      write-gap: tEWL=60
      read-pulse: tEWH=60
      read-gap: tEWL=60
      data-setup: tDS68=40
      data-hold: tDH68=10
      access: tACC68=15
      output-hold: tOD68=10
      output-disable: tOD68=50
  6800-at-high-vdd:
    source: Read / Write Characteristics (6800-series Microprocessor)
    buses: ["6800"]
    vdd: [2.7, 3.3]
    limits:
      address-setup: tAS68=0
      address-hold: tAH68=0
      write-cycle: tCY68=100
      read-cycle: tCY68=166
      write-pulse: tEWH=40
      write-gap: tEWL=40
      read-pulse: tEWH=40
      read-gap: tEWL=40
      data-setup: tDS68=30
      data-hold: tDH68=5
      access: tACC68=15
      output-hold: tOD68=10
      output-disable: tOD68=50
  reset-input:
    source: Reset Input Timing
    vdd: [1.8, 3.3]
    limits: { reset-pulse: tRW=1000, reset-time: tR=1000 }
