format: 1
extends: [st7567-family.yaml, st7567s-pins.yaml, st7567s-i2c.yaml, st7567s-spi.yaml]

examples:
  test-opcodes: null
  no-test-opcodes: { source: $instructions, script: "reset\ncmd fe\nexpect finding=unknown-instruction" }

  power-on-flow:
    source: p. 42, Power ON Sequence
    script: |
      bus i2c
      reset
      cmd a2 a0 c0 24 81 20 2c 2e 2f
      data 01
      cmd af
      expect V0=8.491 panel[0][0]=1 panel[1][0]=0 no-finding=error no-finding=voltage-range no-finding=regulator-headroom

  # Each script writes the last RAM row that is shown, in column 0, and the first row, in column 1.
  duty-49:
    script: "set SEL1=1\nreset\ncmd 2f af 22 81 3f b5\ndata 80\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[47][0]=1 panel[0][1]=1 panel[48][5]=0
      c8: panel[0][0]=1 panel[47][1]=1
  duty-33:
    script: "set SEL2=1\nreset\ncmd 2f af 20 81 3f b3\ndata 80\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[31][0]=1 panel[0][1]=1 panel[32][5]=0
      c8: panel[0][0]=1 panel[31][1]=1
  duty-55:
    script: "set SEL2=1 SEL1=1\nreset\ncmd 2f af 22 81 3f b6\ndata 20\ncmd b0\ndata 01"
    commands:
      a2: VM=1.05 panel[53][0]=1 panel[0][1]=1 panel[54][5]=0
      c8: panel[0][0]=1 panel[53][1]=1
  glass-in-the-gap: null
  glass-too-tall: { source: $com-map, script: "set SEL2=1 glass-com=0..32\nexpect finding=glass-not-scanned" }

  headroom: null
  booster-limit:
    source: Set Booster
    script: "set vci=2.8\nreset\ncmd 2f 25"
    commands:
      81 3a: V0=11.194 no-finding=regulator-headroom
      81 3b: V0=11.2 finding=regulator-headroom supplies_safe=0
      f8 01: V0=11.265 no-finding=regulator-headroom

  vg-high:
    commands:
      81 2f: null
      81 35: null
      81 29: VG=2.593 no-finding=voltage-range
      81 2a: VG=2.611 finding=voltage-range finding=warning supplies_safe=0
  vg-low:
    source: $ladder
    script: "set SEL2=0\nreset\ncmd 2f"
    commands:
      81 0d: VG=1.613 no-finding=voltage-range
      81 0c: VG=1.599 finding=voltage-range finding=warning supplies_safe=0
  v0-high:
    source: $dc
    script: "set vci=3.6\nreset\ncmd 2e 27"
    commands:
      81 37: V0=12.976 no-finding=voltage-range
      81 38: V0=13.06 finding=voltage-range no-finding=error
  v0-low:
    source: $dc
    script: "reset\ncmd 2e 20"
    commands:
      81 04: V0=4.006 no-finding=voltage-range supplies_safe=1
      81 03: V0=3.967 finding=voltage-range supplies_safe=0
  v0-far-too-high:
    source: $absolute-maximum
    script: "set vci=3.6 temp=-30\nreset\ncmd 2e 27"
    commands:
      81 3e: V0=13.939 no-finding=error
      81 3f: V0=14.025 finding=error no-finding=warning

  # Here the booster holds V0 to a multiple of VDD2, and so exactly on a limit.
  vg-at-both-limits: { source: $ladder, script: "set vci=1.8\nreset\ncmd 2f\nexpect VG=1.6 vg_too_low=0 vg_too_high=1" }
  v0-at-its-least: { source: $dc, script: "set vci=1\nreset\ncmd 2e\nexpect V0=4 v0_in_range=1" }
  v0-at-its-greatest: { source: $dc, script: "set vci=3.25\nreset\ncmd 27 81 3f 2e\nexpect V0=13 no-finding=voltage-range" }
  v0-at-its-absolute-maximum:
    source: $absolute-maximum
    script: "set vci=3.5 temp=-30\nreset\ncmd 27 81 3f 2e\nexpect V0=14 finding=voltage-range no-finding=error"

  lowest-supplies: { source: $dc, script: "set vdd=1.7 vci=2.4\ncmd 2c\nexpect no-finding=voltage-range" }
  highest-supplies: { source: $dc, script: "set vdd=3.6\ncmd 2c\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=1.69\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.61\nexpect finding=voltage-range" }
  vci-low: { source: $dc, script: "set vci=2.39\nexpect no-finding=voltage-range\ncmd 2c\nexpect finding=voltage-range supplies_safe=0" }
  vci-high: { source: $dc, script: "set vci=3.61\ncmd 2c\nexpect finding=voltage-range" }
  vdd-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vdd=4\nexpect finding=voltage-range no-finding=error" }
  vci-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vci=4\ncmd 2c\nexpect finding=voltage-range no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=4.01\nexpect finding=error no-finding=warning" }
  vci-far-too-high:
    source: $absolute-maximum
    script: "set vci=4.01\nreset\nexpect finding=error"
    commands: { 2c: no-finding=warning }
  every-switch-and-v0:
    source: $dc; $absolute-maximum
    script: "set vci=3.6 temp=-30\nreset\ncmd a1 a3 a5 a7 af c8 2e e0 f8 01 27"
    commands:
      81 38: finding=voltage-range no-finding=error
      81 3f: finding=error
