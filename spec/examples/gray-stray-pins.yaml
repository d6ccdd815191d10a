# A strobe that floats or clashes is reported and changes no register. Each bus is tried with the registers as RESETB leaves
# them, and again with all of them set. The NOP at the end only carries the claims.
format: 1

examples:
  stray-spi4-strobe-after-reset:
    source: $bus-pins
    script: |
      bus spi4
      reset
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
    commands: &as-reset
      e3: >-
        finding=floating-input adc=0 entire=0 reverse=0 shl=0 icon=0 oscillator_on=0 three_frc=0 display_on=0
        modify_read=0 converter=0 regulator=0 follower=0 power_save=0 page=0 saved_column=0 start_line=0 com0=0 n_line=0
        ratio_code=0 volume=32 boost_code=0 pwm_code=0 dark_12=0xff dark_34=0xff black_12=0xff black_34=0xff
  stray-spi4-strobe-in-every-mode:
    source: $bus-pins
    script: |
      bus spi4
      reset
      cmd 10 03 40 05 44 06 48 20 4c 07 23 81 09 53 66 97 88 12 89 34 8a 56 8b 78 a1 a5 a7 c8 a3 b3 ab af e0 2f a9
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
    commands: &as-set
      e3: >-
        finding=floating-input adc=1 entire=1 reverse=1 shl=1 icon=1 oscillator_on=1 three_frc=1 display_on=1
        modify_read=1 converter=1 regulator=1 follower=1 power_save=1 page=3 saved_column=6 start_line=5 com0=6 n_line=7
        duty=32 bias_code=3 ratio_code=3 boost_code=2 pwm_code=3 white_12=0x12 white_34=0x34 light_12=0x56 light_34=0x78
  stray-spi3-strobe-after-reset:
    source: $bus-pins
    script: |
      bus spi3
      reset
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
    commands: *as-reset
  stray-spi3-strobe-in-every-mode:
    source: $bus-pins
    script: |
      bus spi3
      reset
      cmd 10 03 40 05 44 06 48 20 4c 07 23 81 09 53 66 97 88 12 89 34 8a 56 8b 78 a1 a5 a7 c8 a3 b3 ab af e0 2f a9
      pin SCLK=z CSB=0
      wait 1us
      pin CSB=1 SCLK=0
    commands: *as-set
  stray-8080-strobe-after-reset:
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
    commands: *as-reset
  stray-8080-strobe-in-every-mode:
    source: $bus-pins
    script: |
      bus 8080
      reset
      cmd 10 03 40 05 44 06 48 20 4c 07 23 81 09 53 66 97 88 12 89 34 8a 56 8b 78 a1 a5 a7 c8 a3 b3 ab af e0 2f a9
      pin /WR=z CSB=0
      wait 1us
      pin CSB=1 /WR=1
      wait 1us
      pin /WR=0 /RD=0 CSB=0
      wait 1us
      pin CSB=1
      wait 1us
      pin /WR=1 /RD=1
    commands: *as-set
  stray-6800-strobe-after-reset:
    source: $bus-pins
    script: |
      bus 6800
      reset
      pin RW=z CSB=0
      wait 1us
      pin CSB=1 RW=0
    commands: *as-reset
  stray-6800-strobe-in-every-mode:
    source: $bus-pins
    script: |
      bus 6800
      reset
      cmd 10 03 40 05 44 06 48 20 4c 07 23 81 09 53 66 97 88 12 89 34 8a 56 8b 78 a1 a5 a7 c8 a3 b3 ab af e0 2f a9
      pin RW=z CSB=0
      wait 1us
      pin CSB=1 RW=0
    commands: *as-set
