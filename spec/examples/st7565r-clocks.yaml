# The ST7565R's display clock: the frames, the static indicator that counts them, a slave, and an external clock.
format: 1

examples:
  two-frame-drive:
    source: $waveforms; Reset Circuit
    script: |
      pin RESETB=0
      wait 1ms
      expect CL=1 M=1 FRS=1 DOF=1
      pin RESETB=1 # A line is 200 µs.
      wait 99us
      expect CL=1 M=0 selected_com=0
      wait 2us
      expect CL=0 selected_com=0
      wait 100us
      expect CL=1 M=0 selected_com=1
      wait 12.798ms
      expect M=0 selected_com=64
      wait 2us
      expect CL=1 M=1 selected_com=0

  # The indicator is lit while FRS differs from FR.
  indicator-in-standby:
    source: p. 48, Standby Mode
    script: "reset\ncmd ad 03 ae a5\nexpect M=0 FRS=1\nwait 13ms\nexpect M=1 FRS=0"
  indicator-slow-blink:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 01
      wait 485ms
      expect indicator_lit=1
      wait 15ms
      expect indicator_lit=0
      wait 480ms
      expect indicator_lit=0
      wait 20ms
      expect indicator_lit=1
  indicator-fast-blink:
    source: Set Static Indicator State
    script: |
      set SEL1=1
      reset
      cmd ad 02
      wait 245ms
      expect indicator_lit=1
      wait 5ms
      expect indicator_lit=0
      wait 243ms
      expect indicator_lit=0
      wait 7ms
      expect indicator_lit=1
      cmd ad 01 # The slow blink is dark for all of its second half.
      wait 480ms
      expect indicator_lit=0

  # A second is 76.9, 153.1, 75.8, 136.4 and 141.5 frames. The nearest multiple of 4 lets both blinks be even.
  blink-at-duty-65: { source: Set Static Indicator State, script: expect BLINK_FRAMES=76 }
  blink-at-duty-49: { source: Set Static Indicator State, script: "set SEL1=1\nexpect BLINK_FRAMES=152" }
  blink-at-duty-33: { source: Set Static Indicator State, script: "set SEL2=1\nexpect BLINK_FRAMES=76" }
  blink-at-duty-55: { source: Set Static Indicator State, script: "set SEL2=1 SEL1=1\nexpect BLINK_FRAMES=136" }
  blink-at-duty-53: { source: Set Static Indicator State, script: "set SEL3=1\nexpect BLINK_FRAMES=140" }

  slave:
    source: $master-pins; $two-chips
    script: |
      slave right
      reset
      select both
      cmd af a5 2f
      select slave
      expect VOUT=0 V0=8.491 V4=0.943 panel[0][0]=1 frameHz=76.92
      wait 13.3ms
      expect M=1 line=1
      select master
      cmd ae
      select slave
      expect display_on=1 DOF=0 panel[0][0]=0
  slave-ladder:
    source: $two-chips; $ladder
    script: "set v0=9\nslave right\nreset\ncmd 29\nselect slave\nexpect V0=9 V1=8 V2=7 V3=2 V4=1"
  slave-on-an-external-clock:
    source: $master-pins; $frame-rate
    script: "set CLS=0 fcl=20k\nslave right\nreset\nwait 14.1ms\nexpect line=5\nselect slave\nexpect line=5"
  slave-follows-frames:
    source: $master-pins
    script: |
      set SEL1=1
      slave below SEL1=0
      reset
      wait 6.85ms
      select slave
      expect line=2 M=1 # Left to itself it would be on line 51 of its 65.
      wait 6.533ms
      expect line=2 M=0
  slave-latches-the-first-line:
    source: $master-pins
    script: |
      set SEL1=1
      slave below SEL1=0
      reset
      select both
      cmd 2f af
      data 01
      cmd b6 00
      data 00 # Row 49, which the slave has begun when the master starts a frame.
      select slave
      expect panel[0][0]=1 panel[1][0]=0
  slave-ignores-fr-in-reset:
    source: Reset Circuit
    script: "set MS=0\npin RESETB=0\nwait 2us\npin M=0\nexpect line=64"
  slave-stands-still-in-reset:
    source: Reset Circuit
    script: "slave right\nreset\nwait 1ms\npin RESETB=0\nwait 1ms\nexpect line=64\nselect slave\nexpect M=1 line=64"

  four-clocks-a-line:
    source: $frame-rate
    script: |
      set CLS=0
      pin RESETB=0 CL=1 CL=0 # The timing generator stands still during reset.
      wait 2us
      pin RESETB=1
      wait 2us
      pin CL=1 CL=0
      expect line=0 line_clock=1
      pin CL=1 CL=0
      expect line=0 line_clock=0
      pin CL=1 CL=0
      expect line=0
      pin CL=1
      expect line=1
  own-clock-is-not-divided-again: { source: $frame-rate, script: "reset\nwait 500us\nexpect line=2 clock_count=0" }
  eight-oscillator-cycles-a-line:
    source: $frame-rate
    script: "set SEL2=1\nreset\nwait 190us\nexpect CL=1\nwait 200us\nexpect CL=0 line=0\nwait 20us\nexpect CL=1 line=1"
  eight-clocks-a-line:
    source: $frame-rate
    script: "set CLS=0 SEL2=1 fcl=20k\nreset\nwait 1.1ms\nexpect line=2\nwait 0.4ms\nexpect line=3"
  no-clock: { source: Oscillator, script: "set CLS=0\ncmd af\nexpect frameHz=0 finding=oscillator-off no-finding=oscillator-range" }
  slave-alone: { source: $master-pins, script: "set MS=0\ncmd af 2f\nexpect VOUT=0 finding=oscillator-off" }
  slowest-cl-65:
    source: $dc; $frame-rate
    script: "set CLS=0 fcl=17k\ncmd af\nexpect no-finding=oscillator-range no-finding=slow-frame frameHz=65.38"
  fastest-cl-33:
    source: $dc; $frame-rate
    script: "set CLS=0 SEL2=1 fcl=24k\nexpect no-finding=oscillator-range frameHz=90.91"
  slowest-cl-49: { source: $dc, script: "set CLS=0 SEL1=1 fcl=25k\nexpect no-finding=oscillator-range frameHz=127.55" }
  fastest-cl-53: { source: $dc, script: "set CLS=0 SEL3=1 fcl=35k\nexpect no-finding=oscillator-range" }
  slow-cl-65: { source: $dc, script: "set CLS=0 fcl=16999\nexpect finding=oscillator-range" }
  fast-cl-65: { source: $dc, script: "set CLS=0 fcl=24001\nexpect finding=oscillator-range" }
  slow-cl-55: { source: $dc, script: "set CLS=0 SEL1=1 SEL2=1 fcl=24999\nexpect finding=oscillator-range" }
  fast-cl-49: { source: $dc, script: "set CLS=0 SEL1=1 fcl=35001\nexpect finding=oscillator-range" }
  unused-cl: { source: "p. 21, CLS", script: "set fcl=1k\nexpect no-finding=oscillator-range frameHz=76.92" }
  slow-oscillator: { source: $dc, script: "set fosc=16.9k\nreset\ncmd af\nexpect finding=slow-frame" }
  slowest-oscillator: { source: $dc, script: "set fosc=17.01k\nreset\ncmd af\nexpect no-finding=slow-frame" }
