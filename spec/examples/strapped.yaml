# The rules that the S6B0717 and ST7565R have alike: they latch only on E, have a V0 pin, and can take a clock on CL.
format: 1

examples:
  select-cuts-a-6800-write:
    source: $bus-pins
    script: |
      bus 6800
      pin RESETB=0 CSB=0 E=1
      wait 3us
      pin CSB=1
      wait 1us
      pin E=0
      reset
      cmd a4
      pin CSB=0 RW=1 E=1
      wait 1us
      pin CSB=1
      wait 1us
      pin E=0 RW=0
      wait 1us
      pin CSB=0 RS=0 DB=b3 E=1
      wait 1us
      expect no-finding=write-lost
      pin CSB=1
      expect page=0 finding=write-lost

  reset-counts-once-it-ends:
    source: Reset Circuit
    script: "pin RESETB=0\nwait 3us\nexpect reset_seen=0\npin RESETB=1\nexpect reset_seen=1"
  reset-clears-the-counters:
    source: Reset Circuit
    script: |
      cmd 45 ad 01
      wait 15ms
      pin CSB=0 SID=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin RESETB=0
      expect shift=0 bit_count=0 tick=0 row=0 blink_count=0

  second-select-ends-a-byte:
    source: Chip Select Input
    script: "reset\npin CSB=0 SID=1\nwait 1us\npin SCLK=1\nwait 1us\npin CS2=0\nexpect finding=partial-byte bit_count=0"

  no-clock-and-no-picture:
    source: Oscillator
    script: "set CLS=0 v0=10 v1=9 v2=8 v3=2 v4=1\nreset"
    commands:
      ae: no-finding=oscillator-off
      af: finding=oscillator-off no-finding=slow-frame no-finding=blank-picture
  slow-clock-in-the-dark:
    source: $dc
    script: "set CLS=0 fcl=40\nreset"
    commands: { ae: no-finding=slow-frame, af: finding=slow-frame }

  all-but-one-icon-written:
    source: Display Data RAM
    script: | # The S6B0717 drops the bytes that it has no room for.
      set v0=10 v1=9 v2=8 v3=2 v4=1
      reset
      cmd af
      cmd b0 10 00
      data 0f*132
      cmd b1 10 00
      data 0f*132
      cmd b2 10 00
      data 0f*132
      cmd b3 10 00
      data 0f*132
      cmd b4 10 00
      data 0f*132
      cmd b5 10 00
      data 0f*132
      cmd b6 10 00
      data 0f*132
      cmd b7 10 00
      data 0f*132
      cmd b8 10 01
      data 0f*131
      expect finding=uninitialised-ram
      cmd 10 00
      data 0f
      expect no-finding=uninitialised-ram

  regulator-feeds-a-supplied-v0:
    source: $power-combinations
    script: "set v0=0.5\nreset"
    commands: { a5 2a: no-finding=supply-conflict, a4: finding=supply-conflict }
  regulator-on-a-low-vout:
    source: Voltage Regulator Circuits
    script: "set vout=0.5\nreset"
    commands: { 2a: V0=0.5 finding=regulator-headroom, a5: no-finding=regulator-headroom }

  # The same with every mode on, as in mono-modes.yaml.
  no-clock-with-all-modes:
    source: Oscillator
    script: "set CLS=0\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect finding=oscillator-off"
  slow-clock-with-all-modes:
    source: $dc
    script: |
      set CLS=0 fcl=1k
      reset
      cmd af a1 a3 a5 a7 c8 ad 03 e0 2f
      expect finding=oscillator-range finding=slow-frame
  fed-v0-with-all-modes:
    source: $power-combinations
    script: "set v0=1\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect finding=supply-conflict"
  low-v0-with-all-modes:
    source: $dc
    script: "reset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f 20 81 00\nexpect V0=3.85 finding=voltage-range"
  lost-6800-write-with-all-modes:
    source: $bus-pins
    script: |
      bus 6800
      reset
      cmd af a1 a3 a5 a7 c8 ad 03 e0 2f
      pin CSB=0 E=1
      wait 1us
      pin CSB=1
      expect finding=write-lost

  power-save-is-one-note:
    source: Power Save
    script: "reset\ncmd ae a5\nexpect finding=display-off/power-save no-finding=display-off/off"
