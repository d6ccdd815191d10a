# The ST7567S's straps, and the AC tables that the ST7567 lacks, stated a second time.
format: 1

examples:
  spi9-straps: { source: $duties, script: "bus spi9\npin SCLK=1\nexpect SI2=0 PSB=0 C86=0 D=0x01\npin SID=1\nexpect D=0x03" }
  spi4-straps: { source: $duties, script: "bus spi4\npin SCLK=1\nexpect SI2=0 PSB=0 C86=1 D=0x01\npin SID=1\nexpect D=0x03" }
  8080-straps: { source: $duties, script: "bus 8080\npin /WR=0\nexpect SI2=0 PSB=1 C86=0 RWR=0 ERD=1" }
  6800-straps: { source: $duties, script: "bus 6800\npin E=1\nexpect SI2=0 PSB=1 C86=1 RWR=0 ERD=1" }
  i2c-straps: { source: $duties, script: "bus i2c\nexpect SI2=1 PSB=0 D=0x03\npin SCL=0\nexpect D=0x02" }
  spi9-at-3v3:
    source: p. 57
    buses: [spi9]
    vdd: [3.3, 3.6]
    limits:
      { clock-cycle: tCYS=50, clock-high: tWHS=25, clock-low: tWLS=25, data-setup: tDSS=20,
        data-hold: tDHS=10, select-setup: tCSS=20, select-hold: tCHS=40 }
  spi9-at-2v8:
    source: p. 57
    buses: [spi9]
    vdd: [2.8, 3.29]
    limits:
      { clock-cycle: tCYS=100, clock-high: tWHS=50, clock-low: tWLS=50, data-setup: tDSS=30,
        data-hold: tDHS=20, select-setup: tCSS=30, select-hold: tCHS=60 }
  spi9-at-1v8:
    source: p. 57
    buses: [spi9]
    vdd: [1.8, 2.79]
    limits:
      { clock-cycle: tCYS=200, clock-high: tWHS=80, clock-low: tWLS=80, data-setup: tDSS=60,
        data-hold: tDHS=30, select-setup: tCSS=40, select-hold: tCHS=100 }
  i2c-at-3v3:
    source: p. 58
    buses: [i2c]
    vdd: [3.3, 3.6]
    limits:
      { clock-cycle: fSCL=2500, clock-low: tLOW=160, clock-high: tHIGH=60, data-setup: tSU;DAT=80,
        data-hold: tHD;DAT=40, start-setup: tSU;STA=90, start-hold: tHD;STA=220, stop-setup: tSU;STO=110,
        bus-free: tBUF=150 }
  i2c-at-2v8:
    source: p. 58
    buses: [i2c]
    vdd: [2.8, 3.29]
    limits:
      { clock-cycle: fSCL=2500, clock-low: tLOW=160, clock-high: tHIGH=60, data-setup: tSU;DAT=80,
        data-hold: tHD;DAT=40, start-setup: tSU;STA=90, start-hold: tHD;STA=220, stop-setup: tSU;STO=110,
        bus-free: tBUF=150 }
  reset-at-3v3: { buses: [spi4, spi9, i2c, "8080", "6800"] }
  reset-at-2v8: { buses: [spi4, spi9, i2c, "8080", "6800"] }
  reset-at-1v8: { buses: [spi4, spi9, i2c, "8080", "6800"] }
