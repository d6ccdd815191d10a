# A strobe that floats, or clashes with the other, changes none of the S6B0717's or ST7565R's registers, whether they are clear or set.
# The claims ride on f0, a test opcode that changes nothing.
format: 1

examples:
  stray-spi4-after-reset:
    source: $bus-pins
    script: "bus spi4\nreset\npin SCLK=z CSB=0\nwait 1us\npin CSB=1 SCLK=0\nwait 1us"
    commands: &cleared
      f0: >-
        display_on=0 entire=0 reverse=0 adc=0 shl=0 converter=0 regulator=0 follower=0 modify_read=0 page=0 column=0
        saved_column=0 start_line=0 volume=32 ratio_code=4 bias_code=0 indicator=0 indicator_state=0 ratio_set=0
  stray-spi4-with-all-set:
    source: $bus-pins
    script: |
      bus spi4
      reset
      cmd b3 12 05 45 81 09 23 ad 02 af a1 a3 a5 a7 c8 2f e0
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
      wait 1us
    commands: &set
      f0: >-
        display_on=1 entire=1 reverse=1 adc=1 shl=1 converter=1 regulator=1 follower=1 modify_read=1 page=3 column=0x25 ratio_set=1
        saved_column=0x25 start_line=5 volume=9 ratio_code=3 bias_code=1 indicator=1 indicator_state=2
  stray-8080-after-reset:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin /WR=z CSB=0
      wait 1us
      pin CSB=1 /WR=1
      wait 1us
      pin /WR=0 /RD=0 CSB=0
      wait 1us
      pin CSB=1
      wait 1us
      pin /WR=1 /RD=1
      wait 1us
    commands: *cleared
  stray-8080-with-all-set:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd b3 12 05 45 81 09 23 ad 02 af a1 a3 a5 a7 c8 2f e0
      pin /WR=z CSB=0
      wait 1us
      pin CSB=1 /WR=1
      wait 1us
      pin /WR=0 /RD=0 CSB=0
      wait 1us
      pin CSB=1
      wait 1us
      pin /WR=1 /RD=1
      wait 1us
    commands: *set
  stray-6800-after-reset:
    source: $bus-pins
    script: "bus 6800\nreset\npin RW=z CSB=0\nwait 1us\npin CSB=1 RW=0\nwait 1us"
    commands: *cleared
  stray-6800-with-all-set:
    source: $bus-pins
    script: |
      bus 6800
      reset
      cmd b3 12 05 45 81 09 23 ad 02 af a1 a3 a5 a7 c8 2f e0
      pin RW=z CSB=0
      wait 1us
      pin CSB=1 RW=0
      wait 1us
    commands: *set
