format: 1
extends: [programmable-rules.yaml]

examples:
  frame-inversion:
    source: Display Timing Generator Circuit
    script: |
      set fosc=1M # A line is 18 µs.
      reset
      cmd 48 10 ab
      wait 8us
      expect CL=0 FR=0 M=0 selected_com=0
      wait 1us
      expect CL=1 selected_com=0
      wait 9us
      expect CL=0 FR=0 M=0 selected_com=1
      wait 269us
      expect FR=0 M=0 selected_com=15 frc_frame=0
      wait 1us
      expect FR=1 M=1 selected_com=0 frc_frame=1
      wait 288us
      expect FR=0 M=0 frc_frame=2

  least-frame-rate:
    source: $dc
    script: "set fosc=81k\nreset\ncmd ab af"
    commands:
      48 40: frameHz=70.31 no-finding=slow-frame
      48 41: frameHz=69.23 finding=slow-frame
      ae: no-finding=slow-frame
  three-frame-palette-in-four-frames:
    source: Set Gray Scale Mode & Register
    script: "set v0=12\nreset\ncmd ab 29 8e 99 8f 09 a5 af\nexpect finding=glass-dc"
    commands: { "94": no-finding=glass-dc }
