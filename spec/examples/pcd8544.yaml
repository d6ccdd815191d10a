# Findings add up, so a script that tries a rule stays just inside it first, and breaks it last.
format: 1

examples:
  programming-example:
    source: p. 22, Table 6
    script: |
      reset
      cmd 21 90 20 0c
      data 1f 05 07 00 1f 04 1f
      expect V0=4.02 column=7 panel[0][0]=1 panel[4][0]=1 panel[5][0]=0 panel[1][1]=0 panel[2][1]=1 panel[2][5]=1
      cmd 0d 80
      expect panel[0][0]=0 panel[5][0]=1 panel[0][3]=1
      data 00
      expect panel[0][0]=1 ram[0][0]=0 no-finding=error

  whole-picture:
    source: $ram-map; $clock
    script: |
      reset
      cmd 21 06 13 c0 24 20 0c
      data 01 00*502 80
      expect panel[0][0]=1 panel[1][0]=0 panel[47][83]=1 panel[46][83]=0 frameHz=70.83
      expect no-finding=error no-finding=warning no-finding=note

  reset-state:
    source: $reset
    script: |
      reset
      cmd 20 0d 43 85
      data 5a
      cmd 23 07 15 c0
      reset
      expect power_down=1 vertical=0 extended=0 show_ram=0 invert=0 column=0 page=0
      expect temperature_code=0 bias_code=0 vop=0 V0=0 ram[3][5]=0x5a no-finding=no-reset

  function-set:
    source: $instructions
    script: reset
    commands:
      "21": power_down=0 vertical=0 extended=1
      "22": power_down=0 vertical=1 extended=0
      "24": power_down=1 vertical=0 extended=0
      00 27 00: power_down=1 vertical=1 extended=1 no-finding=unknown-instruction

  two-instruction-sets:
    source: $instructions
    script: reset
    commands:
      20 85 43: column=5 page=3 vop=0
      21 c7 06 15: vop=71 temperature_code=2 bias_code=5 column=5 no-finding=unknown-instruction
      0c 41: show_ram=0 page=3 finding=unknown-instruction
  extended-opcodes-in-the-basic-set:
    source: $instructions
    script: "reset\ncmd 20 06 13\nexpect temperature_code=0 bias_code=0 finding=unknown-instruction"
  data-in-either-set:
    source: p. 15, Bit H
    script: "reset\ncmd 21\ndata 11\ncmd 24\ndata 22\nexpect ram[0][0]=0x11 ram[0][1]=0x22"

  horizontal-addressing:
    source: p. 10, Fig. 6
    script: |
      reset
      data 00*84 84 00*335 42 00*82 53
      expect ram[1][0]=0x84 ram[5][0]=0x42 ram[5][83]=0x53 column=0 page=0
  vertical-addressing:
    source: p. 9, Fig. 5
    script: |
      reset
      cmd 22
      data 00 01 02 03 04 05 06 07 00*495 53
      expect ram[5][0]=5 ram[0][1]=6 ram[1][1]=7 ram[5][83]=0x53 column=0 page=0
  last-x:
    source: $addressing
    script: |
      reset
      cmd d3
      data 11
      expect ram[0][83]=0x11 no-finding=operand-out-of-range no-finding=address-out-of-range
      cmd d4
      expect finding=operand-out-of-range no-finding=address-out-of-range
      data 22
      expect column=84 finding=address-out-of-range
  last-y:
    source: $addressing
    script: |
      reset
      cmd 45
      data 11
      expect ram[5][0]=0x11 no-finding=operand-out-of-range
      cmd 46
      data 22
      expect column=1 finding=operand-out-of-range finding=address-out-of-range

  display-modes:
    source: $symbols
    script: "set glass-seg=0 glass-com=0..7\nreset\ncmd 21 c0 20\ndata 01"
    commands:
      "08": panel[0][0]=0 panel[1][0]=0 finding=display-off no-finding=blank-picture
      0c: panel[0][0]=1 panel[1][0]=0 no-finding=display-off no-finding=black-picture finding=rows-without-glass
      "09": panel[0][0]=1 panel[1][0]=1 panel[47][83]=1 finding=black-picture no-finding=display-off
      0d: panel[0][0]=0 panel[1][0]=1 no-finding=uninitialised-ram
      "24": panel[1][0]=0 frameHz=0 V0=0 finding=display-off no-finding=oscillator-off no-finding=power-off
      "20": panel[1][0]=1 V0=6.9
  clearing-ram:
    source: $initialization
    script: |
      reset
      cmd 21 c0 20 0c
      data 00*84
      expect panel[8][0]=null finding=uninitialised-ram finding=warning
      data 00*84
      expect finding=uninitialised-ram no-finding=warning
      data 00*336
      expect no-finding=uninitialised-ram finding=blank-picture no-finding=rows-without-glass

  narrow-rectangle:
    source: $initialization
    script: "reset\ncmd 21 c0 20 0c\ndata 55*31\ncmd 41 80\ndata 55*31\nexpect finding=uninitialised-ram finding=warning"
  least-rectangle:
    source: $initialization
    script: "reset\ncmd 21 c0 20 0c\ndata 55*32\ncmd 41 80\ndata 55*32\nexpect finding=uninitialised-ram no-finding=warning"
  half-written-and-black:
    source: $symbols
    script: |
      reset
      cmd 21 c0 20 0c
      data ff*251
      expect no-finding=black-picture no-finding=blank-picture no-finding=oscillator-off
      data ff
      expect finding=black-picture
      data 55
      expect no-finding=black-picture
  blank-for-other-reasons:
    source: $symbols
    script: "set glass-seg=0 glass-com=0\nreset\ndata 00"
    commands:
      20 0c: finding=power-off no-finding=blank-picture
      21 c0: finding=blank-picture no-finding=black-picture
  blank-with-no-clock:
    source: $pins
    script: "set fcl=0 glass-seg=0 glass-com=0\nreset\ndata 00\ncmd 21 c0 20 0c\nexpect finding=oscillator-off no-finding=blank-picture"

  bias-table:
    source: $ladder
    script: "set v0=8\nreset\ncmd 20 0c 21"
    commands:
      "10": V4=0.727
      "11": V4=0.8
      "12": V4=0.889
      "13": V0=8 V1=7 V2=6 V3=2 V4=1
      "14": V4=1.143
      "15": V4=1.333
      "16": V4=1.6 no-finding=weak-bias
      "17": V4=2 V2=4 V3=4 finding=weak-bias
      20 08: no-finding=weak-bias

  vop:
    source: $vop; $dc; $absolute-maximum
    script: "reset\ncmd 20 0c 21"
    commands:
      "80": V0=0 finding=power-off no-finding=voltage-range
      "81": V0=3.12 no-finding=power-off
      b0: V0=5.94 finding=voltage-range
      b1: V0=6 no-finding=voltage-range
      d9: V0=8.4 no-finding=voltage-range
      da: V0=8.46 vlcd_in_range=1
      db: V0=8.52 vlcd_in_range=0 finding=voltage-range
      f3: V0=9.96 no-finding=error
      f4: V0=10.02 finding=error
      ff: V0=10.68
  coefficients:
    source: $coefficients
    script: "set temp=-25\nreset\ncmd 21 c0"
    commands: { "04": V0=6.95, "05": V0=7.35, "06": V0=7.75, "07": V0=8.1 no-finding=temperature-range }
  margin-for-the-cold:
    source: $vop
    script: "reset\ncmd 21 07"
    commands:
      c6: V0=7.26 no-finding=voltage-range
      c7: V0=7.32 finding=voltage-range no-finding=warning
  too-high-already: # The warning leaves no need for the note on the cold.
    source: $vop
    script: "reset\ndata 55*504\ncmd 20 0c 21 07 e0\nexpect finding=voltage-range no-finding=note"
  external-vlcd:
    source: $dc
    script: "set v0=9\nreset"
    commands:
      "21": V0=9 no-finding=voltage-range no-finding=supply-conflict
      c0: finding=supply-conflict
  external-vlcd-in-the-cold: # VOP and TC would be over the limit, but the generator is off.
    source: $vop
    script: "set v0=7\nreset\ncmd 25 07 d0\nexpect V0=7 no-finding=voltage-range no-finding=supply-conflict"
  generator-alone: { source: $dc, script: "reset\ncmd 21 c0\nexpect no-finding=supply-conflict" }
  external-vlcd-low: { source: $dc, script: "set v0=5.99\nexpect finding=voltage-range" }
  external-vlcd-at-the-limit: { source: $absolute-maximum, script: "set v0=10\nexpect finding=voltage-range no-finding=error" }
  external-vlcd-over-the-limit: { source: $absolute-maximum, script: "set v0=10.01\nexpect finding=error no-finding=warning" }
  external-vlcd-high: { source: $dc, script: "set v0=9.01\nexpect finding=voltage-range no-finding=error" }
  right-contrast:
    source: $vop
    script: "set glass-v0=6.9\nreset\ncmd 20 0c 21 13"
    commands:
      c0: no-finding=faint-picture no-finding=dark-picture
      bf: no-finding=faint-picture
      c1: no-finding=dark-picture
      b1: finding=faint-picture no-finding=dark-picture
      d0: finding=dark-picture no-finding=faint-picture

  lowest-vdd: { source: $dc, script: "set vdd=2.7\nexpect no-finding=voltage-range" }
  highest-vdd: { source: $dc, script: "set vdd=3.3\nexpect no-finding=voltage-range" }
  vdd-low: { source: $dc, script: "set vdd=2.69\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.31\nexpect finding=voltage-range" }
  five-volts: { source: $absolute-maximum, script: "set vdd=5\nreset\ncmd 21 c0\nexpect no-finding=error" }
  generator-over-five-volts: { source: $absolute-maximum, script: "set vdd=5.01\nreset\ncmd 21 c0\nexpect finding=error" }
  seven-volts: { source: $absolute-maximum, script: "set vdd=7\nexpect finding=voltage-range no-finding=error" }
  over-seven-volts: { source: $absolute-maximum, script: "set vdd=7.01\nexpect finding=error no-finding=warning" }
  hottest: { source: $absolute-maximum, script: "set temp=70\nexpect no-finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=71\nexpect finding=temperature-range" }
  too-cold: { source: $absolute-maximum, script: "set temp=-26\nexpect finding=temperature-range" }

  external-clock: { source: $clock, script: "set fcl=32000\nreset\ncmd 20\nexpect frameHz=67±0.5 no-finding=warning" }
  no-clock: { source: $pins, script: "set fcl=0\nreset\ncmd 20\nexpect finding=oscillator-off no-finding=oscillator-range" }
  clock-overrides-oscillator: { source: $clock, script: "set fcl=32000 fosc=1000\nexpect no-finding=oscillator-range" }
  slowest-clock: { source: $clock, script: "set fcl=10000\nexpect no-finding=oscillator-range" }
  fastest-clock: { source: $clock, script: "set fcl=100000\nexpect no-finding=oscillator-range" }
  clock-slow: { source: $clock, script: "set fcl=9999\nexpect finding=oscillator-range" }
  clock-fast: { source: $clock, script: "set fcl=100001\nexpect finding=oscillator-range" }
  slowest-oscillator: { source: $clock, script: "set fosc=20000\nexpect no-finding=oscillator-range" }
  fastest-oscillator: { source: $clock, script: "set fosc=65000\nexpect no-finding=oscillator-range" }
  oscillator-slow: { source: $clock, script: "set fosc=19999\nexpect finding=oscillator-range" }
  oscillator-fast: { source: $clock, script: "set fosc=65001\nexpect finding=oscillator-range" }

  no-reset: { source: $initialization, script: "expect no-finding=no-reset reset_seen=0\ncmd 20\nexpect power_down=0 reset_seen=1 finding=no-reset" }
  write-during-reset:
    source: Serial Interface
    script: "reset\ncmd 00\nexpect no-finding=busy\npin RES=0\ncmd 20\nexpect power_down=1 finding=busy"
  reset-restarts-the-byte:
    source: p. 13, Fig. 13
    script: |
      pin RES=0 SCE=0 SDIN=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin SCLK=0 RES=1
      cmd 21
      expect extended=1 no-finding=error
  sce-restarts-the-byte:
    source: p. 13, Fig. 12
    script: |
      reset
      pin SCE=0 SDIN=1
      wait 1us
      pin SCLK=1
      wait 1us
      expect no-finding=partial-byte
      pin SCLK=0 SCE=1
      cmd 21
      expect extended=1 finding=partial-byte
  floating-data:
    source: $pins
    script: "pin SCE=0 SDIN=z\nwait 1us\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input"
  floating-data-while-deselected:
    source: $pins
    script: "reset\ncmd 00\npin SDIN=z DC=z\nwait 1us\npin SCLK=1\nexpect no-finding=floating-input no-finding=partial-byte"
  floating-select:
    source: $pins
    script: "pin SCE=z\nwait 1us\nexpect no-finding=floating-input\npin SCLK=1\nexpect finding=floating-input"
  dc-is-read-with-the-eighth-bit:
    source: Serial Interface
    script: |
      reset
      pin SCE=0 DC=z
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      pin SCLK=1
      pin SCLK=0
      expect bit_count=7 no-finding=floating-input
      pin SCLK=1
      expect bit_count=0 finding=floating-input
  reset-excuses-a-cut-byte:
    source: p. 13, Fig. 13
    script: "pin RES=0 SCE=0\nwait 1us\npin SCLK=1\nwait 1us\npin SCE=1\nexpect no-finding=partial-byte"
  floating-clock:
    source: $pins
    script: "pin SCLK=z\nwait 1us\nexpect no-finding=floating-input\npin SCE=0\nexpect finding=floating-input"

  usual-board: { source: $dc; $clock, script: expect vdd=3 temp=25 fosc=34000 RESETB=1 SCE=1 }
  serial-limits:
    source: $clock
    buses: [spi4]
    vdd: [2.7, 3.3]
    limits:
      clock-cycle: tCYS=250
      clock-high: tWHS=100
      clock-low: tWLS=100
      address-setup: tASS=100
      address-hold: tAHS=100
      data-setup: tDSS=100
      data-hold: tDHS=100
      select-setup: tCSS=60
      select-hold: tCHS=100
  reset-limit: { source: $clock, vdd: [2.7, 3.3], limits: { reset-pulse: tRW=100 } }

  power-save-is-one-note:
    source: $power-down
    script: "reset\ncmd 24\nexpect finding=display-off/power-save no-finding=display-off/off"

  # Each of these rules is tripped with every mode bit off and with every one on, so that no mode can silence it.
  ratings-with-modes-off:
    source: $absolute-maximum
    script: "set v0=10.1 vdd=7.1 temp=71 fosc=19k\nreset\ncmd 20 08\nexpect finding=voltage-range/lcd-absolute finding=voltage-range/vdd-absolute finding=temperature-range finding=oscillator-range"
  ranges-with-modes-off:
    source: $dc
    script: "set v0=5.9 vdd=2.6 fcl=9k\nreset\ncmd 20 08\nexpect finding=voltage-range/v0 finding=voltage-range/vdd finding=oscillator-range"
  ratings-with-modes-on:
    source: $absolute-maximum
    script: "set v0=10.1 vdd=7.1 temp=71 fosc=19k\nreset\ncmd 20 0d 27\nexpect finding=voltage-range/lcd-absolute finding=voltage-range/vdd-absolute finding=temperature-range finding=oscillator-range"
  ranges-with-modes-on:
    source: $dc
    script: "set v0=5.9 vdd=2.6 fcl=9k\nreset\ncmd 20 0d 27\nexpect finding=voltage-range/v0 finding=voltage-range/vdd finding=oscillator-range"
  small-supply-on-vlcd:
    source: $vop
    script: "set v0=0.5\nreset\ncmd 21 c0\nexpect finding=supply-conflict"
  conflict-with-modes-on:
    source: $vop
    script: "set v0=0.5\nreset\ncmd 20 0d 23 c0\nexpect finding=supply-conflict"
  clocks-while-deselected:
    source: Serial Interface
    script: "reset\npin SCLK=1\nwait 1us\npin SCLK=0\nwait 1us\ncmd 21\nexpect extended=1 no-finding=partial-byte"
  frame-starts-at-row-0:
    source: $waveforms
    script: "reset\nexpect FR=1\ncmd 20\nwait 1ms\nexpect FR=0"

  narrow-writing-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 21 c0 20 0c 40 80\ndata 55*31\ncmd 41 80\ndata 55*31\nexpect no-finding=uninitialised-ram/beside-glass"
  one-page-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 21 c0 20 0c 40 80\ndata 55*32\nexpect no-finding=uninitialised-ram/beside-glass"
  one-unwritten-pixel:
    source: $initialization
    script: "set glass-seg=0 glass-com=0..8\nreset\ncmd 21 c0 20 0c\ndata 01\nexpect finding=uninitialised-ram"
  any-supply-drives-the-glass:
    source: $vop
    script: "set v0=0.5\nreset\ncmd 20 0c\nexpect no-finding=power-off"
  nearly-faint: { source: $vop, script: "set glass-v0=7.1\nreset\ncmd 20 0c 21 13 c0\nexpect no-finding=faint-picture" }
  just-dark: { source: $vop, script: "set glass-v0=6.62\nreset\ncmd 20 0c 21 13 c0\nexpect finding=dark-picture" }
  heat-takes-vlcd-to-nothing: { source: $coefficients, script: "set temp=200\nreset\ncmd 21 07 81\nexpect V0=0" }
  vlcd-in-the-cold: { source: $coefficients, script: "reset\ncmd 21 07 c0\nexpect vlcd_coldest=8.1±0.0001" }

  # The display and addressing modes must not matter to any of these.
  extended-set-with-modes-on:
    source: $instructions
    script: "reset\ncmd 20 0d 23 06 15 c7\nexpect temperature_code=2 bias_code=5 vop=71 no-finding=unknown-instruction"
  extended-set-in-power-down:
    source: $instructions
    script: "reset\ncmd 25 06 15 c7\nexpect temperature_code=2 bias_code=5 vop=71 no-finding=unknown-instruction"
  basic-set-with-modes-on:
    source: $instructions
    script: "reset\ncmd 26 0d 43 85 08\nexpect page=3 column=5 show_ram=0 no-finding=unknown-instruction"
  next-column-in-the-extended-set:
    source: p. 9, Fig. 5; p. 15, Bit H
    script: "reset\ncmd 20 0d 45 87 27\ndata 11\nexpect page=0 column=8"
  clock-with-modes-on:
    source: $clock; $power-down
    script: |
      set fcl=32000
      reset
      cmd 26 0d 27
      wait 2s
      expect tick=0 line=0
      cmd 26
      wait 2s
      expect tick=0 line=0
      cmd 23
      expect frameHz=66.67
  generator-limits-with-modes-on:
    source: $dc; $absolute-maximum
    script: "set vdd=5.01\nreset\ncmd 20 0d 23 db\nexpect vlcd_in_range=0 finding=voltage-range/vdd-absolute"
  generator-limits-with-modes-off:
    source: $dc; $absolute-maximum
    script: "reset\ncmd 21 db 20\nexpect vlcd_in_range=0 vdd_limit=5"
  vdd-limit-with-modes-on:
    source: $absolute-maximum
    script: "reset\ncmd 21 c0 22 0d\nexpect vdd_limit=5"
  conflict-on-waking:
    source: $vop
    script: "set v0=0.5\nreset\ncmd 25 c0\nexpect no-finding=supply-conflict\ncmd 20\nexpect finding=supply-conflict"
  one-row-without-glass:
    source: $ram-map
    script: "set glass-com=0..46\nreset\ncmd 21 c0 20 0c\nexpect finding=rows-without-glass"
