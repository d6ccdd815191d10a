# The ST7565R's straps and AC tables, stated a second time.
format: 1

examples:
  serial-straps: { source: "p. 23, Table 1", script: "bus spi4\npin SCLK=1\nexpect PS=0 C86=1 D=0x40\npin SID=1\nexpect D=0xc0" }
  8080-straps: { source: "p. 23, Table 2", script: "bus 8080\npin /WR=0\nexpect PS=1 C86=0 RW_WR=0 E_RD=1" }
  6800-straps: { source: "p. 23, Table 2", script: "bus 6800\npin E=1\nexpect PS=1 C86=1 RW_WR=0 E_RD=1" }
  usual-straps: { source: "p. 69, Application Notes", script: expect SEL1=0 SEL2=0 SEL3=0 MS=1 CLS=1 IRS=1 }
  external-resistor-strap: { source: "p. 21, IRS", script: "set ra=340k rb=1060k\nexpect IRS=0" }
  8080-at-3v3:
    source: p. 60, Table 24
    buses: ["8080"]
    vdd: [3.3, 3.6]
    limits:
      { address-hold: tAH8=0, address-setup: tAW8=0, write-cycle: tCYC8=240, read-cycle: tCYC8=240,
        write-pulse: tCCLW=80, write-gap: tCCHW=80, read-pulse: tCCLR=140, read-gap: tCCHR=80, data-setup: tDS8=40,
        data-hold: tDH8=0, access: tACC8=70, output-hold: tOH8=5, output-disable: tOH8=50 }
  8080-at-2v7:
    source: p. 61, Table 25
    buses: ["8080"]
    vdd: [2.7, 3.29]
    limits:
      { address-hold: tAH8=0, address-setup: tAW8=0, write-cycle: tCYC8=400, read-cycle: tCYC8=400,
        write-pulse: tCCLW=220, write-gap: tCCHW=180, read-pulse: tCCLR=220, read-gap: tCCHR=180, data-setup: tDS8=40,
        data-hold: tDH8=0, access: tACC8=140, output-hold: tOH8=10, output-disable: tOH8=100 }
  8080-at-1v8:
    source: p. 61, Table 26
    buses: ["8080"]
    vdd: [1.8, 2.69]
    limits:
      { address-hold: tAH8=0, address-setup: tAW8=0, write-cycle: tCYC8=640, read-cycle: tCYC8=640,
        write-pulse: tCCLW=360, write-gap: tCCHW=280, read-pulse: tCCLR=360, read-gap: tCCHR=280, data-setup: tDS8=80,
        data-hold: tDH8=0, access: tACC8=240, output-hold: tOH8=10, output-disable: tOH8=200 }
  6800-at-3v3:
    source: p. 62, Table 27
    buses: ["6800"]
    vdd: [3.3, 3.6]
    limits:
      { address-hold: tAH6=0, address-setup: tAW6=0, write-cycle: tCYC6=240, read-cycle: tCYC6=240,
        write-pulse: tEWLW=80, write-gap: tEWHW=80, read-pulse: tEWLR=80, read-gap: tEWHR=140, data-setup: tDS6=40,
        data-hold: tDH6=0, access: tACC6=70, output-hold: tOH6=5, output-disable: tOH6=50 }
  6800-at-2v7:
    source: p. 63, Table 28
    buses: ["6800"]
    vdd: [2.7, 3.29]
    limits:
      { address-hold: tAH6=0, address-setup: tAW6=0, write-cycle: tCYC6=400, read-cycle: tCYC6=400,
        write-pulse: tEWLW=220, write-gap: tEWHW=180, read-pulse: tEWLR=220, read-gap: tEWHR=180, data-setup: tDS6=40,
        data-hold: tDH6=0, access: tACC6=140, output-hold: tOH6=10, output-disable: tOH6=100 }
  6800-at-1v8:
    source: p. 63, Table 29
    buses: ["6800"]
    vdd: [1.8, 2.69]
    limits:
      { address-hold: tAH6=0, address-setup: tAW6=0, write-cycle: tCYC6=640, read-cycle: tCYC6=640,
        write-pulse: tEWLW=360, write-gap: tEWHW=280, read-pulse: tEWLR=360, read-gap: tEWHR=280, data-setup: tDS6=80,
        data-hold: tDH6=0, access: tACC6=240, output-hold: tOH6=10, output-disable: tOH6=200 }
  serial-at-3v3:
    source: p. 64, Table 30
    buses: [spi4]
    vdd: [3.3, 3.6]
    limits:
      { clock-cycle: tCYS=50, clock-high: tWHS=25, clock-low: tWLS=25, address-setup: tASS=20, address-hold: tAHS=10,
        data-setup: tDSS=20, data-hold: tDHS=10, select-setup: tCSS=20, select-hold: tCHS=40 }
  serial-at-2v7:
    source: p. 64, Table 31
    buses: [spi4]
    vdd: [2.7, 3.29]
    limits:
      { clock-cycle: tCYS=100, clock-high: tWHS=50, clock-low: tWLS=50, address-setup: tASS=30, address-hold: tAHS=20,
        data-setup: tDSS=30, data-hold: tDHS=20, select-setup: tCSS=30, select-hold: tCHS=60 }
  serial-at-1v8:
    source: p. 65, Table 32
    buses: [spi4]
    vdd: [1.8, 2.69]
    limits:
      { clock-cycle: tCYS=200, clock-high: tWHS=80, clock-low: tWLS=80, address-setup: tASS=60, address-hold: tAHS=30,
        data-setup: tDSS=60, data-hold: tDHS=30, select-setup: tCSS=40, select-hold: tCHS=100 }
  reset-at-3v3:
    source: p. 65, Table 36
    vdd: [3.3, 3.6]
    limits: { reset-time: tR=1000, reset-pulse: tRW=1000 }
  reset-at-2v7:
    source: p. 65, Table 37
    vdd: [2.7, 3.29]
    limits: { reset-time: tR=2000, reset-pulse: tRW=2000 }
  reset-at-1v8:
    source: p. 65, Table 38
    vdd: [1.8, 2.69]
    limits: { reset-time: tR=3000, reset-pulse: tRW=3000 }
