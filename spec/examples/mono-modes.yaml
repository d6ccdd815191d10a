# The other examples trip each rule with the modes off. These trip it with them on, so that no mode can hide a fault.
# One list of commands turns on the modes of all three chips, and each ignores those that it lacks. The S6B0756 alone can
# be in power save with the display on, which a further a9 does.
format: 1

examples:
  settings-with-all-modes:
    source: $dc
    script: |
      set temp=85.1 vdd=1.79 vci=3
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      expect finding=temperature-range finding=voltage-range
  late-adc-with-all-modes:
    source: Column Address Circuit
    script: |
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a0
      data 00
      cmd a1 a9 81
      expect finding=adc-changed finding=missing-operand
  data-for-an-operand-with-all-modes:
    source: $instructions
    script: "reset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9 81\ndata 00\ncmd 20\nexpect finding=missing-operand"
  missing-page-with-all-modes:
    source: Page Address Circuit
    script: "reset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9 b9\ndata 00\nexpect finding=address-out-of-range"
  power-save-with-all-modes:
    source: Power Save
    script: "reset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 ae a9\nexpect finding=display-off"
  display-off-with-all-modes:
    source: Display ON / OFF
    script: "reset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a4 ae\nexpect finding=display-off"
  no-drive-with-all-modes:
    source: $power-combinations
    script: "set vdd=0\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect finding=power-off"
  headroom-with-all-modes:
    source: Voltage Regulator Circuits
    script: "set vdd=2.4\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 27\nexpect finding=regulator-headroom"
  fed-vout-with-all-modes:
    source: $power-combinations
    script: "set vout=1\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 e0 2f\nexpect finding=supply-conflict"
  fed-ladder-with-all-modes:
    source: $power-combinations
    script: "set v4=1\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 e0 2f\nexpect finding=supply-conflict"
  ladder-order-with-all-modes:
    source: $supply-pins
    script: "set v2=1\nreset\ncmd a9 e1 ab ec ad 03 a1 a3 a7 c8 e0 2e a5 af\nexpect finding=bias-order"
  small-glass-with-all-modes:
    source: Display Data RAM
    script: |
      set glass-seg=0 glass-com=40..47 glass-v0=2
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0
      expect finding=rows-without-glass finding=dark-picture finding=black-picture
  faint-with-all-modes:
    source: Voltage Regulator Circuits
    script: "set glass-v0=13\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect finding=faint-picture"
  unwritten-with-all-modes:
    source: Display Data RAM
    script: |
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a4 b0 10 00
      expect finding=uninitialised-ram
      data ff*32
      cmd b1 10 00
      data ff*32
      expect finding=uninitialised-ram finding=blank-picture
  dc-with-all-modes:
    source: $ladder
    script: "set v1=3 v2=2.5 v3=2 v4=0.1\nreset\ncmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 2e\nexpect finding=glass-dc"
  cut-byte-with-all-modes:
    source: Serial Interface
    script: |
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin CSB=0 SID=z
      wait 1us
      pin SCLK=1
      wait 1us
      pin CSB=1
      expect finding=partial-byte finding=floating-input
  floating-rs-with-all-modes:
    source: Serial Interface
    script: |
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin CSB=0 RS=x
      pin SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      expect finding=floating-input
  floating-select-with-all-modes:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin CSB=z /WR=0 /WR=1
      expect finding=floating-input
  floating-data-with-all-modes:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin DB=z CSB=0 /WR=0 /WR=1
      expect finding=floating-input
  floating-read-with-all-modes:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin RS=x CSB=0 /RD=0
      expect finding=floating-input
  lost-write-with-all-modes:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a9 e1 ab ec ad 03 af a1 a3 a5 a7 c8 2f e0 a9
      pin CSB=0 /WR=0
      wait 1us
      pin CSB=1
      expect finding=write-lost
