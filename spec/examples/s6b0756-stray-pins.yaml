# A strobe that floats or clashes, or a pulse on the OTP pins, changes none of the S6B0756's registers, whether they are
# clear or set. The claims ride on a NOP.
format: 1

examples:
  stray-spi4-after-reset:
    source: $bus-pins
    script: "bus spi4\nreset\npin SCLK=z CSB=0\nwait 1us\npin CSB=1 SCLK=0\nwait 1us"
    commands: &cleared
      e3: >-
        display_on=0 entire=0 reverse=0 adc=0 shl=0 converter=0 regulator=0 follower=0 modify_read=0 page=0 column=0
        saved_column=0 start_line=0 volume=32 ratio_code=0 com0=0 duty=64 n_line=0 icon=0 boost_code=3 bias_code=5
        oscillator_on=0 power_save=0 sleep=0 frame_code=2 offset=0 otp_mode=1
  stray-spi4-with-all-set:
    source: $bus-pins
    script: |
      bus spi4
      reset
      cmd b3 12 05 40 05 44 06 48 20 4c 07 81 09 23 53 64 dc ea 03 ec ab af a1 a3 a5 a7 c8 2f e0 a9
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
      wait 1us
    commands: &set
      e3: >-
        display_on=1 entire=1 reverse=1 adc=1 shl=1 converter=1 regulator=1 follower=1 modify_read=1 page=3 column=0x25
        saved_column=0x25 start_line=5 volume=9 ratio_code=3 com0=6 duty=32 n_line=7 icon=1 boost_code=0 bias_code=3
        oscillator_on=1 power_save=1 sleep=1 frame_code=4 offset=3 otp_mode=0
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
      cmd b3 12 05 40 05 44 06 48 20 4c 07 81 09 23 53 64 dc ea 03 ec ab af a1 a3 a5 a7 c8 2f e0 a9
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
      cmd b3 12 05 40 05 44 06 48 20 4c 07 81 09 23 53 64 dc ea 03 ec ab af a1 a3 a5 a7 c8 2f e0 a9
      pin RW=z CSB=0
      wait 1us
      pin CSB=1 RW=0
      wait 1us
    commands: *set
  stray-spi3-after-reset:
    source: $bus-pins
    script: "bus spi3\nreset\npin SCLK=z CSB=0\nwait 1us\npin CSB=1 SCLK=0\nwait 1us"
    commands: *cleared
  stray-spi3-with-all-set:
    source: $bus-pins
    script: |
      bus spi3
      reset
      cmd b3 12 05 40 05 44 06 48 20 4c 07 81 09 23 53 64 dc ea 03 ec ab af a1 a3 a5 a7 c8 2f e0 a9
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
      wait 1us
    commands: *set
  stray-otp-pins-after-reset:
    source: $bus-pins
    script: "bus spi4\nreset\npin OTPG=1\nwait 1us\npin OTPD=1\nwait 1us\npin OTPD=0\nwait 1us\npin OTPG=0"
    commands: *cleared
  stray-otp-pins-with-all-set:
    source: $bus-pins
    script: |
      bus spi4
      reset
      cmd b3 12 05 40 05 44 06 48 20 4c 07 81 09 23 53 64 dc ea 03 ec ab af a1 a3 a5 a7 c8 2f e0 a9
      pin OTPG=1
      wait 1us
      pin OTPD=1
      wait 1us
      pin OTPD=0
      wait 1us
      pin OTPG=0
    commands: *set
