# What the ST7567's and ST7567S's datasheets say alike.
format: 1
extends: [cog-132.yaml, st7567-family-pins.yaml]

examples:
  booster:
    source: Set Booster
    script: "set vdd=1.8 vci=2.8\nreset\ncmd 2c\nexpect VOUT=11.2"
    commands:
      f8 01: VOUT=14
      e2: VOUT=14
      f8 00: VOUT=11.2 no-finding=ignored-bits no-finding=error
      f8 03: VOUT=14 finding=ignored-bits
  booster-after-reset: { source: Reset Circuit, script: "reset\ncmd f8 01\nreset\nexpect boost_code=0" }

  test-opcodes:
    commands:
      f0 af: null
      fe af: finding=test-instruction display_on=1
  no-static-indicator: { source: $instructions, script: "reset\ncmd ac\nexpect finding=unknown-instruction" }

  status:
    source: Read Status
    script: |
      bus 8080
      reset
      status
      expect read=0x20
      cmd af
      status
      expect read=0x00
      cmd a1
      status
      expect read=0x40
      pin RESETB=0
      status
      expect read=0x30

  column-wraps:
    source: Write Display Data
    script: |
      reset
      cmd 18 03
      data 11
      expect ram[0][131]=0x11 column=0 no-finding=column-wrapped
      data 22
      expect ram[0][0]=0x22 page=0 finding=column-wrapped
  read-wraps:
    source: Column Address Circuit; Data Transfer
    script: |
      bus 8080
      reset
      data 5a
      cmd 18 03
      read 2 # The byte that was fetched after the wrap is not read yet.
      expect no-finding=column-wrapped
      cmd 18 03
      read 2
      expect no-finding=column-wrapped
      read
      expect read=0x5a finding=column-wrapped
      reset
      expect wrapped=0 holder_wrapped=0
  reset-instruction-forgets-a-wrap:
    source: Reset Circuit
    script: "reset\ncmd 18 03\ndata 11\ncmd e2\ndata 22\nexpect no-finding=column-wrapped"

  ratios:
    source: $ratios
    script: "reset\ncmd f8 01 2f 81 3f # V0 is the ratio times 2.1 V."
    commands:
      "27": V0=13.65
      "26": V0=12.6
      "25": V0=11.55
      "24": V0=10.5
      "23": V0=9.45
      "22": V0=8.4
      "21": V0=7.35
      "20": V0=6.3
      81 00: V0=3.85
  temperature: { source: $vref, script: "set temp=65\nreset\ncmd 2f 81 3f\nexpect V0=10.29±0.0001" }

  # Each script writes the last RAM row of the first half of the glass, and the first of the second half.
  duty-65:
    source: $com-map; $ladder
    script: "reset\ncmd 2f af 23 81 3f b3\ndata 80 00\ncmd b4 00\ndata 00 01"
    commands:
      a3: VG=2.7 VM=1.35 XV0=-6.75
      a2: VG=2.1 VM=1.05 V1=8.4 V2=7.35 frameHz=75 panel[31][0]=1 panel[32][1]=1
      c8: panel[32][0]=1 panel[31][1]=1
  duty-49:
    source: $com-map; $ladder
    script: "set SEL1=1\nreset\ncmd 2f af 22 81 3f b2\ndata 80 00\ncmd b3 00\ndata 00 01"
    commands:
      a3: VM=1.4
      a2: VM=1.05 panel[23][0]=1 panel[40][1]=1 panel[24][5]=0 panel[39][5]=0
      c8: panel[40][0]=1 panel[23][1]=1
  duty-33:
    source: $com-map; $ladder
    script: "set SEL2=1\nreset\ncmd 2f af 20 81 3f b1\ndata 80 00\ncmd b2 00\ndata 00 01"
    commands:
      a3: VM=1.26
      a2: VM=1.05 panel[15][0]=1 panel[48][1]=1 panel[16][5]=0 panel[47][5]=0
      c8: panel[48][0]=1 panel[15][1]=1
  duty-55:
    source: $com-map; $ladder
    script: "set SEL2=1 SEL1=1\nreset\ncmd 2f af 22 81 3f b3\ndata 04 08"
    commands:
      a3: VM=1.4
      a2: VM=1.05 panel[26][0]=1 panel[37][1]=1 panel[27][5]=0 panel[36][5]=0
      c8: panel[37][0]=1 panel[26][1]=1
  glass-in-the-gap: { source: $com-map, script: "set SEL2=1 glass-com=0..16,48..63\nexpect finding=glass-not-scanned" }

  # At 1/9 bias the negative booster sets the limit, 3 x 2.8 V x 9 / 7. At 1/7 the positive one does, 4 x 2.8 V.
  headroom:
    source: Voltage Converter Circuits
    script: "set vci=2.8\nreset\ncmd 2e"
    commands:
      81 22: V0=8.62 no-finding=regulator-headroom
      81 23: V0=8.685 short_of_headroom=0 finding=regulator-headroom # Over 80% of the limit.
      25 81 34: V0=10.766 no-finding=warning supplies_safe=1
      81 35: V0=10.8 finding=warning supplies_safe=0
      a3 81 3f: V0=11.2
      a2 f8 01: V0=11.55 no-finding=warning

  headroom-needs-both-stages:
    source: Voltage Converter Circuits
    script: "set vci=0.2\nreset"
    commands:
      2a: no-finding=regulator-headroom
      2c: no-finding=regulator-headroom
      2e: finding=regulator-headroom
      a5: no-finding=regulator-headroom

  vg-high:
    source: $ladder
    script: "set vci=2.8\nreset\ncmd f8 01 a3 2f"
    commands:
      81 2f: VG=2.704 no-finding=voltage-range
      81 35: VG=2.815 finding=voltage-range finding=warning supplies_safe=0
  vg-high-on-the-reset-bias:
    source: $ladder
    script: "set vci=2.4\nreset\ncmd f8 01 2f 27\nexpect VG=2.453 finding=voltage-range"
  vg-high-on-the-reset-boost:
    source: $ladder
    script: "set vci=2.4\nreset\ncmd a3 2f\nexpect VG=2.426 finding=voltage-range"
  vg-high-on-the-default-supply:
    source: $ladder
    script: "reset\ncmd a3 2f 26 81 27\nexpect VG=3.067 finding=voltage-range no-finding=warning"
  vg-far-too-high:
    source: $absolute-maximum
    script: "set vci=3.4\nreset\ncmd a3 2f 27"
    commands:
      81 32: VG=3.587 no-finding=error
      81 33: VG=3.611 finding=error
  vg-at-its-absolute-maximum:
    source: $absolute-maximum
    script: "set vci=2.25 SEL2=1\nreset\ncmd a3 27 2f\nexpect VG=3.6 no-finding=error"
  vg-far-too-high-on-a-short-duty:
    source: $absolute-maximum
    script: "set vci=3.4 SEL2=1\nreset\ncmd 27 2f\nexpect VG=3.679 finding=error"

  least-levels: { source: Power Control, script: "set vci=0.1\nreset\ncmd 2f af\nexpect V0=0.39±0.02 no-finding=power-off" }

  # As in cog-132-modes.yaml, for the rules on the supplies and the duty.
  every-switch-and-vg:
    source: $ladder; $absolute-maximum
    script: "set vci=3.4 SEL2=1 glass-com=0..63\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01"
    commands:
      81 21: VG=3.422 finding=voltage-range finding=glass-not-scanned no-finding=error
      "25": finding=error
  every-switch-and-a-low-vg:
    source: $ladder
    script: "reset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 20 81 00\nexpect VG=1.1 finding=voltage-range"
  every-switch-and-no-headroom:
    source: Voltage Converter Circuits
    script: "set vci=2.4\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 27 81 3f\nexpect V0=12 finding=regulator-headroom"
  every-switch-and-a-low-vdd2:
    source: $dc
    script: "set vci=2.39\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 22\nexpect finding=voltage-range"
