# The static indicator's blink, on any chip that is built on parts/standby.yaml. A frame is between 11 and 14 ms.
format: 1

examples:
  blink-counts-only-while-blinking:
    source: Set Static Indicator State
    script: |
      reset
      cmd ad 00
      wait 14ms
      expect blink_count=0 indicator_lit=0
      cmd ad 03
      wait 14ms
      expect blink_count=0 indicator_lit=1
      cmd ad 01
      wait 14ms
      expect blink_count=1 indicator_lit=1
      cmd ac
      wait 14ms
      expect blink_count=0 indicator_lit=0
      cmd ad 02
      expect indicator_lit=1
      wait 14ms
      expect blink_count=1

  reset-turns-standby-into-sleep:
    source: Power Save; Reset Circuit
    script: "reset\ncmd ad 03 ae a5\nexpect power_save=1 sleeping=0"
    commands: { e2: power_save=1 sleeping=1 FRS=0 }
