# The UC1701's straps and AC tables, stated a second time.
format: 1

examples:
  spi4-straps: { source: $bus-pins, script: "bus spi4\npin SCLK=1\nexpect BM1=0 D=0x40\npin SID=1\nexpect D=0xc0" }
  8080-straps: { source: "p. 25, Table 3", script: "bus 8080\npin /WR=0\nexpect BM1=1 BM0=0 WR0=0 WR1=1" }
  6800-straps: { source: "p. 25, Table 3", script: "bus 6800\npin E=1\nexpect BM1=1 BM0=1 WR0=0 WR1=1" }
  usual-straps: { source: $duties, script: expect DT1=0 DT2=0 }
  8080-from-2v5:
    source: p. 39
    buses: ["8080"]
    vdd: [2.5, 3.6]
    limits:
      { address-setup: tAS80=0, address-hold: tAH80=5, read-cycle: tCY80=120, write-cycle: tCY80=80,
        read-pulse: tPWR80=60, write-pulse: tPWW80=40, read-gap: tHPW80=60, write-gap: tHPW80=40,
        data-setup: tDS80=30, data-hold: tDH80=0, access: tACC80=60, output-hold: tOD80=20,
        output-disable: tOD80=20 }
  8080-under-2v5:
    source: p. 39
    buses: ["8080"]
    vdd: [1.65, 2.49]
    limits:
      { address-setup: tAS80=0, address-hold: tAH80=0, read-cycle: tCY80=240, write-cycle: tCY80=160,
        read-pulse: tPWR80=120, write-pulse: tPWW80=80, read-gap: tHPW80=120, write-gap: tHPW80=80,
        data-setup: tDS80=60, data-hold: tDH80=0, access: tACC80=100, output-hold: tOD80=50,
        output-disable: tOD80=50 }
  6800-from-2v5:
    source: p. 40
    buses: ["6800"]
    vdd: [2.5, 3.6]
    limits:
      { address-setup: tAS68=0, address-hold: tAH68=0, read-cycle: tCY68=120, write-cycle: tCY68=80,
        read-pulse: tPWR68=60, write-pulse: tPWW68=40, read-gap: tHPW68=60, write-gap: tHPW68=40,
        data-setup: tDS68=30, data-hold: tDH68=0, access: tACC68=60, output-hold: tOD68=50,
        output-disable: tOD68=50 }
  6800-under-2v5:
    source: p. 40
    buses: ["6800"]
    vdd: [1.65, 2.49]
    limits:
      { address-setup: tAS68=0, address-hold: tAH68=0, read-cycle: tCY68=240, write-cycle: tCY68=160,
        read-pulse: tPWR68=120, write-pulse: tPWW68=80, read-gap: tHPW68=120, write-gap: tHPW68=80,
        data-setup: tDS68=60, data-hold: tDH68=0, access: tACC68=100, output-hold: tOD68=100,
        output-disable: tOD68=100 }
  spi4-from-2v5:
    source: p. 41
    buses: [spi4]
    vdd: [2.5, 3.6]
    limits:
      { address-setup: tASS=0, address-hold: tAHS=0, select-setup: tCSS=5, select-hold: tCHS=5,
        clock-cycle: tCYS=30, clock-low: tWLS=15, clock-high: tWHS=15, data-setup: tDSS=12, data-hold: tDHS=0 }
  spi4-under-2v5:
    source: p. 41
    buses: [spi4]
    vdd: [1.65, 2.49]
    limits:
      { address-setup: tASS=0, address-hold: tAHS=0, select-setup: tCSS=10, select-hold: tCHS=10,
        clock-cycle: tCYS=60, clock-low: tWLS=30, clock-high: tWHS=30, data-setup: tDSS=24, data-hold: tDHS=0 }
  reset-times:
    source: Reset Input Timing
    buses: [spi4, "8080", "6800"]
    vdd: [1.65, 3.6]
    limits: { reset-pulse: tRW=3000, reset-time: tRD=6000000 }
