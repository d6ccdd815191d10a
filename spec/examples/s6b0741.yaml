format: 1
extends: [gray-128.yaml]

examples:
  temperature: { source: $vref, script: "set temp=75\nexpect VREF=1.96875±0.0001" }

  converter-inputs:
    source: $dc
    script: "set vci=3.75\nreset\ncmd 2c"
    commands:
      "64": vci_max=5
      "65": vci_max=3.75 no-finding=voltage-range

  supplies-on-at-once:
    source: p. 56, Figure 34
    script: "set vci=2.5 glass-seg=0 glass-com=0..7\nreset\ncmd 48 80 a0 c0 44 00 ab 66 26 81 20 57 8e 99 8f 99 2f a5"
    commands: { af: "VOUT=12.5 V0=11.635 frameHz=85 panel[0][0]=1 no-finding=error no-finding=warning" }

  three-frame-palette:
    source: p. 63, remark 10
    script: |
      set v0=12
      reset
      cmd ab 29 57 94 88 00 89 00 8a 33 8b 03 8c 66 8d 06 8e 99 8f 09
      data 00 00 00 01 01 00 01 01
    commands:
      af: frameHz=85 panel[0][0]=0 panel[0][1]=0.333 panel[0][2]=0.667 panel[0][3]=1 no-finding=slow-frame
