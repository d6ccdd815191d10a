# No rule of the chips of parts/cog-132.yaml depends on a mode that it is not about. The other examples trip them from
# the reset state, and these with every switch the other way: a1 a3 a5 a7 af c8 2f e0, the ST7567's f8 01 and the
# UC1701's fa 93. To an ST7567 that last pair is two unknown opcodes, which change nothing.
format: 1

examples:
  every-switch-and-a-bad-board:
    source: $absolute-maximum; $com-map; Column Address Circuit
    script: |
      set temp=86 vdd=1.6 vci=2.4 glass-com=0..62 glass-v0=20
      reset
      data ff
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93 81
      expect finding=temperature-range finding=voltage-range finding=rows-without-glass finding=faint-picture
      expect finding=adc-changed finding=missing-operand finding=black-picture
  every-switch-and-a-dark-glass:
    source: Voltage Regulator Circuits
    script: "set glass-v0=5\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93\nexpect frameHz=76±1.5 finding=dark-picture"
  every-switch-and-no-picture:
    source: Display ON / OFF; Power Control; Display Data RAM
    script: "set glass-seg=131 glass-com=63\nreset\ncmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93"
    commands:
      2b: finding=power-off
      2e: finding=power-off
      2f ae: frameHz=0 VOUT=0 finding=display-off
      a4: finding=display-off
      af: frameHz=76±1.5 finding=uninitialised-ram
  every-switch-and-a-blank-rectangle:
    source: Display Data RAM
    script: |
      reset
      cmd a1 a3 a7 af c8 2f e0 f8 01 fa 93
      data ff*32
      cmd b1 10 00
      data ff*32
      expect finding=uninitialised-ram finding=blank-picture
  every-switch-and-an-icon:
    source: Line Address Circuit
    script: "reset\ncmd a1 a3 a7 af c8 2f e0 f8 01 fa 93 45 b8\ndata 01 00\nexpect panel[64][131]=0 panel[64][130]=1"

  every-switch-and-floating-sid:
    source: Serial Interface; Set Page Address
    script: |
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93 b9 81
      data 00
      cmd 20
      pin CSB=0 SID=x SCLK=1 SCLK=0 CSB=1
      expect finding=missing-operand finding=address-out-of-range finding=floating-input finding=partial-byte
  every-switch-and-floating-rs:
    source: Serial Interface; Column Address Circuit
    script: |
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93 18 04
      data 00
      pin CSB=0 RS=x SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      pin SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0 SCLK=1 SCLK=0
      expect finding=address-out-of-range finding=floating-input
  every-switch-and-floating-select:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93
      pin CSB=0 /WR=0 CSB=1
      wait 1us
      pin CSB=z
      wait 1us
      pin /WR=1
      expect finding=write-lost finding=floating-input
  every-switch-and-strobes-together:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd b3 45 03 a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93
      pin CSB=0 /WR=0 /RD=0
      expect finding=strobe-conflict adc=1 bias_code=1 entire=1 reverse=1 display_on=1 shl=1 modify_read=1
      expect converter=1 regulator=1 follower=1 page=3 start_line=5 column=3 saved_column=3 ratio_code=4 volume=32
  every-switch-and-floating-data:
    source: $bus-pins; Write Display Data
    script: |
      bus 8080
      reset
      cmd fa 92 18 03
      data 00
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93
      data 00
      pin CSB=0 DB=x /WR=0 /WR=1
      expect finding=column-wrapped finding=floating-input
  every-switch-and-a-floating-read:
    source: $bus-pins; Read Display Data
    script: |
      bus 6800
      reset
      cmd fa 92 18 03
      data 00
      cmd a1 a3 a5 a7 af c8 2f e0 f8 01 fa 93
      read 2
      pin RS=x RW=1 CSB=0 E=1 E=0
      wait 1us
      pin RS=0 RW=0 DB=e3 E=1
      wait 1us
      pin CSB=1
      expect finding=column-wrapped finding=floating-input finding=write-lost
