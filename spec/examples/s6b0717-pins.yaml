# The S6B0717's straps and AC tables, stated a second time.
format: 1

examples:
  serial-straps: { source: $bus-pins, script: "bus spi4\npin SCLK=1\nexpect PS=0 C68=0 DB=0x40\npin SID=1\nexpect DB=0xc0" }
  8080-straps: { source: $bus-pins, script: "bus 8080\npin /WR=0\nexpect PS=1 C68=0 RW_WR=0 E_RD=1" }
  6800-straps: { source: $bus-pins, script: "bus 6800\npin E=1\nexpect PS=1 C68=1 RW_WR=0 E_RD=1" }
  usual-straps: { source: Tables 5 and 6, script: expect DUTY=1 MS=1 CLS=1 INTRS=1 REF=1 }
  external-resistor-strap: { source: Table 5, script: "set ra=1M rb=3M\nexpect INTRS=0 REF=1" }
  external-reference-strap: { source: Table 14-1, script: "set vext=2\nexpect INTRS=1 REF=0" }
  serial-at-3-volts:
    source: Figure 40
    buses: [spi4]
    vdd: [2.4, 4.49]
    limits:
      clock-cycle: tCYS=450
      clock-high: tWHS=180
      clock-low: tWLS=135
      address-setup: tASS=90
      address-hold: tAHS=360
      data-setup: tDSS=90
      data-hold: tDHS=90
      select-setup: tCSS=55
      select-hold: tCHS=180
  serial-at-5-volts:
    source: Figure 40
    buses: [spi4]
    vdd: [4.5, 5.5]
    limits:
      clock-cycle: tCYS=225
      clock-high: tWHS=90
      clock-low: tWLS=70
      address-setup: tASS=45
      address-hold: tAHS=180
      data-setup: tDSS=45
      data-hold: tDHS=45
      select-setup: tCSS=25
      select-hold: tCHS=90
  8080-at-3-volts:
    source: Figure 38
    buses: ["8080"]
    vdd: [2.4, 4.49]
    limits:
      address-setup: tAS80=13
      address-hold: tAH80=17
      write-cycle: tCY80=400
      read-cycle: tCY80=400
      write-pulse: tPWL80(W)=55
      write-gap: tPWH80(W)=315
      read-pulse: tPWL80(R)=125
      read-gap: tPWH80(R)=245
      data-setup: tDS80=35
      data-hold: tDH80=13
      access: tACC80=125
      output-hold: tOD80=10
      output-disable: tOD80=90
  8080-at-5-volts:
    source: Figure 38
    buses: ["8080"]
    vdd: [4.5, 5.5]
    limits:
      address-setup: tAS80=10
      address-hold: tAH80=10
      write-cycle: tCY80=150
      read-cycle: tCY80=150
      write-pulse: tPWL80(W)=25
      write-gap: blank
      read-pulse: tPWL80(R)=65
      read-gap: blank
      data-setup: tDS80=18
      data-hold: tDH80=10
      access: tACC80=65
      output-hold: tOD80=10
      output-disable: tOD80=45
  6800-at-3-volts:
    source: Figure 39
    buses: ["6800"]
    vdd: [2.4, 4.49]
    limits:
      address-setup: tAS68=13
      address-hold: tAH68=17
      write-cycle: tCY68=400
      read-cycle: tCY68=400
      write-pulse: tPWH68(W)=315
      write-gap: tPWL68(W)=55
      read-pulse: tPWH68(R)=245
      read-gap: tPWL68(R)=125
      data-setup: tDS68=35
      data-hold: tDH68=13
      access: tACC68=125
      output-hold: tOD68=10
      output-disable: tOD68=90
  6800-at-5-volts:
    source: Figure 39
    buses: ["6800"]
    vdd: [4.5, 5.5]
    limits:
      address-setup: tAS68=10
      address-hold: tAH68=10
      write-cycle: tCY68=150
      read-cycle: tCY68=150
      write-pulse: blank
      write-gap: tPWL68(W)=25
      read-pulse: blank
      read-gap: tPWL68(R)=65
      data-setup: tDS68=18
      data-hold: tDH68=10
      access: tACC68=65
      output-hold: tOD68=10
      output-disable: tOD68=45
  reset-at-3-volts:
    source: Reset Input Timing
    vdd: [2.4, 4.49]
    limits:
      reset-pulse: tRW=900
  reset-at-5-volts:
    source: Reset Input Timing
    vdd: [4.5, 5.5]
    limits:
      reset-pulse: tRW=450
