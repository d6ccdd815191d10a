format: 1
extends: [programmable-rules.yaml]

examples:
  frame-inversion:
    source: Display Timing Generator Circuit; Table 22
    script: |
      reset
      cmd 48 14 ab # 75 Hz x 20 lines x 4 makes an oscillator cycle 166.7 µs.
      wait 330us
      expect CL=0 FR=0 M=0 selected_com=0
      wait 10us
      expect CL=1 selected_com=0
      wait 330us
      expect CL=0 FR=0 selected_com=1
      wait 12.66ms
      expect FR=0 M=0 selected_com=19
      wait 10us
      expect FR=1 M=1 selected_com=0

  icons-at-the-least-duty:
    source: Set Partial Display Duty Ratio
    script: reset
    commands:
      48 10: no-finding=duty-out-of-range
      a3: finding=duty-out-of-range
      48 11: no-finding=duty-out-of-range

  vci-at-vout: { source: Table 4, script: "set vci=4 boost=1\ncmd 2c\nexpect VOUT=4 no-finding=voltage-range" }
  vout-fed-by-its-own-name:
    source: $power-combinations
    script: "set vout=0.5\nreset"
    commands: { 2b: no-finding=supply-conflict, 2c: finding=supply-conflict }
  ladder-out-of-order-under-vout:
    source: $absolute-maximum
    script: "set vout=10 v1=8 v2=9 v3=2 v4=1\nexpect finding=bias-order no-finding=voltage-range"
  ladder-out-of-order-in-power-save:
    source: $supply-pins
    script: "set vout=10 v2=8\nreset"
    commands: { a9 af: no-finding=bias-order, e1: finding=bias-order }
  ladder-at-its-maximum: { source: $absolute-maximum, script: "set v1=13.5\nexpect no-finding=voltage-range" }
  ladder-above-a-low-vout: { source: $absolute-maximum, script: "set vout=0.5 v1=0.81\nexpect finding=error" }
  vdd-at-its-maximum: { source: $absolute-maximum, script: "set vdd=4\nexpect finding=warning" }
  vout-at-its-maximum: { source: $absolute-maximum, script: "set vout=13.5\nexpect finding=warning" }
  past-the-maximums:
    source: $absolute-maximum
    script: "set vdd=4.01 vout=13.51\nexpect finding=error no-finding=warning"

  weak-bias-only-on-a-driven-glass:
    source: $ladder
    script: "set vout=9\nreset\ncmd 50"
    commands: { "29": no-finding=weak-bias, 28 af: no-finding=weak-bias, 29 e3: finding=weak-bias }
  no-clock-and-no-picture:
    source: Oscillator ON Start
    script: "set vout=10 v1=9 v2=8 v3=2 v4=1\nreset\ncmd af\nexpect finding=oscillator-off no-finding=blank-picture"

  rw-rises-while-e-is-high:
    source: Table 10
    script: "bus 6800\nreset\npin DB=af CSB=0 E=1\nwait 1us\npin RW=1\nwait 1us\npin E=0\nexpect display_on=0"

  new-column-after-a-read-wraps:
    source: Read Display Data
    script: "bus 8080\nreset\ncmd 15 0f\nread 2\ncmd 00\nread 2\nexpect no-finding=column-wrapped"
  longest-inversion:
    source: Set N-line Inversion Register
    script: |
      reset
      cmd 4c 1f ab # A line is 208.3 µs.
      wait 6.8ms
      expect M=0 line=32
      wait 0.1ms
      expect M=1 line=33
  inversion-counts-afresh-after-release:
    source: Release N-line Inversion
    script: |
      reset
      cmd 4c 03 ab # A line is 208.3 µs.
      wait 0.7ms
      cmd e4
      wait 0.2ms
      cmd 4c 03
      wait 0.85ms
      expect M=0 line=8
      wait 0.2ms
      expect M=1 line=9

  dummy-read-after-a-write-wraps:
    source: Read Display Data
    script: "bus 8080\nreset\ncmd 15 0f\ndata 00\nread\nexpect no-finding=column-wrapped"
  longest-data-run:
    source: Set Data Direction & Display Data Length
    script: "bus spi3\nreset\ncmd e8 ff af*255 5a b1\nexpect ram[0][63]=0x5a display_on=0 page=1"
  supplies-off-are-safe: { source: $dc, script: "reset\nexpect VOUT=0 supplies_safe=1" }

  reset-clears-the-counters:
    source: Reset Circuit
    script: |
      cmd 40 05 4c 03 ab
      wait 15ms
      pin CSB=0 SID=1
      wait 1us
      pin SCLK=1
      wait 1us
      pin RESETB=0
      expect shift=0 bit_count=0 tick=0 row=0 inversion_count=0

  all-but-one-icon-written:
    source: Display Data RAM
    script: |
      set vout=9
      reset
      cmd a3 48 11 ab 29 af
      data 0f*96
      cmd b1
      data 0f*96
      cmd b8 01
      data 0f*95
      expect finding=uninitialised-ram
      data 0f
      expect no-finding=uninitialised-ram
  exact-headroom:
    source: Voltage Regulator Circuits
    script: "set vdd=2 vci=2.1\nreset\ncmd 64 21 81 3f 2e\nexpect VOUT=6.3 no-finding=regulator-headroom"

  power-save-is-one-note:
    source: Power Save
    script: "reset\ncmd a9\nexpect finding=display-off/power-save no-finding=display-off/off"

  mirrored-one-column-short:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1\ndata 0f*95\ncmd b1 10 00\ndata 0f*95\nexpect finding=column-offset" # From SEG1
