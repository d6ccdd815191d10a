format: 1
extends: [ks0108.yaml]

examples:
  each-chip-has-its-own-select:
    source: S6B0108 p. 17, I/O Buffer
    script: |
      reset
      select all
      cmd 3f b8 40
      pin CS3=0 RS=1 DB=01
      wait 20us
      pin E=1
      wait 1us
      pin E=0
      wait 1us
      pin CS3=1
      select 3
      expect ram[0][0]=1 column=1 panel[0][0]=1
      select 1
      expect ram[0][0]=null column=0 display_on=1 no-finding=error
