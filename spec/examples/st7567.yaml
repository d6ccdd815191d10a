format: 1
extends: [st7567-family.yaml]

examples:
  spi4-straps: { source: $duties; $bus-pins, script: "bus spi4\npin SCLK=1\nexpect PSB=0 D=0x40\npin SID=1\nexpect D=0xc0" }
  8080-straps: { source: $duties; $bus-pins, script: "bus 8080\npin /WR=0\nexpect PSB=1 C86=0 RWR=0 ERD=1" }
  6800-straps: { source: $duties; $bus-pins, script: "bus 6800\npin E=1\nexpect PSB=1 C86=1 RWR=0 ERD=1" }

  column-stops:
    source: Column Address Circuit
    script: |
      set column-end=lock
      reset
      cmd 18 03
      data 11
      expect ram[0][131]=0x11 no-finding=address-out-of-range
      data 22
      expect ram[0][131]=0x11 ram[0][0]=null ram[1][0]=null finding=address-out-of-range

  power-on-flow:
    source: p. 29, Power ON; p. 46, Referential LCD Module Setting
    script: |
      set vdd=2.8 vci=2.8
      reset
      cmd a2 a0 c0 f8 01 24 81 27 2f 40 b0 10 00
      data 01
      cmd af
      expect V0=8.944 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=voltage-range no-finding=regulator-headroom

  vg-low:
    source: $ladder
    script: "set SEL2=0\nreset\ncmd 2f 20"
    commands:
      81 2d: VG=1.244 no-finding=voltage-range
      81 2c: VG=1.236 finding=voltage-range finding=warning supplies_safe=0
  vg-low-on-the-default-duty:
    source: $ladder
    script: "reset\ncmd 2f 20 81 2c\nexpect finding=voltage-range no-finding=warning"

  # At 1/8 bias the fourfold boosters hold VG to VDD2 exactly.
  vg-at-its-least: { source: $ladder, script: "set SEL1=1 vci=1.24\nreset\ncmd 2f\nexpect VG=1.24 vg_too_low=0" }
  vg-at-vdd2: { source: $ladder, script: "set SEL1=1 vci=2.5\nreset\ncmd 27 2f\nexpect VG=2.5 finding=voltage-range" }

  lowest-supplies: { source: $dc, script: "set vdd=1.7 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  highest-supplies: { source: $dc, script: "set vdd=3.465\ncmd 2c\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.69\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.47\nexpect finding=voltage-range" }
  vci-low: { source: $dc, script: "set vci=2.39\nexpect no-finding=voltage-range\ncmd 2c\nexpect finding=voltage-range supplies_safe=0" }
  vci-high: { source: $dc, script: "set vci=3.47\ncmd 2c\nexpect finding=voltage-range" }
  vdd-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vdd=3.6\nexpect finding=voltage-range no-finding=error" }
  vci-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vci=3.6\ncmd 2c\nexpect finding=voltage-range no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=3.61\nexpect finding=error no-finding=warning" }
  vci-far-too-high:
    source: $absolute-maximum
    script: "set vci=3.61\nreset\nexpect finding=error"
    commands: { 2c: no-finding=warning }
  every-switch-and-a-heavy-load:
    source: Voltage Converter Circuits
    script: "set vci=2.4\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 81 3f\nexpect V0=10.5 short_of_headroom=0 finding=regulator-headroom"
