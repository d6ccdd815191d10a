format: 1
extends: [st7567-family.yaml]

examples:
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

  reset-time-at-3v3:
    source: Reset Input Timing
    script: "set vdd=3.3\npin RSTB=0\nwait 1us\npin RSTB=1\nwait 999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-at-2v8:
    source: Reset Input Timing
    script: "set vdd=2.8\npin RSTB=0\nwait 2us\npin RSTB=1\nwait 1999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"
  reset-time-at-1v8:
    source: Reset Input Timing
    script: "set vdd=1.8\npin RSTB=0\nwait 3us\npin RSTB=1\nwait 2999ns\nexpect busy=1\nwait 1ns\nexpect busy=0"

  vg-low:
    source: $ladder
    script: "set SEL2=0\nreset\ncmd 2f 20"
    commands:
      81 2d: VG=1.244 no-finding=voltage-range
      81 2c: VG=1.236 finding=voltage-range finding=warning supplies_safe=0
  vg-low-on-the-default-duty:
    source: $ladder
    script: "reset\ncmd 2f 20 81 2c\nexpect finding=voltage-range no-finding=warning"

  lowest-supplies: { source: $dc, script: "set vdd=1.7 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  highest-supplies: { source: $dc, script: "set vdd=3.465\ncmd 2c\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.69\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.47\nexpect finding=voltage-range" }
  vci-low: { source: $dc, script: "set vci=2.39\ncmd 2c\nexpect finding=voltage-range" }
  vci-high: { source: $dc, script: "set vci=3.47\ncmd 2c\nexpect finding=voltage-range" }
  absolute-supplies: { source: $absolute-maximum, script: "set vdd=3.6 vci=3.6\nexpect no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=3.61 vci=3\nexpect finding=error" }
  vci-far-too-high: { source: $absolute-maximum, script: "set vci=3.61\nexpect finding=error" }
