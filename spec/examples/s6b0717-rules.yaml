format: 1
extends: [board-rules.yaml]

examples:
  frame-inversion:
    source: Figure 14; Table 13
    script: |
      set fosc=10k # A line is 300 µs.
      reset
      expect CL=0 FR=0 M=0 DISP=0
      cmd af
      wait 200us
      expect CL=1 DISP=1 selected_com=0
      wait 100us
      expect CL=0 FR=0 selected_com=1
      wait 16.1ms
      expect M=0 selected_com=54
      wait 100us
      expect M=1 FR=1

  scan-jumps-the-gap:
    source: Table 14
    script: "set DUTY=0\nreset\nwait 5.9ms\nexpect selected_com=16\nwait 0.36ms\nexpect selected_com=38"

  slow-oscillator: { source: $dc, script: "set fosc=11.4k\nreset\ncmd af\nexpect finding=slow-frame" }
  slowest-oscillator: { source: $dc, script: "set fosc=11.5k\nreset\ncmd af\nexpect no-finding=slow-frame" }
  slow-oscillator-34: { source: $dc, script: "set DUTY=0 fosc=11.4k\nreset\ncmd af\nexpect finding=slow-frame" }
  slowest-oscillator-34: { source: $dc, script: "set DUTY=0 fosc=11.5k\nreset\ncmd af\nexpect no-finding=slow-frame" }
  unused-cl: { source: Table 5, script: "set fcl=1k\nexpect no-finding=oscillator-range frameHz=84.85" }
  missing-cl: { source: Table 5, script: "set CLS=0\nexpect no-finding=oscillator-range" }
  slave-leaves-cl-to-its-master: { source: Table 5, script: "set MS=0 CLS=0 fcl=1k\nexpect no-finding=oscillator-range" }
  ladder-at-its-maximum: { source: $absolute-maximum, script: "set v0=5 v1=17\nexpect no-finding=voltage-range" }
  indicator-in-the-report:
    source: Set Static Indicator State
    script: reset
    commands: { ad 03: indicator_shows=3, ad 01: indicator_shows=1, ac: indicator_shows=0 }

  vdd-at-its-maximum: { source: $absolute-maximum, script: "set vdd=7\nexpect finding=warning" }
  vout-at-its-maximum: { source: $absolute-maximum, script: "set vout=17\nexpect finding=warning" }
  v0-at-its-maximum: { source: $absolute-maximum, script: "set v0=17\nexpect finding=warning" }
  past-the-maximums:
    source: $absolute-maximum
    script: "set vdd=7.01 vout=17.01 v0=17.01\nexpect finding=error no-finding=warning"
  faint-on-an-external-ladder:
    source: $ladder
    script: "set v0=8 v1=7 v2=6 v3=2 v4=1 glass-v0=9\ncmd af\nexpect finding=faint-picture"
  dark-on-an-external-ladder:
    source: $ladder
    script: "set v0=8 v1=7 v2=6 v3=2 v4=1 glass-v0=7\ncmd af\nexpect finding=dark-picture"

  short-scan-with-all-modes:
    source: Table 14
    script: "set DUTY=0 glass-com=0..53\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect finding=glass-not-scanned"
  high-input-with-all-modes:
    source: $dc
    script: "set vdd=3.76\nreset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect vci_in_range=0 finding=voltage-range"
  stages-at-once-with-all-modes:
    source: $set-up-flow
    script: "reset\ncmd af a1 a3 a5 a7 c8 ad 03 e0 2f\nexpect finding=power-sequence"
  rushed-follower-with-all-modes:
    source: $set-up-flow
    script: "reset\ncmd af a1 a3 a5 a7 c8 ad 03 e0\nwait 1ms\ncmd 2c 2e 2f\nexpect finding=power-sequence"
  follower-after-1-ms-with-all-modes:
    source: $set-up-flow
    script: |
      reset
      cmd af a1 a3 a5 a7 c8 ad 03 e0 2c 2e
      wait 1ms
      cmd 2f
      expect no-finding=power-sequence
      cmd 2d
      expect finding=power-sequence
  rushed-power-off-with-all-modes:
    source: Figure 34
    script: |
      reset
      cmd af a1 a3 a5 a7 c8 ad 03 e0 a4 ae
      wait 2ms
      cmd 2c 2e 2c
      expect no-finding=power-sequence
      cmd 28
      expect finding=power-sequence

  # Several cases give voltage-range, so each is named, or one could hide that a mode silences another.
  boost-with-all-modes:
    source: $dc
    script: "set vdd=3.76\nreset\ncmd ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect finding=voltage-range/vci finding=voltage-range/vout"
  v0-with-all-modes:
    source: $dc
    script: "set boost=2 vdd=2.4 ra=1M rb=0\nreset\ncmd ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect finding=voltage-range/v0"
  absolutes-with-all-modes:
    source: $dc
    script: "set vdd=7.1 vext=7.5\nreset\ncmd ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect finding=voltage-range/vdd-absolute finding=voltage-range/lcd-absolute finding=voltage-range/vext"

  short-duty-skips-the-middle-pins:
    source: Table 14
    script: "set DUTY=0\nreset\nwait 6100us\nexpect line=17 selected_com=38"

  polarity-inverts-with-all-modes:
    source: Table 21
    script: "reset\ncmd ad 03 af a1 a3 a5 a7 c8 2f e0\nexpect M=0\nwait 12ms\nexpect M=1\nwait 12ms\nexpect M=0"

  mirrored-one-column-short:
    source: Column Address Circuit
    script: "reset\ncmd 2f af a1\ndata 0f*99\ncmd b1 10 00\ndata 0f*99\nexpect finding=column-offset" # From SEG1

  indicator-shows-with-all-modes:
    source: Set Static Indicator State
    script: "reset\ncmd ad 03 af a1 a3 a5 a7 c8 2f e0 24\nexpect indicator_shows=3"

  line-clock-rises-past-the-middle:
    source: Table 21
    script: "set DUTY=0\nreset\nwait 170us\nexpect tick=2 CL=0\nwait 72us\nexpect tick=3 CL=1"
