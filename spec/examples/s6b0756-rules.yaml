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
