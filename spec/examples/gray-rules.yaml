format: 1
extends: [programmable-rules.yaml, gray-pictures.yaml, gray-supplies.yaml, gray-modes.yaml, gray-stray-pins.yaml]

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

  reset-restarts-the-scan:
    source: Reset Circuit
    script: |
      set fosc=1M
      reset
      cmd 48 10 40 05 4c 03 ab
      wait 310us
      expect line=1 FR=1 M=1 frc_frame=1 row=6 inversion_count=2
      pin RESETB=0
      expect line=0 FR=0 M=0 frc_frame=0 row=0 inversion_count=0 tick=0
  inversion-starts-afresh:
    source: Release N-line Inversion
    script: |
      set fosc=1M
      reset
      cmd 48 10 4c 03 ab
      wait 40us
      cmd e4
      wait 18us
      cmd 4c 03 # This is in line 3, so M changes as line 8 begins.
      wait 72us
      expect line=7 M=0
      wait 18us
      expect line=8 M=1
