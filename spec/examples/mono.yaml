# What the S6B0756's and S6B0717's datasheets say alike.
format: 1
extends: [controller.yaml, pins-cs1b.yaml]

examples:
  column-address:
    source: Set Column Address
    script: reset
    commands:
      15 0a: column=0x5a
      "05": column=0x55
      "12": column=0x25

  missing-page:
    source: Set Page Address
    script: |
      bus 8080
      reset
      cmd b8
      data ff fe
      cmd 00
      read 2
      expect read=1 ram[8][1]=0 no-finding=address-out-of-range
      cmd b9 00
      read 2
      expect read=null
      data 01
      expect ram[8][2]=null finding=address-out-of-range

  one-bit-pixels:
    source: Reverse Display ON / OFF; Entire Display ON / OFF
    script: |
      set v0=8
      reset
      cmd ab 29 b1 # The S6B0717 ignores ab.
      data 05 80
    commands:
      af: panel[8][0]=1 panel[9][0]=0 panel[10][0]=1 panel[15][1]=1 panel[8][2]=null
      a7: panel[8][0]=0 panel[9][0]=1
      a5: panel[8][0]=1 panel[9][0]=1 panel[8][2]=1
      ae a4: panel[9][0]=0 panel[8][2]=0

  temperature: { source: $vref, script: "set temp=65\nexpect VREF=2.058±0.0001" }
  vout-low: { source: $dc, script: "set vout=3.99\nexpect finding=voltage-range supplies_safe=0" }
