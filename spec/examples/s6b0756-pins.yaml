# The S6B0756's straps and AC tables, stated a second time.
format: 1

examples:
  spi3-straps: { source: Table 8, script: "bus spi3\npin SCLK=1\nexpect PS0=0 PS1=0 DB=0x40\npin SID=1\nexpect DB=0xc0" }
  spi4-straps: { source: Table 8, script: "bus spi4\npin SCLK=1\nexpect PS0=0 PS1=1 DB=0x40\npin SID=1\nexpect DB=0xc0" }
  8080-straps: { source: Tables 8 and 9, script: "bus 8080\npin /WR=0\nexpect PS0=1 PS1=0 RW_WR=0 E_RD=1" }
  6800-straps: { source: Tables 8 and 9, script: "bus 6800\npin E=1\nexpect PS0=1 PS1=1 RW_WR=0 E_RD=1" }
  8080-limits:
    source: Table 23
    buses: ["8080"]
    vdd: [1.8, 3.3]
    limits:
      { address-hold: tAH80=0, address-setup: tAS80=0, write-cycle: tCY80=500, read-cycle: tCY80=500,
        write-pulse: tPWLW=120, write-gap: tPWHW=120, read-pulse: tPWLR=240, read-gap: tPWHR=120,
        data-setup: tDS80=80, data-hold: tDH80=30, access: tACC80=280, output-hold: tOD80=10,
        output-disable: tOD80=200 }
  6800-limits:
    source: Table 24
    buses: ["6800"]
    vdd: [1.8, 3.3]
    limits:
      { address-hold: tAH68=0, address-setup: tAS68=0, write-cycle: tCY68=500, read-cycle: tCY68=500,
        write-pulse: tEWHW=120, write-gap: tEWLW=120, read-pulse: tEWHR=240, read-gap: tEWLR=120,
        data-setup: tDS68=30, data-hold: tDH68=5, access: tACC68=60, output-hold: tOD68=10, output-disable: tOD68=50 }
  serial-at-1v8:
    source: Table 25
    buses: [spi4, spi3]
    vdd: [1.8, 2.69]
    limits:
      { clock-cycle: tCYS=111, clock-high: tWHS=60, clock-low: tWLS=60, address-setup: tASS=60, address-hold: tAHS=60,
        data-setup: tDSS=60, data-hold: tDHS=60, select-setup: tCSS=60, select-hold: tCHS=60 }
  serial-at-2v7:
    source: Table 25
    buses: [spi4, spi3]
    vdd: [2.7, 3.3]
    limits:
      { clock-cycle: tCYS=58.8, clock-high: tWHS=30, clock-low: tWLS=30, address-setup: tASS=30,
        address-hold: tAHS=30, data-setup: tDSS=30, data-hold: tDHS=30, select-setup: tCSS=30, select-hold: tCHS=30 }
  reset-limits:
    source: Table 26
    vdd: [1.8, 3.3]
    limits: { reset-pulse: tRW=1000, reset-time: tR=1000 }
