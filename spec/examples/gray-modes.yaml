# No mode may hide a fault that has nothing to do with it. The other examples trip each rule with the modes off, and these
# trip it with them on. "a1 a5 a7 c8 a3 ab 94 af e0 2f" sets every mode bit but power save, which a9 adds.
format: 1

examples:
  registers-in-every-mode:
    source: $instructions
    script: |
      set temp=85.1 vdd=3.31
      reset
      data 00
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      cmd 44 4f 48 43 4c 0f 81 # 68 lines are four times 17.
      expect finding=adc-changed finding=window-wraps finding=dc-bias finding=missing-operand finding=display-off
      expect finding=temperature-range finding=voltage-range
  display-off-in-every-mode:
    source: Display ON / OFF
    script: "reset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f ae\nexpect finding=display-off"
  no-drive-in-every-mode:
    source: Oscillator; $power-combinations
    script: |
      set fosc=0 vci=0
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f
      expect finding=oscillator-off finding=power-off
  converter-in-every-mode:
    source: $dc
    script: |
      set vci=1.79 boost=4
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f 66 26
      expect finding=voltage-range finding=boost-not-wired finding=regulator-headroom
  vout-in-every-mode:
    source: $dc
    script: "set vout=15.01\nreset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9\nexpect finding=voltage-range"
  v0-in-every-mode:
    source: $dc
    script: "reset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f 81 00\nexpect V0=3.381 finding=voltage-range"
  too-much-boost-in-every-mode:
    source: $absolute-maximum
    script: |
      set vci=3.5
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f
      expect no-finding=error
      cmd 66
      expect finding=error
  ladder-above-v0-in-every-mode:
    source: $absolute-maximum
    script: |
      set v0=10 v1=9
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0
      expect no-finding=voltage-range
      cmd 2e
      expect finding=voltage-range
  ladder-order-in-every-mode:
    source: $supply-pins
    script: "set v2=1\nreset\ncmd a1 a5 a7 c8 a3 ab 94 e0 2e af\nexpect finding=bias-order"
  vout-fed-twice-in-every-mode:
    source: $power-combinations
    script: "set vout=1\nreset\ncmd a9 a1 a5 a7 c8 a3 ab 94 af e0 2f e1\nexpect finding=supply-conflict"
  v0-fed-twice-in-every-mode:
    source: $power-combinations
    script: "set v0=1\nreset\ncmd a9 a1 a5 a7 c8 a3 ab 94 af e0 2f e1\nexpect finding=supply-conflict"
  v1-fed-twice-in-every-mode:
    source: $power-combinations
    script: "set v1=1\nreset\ncmd a9 a1 a5 a7 c8 a3 ab 94 af e0 2f e1\nexpect finding=supply-conflict"
  glass-in-every-mode:
    source: Gray Scale Tables; $ladder
    script: "set fosc=50k glass-seg=0 glass-com=0..79 glass-v0=12\nreset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f 50 48 40"
    commands:
      8e ff: finding=palette-above-pwm finding=slow-frame finding=glass-not-scanned finding=faint-picture
      8e 00 8f 00: finding=blank-picture
      8e 11 8f 11: finding=faint-palette finding=black-picture
      48 50: finding=weak-bias finding=duty-changed-live
  small-glass-in-every-mode:
    source: Display Data RAM
    script: "set glass-seg=0 glass-com=0..7 glass-v0=3\nreset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f"
    commands: { 48 50: finding=rows-without-glass finding=dark-picture }
  dc-in-every-mode:
    source: Set N-line Inversion Register
    script: "reset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f 8e 99 8f 99 48 13 4c 03\nexpect finding=glass-dc"
  unwritten-ram-in-every-mode:
    source: Display Data RAM
    script: |
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a4 48 10
      expect finding=uninitialised-ram
      cmd b0
      data 00*64
      cmd b1 10 00
      data 00*64
      expect finding=uninitialised-ram
  wrap-in-every-mode:
    source: Write Display Data
    script: |
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9 81
      data 00*257
      expect finding=column-wrapped
      cmd 20
      expect finding=missing-operand
  read-wrap-in-every-mode:
    source: Read Display Data
    script: "bus 8080\nreset\ncmd a1 a5 a7 c8 a3 ab 94 af 2f a9\nread 258\nexpect finding=column-wrapped"
  lock-in-every-mode:
    source: Column Address Circuit
    script: |
      set column-end=lock
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      data 00*257
      expect finding=address-out-of-range
  cut-transfer-in-every-mode:
    source: Serial Interface
    script: |
      bus spi3
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9 e8 00
      pin CSB=0 SID=z
      wait 1us
      pin SCLK=1
      wait 1us
      pin CSB=1
      expect finding=data-run-aborted finding=partial-byte finding=floating-input
  floating-rs-in-every-mode:
    source: Serial Interface
    script: |
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      pin CSB=0 RS=x
      pin SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      pin SCLK=1
      expect finding=floating-input
  floating-select-in-every-mode:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      pin CSB=z /WR=0 /WR=1
      expect finding=floating-input
  floating-data-in-every-mode:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      pin DB=z CSB=0 /WR=0 /WR=1
      expect finding=floating-input
  floating-read-in-every-mode:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      pin RS=x CSB=0 /RD=0
      expect finding=floating-input
  lost-write-in-every-mode:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9
      pin CSB=0 /WR=0
      wait 1us
      pin CSB=1
      expect finding=write-lost

  # Nor may a mode disturb the scan or the boost.
  inversion-in-every-mode:
    source: Set N-line Inversion Register
    script: |
      set fosc=1M # A line is 18 µs.
      reset
      cmd a1 a5 a7 c8 a3 94 af e0 2f 48 10 4c 03 ab
      wait 85us
      expect line=4 M=0
      wait 10us
      expect line=5 M=1
      cmd e4
      wait 540us
      expect line=1 M=0 FR=0 frc_frame=2
      wait 306us
      expect line=1 M=1 FR=1 frc_frame=0
  wired-boost-in-every-mode:
    source: $dc
    script: "set boost=3\nreset\ncmd 66\nexpect stages=3\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9\nexpect stages=3"
