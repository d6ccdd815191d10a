# The reasons for a blank or black picture that all five chips share.
# ab starts the oscillator and 93 chooses 15 PWM. A chip that needs neither ignores them.
format: 1

examples:
  blank-and-black:
    source: Display ON / OFF; Entire Display ON / OFF; $power-combinations
    script: |
      set v0=10 glass-seg=0,1 glass-com=0..8
      reset
      cmd ab 93 29
      data 00*4
      expect finding=display-off no-finding=blank-picture no-finding=uninitialised-ram
      cmd af # COM8 shows the second page.
      expect no-finding=display-off finding=uninitialised-ram panel[7][0]=0 panel[8][0]=null
      cmd b1 10 00
      data 00*4
      expect no-finding=uninitialised-ram finding=blank-picture no-finding=black-picture
      cmd 10 00
      data 01
      expect no-finding=blank-picture no-finding=power-off no-finding=oscillator-off
    commands:
      a5: finding=black-picture panel[0][0]=1 panel[16][5]=1 no-finding=display-off
      a4 a7: no-finding=black-picture panel[0][0]=1
      "28": finding=power-off no-finding=blank-picture panel[0][0]=0

  no-top-level:
    source: $power-combinations
    script: "set v1=5\nreset"
    commands:
      ae: no-finding=power-off
      af: finding=power-off
