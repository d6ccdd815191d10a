# The duty straps and AC tables that the ST7567's and ST7567S's datasheets print alike, stated a second time.
format: 1

examples:
  usual-straps: { source: $duties, script: expect SEL1=0 SEL2=0 }
  6800-at-3v3:
    source: $m6800-timing
    buses: ["6800"]
    vdd: [3.3, 3.6]
    limits:
      { address-setup: tAW6=0, address-hold: tAH6=10, write-cycle: tCYC6=240, read-cycle: tCYC6=240,
        write-gap: tEWLW=80, write-pulse: tEWHW=80, read-gap: tEWLR=80, read-pulse: tEWHR=140,
        data-setup: tDS6=40, data-hold: tDH6=10, access: tACC6=70, output-hold: tOH6=5,
        output-disable: tOH6=50 }
  6800-at-2v8:
    source: $m6800-timing
    buses: ["6800"]
    vdd: [2.8, 3.29]
    limits:
      { address-setup: tAW6=0, address-hold: tAH6=0, write-cycle: tCYC6=400, read-cycle: tCYC6=400,
        write-gap: tEWLW=220, write-pulse: tEWHW=180, read-gap: tEWLR=220, read-pulse: tEWHR=180,
        data-setup: tDS6=40, data-hold: tDH6=20, access: tACC6=140, output-hold: tOH6=10,
        output-disable: tOH6=100 }
  6800-at-1v8:
    source: $m6800-timing
    buses: ["6800"]
    vdd: [1.8, 2.79]
    limits:
      { address-setup: tAW6=0, address-hold: tAH6=0, write-cycle: tCYC6=640, read-cycle: tCYC6=640,
        write-gap: tEWLW=360, write-pulse: tEWHW=280, read-gap: tEWLR=360, read-pulse: tEWHR=280,
        data-setup: tDS6=80, data-hold: tDH6=20, access: tACC6=240, output-hold: tOH6=10,
        output-disable: tOH6=200 }
  8080-at-3v3:
    source: $i8080-timing
    buses: ["8080"]
    vdd: [3.3, 3.6]
    limits:
      { address-setup: tAW8=0, address-hold: tAH8=10, write-cycle: tCYC8=240, read-cycle: tCYC8=240,
        write-pulse: tCCLW=80, write-gap: tCCHW=80, read-pulse: tCCLR=140, read-gap: tCCHR=80,
        data-setup: tDS8=40, data-hold: tDH8=20, access: tACC8=70, output-hold: tOH8=5,
        output-disable: tOH8=50 }
  8080-at-2v8:
    source: $i8080-timing
    buses: ["8080"]
    vdd: [2.8, 3.29]
    limits:
      { address-setup: tAW8=0, address-hold: tAH8=0, write-cycle: tCYC8=400, read-cycle: tCYC8=400,
        write-pulse: tCCLW=220, write-gap: tCCHW=180, read-pulse: tCCLR=220, read-gap: tCCHR=180,
        data-setup: tDS8=40, data-hold: tDH8=20, access: tACC8=140, output-hold: tOH8=10,
        output-disable: tOH8=100 }
  8080-at-1v8:
    source: $i8080-timing
    buses: ["8080"]
    vdd: [1.8, 2.79]
    limits:
      { address-setup: tAW8=0, address-hold: tAH8=0, write-cycle: tCYC8=640, read-cycle: tCYC8=640,
        write-pulse: tCCLW=360, write-gap: tCCHW=280, read-pulse: tCCLR=360, read-gap: tCCHR=280,
        data-setup: tDS8=80, data-hold: tDH8=20, access: tACC8=240, output-hold: tOH8=10,
        output-disable: tOH8=200 }
  spi4-at-3v3:
    source: $spi4-timing
    buses: [spi4]
    vdd: [3.3, 3.6]
    limits:
      { clock-cycle: tCYS=50, clock-high: tWHS=25, clock-low: tWLS=25, address-setup: tASS=20,
        address-hold: tAHS=10, data-setup: tDSS=20, data-hold: tDHS=10, select-setup: tCSS=20,
        select-hold: tCHS=40 }
  spi4-at-2v8:
    source: $spi4-timing
    buses: [spi4]
    vdd: [2.8, 3.29]
    limits:
      { clock-cycle: tCYS=100, clock-high: tWHS=50, clock-low: tWLS=50, address-setup: tASS=30,
        address-hold: tAHS=20, data-setup: tDSS=30, data-hold: tDHS=20, select-setup: tCSS=30,
        select-hold: tCHS=60 }
  spi4-at-1v8:
    source: $spi4-timing
    buses: [spi4]
    vdd: [1.8, 2.79]
    limits:
      { clock-cycle: tCYS=200, clock-high: tWHS=80, clock-low: tWLS=80, address-setup: tASS=60,
        address-hold: tAHS=30, data-setup: tDSS=60, data-hold: tDHS=30, select-setup: tCSS=40,
        select-hold: tCHS=100 }
  reset-at-3v3:
    source: Reset Input Timing
    buses: [spi4, "8080", "6800"]
    vdd: [3.3, 3.6]
    limits: { reset-time: tR=1000, reset-pulse: tRW=1000 }
  reset-at-2v8:
    source: Reset Input Timing
    buses: [spi4, "8080", "6800"]
    vdd: [2.8, 3.29]
    limits: { reset-time: tR=2000, reset-pulse: tRW=2000 }
  reset-at-1v8:
    source: Reset Input Timing
    buses: [spi4, "8080", "6800"]
    vdd: [1.8, 2.79]
    limits: { reset-time: tR=3000, reset-pulse: tRW=3000 }

  reset-time-at-3v3:
    source: Reset Input Timing
    script: "set vdd=3.3\npin RSTB=0\nwait 1us\npin RSTB=1\nwait 999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-at-2v8:
    source: Reset Input Timing
    script: "set vdd=2.8\npin RSTB=0\nwait 2us\npin RSTB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-under-2v8:
    source: Reset Input Timing
    script: "set vdd=2.79\npin RSTB=0\nwait 3us\npin RSTB=1\nwait 2999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-under-3v3:
    source: Reset Input Timing
    script: "set vdd=3.29\npin RSTB=0\nwait 2us\npin RSTB=1\nwait 1999ns\nexpect busy=1"
