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

  power-off-flow:
    source: Figure 34
    script: |
      reset
      cmd 2c 2e
      wait 1ms
      cmd 2f af ae 2d
      wait 50ms
      cmd 2c
      wait 1ms
      cmd 28
      expect no-finding=power-sequence
  power-off-with-the-display-on:
    source: Figure 34
    script: "reset\ncmd 2c 2e\nwait 1ms\ncmd 2f af 2d\nexpect finding=power-sequence"
  power-off-at-once:
    source: Figure 34
    script: "reset\ncmd 2c 2e\nwait 1ms\ncmd 2f 28\nexpect finding=power-sequence"
  power-off-in-power-save:
    source: Figure 30
    script: "reset\ncmd 2c 2e\nwait 1ms\ncmd 2f a5 28\nexpect no-finding=power-sequence"
  follower-off-too-soon:
    source: Figure 34
    script: "reset\ncmd 2c 2e\nwait 1ms\ncmd 2f 2d\nwait 49.9ms\ncmd 2c\nexpect finding=power-sequence"
  converter-off-too-soon:
    source: Figure 34
    script: "reset\ncmd 2c 2e\nwait 1ms\ncmd 2f 2d\nwait 50ms\ncmd 2c\nwait 0.9ms\ncmd 28\nexpect finding=power-sequence"
  select-cuts-a-6800-write:
    source: $bus-pins
    script: "bus 6800\nreset\npin CSB=0 RS=0 DB=b3 E=1\nwait 1us\npin CSB=1\nexpect page=0 finding=write-lost"
  slow-oscillator: { source: $dc, script: "set fosc=11.4k\nreset\ncmd af\nexpect finding=slow-frame" }
  slowest-oscillator: { source: $dc, script: "set fosc=11.5k\nreset\ncmd af\nexpect no-finding=slow-frame" }
  indicator-in-the-report:
    source: Set Static Indicator State
    script: reset
    commands: { ad 03: indicator_shows=3, ad 01: indicator_shows=1, ac: indicator_shows=0 }
